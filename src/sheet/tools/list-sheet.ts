import { type Language, say } from "../../formula/language";
import { excelText, namespace } from "../../formula/print-excel";
import { optionLabel } from "../../formula/print-text";
import { listReports, PipeList, pipeName } from "../../input/pipe-list";
import { refusal, Unreadable } from "../../method/fault";
import { allowedValues } from "../../method/quantity";
import { type Case, type Entries, withInputs } from "../../reports/case";
import { type Input, type Report, scalarInputs } from "../../reports/report";
import { outcomeLabels, type Verdict } from "../../reports/verdict";
import { version } from "../../version";
import { areaAddress, areaBetween, positionOf } from "../model/address";
import { unityFormat } from "../layout/checks";
import { verdictTones } from "../layout/verdict";
import { sheetFormat } from "../stored/marker";
import type { SheetModel, Validation } from "../model/sheet";
import { keepingBlanks, type PlainCell, simpleSheet } from "./simple-sheet";
import { cellAt, type Snapshot } from "../model/snapshot";
import { uncheckedInAny } from "../../reports/result";

/** More would pass the 5 MB that Excel allows in one call. */
export const mostListRows = 10_000;

const rows = { title: 0, summary: 1, labels: 2, keys: 3, first: 4 };
const columns = { name: 1, verdict: 2, check: 3, unity: 4, asked: 5, message: 7, inputs: 8 };
const askedCount = columns.message - columns.asked;

/** A row per pipe, checked by one call. `entries` fill the first rows. */
export function listSheet(
  report: Report,
  language: Language,
  rowCount: number,
  entries: readonly Entries[] = [],
): SheetModel {
  if (!Number.isInteger(rowCount) || rowCount < 1 || rowCount > mostListRows) {
    throw refusal([
      `aantal rijen: ${rowCount} kan niet; toegestaan: 1 t/m ${mostListRows}. Gebruik voor meer de opdracht nen3650 batch.`,
      `number of rows: ${rowCount} is not possible; allowed: 1 to ${mostListRows}. For more, use the command nen3650 batch.`,
    ]);
  }
  const inputs = scalarInputs(report).filter(
    ({ quantity }) => quantity.kind !== "text" || entries.some((row) => row[quantity.key] !== undefined),
  );
  const verdictText = (verdict: string): string => excelText(say(outcomeLabels[verdict as Verdict], language));
  const verdicts = areaAddress({ row: rows.first, column: columns.verdict, rows: rowCount, columns: 1 });
  const table = areaAddress({ row: rows.keys, column: columns.inputs, rows: rowCount + 1, columns: inputs.length });
  const asked = areaAddress({ row: rows.labels, column: columns.asked, rows: 1, columns: askedCount });
  const counts = Object.keys(verdictTones).map(
    (verdict) => `${verdictText(verdict)}&": "&COUNTIF(${verdicts},${verdictText(verdict)})`,
  );

  const listRow = rows.first + rowCount + 1;
  const choices = inputs.filter(({ quantity }) => quantity.options);
  const shown = ({ quantity }: Input, value: Entries[string]): PlainCell["value"] =>
    value instanceof Unreadable
      ? value.raw
      : typeof value === "string"
        ? optionLabel(quantity, value, language)
        : value;
  const validations = inputs.map((input): Validation | undefined => {
    const { options, range, kind } = input.quantity;
    const message = allowedValues(input.quantity, language).slice(0, 255);
    if (options)
      return {
        kind: "list",
        message,
        source: { row: listRow + choices.indexOf(input), column: 1, rows: 1, columns: options.length },
      };
    return kind === "number"
      ? { kind: "decimal", min: range.min as number, max: range.max as number, message }
      : undefined;
  });
  const highlights = Object.entries(verdictTones).map(([verdict, tone]) => ({
    column: columns.verdict,
    test: `=${verdictText(verdict)}`,
    tone,
  }));

  const body = Array.from({ length: rowCount }, (_, index): PlainCell[] => {
    const [row, own] = [rows.first + index, entries[index] ?? {}];
    return [
      {
        row,
        column: columns.name,
        style: "inputText",
        format: "@",
        isInput: true,
        value: own[pipeName.key] as string | undefined,
      },
      { row, column: columns.verdict, style: "status", highlights },
      { row, column: columns.check, style: "smallIndented" },
      { row, column: columns.unity, style: "result", format: unityFormat },
      ...report.listed.map((_key, place): PlainCell => ({
        row,
        column: columns.asked + place,
        style: "number",
        format: "[<0.01]0.00E+00;0.00",
      })),
      { row, column: columns.message, style: "smallIndented" },
      ...inputs.map((input, place): PlainCell => ({
        row,
        column: columns.inputs + place,
        style: "input",
        isInput: true,
        value: shown(input, own[input.quantity.key]),
        validation: validations[place],
      })),
    ];
  }).flat();

  const name = say(["Leidingenlijst", "Pipe list"], language);
  return simpleSheet({
    name,
    language,
    widths: [0, 72, 72, 150, 36, 60, 60, 240, ...inputs.map(() => 72)],
    heights: {
      [rows.title]: 30,
      [rows.labels]: 60,
      ...Object.fromEntries(choices.map((_, index) => [listRow + index, 0])),
    },
    cells: [
      { row: rows.title, column: 0, value: `nen3650 list=${report.id} format=${sheetFormat} version=${version}` },
      {
        row: rows.title,
        column: 1,
        span: columns.message,
        style: "title",
        value: `${name}: ${say(report.name, language).toLowerCase()}`,
      },
      { row: rows.summary, column: 1, span: columns.message, style: "text", formula: `=${counts.join('&"  ·  "&')}` },
      { row: rows.labels, column: columns.message, style: "note", value: uncheckedInAny(report, language) },
      {
        row: rows.labels,
        column: 1,
        span: columns.unity,
        style: "note",
        value: say(
          [
            "Een rij per leiding; de invoer staat rechts. Typ hiernaast de sleutel van een uitkomst.",
            "A row per pipe; the inputs are on the right. Type a result's key beside this.",
          ],
          language,
        ),
      },
      ...report.listed.map((value, place): PlainCell => ({
        row: rows.labels,
        column: columns.asked + place,
        style: "input",
        isInput: true,
        value,
      })),
      { row: rows.keys, column: columns.name, style: "head", value: say(pipeName.label, language) },
      {
        row: rows.keys,
        column: columns.verdict,
        style: "headCentre",
        formula: `=${namespace}.LIJST(${keepingBlanks(table)},${keepingBlanks(asked)},${excelText(report.id)})`,
      },
      ...[columns.check, columns.message].map((column): PlainCell => ({
        row: rows.keys,
        column,
        style: "headIndented",
      })),
      ...[columns.unity, columns.asked, columns.asked + 1].map((column): PlainCell => ({
        row: rows.keys,
        column,
        style: "headRight",
      })),
      ...inputs.flatMap(({ quantity: { key, label, unit } }, place): PlainCell[] => [
        {
          row: rows.labels,
          column: columns.inputs + place,
          style: "smallRight",
          value: say(label, language) + (unit && ` [${unit}]`),
        },
        { row: rows.keys, column: columns.inputs + place, style: "headRight", value: key },
      ]),
      ...body,
      ...choices.flatMap((input, index) =>
        (input.quantity.options ?? []).map(({ value }, place) => ({
          row: listRow + index,
          column: 1 + place,
          value: shown(input, value),
        })),
      ),
    ],
    printArea: { row: 0, column: 1, rows: rows.first + rowCount, columns: columns.message },
    titleRow: rows.keys,
    frozen: { rows: rows.first, columns: columns.verdict + 1 },
    cursor: { row: rows.first, column: columns.name },
  });
}

