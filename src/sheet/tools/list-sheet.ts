import type { Entries } from "../../engine/case";
import { type Input, type Report, scalarInputs } from "../../engine/report";
import { uncheckedInAny } from "../../engine/result";
import { unityFormat } from "../../engine/unity-text";
import { outcomeLabels, type Verdict, withAcceptedRisk } from "../../engine/verdict";
import { type Language, say, type Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { optionLabel } from "../../formula/print-text";
import { assumedValues } from "../../input/assumed-text";
import { helperMarker, listMarker } from "../../input/list-markers";
import { askedResults, resultsAt, resultTitles, shortLabel } from "../../input/list-results";
import { sharedLabel } from "../../input/list-markers";
import { PipeList, pipeName } from "../../input/pipe-list";
import { refusal, Unreadable } from "../../method/fault";
import { allowedValues, type Quantity } from "../../method/quantity";
import { promptFor } from "../../reports/help";
import { version } from "../../version";
import { linesNeeded } from "../layout/draft";
import { verdictTones } from "../layout/verdict";
import { type Area, areaAddress } from "../model/address";
import { asAlert, type SheetModel, type Validation } from "../model/sheet";
import { sheetFormat } from "../stored/marker";
import { listCalls } from "./list-calls";
import { type PlainCell, simpleSheet } from "./simple-sheet";

/** Our own limit: a longer list is work for the command. */
export const mostListRows = 10_000;

export const listRows = { title: 0, summary: 1, shared: 2, header: 3, first: 4 };
export const listColumns = { name: 1, verdict: 2, check: 3, unity: 4, asked: 5, message: 7, inputs: 8 };
const [rows, columns] = [listRows, listColumns];
const [checkWidth, messageWidth] = [130, 330];

export interface ListContent {
  readonly entries?: readonly Entries[];
  readonly shared?: Entries;
  /** The results as values, for a file that is opened without the add-in. */
  readonly isFixed?: boolean;
}

export const shownInList = (quantity: Quantity, value: Entries[string], language: Language): PlainCell["value"] =>
  value instanceof Unreadable ? value.raw : typeof value === "string" ? optionLabel(quantity, value, language) : value;

/** A row does not grow with a formula's text, so it is made high enough for what it says now. */
export function heightFor(results: readonly unknown[]): number {
  const lines = Math.max(
    linesNeeded(String(results[1] ?? ""), checkWidth - 7, 8),
    linesNeeded(String(results.at(-1) ?? ""), messageWidth - 7, 8),
  );
  return Math.min(Math.ceil(Math.max(lines, 2) * 10.6 + 4), 400);
}

const headerOf = ({ label, unit }: Quantity, language: Language): string =>
  say(label, language) + (unit && ` [${unit}]`);

/** The usual inputs first. A text only where a row has one. */
function inputsFor(report: Report, filled: readonly Entries[]): Input[] {
  const { usualKeys = [] } = report;
  const place = ({ quantity }: Input): number => usualKeys.indexOf(quantity.key) + 1 || usualKeys.length + 1;
  return scalarInputs(report)
    .filter(({ quantity }) => quantity.kind !== "text" || filled.some((row) => row[quantity.key] !== undefined))
    .sort((a, b) => place(a) - place(b));
}

function widthOf(quantity: Quantity, language: Language): number {
  const words = [
    ...headerOf(quantity, language).split(" "),
    ...(quantity.options ?? []).map(({ label }) => `${say(label, language)}▾▾▾`),
  ];
  return quantity.kind === "text" ? 120 : Math.max(60, ...words.map(({ length }) => 4.6 * length + 6));
}

const guidance: Text = [
  "Een rij per leiding; de invoer staat rechts. Een lege cel neemt de waarde uit de rij voor alle rijen.",
  "A row per pipe; the inputs are on the right. A blank cell takes the value in the row for all rows.",
];
const fixedNote: Text = [
  "Vaste waarden: dit blad rekent niet opnieuw. Open het bij Start, als leidingenlijst, in het taakvenster om verder te werken.",
  "Fixed values: this sheet does not recalculate. Open it under Start, as a pipe list, in the task pane to go on.",
];

const noVerdict: Text = ["ZONDER OORDEEL: ", "WITHOUT A VERDICT: "];

/** A row per pipe. */
export function listSheet(
  report: Report,
  language: Language,
  rowCount: number,
  { entries = [], shared = {}, isFixed }: ListContent = {},
): SheetModel {
  if (!Number.isInteger(rowCount) || rowCount < 1 || rowCount > mostListRows) {
    throw refusal([
      `aantal rijen: ${rowCount} kan niet; toegestaan: 1 t/m ${mostListRows}. Gebruik voor meer de opdracht nen3650 batch.`,
      `number of rows: ${rowCount} is not possible; allowed: 1 to ${mostListRows}. For more, use the command nen3650 batch.`,
    ]);
  }
  const inputs = inputsFor(report, [shared, ...entries]);
  const hasAssumed = [shared, ...entries].some((row) => row[assumedValues.key] !== undefined);
  const quantities = [...inputs.map(({ quantity }) => quantity), ...(hasAssumed ? [assumedValues] : [])];
  const header = quantities.map((quantity) => headerOf(quantity, language));
  const wanted = report.listed.map((key) => shortLabel(report.variables.get(key), language));
  const asked = askedResults(report, wanted);
  const list = new PipeList([header, ...entries.map((row) => quantities.map(({ key }) => row[key]))], report, shared);
  const results = entries.map((_, index) => resultsAt(list, index + 1, asked, language));

  const verdictText = (verdict: string): string => excelText(say(outcomeLabels[verdict as Verdict], language));
  const across = (row: number, count: number): Area => ({
    row,
    column: columns.inputs,
    rows: count,
    columns: quantities.length,
  });
  const down = (column: number): string => areaAddress({ row: rows.first, column, rows: rowCount, columns: 1 });
  const verdicts = down(columns.verdict);
  const canAccept = inputs.some(({ definition }) => definition.countsAs === "presence");
  const counts = Object.keys(verdictTones)
    .filter((verdict) => canAccept || verdict !== withAcceptedRisk)
    .map((verdict) => `${verdictText(verdict)}&": "&COUNTIF(${verdicts},${verdictText(verdict)})`);
  const areas = {
    table: across(rows.header, rowCount + 1),
    shared: across(rows.shared, 1),
    asked: { row: rows.shared, column: columns.asked, rows: 1, columns: wanted.length },
  };
  const calls = new Map(isFixed ? [] : listCalls(areas, report.id).map(({ row, formula }) => [row, formula]));
  // Deleting the row that holds a block's call leaves that block without verdicts.
  const unjudged = `SUMPRODUCT(((${down(columns.name)}<>"")+(${down(columns.inputs)}<>"")>0)*(${verdicts}=""))`;
  const missing =
    calls.size > 1 ? `&IF(${unjudged}=0,"",${excelText(`  ·  ${say(noVerdict, language)}`)}&${unjudged})` : "";

  const choiceRow = rows.first + rowCount + 1;
  const choices = isFixed ? [] : inputs.filter(({ quantity }) => quantity.options);
  const validations = inputs.map((input): Validation | undefined => {
    const { options, range, kind } = input.quantity;
    if (isFixed || kind === "text") return undefined;
    const words = {
      message: asAlert(allowedValues(input.quantity, language)),
      prompt: { title: "", text: promptFor(report, input, language) },
    };
    if (!options) return { kind: "decimal", min: range.min as number, max: range.max as number, ...words };
    return {
      kind: "list",
      source: { row: choiceRow + choices.indexOf(input), column: 1, rows: 1, columns: options.length },
      ...words,
    };
  });
  const inputCells = (row: number, own: Entries): PlainCell[] =>
    quantities.map((quantity, place) => ({
      ...{ row, column: columns.inputs + place, style: isFixed ? "number" : "input", isInput: true },
      value: shownInList(quantity, own[quantity.key], language),
      validation: validations[place],
    }));

  const highlights = Object.entries(verdictTones).map(([verdict, tone]) => ({
    column: columns.verdict,
    test: `=${verdictText(verdict)}`,
    tone,
  }));
  const resultLooks: Partial<PlainCell>[] = [
    { style: "statusWrapped", highlights },
    { style: "smallWrapped" },
    { style: "result", format: unityFormat() },
    ...wanted.map((): Partial<PlainCell> => ({ style: "number", format: "[<0.01]0.00E+00;0.00" })),
    { style: "smallWrapped" },
  ];
  const body = Array.from({ length: rowCount }, (_, index): PlainCell[] => {
    const [row, own] = [rows.first + index, entries[index] ?? {}];
    return [
      {
        row,
        column: columns.name,
        style: isFixed ? "text" : "inputText",
        format: "@",
        isInput: true,
        value: own[pipeName.key] as string | undefined,
      },
      ...resultLooks.map((look, place) => ({
        row,
        column: columns.verdict + place,
        ...look,
        value: isFixed ? results[index]?.[place] : undefined,
        formula: place === 0 ? calls.get(row) : undefined,
      })),
      ...inputCells(row, own),
    ];
  }).flat();

  const titleLooks = ["headCentre", "headIndented", "headRight", "headRight", "headRight", "headIndented"] as const;
  const name = say(["Leidingenlijst", "Pipe list"], language);
  return simpleSheet({
    name,
    language,
    widths: [
      0,
      96,
      78,
      checkWidth,
      36,
      78,
      78,
      messageWidth,
      ...quantities.map((quantity) => widthOf(quantity, language)),
    ],
    heights: {
      ...Object.fromEntries(
        Array.from({ length: rowCount }, (_, index) => [rows.first + index, heightFor(results[index] ?? [])]),
      ),
      ...{ [rows.title]: 30, [rows.summary]: 38, [rows.header]: 48 },
      ...Object.fromEntries(choices.map((_, index) => [choiceRow + index, 0])),
    },
    cells: [
      { row: rows.title, column: 0, value: `${listMarker}${report.id} format=${sheetFormat} version=${version}` },
      {
        row: rows.title,
        column: 1,
        span: columns.message - 1,
        style: "title",
        value: `${name}: ${say(report.name, language).toLowerCase()}`,
      },
      { row: rows.title, column: columns.message, style: "note", value: say(isFixed ? fixedNote : guidance, language) },
      {
        row: rows.summary,
        column: 1,
        span: columns.message - 1,
        style: "subheading",
        formula: `=${counts.join('&"  ·  "&')}${missing}`,
      },
      { row: rows.summary, column: columns.message, style: "note", value: uncheckedInAny(report, language) },
      { row: rows.shared, column: columns.name, style: "subheading", value: say(sharedLabel, language) },
      ...(isFixed ? [] : wanted).map((value, place): PlainCell => ({
        row: rows.shared,
        column: columns.asked + place,
        style: "optional",
        isInput: true,
        value,
      })),
      ...inputCells(rows.shared, shared),
      { row: rows.header, column: columns.name, style: "head", value: say(pipeName.label, language) },
      ...resultTitles(asked, language).map((title, place): PlainCell => ({
        ...{ row: rows.header, column: columns.verdict + place, style: titleLooks[place] },
        ...(isFixed ? { value: title } : place === 0 && { formula: calls.get(rows.header) }),
      })),
      ...header.map((value, place): PlainCell => ({
        row: rows.header,
        column: columns.inputs + place,
        style: "headRight",
        value,
      })),
      ...body,
      ...choices.map((_, index) => ({ row: choiceRow + index, column: 0, value: helperMarker })),
      ...choices.flatMap(({ quantity }, index) =>
        (quantity.options ?? []).map(({ value }, place) => ({
          row: choiceRow + index,
          column: 1 + place,
          value: shownInList(quantity, value, language),
        })),
      ),
    ],
    printArea: { row: 0, column: 1, rows: rows.first + rowCount, columns: columns.message },
    titleRow: rows.header,
    frozen: { rows: rows.first, columns: columns.verdict + 1 },
    cursor: { row: rows.first, column: columns.name },
  });
}
