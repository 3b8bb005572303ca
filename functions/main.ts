import { readArguments } from "../src/input/arguments";
import { callStep } from "../src/method/call";
import { InputError } from "../src/method/fault";
import { steps } from "../src/method/steps";
import { chosenLanguage } from "./language";
import { rangeFunctions } from "./range-functions";
import { withoutAddresses } from "./ranges";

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

for (const step of steps)
  CustomFunctions.associate(step.id, (...raw: unknown[]) =>
    asExcelError(() => callStep(step, readArguments(step, raw))),
  );

// Excel adds an argument of its own at the end.
for (const { fn, run, parameters } of rangeFunctions)
  CustomFunctions.associate(fn, (...raw: unknown[]) =>
    asExcelError(() => run(raw.slice(0, parameters.length), chosenLanguage())),
  );
