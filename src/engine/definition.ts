import type { Text } from "../formula/language";
import type { Scalar, Value } from "../formula/tree";
import type { Quantity } from "../method/quantity";
import { type Basis, quantityOf, type Rule, type Step } from "../method/step";
import type { Guide } from "./guide";
import type { Help } from "./help";
import type { Statement } from "./statement";

// Strings below are formulas over the report's keys.

/** One way to get a value: a step on the keys that its arguments name, or a formula such as a copy or a constant. */
export interface Source {
  readonly from: Step | string;
  readonly when?: string;
  /** Arguments that come from somewhere other than their own key. */
  readonly with?: Readonly<Record<string, string>>;
  readonly basis?: Basis;
}

export interface LineDefinition {
  readonly kind: "line";
  readonly quantity: Quantity;
  /** The first that applies gives the value. Where none does, the line does not apply. */
  readonly sources: readonly Source[];
  /** A test that all its sources share. It is not printed with each of them. */
  readonly when?: string;
  readonly printed?: Printed;
}

/**
 * What a document shows of bookkeeping, which gets no equation: its value; its value with a few words on how it is found;
 * or nothing, where it only serves the sheet. A formula that runs over a table counts as bookkeeping by itself.
 */
export type Printed = "value" | Text | "never";

export interface InputDefinition {
  readonly quantity: Quantity;
  readonly help: Help;
  readonly default?: Step | string;
  readonly applies?: string;
  /** When a value is needed, given that the input applies. Always, unless stated. */
  readonly required?: string | false;
  /** It is nearly always typed, though it has a default or may stay blank. */
  readonly isExpected?: boolean;
  /** A typed value for a result of the same key. Formulas call it `<key>_typed`. */
  readonly overridesResult?: boolean;
  /** A file that has one of `alongside` but not this key takes the value of `from`. A sheet has no such default. */
  readonly fileDefault?: { readonly from: string; readonly alongside: readonly string[] };
  /** A choice that a file means otherwise, where another input has a certain value. */
  readonly fileMeanings?: readonly {
    readonly value: Scalar;
    readonly where: readonly [key: string, value: Scalar];
    readonly means: Scalar;
  }[];
  /** The catalogue that the default comes from: the input that chooses it, and its name after "from". */
  readonly origin?: { readonly key: string; readonly name: Text };
  /** What a blank means, or where the default comes from. */
  readonly hint?: Text;
  /** Outside a table: what could be typed for a blank, with the value as a `{formula}`. It is never used unasked. */
  readonly offer?: Text;
  /** The unit that engineers say, and the power of ten that takes it to the input's own. */
  readonly saidIn?: { readonly name: string; readonly shift: number };
  /** How a text counts in the fingerprint, where it bears on the verdict: by being there, or by its length. */
  readonly countsAs?: "presence" | "length";
  /** Another value would only hide a failure, so none is ever offered. */
  readonly isNeverAdvised?: boolean;
  /** Values for a drop-down that can be typed over. */
  readonly suggestions?: readonly number[];
  /** The load model that a value stands for, which a document names among its starting points. */
  loadModel?(value: Value): Text;
  /** For a table: its columns, and how many rows an empty sheet has. */
  readonly columns?: readonly InputDefinition[];
  readonly blankRows?: number;
  /** What one row is called, in a table whose rows are named, have results of their own, and can be checked. */
  readonly rowLabel?: Text;
}

export interface InputGroup {
  readonly title: Text;
  readonly inputs: readonly InputDefinition[];
  /** What the inputs shape, shown with them: a chart, and the keys of a few results. */
  readonly preview?: { readonly chart: ChartDefinition; readonly results?: readonly string[] };
}

/**
 * A note stays in its section. A warning stands beside the verdict, as do an item that is left unchecked and the
 * sentences of an accepted risk, which together make the first warning. So does the line on a permit. The other two decide the verdict.
 */
export type Effect = "note" | "warning" | "permit" | "unchecked" | "accepted" | "incomplete" | "inapplicable";

/** The order of the warnings: what fails or would fail, suspect input, what is assumed, and the method's own limits. */
export const weights = ["failure", "suspect", "assumed", "method"] as const;

export interface RemarkDefinition {
  readonly kind: "remark";
  readonly effect: Effect;
  readonly when?: string;
  readonly message: Text;
  readonly weight?: (typeof weights)[number];
  /** Of a remark that withholds the verdict: the ground or the crossings cause it, so a scan cannot be released while it applies. */
  readonly outlastsScan?: boolean;
  /** The key of the input that it doubts. A sheet flags that input's row. */
  readonly doubts?: string;
  /** The key of a check that is skipped while it applies. */
  readonly skips?: string;
  /** It applies only if a check would fail with these formulas in the place of these inputs. */
  readonly failsWith?: Readonly<Record<string, string>>;
}

