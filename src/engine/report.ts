import type { Text } from "../formula/language";
import type { Message } from "../formula/message";
import type { Tree } from "../formula/tree";
import type {
  CheckDefinition,
  InputDefinition,
  LineDefinition,
  RemarkDefinition,
  ReportDefinition,
} from "./definition";
import type { Formula, Variable, Variables } from "./variables";

export interface Input extends Variable {
  readonly definition: InputDefinition;
  readonly fallback?: Formula;
  readonly applies?: Formula;
  readonly required: Formula;
  readonly offer?: Message;
  /** The inputs that decide its default and whether it is required. A fault in one of them says enough. */
  readonly needs: readonly string[];
  readonly columns: readonly Input[];
}

/** A relation between inputs, written in inputs alone so that it can be tested before anything is calculated. */
export interface InputRule {
  readonly blames: Variable;
  readonly violated: Formula;
  readonly message: Message;
  readonly needs: readonly string[];
}

export interface Line extends Variable {
  readonly formula: Formula;
  /** Gives the basis of the branch that is taken. */
  readonly basis: Tree;
}

export interface Remark {
  readonly definition: RemarkDefinition;
  readonly table?: string;
  readonly when: Formula;
  readonly message: Message;
}

export interface Check {
  readonly definition: CheckDefinition;
  readonly table?: string;
  /** One value, which in a table stands for every row, or one per stage. */
  readonly values: readonly { readonly variable: Variable; readonly stage?: Text }[];
  readonly exempt?: Variable;
  readonly limit: Formula;
  readonly when: Formula;
  readonly acceptance?: { readonly reason: Variable; readonly when: Formula; readonly where: Formula };
}

/** A report definition with its names resolved and its formulas read. */
export interface Report extends ReportDefinition {
  readonly variables: Variables;
  /** Each after those that it needs. Columns are inside their table. */
  readonly inputs: readonly Input[];
  readonly inputRules: readonly InputRule[];
  /** In the order of calculation. */
  readonly lines: readonly Line[];
  readonly lineOf: ReadonlyMap<LineDefinition, Line>;
  /** The results that defaults and rules need, by name, written in inputs alone. */
  readonly earlyLines: ReadonlyMap<string, Tree>;
  /** The warnings among them come by weight. */
  readonly remarks: readonly Remark[];
  readonly resolvedChecks: readonly Check[];
}

export const digestKey = "inputs_digest";
/** Likewise for the digest's share of the site alone, which is 0 without one. */
export const siteCodeKey = "site_code";

/** A sheet calculates such a result once more in a hidden cell, which does not wait for the inputs to be sound. */
export const earlyId = (name: string): string => `early:${name}`;

/** The inputs that have one value, in the order of the sheet. */
export const scalarInputs = ({ groups, inputs }: Report): Input[] =>
  groups
    .flatMap((group) => group.inputs)
    .flatMap((definition) => inputs.filter((input) => input.definition === definition && !definition.columns));

export const tableInputs = ({ inputs }: Report): Input[] => inputs.filter(({ columns }) => columns.length > 0);

/** The tables whose rows have names and results. */
export const resultTables = ({ inputs }: Report): Input[] => inputs.filter(({ definition }) => definition.rowLabel);

export const tableOfColumn = (name: string): string | undefined => /^(.*)\./.exec(name)?.[1];
