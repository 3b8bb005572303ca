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
import { calculate as calculateCase } from "./engine/calculate";
import { size as sizeCase, sizingResult, type SizingResult } from "./design/sizing";
import { type Result, resultOf } from "./engine/result";
import { workbookOf } from "./sheet/files";

export { InputError } from "./method/fault";
export { version } from "./version";
export type { CaseFile, ConeTestResult, Language, Result, SizingResult };
export type { CheckResult } from "./engine/result";
export type { Status, Verdict } from "./engine/verdict";

export interface Options {
  /** Of labels, warnings, errors and sheets. Dutch by default. */
  readonly language?: Language;
}

/** Gives an InputError its message in the language that was asked for. */
function inLanguage<T>(language: Language | undefined, work: () => T): T {
  const rethrow = (error: unknown): never => {
    throw error instanceof InputError ? new InputError(error.faults, language) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

/** What `nen3650 calc --json` prints. Throws an InputError that lists every fault. */
export const calculate = (file: CaseFile, { language }: Options = {}): Result =>
  inLanguage(language, () => resultOf(calculateCase(readCase(file)), language));

/** What `nen3650 size --json` prints. */
export const size = (file: CaseFile, { language }: Options = {}): SizingResult =>
  inLanguage(language, () => sizingResult(sizeCase(readCase(file), language)));

/** The bytes of what `nen3650 workbook` writes. */
export const workbook = async (file: CaseFile, { language = "nl" }: Options = {}): Promise<Uint8Array> =>
  inLanguage(language, () => workbookOf(readCase(file), language));

/** The bytes of what `nen3650 report` writes. The logo is a PNG or JPEG file's bytes. */
export const report = async (
  file: CaseFile,
  { language = "nl", logo }: Options & { readonly logo?: Uint8Array } = {},
): Promise<Uint8Array> =>
  inLanguage(language, async () => (await import("./document/file")).wordReportOf(readCase(file), language, logo));

/** What `nen3650 cpt --json` prints, from the bytes of a GEF or BRO XML file. */
export function coneTest(bytes: Uint8Array, options: Options & { readonly gws?: number } = {}): ConeTestResult {
  return inLanguage(options.language, () => {
    const test = readConeTest(bytes);
    return coneTestResult(
      test,
      proposeLayers(test.readings, test.predrilled, readOptionalNumber(gws, options.gws)),
      options.language,
    );
  });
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