/** A quantity that has a line per stage. Its `legend` is the formula that the stages share. */
export interface StageColumn {
  readonly kind: "stages";
  readonly heading: Quantity;
  readonly legend: Step | Text;
  /** A string repeats the value of that key. */
  readonly lines: readonly (LineDefinition | string)[];
}

/**
 * Whose check it is. The published reports make it; or it is our strict twin of one that they make, with `_strict` after
 * that one's key; or we have added it.
 */
export type Origin = "published" | "strict" | "added";

export interface CheckDefinition {
  readonly kind: "check";
  readonly origin: Origin;
  readonly key: string;
  readonly label: Text;
  /** A key, which for a table's column means every row, or a column of stages. */
  readonly value: string | StageColumn;
  readonly limit: string;
  readonly when?: string;
  /** A column of the same table that is 1 in the rows to which the check does not apply. */
  readonly exempt?: string;
  /** What its failure means, where that is to be said before anything else. */
  readonly plainly?: Text;
  /** The limit is a minimum. */
  readonly atLeast?: boolean;
  /** The value must stay below the limit, or the method does not apply. */
  readonly scope?: boolean;
  /** The key of the reason with which a failure is accepted, and the tests for whether it may be: as a whole, and in one place. */
  readonly acceptance?: { readonly reason: string; readonly when: string; readonly where: string };
}

/** Results for each row of a table of inputs. A string repeats the value of that key. */
export interface RowTable {
  readonly kind: "rowTable";
  readonly table: string;
  readonly id: string;
  readonly title: Text;
  readonly columns: readonly (LineDefinition | CheckDefinition | string)[];
  /** The key whose largest value marks the governing row, in a table without checks. */
  readonly governs?: string;
  /** For all its columns. */
  readonly printed?: "never";
  readonly remarks?: readonly RemarkDefinition[];
}

export interface StageTable {
  readonly kind: "stageTable";
  readonly id: string;
  readonly title: Text;
  readonly stages: readonly Text[];
  readonly columns: readonly (StageColumn | CheckDefinition)[];
}

export const seriesColours = { dark: "#1B1B1B", blue: "#0F6CBD", green: "#2E7D32", red: "#C62828" };

export interface RowPoints {
  readonly table: string;
  readonly x: string;
  readonly y: string;
  /** Each point shows its row's name. */
  readonly isNamed?: boolean;
}

/** A point for each value of the letter `along`. The other letters are worked out in turn. */
export interface Curve {
  readonly along: readonly string[];
  readonly letters: Readonly<Record<string, string>>;
  readonly x: string;
  readonly y: string;
}

export type Follows = "ground" | "groundwater" | "open water" | "crossings";

export interface SeriesDefinition {
  readonly name: Text;
  readonly look: "line" | "dashed" | "markers" | "both";
  readonly colour: string;
  /** Pairs of formulas, of which the second may call the first `abscissa`; or two columns of a table; or a curve. */
  readonly points: readonly (readonly [x: string, y: string])[] | RowPoints | Curve;
  /** What it draws of the site, where the case has one. Its points serve where it has none. */
  readonly follows?: Follows;
}

export interface ChartDefinition {
  readonly kind: "chart";
  readonly id: string;
  readonly title: Text;
  readonly xTitle: Text;
  readonly yTitle: Text;
  readonly series: readonly SeriesDefinition[];
  /** For a view from the side, which is drawn on the soil: the columns that place a row in it. */
  readonly ground?: { readonly table: string; readonly x: string; readonly level: string };
  /** A document has it in its main part, under this heading. */
  readonly heading?: Text;
}

/** Prints the formula of a step that other formulas call. */
export interface Explanation {
  readonly kind: "explanation";
  readonly step: Step;
}

export type Item = LineDefinition | RemarkDefinition | Explanation | RowTable | StageTable | ChartDefinition;

export interface Section {
  readonly number: string;
  readonly title: Text;
  readonly items: readonly Item[];
  /** While this does not hold, its results serve no check and no warning, and a document leaves them out. */
  readonly printedWhen?: string;
  /** For all its lines that do not say. */
  readonly printed?: "value";
}

/** What can be asked of one input: the thinnest wall of the catalogue, or values in steps of its `decimals`. */
export interface Question {
  readonly key: string;
  readonly label: Text;
  readonly wanted: "catalogue" | "highest" | "smallest" | "ranges";
  readonly decimals?: number;
  readonly when?: string;
  /** Inputs that keep their present value, though their default would follow this one. */
  readonly holds?: readonly string[];
  /** Results that keep their present value. The answer is then no case by itself, and cannot be applied. */
  readonly pins?: readonly string[];
  /** The checks that must pass, if not all. */
  readonly checks?: readonly string[];
  /** Where the search starts, if not at the end of the input's range. */
  readonly from?: string;
  readonly note?: Text;
}

