import { type Branch, branchesOf, branchLabel, foldBranches } from "../../formula/branches";
import { degreeSign } from "../../formula/degrees";
import type { Text } from "../../formula/language";
import { type Message, messageDecimals, notationIn } from "../../formula/message";
import { type ExcelContext, excelText, printExcel } from "../../formula/print-excel";
import { notationOf, type Piece, piecesOf, type Run, runsOf, symbolRuns, type Term } from "../../formula/print-text";
import { isSearch, type Notation, type Tree } from "../../formula/tree";
import { aggregateRange } from "./aggregates";
import { type Draft, inRow } from "./draft";

export const notApplicable: Text = ["n.v.t.", "n/a"];

/** The ids of the cells that many formulas use. */
export const ids = {
  listEnds: (name: string): [first: string, last: string] => [`list:${name}`, `list:${name}:last`],
  /** The number of input rows with a fault. Nothing is calculated until it is 0. */
  faults: "faults",
  typed: (name: string): string => `typed:${name.replace(/_typed$/, "")}`,
  assumed: (name: string): string => `assumed:${name.replace(/_typed$/, "")}`,
  confirmed: (name: string): string => `confirmed:${name.replace(/_typed$/, "")}`,
  fallback: (name: string): string => `default:${name}`,
  /** The default that a typed value takes precedence over, or empty text. */
  overruled: (name: string): string => `overruled:${name}`,
  /** What is wrong with an input taken alone. */
  fault: (name: string): string => `fault:${name}`,
  /** That, or else the first rule that it breaks. */
  problem: (name: string): string => `problem:${name}`,
  /** 1 in a table row that holds anything. */
  used: (table: string): string => `used:${table}`,
  /** 1 in a table row that is to be calculated. */
  live: (table: string): string => `live:${table}`,
};

/** `IF(test, outcome, IF(…))` for each pair in turn. */
export const firstOf = (cases: readonly (readonly [test: string, outcome: string])[], otherwise = '""'): string =>
  cases.reduceRight((rest, [test, outcome]) => `IF(${test},${outcome},${rest})`, otherwise);

/** Shows nothing while any input has a fault. In a table it takes the row's place. */
export function gated(draft: Draft, formula: string, table?: string, rowId?: number): string {
  const gate = table ? `${draft.ref(inRow(ids.live(table), rowId))}=1` : `${draft.ref(ids.faults, "$")}=0`;
  return `IF(${gate},${formula},"")`;
}

export const usedRows = (draft: Draft, table: string): string => `SUM(${draft.column(ids.used(table), table)})`;

/** Prints a tree for a cell, which stands in a table row if `rowId` is given. Calls are plain unless `call` says otherwise. */
export function excel(draft: Draft, tree: Tree, rowId?: number, call?: ExcelContext["call"]): string {
  const { report } = draft;
  const lock = rowId === undefined ? undefined : "$";
  return printExcel(tree, {
    call,
    word: (value) => draft.word(value),
    isGiven(name) {
      const variable = report.variables.get(name);
      if (report.variables.typed.includes(variable)) return `TRIM(${draft.ref(ids.typed(name), lock)})<>""`;
      return variable.quantity.columns ? `${usedRows(draft, name)}>0` : undefined;
    },
    held: (id, isPerRow) => (isPerRow ? draft.ref(inRow(id, rowId)) : draft.ref(id, lock)),
    range: (node, part) => aggregateRange(draft, node, part, rowId),
    cell(name) {
      const { table, quantity } = report.variables.get(name);
      if (table) return draft.ref(inRow(name, rowId));
      if (!quantity.columns) return draft.ref(name, lock);
      const keys = quantity.columns.map(({ key }) => `${name}.${key}`);
      return draft.column(keys[0] as string, name, keys.at(-1));
    },
  });
}

/** Text that Excel calculates. */
type Live = { readonly formula: string };

function joined(parts: readonly (string | Live)[]): string {
  const merged: (string | Live)[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (typeof part === "string" && typeof last === "string") merged[merged.length - 1] = last + part;
    else if (part !== "") merged.push(part);
  }
  return merged.map((part) => (typeof part === "string" ? excelText(part) : part.formula)).join("&") || '""';
}

