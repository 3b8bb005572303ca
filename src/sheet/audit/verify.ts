import { formatNumber, type Language, say, type Text } from "../../formula/language";
import type { Scalar } from "../../formula/tree";
import { addressOf, type Position } from "../address";
import { buildSheet, type ReportSheet } from "../build";
import type { Cell } from "../model";
import { type OpenedSheet, whole } from "../read";
import { cellAt, type CellContent, type CellValue, type SheetEdit } from "../snapshot";
import { rightValues } from "./right-values";
import { sameFormula } from "./same-formula";

export interface Finding extends Position {
  readonly kind: "typed over" | "formula changed" | "wrong value";
  /** What the cell is about, such as `qp` or `locations.Qr`; otherwise the key of its row. */
  readonly key: string;
  readonly found: CellContent;
  readonly rightValue?: Scalar;
  /** The cell as it should be. */
  readonly cell: Cell;
}

const tolerance = 1e-9;

function sameValue(found: CellValue, right: Scalar): boolean {
  if (typeof found !== "number" || typeof right !== "number") return found === right;
  return Math.abs(found - right) <= tolerance * Math.max(Math.abs(right), 1e-6);
}

export interface Comparison {
  readonly model: ReportSheet;
  /** The same sheet with its steps in the other form. Its cells pair up with the model's. */
  readonly twin: ReportSheet;
  readonly findings: Finding[];
}

/** Compares every formula with what the report puts there, and every result with a fresh calculation. */
export function compare(sheet: OpenedSheet): Comparison {
  const { snapshot, input, options } = whole(sheet);
  const model = buildSheet(input, options);
  const twin = buildSheet(input, { ...options, form: options.form === "plain" ? "functions" : "plain" });
  const right = new Map([...rightValues(sheet)].map(([id, value]) => [addressOf(model.find(id)), value]));
  const rowKeys = new Map(model.rows.map(({ index, key }) => [index, key]));

  const findings = model.cells.flatMap((cell, index): Finding[] => {
    const { row, column, formula, subject, keptResult } = cell;
    const found = cellAt(snapshot, cell);
    const rightValue = keptResult && options.form === "plain" ? cell.value : right.get(addressOf(cell));
    const finding = (kind: Finding["kind"]): Finding[] => [
      { kind, row, column, key: subject?.name ?? rowKeys.get(row) ?? "", found, rightValue, cell },
    ];
    if (formula && !found.formula) return finding("typed over");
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

/** The causes come before the wrong values that follow from them. */
export const verify = (sheet: OpenedSheet): Finding[] =>
  compare(sheet).findings.sort((a, b) => Number(a.kind === "wrong value") - Number(b.kind === "wrong value"));

/** Puts the formulas back, which also makes the spreadsheet calculate them again, and renews what a plain sheet keeps. */
export function restore(sheet: OpenedSheet): SheetEdit {
  const { model, findings } = compare(sheet);
  return {
    contents: [...new Set([...findings.map(({ cell }) => cell), ...model.cells.filter(({ isKept }) => isKept)])],
  };
}

export function describeFinding({ kind, found, rightValue }: Finding, language: Language): string {
  const shown = (value: CellValue): string =>
    typeof value === "number"
      ? formatNumber(value, language)
      : value === ""
        ? say(["leeg", "empty"], language)
        : `"${value}"`;
  const problems: Record<Finding["kind"], Text> = {
    "typed over": [
      `de formule is overschreven (${shown(found.value)})`,
      `the formula is typed over (${shown(found.value)})`,
    ],
    "formula changed": [
      `de formule is gewijzigd (${shown(found.value)})`,
      `the formula is changed (${shown(found.value)})`,
    ],
    "wrong value": [
      `de waarde is verouderd of onjuist (${shown(found.value)})`,
      `the value is stale or wrong (${shown(found.value)})`,
    ],
  };
  return (
    say(problems[kind], language) +
    (rightValue === undefined ? "" : `; ${say(["juist is", "right is"], language)} ${shown(rightValue)}`)
  );
}
