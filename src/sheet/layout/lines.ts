import { formulaLines } from "../../formula/branches";
import type { Text } from "../../formula/language";
import { type ExcelContext, excelText, functionCall } from "../../formula/print-excel";
import { type Run, symbolRuns } from "../../formula/print-text";
import { type Call, constant, isSearch, nodesOf, rewrite, type Tree } from "../../formula/tree";
import type { Quantity } from "../../method/quantity";
import { type Basis, basisLabels, ownCall, type Step } from "../../method/step";
import { earlyId, type Line, type Remark } from "../../engine/report";
import { plainLines } from "./chain";
import type { Form } from "../stored/marker";
import { type Draft, type DraftCell, type DraftRow, inRow } from "./draft";
import {
  excel,
  filledFormula,
  filledSample,
  gated,
  messageFormula,
  messageSample,
  notApplicable,
  numberFormat,
} from "./formulas";
import { fullWidth } from "./headings";
import { addKept, hasSearch, keptValue } from "./kept";
import { whileSound } from "./gates";

const isBasis = (value: unknown): value is Basis => typeof value === "string" && value in basisLabels;

/** Prints the calls that `asFunction` picks as functions, and the others plain. A search is kept where it cannot be called. */
function stepFormula(
  draft: Draft,
  id: string,
  tree: Tree,
  form: Form,
  asFunction: (call: Call) => boolean,
  rowId?: number,
): string {
  const printCall: ExcelContext["call"] = (call, print) => {
    if (form === "plain") return isSearch(call) ? keptValue(draft, id) : undefined;
    return isSearch(call) || asFunction(call) ? functionCall(call, print) : undefined;
  };
  return excel(draft, tree, rowId, printCall);
}

export function lineFormula(draft: Draft, line: Line, form: Form, rowId?: number): string {
  const { tree } = line.formula;
  const calls = plainLines(draft.report).has(line) ? [] : nodesOf(tree);
  return whileSound(
    draft,
    line,
    stepFormula(draft, line.name, tree, form, (call) => calls.includes(call), rowId),
    rowId,
  );
}

/** Plain where that is possible, so that a chart adds no level to the chain of custom functions. */
export const chartPoint = (draft: Draft, id: string, tree: Tree): string =>
  stepFormula(draft, id, tree, draft.options.form, () => false);

export const valueCell = (draft: Draft, line: Line, rowId?: number): Partial<DraftCell> & { id: string } => ({
  id: inRow(line.name, rowId),
  subject: { name: line.name, rowId },
  formula: () => lineFormula(draft, line, draft.options.form, rowId),
  format: numberFormat(line.quantity),
  hasTwin: !hasSearch(line.formula.tree),
});

const printed = (draft: Draft, tree: Tree): Run[] =>
  formulaLines(tree, draft.options.language).flatMap((runs, index) => (index ? [{ text: "\n" }, ...runs] : runs));

function startRow(draft: Draft, key: string, { label, symbol }: Quantity): DraftRow {
  const { grid } = draft;
  return draft
    .addRow(key)
    .text(grid.slot("label"), "text", label)
    .rich(grid.slot("symbol"), "symbol", symbolRuns(symbol));
}

/** A step: label, symbol, formula, the formula filled in, value, unit and basis. */
export function addLine(draft: Draft, line: Line): void {
  const { grid } = draft;
  const { tree } = line.formula;
  const row = startRow(draft, `line:${line.name}`, line.quantity);
  row.rich(grid.slot("formula"), "text", printed(draft, tree));
  row.put(grid.slot("filled"), "filled", {
    formula: () => whileSound(draft, line, filledFormula(draft, tree)),
    expected: [filledSample(draft, tree)],
  });
  row.put(grid.slot("value"), "result", valueCell(draft, line)).unit(line.quantity.unit);

  addKept(draft, row, line.name, tree);
  const early = draft.report.earlyLines.get(line.name);
  if (early) row.helper(earlyId(line.name), () => `IFERROR(${excel(draft, early)},"")`);

  const basis = rewrite(line.basis, (node) =>
    node.kind === "constant" && isBasis(node.value) ? constant(draft.say(basisLabels[node.value])) : undefined,
  );
  if (basis.kind === "constant") row.text(grid.slot("basis"), "smallLine", String(basis.value ?? ""));
  else row.put(grid.slot("basis"), "smallLine", { formula: () => whileSound(draft, line, excel(draft, basis)) });

  const idle = {
    column: grid.slot("filled").column,
    test: `=${excelText(draft.say(notApplicable))}`,
    tone: "idle" as const,
  };
  row.share({ subject: { name: line.name }, highlights: line.optional ? [idle] : undefined });
}

/** A formula without a value: one that a table's rows share, or one that other formulas call. */
export function addLegend(
  draft: Draft,
  key: string,
  quantity: Quantity,
  formula: Tree | Text,
  bases: readonly Basis[],
): DraftRow {
  const { grid } = draft;
  const row = startRow(draft, `legend:${key}`, quantity);
  row.rich(
    grid.slot("formula", "value"),
    "text",
    "kind" in formula ? printed(draft, formula) : [{ text: draft.say(formula) }],
  );
  const labels = [...new Set(bases)].map((basis) => draft.say(basisLabels[basis]));
  return row.unit(quantity.unit).text(grid.slot("basis"), "small", labels.join("\n"));
}

export const basesOf = ({ basis }: Line): Basis[] =>
  nodesOf(basis).flatMap((node) => (node.kind === "constant" && isBasis(node.value) ? [node.value] : []));

export function addExplanation(draft: Draft, step: Step): void {
  const [own] = step.args;
  // A formula that calls it prints its first argument only where that is not a quantity of the report.
  const argument = own && !draft.report.variables.find(own.quantity.key) ? ` (${own.quantity.symbol})` : "";
  const { label } = step.result;
  addLegend(draft, step.fn, { ...step.result, label: [label[0] + argument, label[1] + argument] }, ownCall(step), [
    step.basis,
  ]);
}

export const remarkFormula = (draft: Draft, { when, message }: Remark, rowId?: number, end = ""): string =>
  when.tree.kind === "constant"
    ? messageFormula(draft, message, rowId) + end
    : `IF(${excel(draft, when.tree, rowId)},${messageFormula(draft, message, rowId)}${end},"")`;

/** Neighbouring notes share a row, since most of them are empty at any one time. */
export function addNotes(draft: Draft, key: string, notes: readonly Remark[]): void {
  const row = draft.addRow(`note:${key}`);
  const samples = notes.map(({ message }) => messageSample(draft, message));
  if (notes.every(({ definition }) => !definition.when)) row.text(fullWidth(draft), "note", samples.join(" "));
  else {
    const formula = (): string =>
      gated(draft, notes.map((note) => remarkFormula(draft, note, undefined, '&" "')).join("&"));
    row.put(fullWidth(draft), "note", { formula, expected: [samples.join(" ")] });
  }
}
