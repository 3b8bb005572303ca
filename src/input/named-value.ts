import { nameKey } from "../engine/values";
import type { Scalar } from "../formula/tree";
import { hasNoValue, InputError, struckThrough, Unreadable, valueFault } from "../method/fault";
import { accepts, type Quantity, squeezed } from "../method/quantity";
import { datumProblem, type Named } from "./keys";
import { type DecimalSign, decimalSigns, isAmbiguous, readNumber, signShownBy } from "./number";
import { isKnownUnit, shifted, unitShift } from "./units";
import { Measured, readValue } from "./value";

export type Read = Scalar | Unreadable | undefined;

function converted(quantity: Quantity, { value, unit }: Measured, raw: string): number | Unreadable {
  const shift = unit === "%" && quantity.unit === "" ? -2 : unitShift(unit, quantity.unit);
  if (shift !== undefined) return shifted(value, shift);
  return new Unreadable(
    raw,
    datumProblem(quantity, unit) ?? ["heeft een eenheid die hier niet kan", "has a unit that is not possible here"],
  );
}

/** Splits "1,2 m", "Ø200 mm" and "NAP -1,2 m". */
function numberAndUnit(text: string): [number: string, unit: string] | undefined {
  const [, datum = "", sign = "", digits, own = ""] =
    /^\s*(?:[Øø⌀]|(NAP))?\s*([-+−–]?)\s*([\d.,]+)\s*([^\d\s.,].{0,23})?$/i.exec(text.trimEnd().slice(0, 100)) ?? [];
  const unit = own + datum;
  return digits !== undefined && (unit === "" || isKnownUnit(unit)) ? [sign + digits, unit] : undefined;
}

/** Kilometres and metres, as in 1+250.00. */
const station = /^\s*(-?\d{1,3})\+(\d{3})(?:[.,](\d{1,9}))?\s*m?\s*$/;

/** A choice as a program or a catalogue prints it: "Grafiek ½ * II", "SDR17". */
const bareChoice = (text: string): string =>
  squeezed(text.replaceAll(", ", " "))
    .replace(/^(grafiek|graph|sdr)/, "")
    .replace(/^(½|1\/2|0\.5)[x×*·]?(?=i)/, "1/2");

/** A text such as a reason can decide a verdict, so one that is struck through or not calculated is none. A name decides nothing. */
const isVoid = ({ key }: Quantity, raw: unknown): boolean =>
  key !== nameKey && raw instanceof Unreadable && [struckThrough, hasNoValue].includes(raw.problem);

function readWith({ quantity, shift }: Named, raw: unknown, sign?: DecimalSign): Read {
  if (raw instanceof Unreadable || raw instanceof Measured) {
    if (quantity.kind === "text" && !isVoid(quantity, raw)) return String(raw);
    return raw instanceof Unreadable ? raw : converted(quantity, raw, String(raw));
  }
  const value = readValue(quantity, raw, sign);
  if (typeof value === "number") return shifted(value, shift);
  if (!(value instanceof Unreadable) || typeof raw !== "string") return value;
  if (quantity.options) {
    const option = readValue(quantity, bareChoice(raw), sign);
    return option === undefined || option instanceof Unreadable ? value : option;
  }
  const [, kilometres, metres, decimals = "0"] = (quantity.isChainage && station.exec(raw)) || [];
  if (metres) return Number(`${kilometres}${metres}.${decimals}`);
  const [digits, unit] = numberAndUnit(raw) ?? [];
  if (digits === undefined) return value;
  const number = readNumber(digits, sign);
  if (number instanceof Unreadable) return new Unreadable(raw.trim(), number.problem);
  return unit ? converted(quantity, new Measured(number, unit), raw.trim()) : shifted(number, shift);
}

const digitsIn = (raw: string): string => (/[^-\d.,]/.test(raw) && numberAndUnit(raw)?.[0]) || raw;

/** Of a number such as 1,204: the decimal sign under which alone it lies in its range. */
function signByRange(named: Named, raw: unknown): DecimalSign | undefined {
  if (typeof raw !== "string" || !isAmbiguous(digitsIn(raw))) return undefined;
  const fitting = decimalSigns.filter((sign) => {
    const value = readWith(named, raw, sign);
    return typeof value === "number" && accepts(named.quantity, value);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Reads what a file or a table holds under a key, in the unit of its header or of the cell itself. */
export function readNamed(named: Named, raw: unknown, sign?: DecimalSign): Read {
  const value = readWith(named, raw, sign);
  return value instanceof Unreadable && !sign ? readWith(named, raw, signByRange(named, raw)) : value;
}

/** Calls `visit` for each cell of a file that holds a number. */
export type EachNumber = (visit: (named: Named, raw: unknown) => void) => void;

/** The decimal sign of a file: the one that its numbers show, or else the one that keeps them in range. They must agree. */
export function decimalSignOf(eachNumber: EachNumber): DecimalSign | undefined {
  const shown = (_: Named, raw: unknown): DecimalSign | undefined =>
    typeof raw === "string" ? signShownBy(digitsIn(raw)) : undefined;
  for (const signOf of [shown, signByRange]) {
    const signs = new Set<DecimalSign | undefined>();
    eachNumber((named, raw) => signs.add(signOf(named, raw)));
    signs.delete(undefined);
    if (signs.size > 0) return signs.size === 1 ? [...signs][0] : undefined;
  }
  return undefined;
}

/** A number that is typed in a form or an option, with or without its unit. Throws the usual error for one that is not allowed. */
export function readTyped(quantity: Quantity, raw: unknown): number | undefined {
  const value = readWith({ quantity, shift: 0 }, raw);
  if (value === undefined || (typeof value === "number" && accepts(quantity, value))) return value;
  throw new InputError([valueFault(quantity, value)]);
}
