const spellings: [pattern: RegExp, unit: string][] = [
  [/^(graden|graad|gr|deg|degrees|º)$/i, "°"],
  [/^(N\/mm2|MPa|MN\/m2)$/i, "MPa"],
  [/^(kN\/m2|kPa)$/i, "kPa"],
  [/^(N\/m2|Pa)$/i, "Pa"],
  [/^bar(g|o|\([go]\))$/i, "bar"],
  [/^(meters?|metres?)$/i, "m"],
  [/^(K|°C)$/i, "K"],
  [/^(1\/K|1\/°C)$/i, "1/K"],
  [/^[-–]?$/, ""],
];

/** What a length counts from: a level from NAP up, and a depth from the ground down. */
type Datum = "level" | "depth";

const datums: [pattern: RegExp, datum: Datum][] = [
  [/^(.*?)[_,]?(?:[+±]|t\.?o\.?v\.?|boven|above)?_?N\.?A\.?P\.?$/i, "level"],
  [/^NAP\+?(.+)$/i, "level"],
  [/^(.*?)(?:(?:[-–]|onder|beneden)(?:mv|maaiveld)|below(?:ground|surface)|bgl)\.?$/i, "depth"],
];

/** Powers of ten, in Pa and in mm. */
const pressures: Record<string, number> = { bar: 5, mbar: 2, MPa: 6, kPa: 3, Pa: 0 };
const lengths: Record<string, number> = { km: 6, m: 3, dm: 2, cm: 1, mm: 0 };

function spelled(plain: string): string {
  return spellings.find(([pattern]) => pattern.test(plain))?.[1] ?? plain.toLowerCase();
}

/** One spelling per unit. */
function parsed(unit: string): { readonly name: string; readonly datum?: Datum } {
  const plain = unit.replace(/[\s^]/g, "").replace("²", "2").replace("³", "3").replace("⁴", "4");
  for (const [pattern, datum] of datums) {
    const length = pattern.exec(plain)?.[1];
    if (length !== undefined && Object.hasOwn(lengths, spelled(length || "m")))
      return { name: spelled(length || "m"), datum };
  }
  return { name: spelled(plain) };
}

/** The datum of a unit that suits no quantity in `own`: a level where none is meant, or a depth where a level is. */
export function wrongDatum(unit: string, own: string): Datum | undefined {
  const [{ datum }, target] = [parsed(unit), parsed(own)];
  const isLevel = target.datum === "level";
  return Object.hasOwn(lengths, target.name) && datum === (isLevel ? "depth" : "level") ? datum : undefined;
}

export const isLevelUnit = (unit: string): boolean => parsed(unit).datum === "level";

/** The power of ten that takes a value from the unit in a header to the input's own, if that is known. */
export function unitShift(from: string, to: string): number | undefined {
  const [source, target] = [parsed(from).name, parsed(to).name];
  if (wrongDatum(from, to)) return undefined;
  if (source === target) return 0;
  const family = [pressures, lengths].find((units) => Object.hasOwn(units, source) && Object.hasOwn(units, target));
  return family && (family[source] as number) - (family[target] as number);
}

export const isConvertible = (unit: string): boolean =>
  [pressures, lengths].some((units) => Object.hasOwn(units, parsed(unit).name));

const otherUnits = ["%", "°", "K", "n", "kn", "kg", "kn/m", "kn/m3", "n/mm3", "kg/m3", "l/min"];

/** Whether a text is a unit, also one that is not converted. So is a length that counts from another datum, or the other way. */
export const isKnownUnit = (text: string): boolean =>
  isConvertible(text) ||
  otherUnits.includes(parsed(text).name) ||
  /^\s*([cdm]?m)?\s*([-–+]|t\.?o\.?v\.?)?\s*(NAP|TAW|mv|maaiveld)\s*$/i.test(text);

export const unitsFor = (own: string): string[] => [
  ...new Set([
    own || "-",
    ...Object.keys({ ...pressures, ...lengths }).filter((unit) => unitShift(unit, own) !== undefined),
  ]),
];

/** Moves the decimal point, so that 3 bar is exactly the 0.3 that someone else types. */
export const shifted = (value: number, shift: number): number =>
  shift === 0 ? value : Number((value * 10 ** shift).toPrecision(15));