/** The case in a row of a list, taken from the range that the sheet's own call checks. Its name becomes the part. */
export function caseInList(snapshot: Snapshot, row: number): Case {
  const calls = snapshot.cells.flatMap(
    (cells) =>
      cells?.flatMap((cell) => (/NEN\.LIJST\(/i.test(cell?.formula ?? "") ? [cell?.formula as string] : [])) ?? [],
  );
  const [, first, last] = /LIJST\((?:IF\()?([$A-Z]+\d+):([$A-Z]+\d+)/i.exec(calls[0]?.replaceAll("$", "") ?? "") ?? [];
  if (!first || !last)
    throw refusal([
      `Het blad "${snapshot.name}" is geen leidingenlijst.`,
      `The sheet "${snapshot.name}" is not a pipe list.`,
    ]);
  const area = areaBetween(positionOf(first), positionOf(last));
  const report = listReports.find(({ id }) => calls[0]?.includes(`"${id}"`)) ?? (listReports[0] as Report);
  const valuesIn = (index: number): unknown[] =>
    Array.from(
      { length: area.columns },
      (_, place) => cellAt(snapshot, { row: index, column: area.column + place }).value,
    );

  const list = new PipeList(
    Array.from({ length: area.rows }, (_, index) => valuesIn(area.row + index)),
    report,
  );
  if (!list.table.filled.includes(row - area.row))
    throw refusal(["Selecteer eerst een cel in de rij van een leiding.", "Select a cell in a pipe's row first."]);
  const input = list.caseAt(row - area.row);
  const name = input.input[pipeName.key] ?? String(cellAt(snapshot, { row, column: columns.name }).value);
  return withInputs(input, { part: input.input.part ?? (name || undefined) });
}
