import { size as sizeCase, sizingResult, type SizingResult } from "./design/sizing";
import type { Governing } from "./design/trial";
import { calculate as calculateCase } from "./engine/calculate";
import type { Case } from "./engine/case";
import { type Result, resultOf } from "./engine/result";
import { type Language, say } from "./formula/language";
import type { Scalar } from "./formula/tree";
import { readArguments } from "./input/arguments";
import { type CaseFile, readCase, writeCase } from "./input/case-file";
import { oneOf, readConeTests } from "./input/cpt/read";
import { coneTestResult, type ConeTestResult } from "./input/cpt/summary";
import { profileNames } from "./input/profile/names";
import { readProfile } from "./input/profile/read";
import { readRoute } from "./input/route";
import { readMeasure } from "./input/site";
import type { Tell } from "./input/table/skipped";
import { unknownKey } from "./input/unknown-key";
import { readOptionalNumber } from "./input/value";
import { callStep } from "./method/call";
import { InputError } from "./method/fault";
import { emptySite, type Site } from "./method/ground/site";
import type { Route } from "./method/hdd/route";
import { gws } from "./method/pipe/inputs";
import { stepNamed, steps } from "./method/steps";
import { type ListedFinding, listedFindings } from "./sheet/audit/listed";
import { gridIn, reportSheetsIn, workbookOf } from "./sheet/files";
import { openSheet } from "./sheet/stored/open";
import { locate as locateCase } from "./site/locate";
import { withEntry } from "./site/measure";
import { released } from "./site/release";
import { renewing } from "./site/renew";
import { alongRoute, routeWith } from "./site/route";
import { searchFloor } from "./site/search";
import { finish } from "./site/work";

export { InputError } from "./method/fault";
export { version } from "./version";
export type { CaseFile, ConeTestResult, Language, ListedFinding, Result, Route, SizingResult };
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
  inLanguage(language, () => sizingResult(sizeCase(renewing(readCase(file), language ?? "nl"), language)));

export interface RouteOptions extends Options {
  /** Takes the place of the case's own path, or of some of its route's values. */
  readonly route?: Partial<Route>;
  /** The chainage of the entry in the survey that the site and the crossings come from. */
  readonly entry?: number;
  /** With `entry`: the bore runs toward lower chainages. */
  readonly reverse?: boolean;
}

function boreIn(file: CaseFile, { entry, reverse }: RouteOptions): Case {
  const base = readCase(file);
  return entry === undefined && !reverse ? base : withEntry(base, readMeasure({ entry, reverse }));
}

/** What `nen3650 locate` writes, for a bore that holds its `site`. */
export const locate = (file: CaseFile, { language = "nl", route, ...measure }: RouteOptions = {}): CaseFile =>
  inLanguage(language, () => {
    const base = boreIn(file, measure);
    const site = base.site ?? emptySite;
    const along = route ? alongRoute(base, routeWith(base, site, readRoute(route), true), language) : base;
    return writeCase(finish(locateCase(along, site, language)).input);
  });

export interface FloorResult {
  /** Both are null where no floor passes. */
  readonly floor: number | null;
  readonly case: CaseFile | null;
  /** What stops the floor from being higher, or is in the way of the best one. */
  readonly governing: Governing;
  readonly remedies: readonly { readonly change: string; readonly floor: number; readonly case: CaseFile }[];
  readonly advice: readonly string[];
}

/** What `nen3650 locate --shallowest` finds. */
export const shallowest = (
  file: CaseFile,
  { language = "nl", route = {}, ...measure }: RouteOptions = {},
): FloorResult =>
  inLanguage(language, () => {
    const base = boreIn(file, measure);
    const site = base.site ?? emptySite;
    const search = finish(searchFloor(base, routeWith(base, site, readRoute(route), false), site, language));
    const { floor = null, located } = search.shallowest ?? {};
    return {
      ...{ floor, case: located ? writeCase(located.input) : null, governing: search.governing },
      remedies: search.remedies.map(({ located: own, ...rest }) => ({ ...rest, case: writeCase(own.input) })),
      advice: search.advice,
    };
  });

/** What `nen3650 locate --release` writes. */
export const release = (file: CaseFile, { language }: Options = {}): CaseFile =>
  inLanguage(language, () => writeCase(released(readCase(file))));

/** What `nen3650 verify --json` prints, from the bytes of a workbook. */
export const verify = async (
  bytes: Uint8Array,
  { language = "nl", sheet }: Options & { readonly sheet?: string } = {},
): Promise<ListedFinding[]> =>
  inLanguage(language, async () => {
    const opened = await Promise.all((await reportSheetsIn(bytes, sheet)).map((each) => openSheet(each)));
    return opened.flatMap((each) => listedFindings(each, language));
  });

/** The bytes of what `nen3650 workbook` writes. */
export const workbook = async (file: CaseFile, { language = "nl" }: Options = {}): Promise<Uint8Array> =>
  inLanguage(language, () => workbookOf(readCase(file), language));

/** The bytes of what `nen3650 report` writes. The logo is a PNG or JPEG file's bytes. */
export const report = async (
  file: CaseFile,
  { language = "nl", logo }: Options & { readonly logo?: Uint8Array } = {},
): Promise<Uint8Array> =>
  inLanguage(language, async () => (await import("./document/file")).wordReportOf(readCase(file), language, logo));

type ConeTestOptions = Options & { readonly gws?: number };

/** What `nen3650 cpt --json` prints for each test in a GEF, BRO XML or zip file, and what is said of a zip's other files. */
export const coneTests = (
  bytes: Uint8Array,
  { language = "nl", ...options }: ConeTestOptions = {},
): { tests: (ConeTestResult & { name: string })[]; notes: string[] } =>
  inLanguage(language, () => {
    const notes: string[] = [];
    const tests = readConeTests(bytes, "", (note) => notes.push(say(note, language))).map(({ name, test }) => ({
      name,
      ...coneTestResult(test, readOptionalNumber(gws, options.gws), language),
    }));
    return { tests, notes };
  });

/** What `nen3650 cpt --json` prints, from the bytes of a file with one test. */
export const coneTest = (bytes: Uint8Array, { language = "nl", ...options }: ConeTestOptions = {}): ConeTestResult =>
  inLanguage(language, () => {
    const skipped: string[] = [];
    const tests = readConeTests(bytes, "", (note) => skipped.push(say(note, language)));
    const { test } = oneOf(tests, ["gebruik coneTests", "use coneTests"]);
    const result = coneTestResult(test, readOptionalNumber(gws, options.gws), language);
    return skipped.length ? { ...result, notes: [...(result.notes ?? []), ...skipped] } : result;
  });

/** The `profile` and the `line` of a site, from the bytes of a CSV or xlsx file, and how it was read. */
export const profile = async (
  bytes: Uint8Array,
  { language = "nl", sheet }: Options & { readonly sheet?: string } = {},
): Promise<{ site: Pick<Site, "profile" | "line">; notes: string[] }> =>
  inLanguage(language, async () => {
    const notes: string[] = [];
    const tell: Tell = (note) => notes.push(say(note, language));
    const read = readProfile(await gridIn(bytes, profileNames, tell, sheet), tell);
    return { site: { profile: read.profile, ...(read.line && { line: read.line }) }, notes };
  });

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
