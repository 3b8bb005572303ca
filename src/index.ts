// The library. What is exported here keeps working in every later release.
import type { Language } from "./formula/language";
import type { Scalar } from "./formula/tree";
import { readArguments } from "./input/arguments";
import { type CaseFile, readCase } from "./input/case-file";
import { readConeTest } from "./input/cpt/read";
import { coneTestResult, type ConeTestResult } from "./input/cpt/summary";
import { unknownKey } from "./input/keys";
import { readOptionalNumber } from "./input/value";
import { callStep } from "./method/call";
import { InputError } from "./method/fault";
import { proposeLayers } from "./method/ground/layers";
import { gws } from "./method/pipe/inputs";
import { stepNamed, steps } from "./method/steps";
import { calculate as calculateCase } from "./reports/calculate";
import { size as sizeCase, sizingResult, type SizingResult } from "./reports/design/sizing";
import { type Result, resultOf } from "./reports/result";
import { workbookOf } from "./sheet/files";

export { InputError } from "./method/fault";
export { version } from "./version";
export type { CaseFile, ConeTestResult, Language, Result, SizingResult };
export type { CheckResult } from "./reports/result";
export type { Status, Verdict } from "./reports/verdict";

export interface Options {
  /** Of labels, warnings and sheets. Dutch by default. */
  readonly language?: Language;
}

/** What `nen3650 calc --json` prints. Throws an InputError that lists every fault. */
export const calculate = (file: CaseFile, { language }: Options = {}): Result =>
  resultOf(calculateCase(readCase(file)), language);

/** What `nen3650 size --json` prints. */
export const size = (file: CaseFile, { language }: Options = {}): SizingResult =>
  sizingResult(sizeCase(readCase(file), language));

/** The bytes of what `nen3650 workbook` writes. */
export const workbook = async (file: CaseFile, { language = "nl" }: Options = {}): Promise<Uint8Array> =>
  workbookOf(readCase(file), language);

/** What `nen3650 cpt --json` prints, from the bytes of a GEF or BRO XML file. */
export function coneTest(bytes: Uint8Array, options: { readonly gws?: number } = {}): ConeTestResult {
  const test = readConeTest(bytes);
  return coneTestResult(test, proposeLayers(test.readings, test.predrilled, readOptionalNumber(gws, options.gws)));
}

/** One step, by its function's name: `step("POLANG", 350, 123.46, 113.6)`. */
export function step(
  name: string,
  ...args: readonly (Scalar | boolean | undefined | readonly (readonly number[])[])[]
): Scalar {
  const found = stepNamed(name.replace(/^NEN\./i, ""));
  if (!found)
    throw new InputError([
      unknownKey(
        name,
        steps.map(({ fn }) => fn),
      ),
    ]);
  if (args.length > found.args.length) throw new TypeError(`${found.fn} takes at most ${found.args.length} arguments`);
  return callStep(found, readArguments(found, args));
}
