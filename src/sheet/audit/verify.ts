import { addressOf } from "../model/address";
import { buildSheet, type ReportSheet } from "../build";
import { editable, type OpenedSheet, whole } from "../stored/open";
import { cellAt, type SheetEdit } from "../model/snapshot";
import { rightValues } from "./right-values";
import { sameFormula } from "../formulas/text";
import { attempt } from "../../design/trial";
import { type Finding, sameValue, isOverwritten, isFromAge } from "./finding";
import { findingsInOlder } from "./verify-older";

export interface Comparison {
  readonly model: ReportSheet;
  /** The same sheet with its steps in the other form. Its cells pair up with the model's. */
  readonly twin: ReportSheet;
  readonly findings: Finding[];
}

/** Compares every formula with what the report puts there, and every result with a fresh calculation. */
export function compare(sheet: OpenedSheet): Comparison {
  const { snapshot, input, options } = editable(sheet);
  const model = buildSheet(input, options);
  const twin = buildSheet(input, { ...options, form: options.form === "plain" ? "functions" : "plain" });
  const right = new Map(
    [...rightValues(sheet, attempt(input).calculation)].map(([id, value]) => [addressOf(model.find(id)), value]),
  );
  const rowKeys = new Map(model.rows.map(({ index, key }) => [index, key]));

  const findings = model.cells.flatMap((cell, index): Finding[] => {
    const { row, column, formula, subject, keptResult, isRecord } = cell;
    const found = cellAt(snapshot, cell);
    const rightValue = keptResult && options.form === "plain" ? cell.value : right.get(addressOf(cell));
    const finding = (kind: Finding["kind"]): Finding[] => [
      { kind, row, column, key: subject?.name ?? rowKeys.get(row) ?? "", found, rightValue, cell },
    ];
    if (formula ? !found.formula : isRecord && found.value !== cell.value) return finding("typed over");
    // A step is right in either form. The plain twin of a search is not, since nothing watches its kept value.
    const forms = cell.hasTwin ? [formula, twin.cells[index]?.formula] : [formula];
    if (formula && !forms.some((form) => sameFormula(found.formula, form, snapshot.name)))
      return finding("formula changed");
    return rightValue === undefined || found.isUncalculated || sameValue(found.value, rightValue)
      ? []
      : finding("wrong value");
  });
  return { model, twin, findings };
}

const weightOf = (finding: Finding): number => (isOverwritten(finding) ? 0 : isFromAge(finding) ? 2 : 1);

/** The causes come before the wrong values that follow from them, and those before what has changed with the method. */
export const verify = (sheet: OpenedSheet): Finding[] =>
  (sheet.isCurrent ? compare(sheet).findings : findingsInOlder(whole(sheet))).sort((a, b) => weightOf(a) - weightOf(b));

/** Puts the formulas back, which also makes the spreadsheet calculate them again, and renews what a plain sheet keeps. */
export function restore(sheet: OpenedSheet): SheetEdit {
  const { model, findings } = compare(sheet);
  return {
    contents: [
      ...new Set([...findings.flatMap(({ cell }) => cell ?? []), ...model.cells.filter(({ isKept }) => isKept)]),
    ],
  };
}
