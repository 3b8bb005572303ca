import type { Scalar } from "../src/formula/tree";
import { readArguments } from "../src/input/arguments";
import { callStep } from "../src/method/call";
import { InputError } from "../src/method/fault";
import type { Step } from "../src/method/step";
import { stepNamed } from "../src/method/steps";
import { chosenLanguage } from "./language";
import { type RangeFunction, rangeFunctions } from "./range-functions";
import { type Cells, withoutAddresses } from "./ranges";

/** Bad input becomes #VALUE!, which with #N/A is the only error that carries a message. */
function asExcelError<T>(calculate: () => T): T {
  try {
    return calculate();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = new InputError(withoutAddresses(error.faults)).lines(chosenLanguage());
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, lines.join("\n"));
  }
}

/** What every step's custom function does. */
export function invoke(fn: string, raw: ArrayLike<unknown>): Scalar {
  const step = stepNamed(fn) as Step;
  return asExcelError(() => callStep(step, readArguments(step, Array.from(raw))));
}

export function invokeOnRanges(fn: string, raw: ArrayLike<unknown>): Cells {
  const { run, parameters } = rangeFunctions.find((each) => each.fn === fn) as RangeFunction;
  // Excel adds an argument of its own at the end.
  return asExcelError(() => run(Array.from(raw).slice(0, parameters.length), chosenLanguage()));
}
