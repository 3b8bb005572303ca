const spellings: [pattern: RegExp, unit: string][] = [
  [/^(graden|graad|gr|deg|degrees|º)$/i, "°"],
  [/^(N\/mm2|MPa|MN\/m2)$/i, "MPa"],
  [/^(kN\/m2|kPa)$/i, "kPa"],
  [/^(m|meters?|metres?|m?([+±]|t\.?o\.?v\.?)?NAP)$/i, "m"],
  [/^(K|°C)$/i, "K"],
  [/^(1\/K|1\/°C)$/i, "1/K"],
  [/^[-–]?$/, ""],
];

/** One spelling per unit. */
function canonical(unit: string): string {
  const plain = unit.replace(/[\s^]/g, "").replace("²", "2").replace("³", "3").replace("⁴", "4");
  return spellings.find(([pattern]) => pattern.test(plain))?.[1] ?? plain.toLowerCase();
}

/** Powers of ten, in Pa and in mm. */
const convertible: Record<string, number>[] = [
  { bar: 5, mbar: 2, MPa: 6 },
  { m: 3, mm: 0 },
];
const targets: Record<string, number>[] = [{ MPa: 6, kPa: 3, pa: 0 }, convertible[1] as Record<string, number>];

/** The power of ten that takes a value from the unit in a header to the input's own, if that is known. */
export function unitShift(from: string, to: string): number | undefined {
  const [source, target] = [canonical(from), canonical(to)];
  if (source === target) return 0;
  const family = convertible.findIndex((units) => Object.hasOwn(units, source));
  const own = targets[family]?.[target];
  return own === undefined ? undefined : (convertible[family]?.[source] as number) - own;
}

const otherUnits = [
  "%",
  "°",
  "K",
  "kPa",
  "pa",
  "cm",
  "dm",
  "km",
  "n",
  "kn",
  "kg",
  "kn/m",
  "kn/m3",
  "n/mm3",
  "kg/m3",
  "l/min",
];

/** Whether a text is a unit, also one that is not converted. */
export function isKnownUnit(text: string): boolean {
  const unit = canonical(text);
  return otherUnits.includes(unit) || convertible.some((units) => Object.hasOwn(units, unit));
}

export const unitsFor = (own: string): string[] => [
  ...new Set([own || "-", ...convertible.flatMap(Object.keys).filter((unit) => unitShift(unit, own) !== undefined)]),
];

/** Moves the decimal point, so that 3 bar is exactly the 0.3 that someone else types. */
export const shifted = (value: number, shift: number): number =>
  shift === 0 ? value : Number((value * 10 ** shift).toPrecision(15));
