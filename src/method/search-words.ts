/** The words that engineers use for what functions calculate, by a pattern of the functions' names. */
const words: readonly (readonly [names: RegExp, words: string])[] = [
  [/^PO\w*$|IMPLO|KNIK|VACUUM|ONDERDRUK/, "knik implosie plooi vacuüm buckling implosion collapse"],
  [/DEFLECT|^KY$|CORUS\.Y/, "doorbuiging ovalisatie vervorming indrukking deflectie deflection ovality"],
  [/^HDD\.(PMIN|PMAX|PLIM|PTOEL|DP$|PST|DRUKVERVAL)/, "muddruk boorspoeldruk boorvloeistofdruk bentoniet mud"],
  [/^HDD\.(PMIN|PMAX|PLIM|PTOEL|RPMAX)/, "blow-out blowout uitbraak frac-out breakout"],
  [/OPDRIJ|BALLAST/, "opdrijven opwaarts drijven buoyancy flotation uplift"],
  [/^HDD\.(T\d|TTOT|TBOCHT|TKAR|BOORMACHINE)/, "trekkracht intrekken pull-back"],
  [/^(RB|GB|DK)$|ZONE$/, "dijk waterkering krater dike"],
];

export const searchWordsFor = (fn: string): string =>
  words.flatMap(([names, text]) => (names.test(fn) ? [text] : [])).join(" ");