export interface Sizing {
  readonly questions: readonly Question[];
  /** Per input that is varied, the typed values that no longer hold then. */
  readonly clears: Readonly<Record<string, readonly string[]>>;
}

export interface ReportDefinition {
  readonly id: string;
  /** Also the name of a new sheet, so short. */
  readonly name: Text;
  readonly title: Text;
  /** The standard that is followed, and the statement that the product is not certified. */
  readonly standing: Text;
  /** The document that its published steps come from. */
  readonly publication: Text;
  readonly groups: readonly InputGroup[];
  readonly rules: readonly Rule[];
  readonly sections: readonly Section[];
  /** Warnings and unchecked items that belong to no section. */
  readonly safeguards: readonly RemarkDefinition[];
  readonly checks: readonly CheckDefinition[];
  readonly sizing: Sizing;
  /** The inputs that differ most from pipe to pipe, with which a list starts. */
  readonly usualKeys?: readonly string[];
  /** Per input of a row in a list, the shared values that must give way to it, besides those that it fills in or clears. */
  readonly overrules?: Readonly<Record<string, readonly string[]>>;
  /** The two results that a new list of pipes shows. */
  readonly listed: readonly [string, string];
  readonly statements: readonly Statement[];
  /** It takes its soil from the soil table: once, or per row of `table`. `groundLevel` is the key of the ground in m NAP. */
  readonly soil?: { readonly table?: string; readonly groundLevel?: string };
  /** Its locations can be chosen along its segments, from a site that its case keeps. These are the keys of its tables. */
  readonly route?: { readonly segments: string; readonly locations: string; readonly crossings: string };
  /** The input that records a digest of all the others and of the site. Formulas call the present one `inputs_digest`. */
  readonly seal?: string;
  readonly guide?: Guide;
  /** Steps that the report's own formulas call by the key of their result. */
  readonly calls?: readonly Step[];
}

type LineOptions = Omit<Source, "from"> & { readonly as?: Quantity };

export const line = (from: Step, { as, ...options }: LineOptions = {}): LineDefinition => ({
  kind: "line",
  quantity: as ?? from.result,
  sources: [{ from, ...options }],
});

export const linesWhen = (when: string, ...steps: Step[]): LineDefinition[] =>
  steps.map((step) => line(step, { when }));

export const value = (of: Quantity | Step, from: string, options: Omit<Source, "from"> = {}): LineDefinition => ({
  kind: "line",
  quantity: quantityOf(of),
  sources: [{ from, ...options }],
});

export const either = (first: LineDefinition, ...others: LineDefinition[]): LineDefinition => ({
  ...first,
  sources: [first, ...others].flatMap(({ sources }) => sources),
});

export const onlyWhen = (when: string, definition: LineDefinition): LineDefinition => ({ ...definition, when });

export const printedAs = (printed: Printed, definition: LineDefinition): LineDefinition => ({ ...definition, printed });

/** The typed value where there is one, and the calculated one otherwise. */
export function typedOr(calculated: LineDefinition): LineDefinition {
  const typed = `${calculated.quantity.key}_typed`;
  return either(value(calculated.quantity, typed, { when: `given(${typed})` }), calculated);
}

export type InputOptions = Omit<InputDefinition, "quantity" | "default"> & {
  readonly default?: Step | string | number;
};

export const input = (of: Quantity | Step, { default: fallback, ...options }: InputOptions): InputDefinition => ({
  quantity: quantityOf(of),
  default: typeof fallback === "number" ? String(fallback) : fallback,
  ...options,
});

export const remark = (effect: Effect, when: string | undefined, message: Text): RemarkDefinition => ({
  kind: "remark",
  effect,
  when,
  message,
});

export const warning = (
  weight: (typeof weights)[number],
  when: string | undefined,
  message: Text,
): RemarkDefinition => ({
  ...remark("warning", when, message),
  weight,
});

export const unchecked = (item: Text, when?: string, skips?: string): RemarkDefinition => ({
  ...remark("unchecked", when, item),
  skips,
});

export const check = (
  origin: Origin,
  key: string,
  label: Text,
  limit: string,
  options: Partial<Pick<CheckDefinition, "value" | "when" | "atLeast" | "scope" | "exempt" | "plainly">> = {},
): CheckDefinition => ({ kind: "check", origin, key, label, value: key, limit, ...options });

export const explanation = (step: Step): Explanation => ({ kind: "explanation", step });

export const section = (number: number | string, title: Text, ...items: Item[]): Section => ({
  number: String(number),
  title,
  items,
});