/** A number as text. FIXED follows the user's decimal sign, where TEXT would need a format per language. */
export function fixed(value: string, { precision, options }: Notation): string {
  if (options) return value;
  if (typeof precision === "number") return `FIXED(${value},${precision},TRUE)`;
  return `FIXED(${value},MAX(0,${precision.digits - 1}-INT(LOG10(ABS(${value})+((${value})=0)))),TRUE)`;
}

export function messageFormula(draft: Draft, message: Message, rowId?: number): string {
  return joined(
    message[draft.options.language].map((part) => {
      if (typeof part === "string") return part;
      const [value, notation] = [excel(draft, part, rowId), notationIn(part)];
      return {
        formula:
          notation.options || notation.isText ? value : `IFERROR(ROUND(${value},${messageDecimals(notation)}),"–")`,
      };
    }),
  );
}

/** About what a message will look like, to size its cell. */
export const messageSample = (draft: Draft, message: Message): string =>
  message[draft.options.language].map((part) => (typeof part === "string" ? part : "00,000")).join("");

/** A formula's text cannot have subscripts, and an underscore would read as code. */
const flattened = (runs: readonly Run[]): string => runs.map(({ text }) => text).join("");

/** What stands in the filled-in column for one branch: its name, then its formula or the arguments of its search. */
function branchPieces(draft: Draft, branch: Branch, isOnly: boolean): Piece[] {
  const { language } = draft.options;
  const label = isOnly ? "" : `${flattened(runsOf(branchLabel(branch, language), language))}:  `;
  if (branch.formula.kind !== "call" || !isSearch(branch.formula))
    return [label, ...piecesOf(branch.formula, language)];
  const args = branch.formula.args.filter(
    (arg) => arg.kind === "name" && !draft.report.variables.get(arg.name).quantity.columns,
  );
  const named = (args as Term[]).map((arg): Piece[] => [`${flattened(symbolRuns(notationOf(arg).symbol))} = `, arg]);
  return [label, ...named.flatMap((pieces, index) => (index ? ["; ", ...pieces] : pieces))];
}

/** The formula of the branch that is taken, with its numbers filled in. */
export function filledFormula(draft: Draft, tree: Tree): string {
  const isOnly = branchesOf(tree).length === 1;
  const live = (piece: Piece): string | Live => {
    if (typeof piece === "string") return piece;
    if (typeof piece === "number") {
      const decimals = piece.toFixed(12).replace(/0+$/, "").split(".")[1]?.length;
      return decimals ? { formula: `FIXED(${piece},${decimals},TRUE)` } : String(piece);
    }
    const [value, notation] = [excel(draft, piece), notationOf(piece)];
    const text = fixed(value, notation) + (degreeSign(notation) && `&"°"`);
    return { formula: notation.signed ? `IF(${value}<0,"("&${text}&")",${text})` : text };
  };
  return foldBranches(tree, {
    branch: (branch) => joined(branchPieces(draft, branch, isOnly).map(live)),
    absent: () => excelText(draft.say(notApplicable)),
    choice: (test, yes, no) => `IF(${excel(draft, test)},${yes},${no})`,
  });
}

/** The longest filled-in text that a formula is likely to give. */
export function filledSample(draft: Draft, tree: Tree): string {
  const branches = branchesOf(tree);
  const sample = (piece: Piece): string => {
    if (typeof piece !== "object") return String(piece);
    const { precision } = notationOf(piece);
    return "0".repeat(typeof precision === "number" ? (precision ? precision + 4 : 7) : 9);
  };
  const texts = branches.map((branch) =>
    branchPieces(draft, branch, branches.length === 1)
      .map(sample)
      .join(""),
  );
  return texts.reduce((a, b) => (b.length > a.length ? b : a), "");
}

/** A cell format for a quantity. What would not fit its column, or would show as zero, turns scientific. */
export function numberFormat({ precision, options }: Notation): string | undefined {
  if (options) return undefined;
  if (typeof precision !== "number") return "[<0.001]0.00E+00;[<1]0.0000;0.00";
  return `[>=${10 ** (9 - (precision && precision + 1))}]0.00E+00;0${precision ? `.${"0".repeat(precision)}` : ""}`;
}
