import { excelLiteral, namespace } from "../formula/print-excel";
import { type Fault, InputError, Unreadable, valueFault } from "../method/fault";
import { accepts } from "../method/quantity";
import type { Step } from "../method/step";
import { readValue } from "./value";

const reference = /^(('[^']+'|[\p{L}\w.]+)!)?\$?[A-Z]{1,3}\$?[1-9]\d{0,6}(:\$?[A-Z]{1,3}\$?[1-9]\d{0,6})?$/iu;

/** The formula that calls a step on what was typed for each argument: a value, or a reference. */
export function callFormula(step: Step, typed: readonly string[]): string {
  const faults: Fault[] = [];
  const args = step.args.map(({ quantity, optional }, index) => {
    const text = (typed[index] ?? "").trim().replace(/^=/, "");
    const value = readValue(quantity, text);
    // The value comes first, since PE100 is a cell address too.
    const isValue = value !== undefined && !(value instanceof Unreadable) && accepts(quantity, value);
    if (isValue) return excelLiteral(value);
    if (reference.test(text)) return text;
    if (value !== undefined || !optional) faults.push(valueFault(quantity, value));
    return '""';
  });
  if (faults.length) throw new InputError(faults);
  return `=${namespace}.${step.fn}(${args.slice(0, args.findLastIndex((arg) => arg !== '""') + 1).join(",")})`;
}
