import type { Scalar } from "../formula/tree";
import { Unreadable } from "../method/fault";
import { type Quantity, squeezed } from "../method/quantity";
import type { Named } from "./keys";
import { type DecimalSign, readNumber } from "./number";
import { isKnownUnit, shifted, unitShift } from "./units";
import { Measured, readValue } from "./value";

type Read = Scalar | Unreadable | undefined;

function converted({ unit: own }: Quantity, { value, unit }: Measured, raw: string): number | Unreadable {
  const shift = unit === "%" && own === "" ? -2 : unitShift(unit, own);
  if (shift !== undefined) return shifted(value, shift);
  return new Unreadable(raw, ["heeft een eenheid die hier niet kan", "has a unit that is not possible here"]);
}

/** Splits "1,2 m" and "Ø200 mm". */
function numberAndUnit(text: string): [number: string, unit: string] | undefined {
  const [, number, unit = ""] = /^\s*[Øø⌀]?\s*([-+−–]?[\d.,]+)\s*([^\d\s.,].{0,11})?$/.exec(text.trimEnd()) ?? [];
  return number !== undefined && (unit === "" || isKnownUnit(unit)) ? [number, unit] : undefined;
}

/** A choice as a program or a catalogue prints it: "Grafiek ½ * II", "SDR17". */
const bareChoice = (text: string): string =>
  squeezed(text)
    .replace(/^(grafiek|graph|sdr)/, "")
    .replace(/^(½|1\/2|0\.5)[x×*·]?(?=i)/, "1/2");

/** Reads what a file or a table holds under a key, in the unit of its header or of the cell itself. */
export function readNamed({ quantity, shift }: Named, raw: unknown, sign?: DecimalSign): Read {
  if (raw instanceof Unreadable || raw instanceof Measured) {
    if (quantity.kind === "text") return String(raw);
    return raw instanceof Unreadable ? raw : converted(quantity, raw, String(raw));
  }
  const value = readValue(quantity, raw, sign);
  if (typeof value === "number") return shifted(value, shift);
  if (!(value instanceof Unreadable) || typeof raw !== "string") return value;
  if (quantity.options) {
    const option = readValue(quantity, bareChoice(raw), sign);
    return option === undefined || option instanceof Unreadable ? value : option;
  }
  const [digits, unit] = numberAndUnit(raw) ?? [];
  if (digits === undefined) return value;
  const number = readNumber(digits, sign);
  if (number instanceof Unreadable) return new Unreadable(raw.trim(), number.problem);
  return unit ? converted(quantity, new Measured(number, unit), raw.trim()) : shifted(number, shift);
}
