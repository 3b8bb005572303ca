import { checksMade, sweep } from "../../design/sweep";
import { type Input, scalarInputs, tableInputs } from "../../engine/report";
import { unityFormat } from "../../engine/unity-text";
import { outcomeLabels, withAcceptedRisk } from "../../engine/verdict";
import { inBoth, say } from "../../formula/language";
import { excelText, namespace } from "../../formula/print-excel";
import { withUnit } from "../../method/describe";
import { InputError } from "../../method/fault";
import { renewing } from "../../site/renew";
import { draftOf } from "../build";
import { Draft, endKey } from "../layout/draft";
import { ids } from "../layout/formulas";
import { inputKey } from "../layout/inputs";
import { addressOf, type Area, areaAddress, areaBetween, onSheet } from "../model/address";
import type { Series, SheetModel } from "../model/sheet";
import { editable, type OpenedSheet } from "../stored/open";
import { siteColumns, siteKeys } from "../stored/site";
import { keepingBlanks, type PlainCell, simpleSheet } from "./simple-sheet";

const palette = [
  "#0F6CBD",
  "#C62828",
  "#2E7D32",
  "#EF6C00",
  "#6A1B9A",
  "#00838F",
  "#795548",
  "#AD1457",
  "#9E9D24",
  "#546E7A",
  "#283593",
];
const rows = { title: 0, note: 1, chart: 2, head: 3, first: 4 };

const siteArea = (draft: Draft): Area =>
  areaBetween(
    { row: draft.rowIndex(siteKeys[0] as string), column: 1 },
    { row: draft.rowIndex(siteKeys.at(-1) as string), column: siteColumns },
  );

/** One input of a report over a series of values. It stays linked to the report's sheet, and follows it. */
export function sweepSheet(sheet: OpenedSheet, { quantity }: Input, values: readonly number[]): SheetModel {
  const { input, options, snapshot } = editable(sheet);
  const { report } = input;
  const { language } = options;
  const { trials, notes } = sweep(renewing(input, language), quantity.key, values);
  if (trials.every(({ faults }) => faults)) throw new InputError(trials[0]?.faults ?? []);

  const draft = draftOf(input, options);
  const onReport = (address: string): string => onSheet(snapshot.name, address);
  const checks = report.resolvedChecks;
  const [firstCheck, governing, limit] = [2, checks.length + 2, checks.length + 3];
  const down = (column: number): Area => ({ row: rows.first, column, rows: values.length, columns: 1 });

  const linkRow = rows.first + values.length + 1;
  const links = scalarInputs(report).flatMap(({ name, quantity: { key } }, column): PlainCell[] => [
    { row: linkRow, column, value: key },
    {
      row: linkRow + 1,
      column,
      formula: `=${keepingBlanks(onReport(addressOf(draft.position(ids.typed(name)), "$")))}`,
    },
  ]);
  const tables = tableInputs(report).map(({ name, columns }) => {
    const block = inputKey(name);
    const area = areaBetween(
      { row: draft.rowIndex(`${block}#symbols`), column: 1 },
      { row: draft.rowIndex(endKey(block)), column: columns.length },
    );
    return keepingBlanks(onReport(areaAddress(area, "$")));
  });
  const linked = areaAddress({ row: linkRow, column: 0, rows: 2, columns: links.length / 2 });
  const args = [
    linked,
    excelText(quantity.key),
    keepingBlanks(areaAddress(down(0))),
    excelText(report.id),
    ...[0, 1].map((index) => tables[index] ?? '""'),
    // By name, so that the sheet keeps its columns when a later release adds a check.
    excelText(checks.map(({ definition }) => definition.key).join()),
    ...(report.route ? [tables[2], onReport(areaAddress(siteArea(draft), "$"))] : []),
  ];

  const tones = [
    ["voldoet", "good"],
    [withAcceptedRisk, "doubt"],
    ["voldoet niet", "bad"],
  ] as const;
  const body = values.flatMap((value, index): PlainCell[] => {
    const row = rows.first + index;
    return [
      { row, column: 0, style: "input", value, isInput: true },
      {
        row,
        column: 1,
        style: "statusWrapped",
        highlights: tones.map(([verdict, tone]) => ({
          column: 1,
          test: `=${excelText(say(outcomeLabels[verdict], language))}`,
          tone,
        })),
      },
      ...checks.map(({ definition }, place): PlainCell => ({
        row,
        column: firstCheck + place,
        style: "number",
        format: unityFormat(definition),
        highlights: [{ column: firstCheck + place, test: ">1", tone: "failing" }],
      })),
      { row, column: governing, style: "smallIndented" },
      { row, column: limit, style: "smallRight", value: 1 },
    ];
  });

  const title = say(
    inBoth((each) => `${say(["Unity checks tegen", "Unity checks against"], each)} ${say(quantity.label, each)}`),
    language,
  );
  const note = [
    [
      `Gekoppeld aan het blad "${snapshot.name}". De gele waarden kunt u wijzigen.`,
      `Linked to the sheet "${snapshot.name}". You can change the yellow values.`,
    ] as const,
    ...notes,
  ];
  const made = checksMade(trials);
  // A strict check follows its published one, and takes its colour.
  const families = [...new Set([...made].map(({ definition }) => definition.key.replace(/_strict$/, "")))];
  const series = checks.flatMap((check, place): Series[] => {
    const { key, label, origin } = check.definition;
    const colour = palette[families.indexOf(key.replace(/_strict$/, "")) % palette.length] as string;
    return made.has(check)
      ? [
          {
            name: say(label, language),
            look: origin === "strict" ? "dashed" : "line",
            colour,
            x: down(0),
            y: down(firstCheck + place),
          },
        ]
      : [];
  });
  const boundary = say(["grens", "limit"], language);

  return simpleSheet({
    name: `${say(["Reeks", "Sweep"], language)} ${say(quantity.label, language)
      .replace(/[,/].*/, "")
      .trim()}`
      .slice(0, 26)
      .trim(),
    language,
    widths: [60, 78, ...checks.map(() => Math.max(66, 600 / checks.length)), 180, 33],
    heights: { [rows.title]: 30, [rows.chart]: 330, [rows.head]: 48, [linkRow]: 0, [linkRow + 1]: 0 },
    cells: [
      { row: rows.title, column: 0, span: limit + 1, style: "title", value: title },
      {
        row: rows.note,
        column: 0,
        span: limit + 1,
        style: "note",
        value: note.map((text) => say(text, language)).join(" "),
      },
      { row: rows.head, column: 0, style: "headRight", value: withUnit(quantity, language) },
      { row: rows.head, column: 1, style: "headCentre", formula: `=${namespace}.REEKS(${args.join(",")})` },
      ...checks.map((_, place): PlainCell => ({ row: rows.head, column: firstCheck + place, style: "headRight" })),
      { row: rows.head, column: governing, style: "headIndented" },
      { row: rows.head, column: limit, style: "headRight", value: boundary },
      ...body,
      ...links,
    ],
    charts: [
      {
        id: "sweep",
        title,
        xTitle: withUnit(quantity, language),
        yTitle: "unity check",
        area: { row: rows.chart, column: 0, rows: 1, columns: Math.min(limit + 1, 13) },
        series: [...series, { name: boundary, look: "line", colour: "#000000", x: down(0), y: down(limit) }],
      },
    ],
    printArea: { row: 0, column: 0, rows: rows.first + values.length, columns: limit + 1 },
    titleRow: rows.title,
    frozen: { rows: 1, columns: 0 },
    cursor: { row: rows.first, column: 0 },
  });
}
