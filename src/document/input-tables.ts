import { type Entries, isBlankRow } from "../engine/case";
import type { Input } from "../engine/report";
import type { Values } from "../engine/values";
import { capitalised, formatNumber, type Language, say, type Text } from "../formula/language";
import { formatValue, optionLabel, plainText, symbolRuns } from "../formula/print-text";
import type { Scalar } from "../formula/tree";
import type { Quantity } from "../method/quantity";
import { type Block, paragraph, plain, type Words } from "./model";
import type { Subject } from "./subject";
import { type FilledColumn, wideTable } from "./wide-table";

/** A typed value whole, and a calculated default to four digits. */
export function shownInput(value: Scalar, quantity: Quantity, isTyped: boolean, language: Language): string {
  if (typeof value === "string" || quantity.options) return optionLabel(quantity, value, language);
  const clean = isTyped ? value : Number(value.toFixed(10));
  return isTyped || Number(clean.toPrecision(6)) === clean
    ? formatNumber(clean, language)
    : formatValue(clean, { ...quantity, precision: { digits: 4 } }, language);
}

const italics: Text = [
  "cursief: standaard, of afgeleid uit andere invoer",
  "in italics: a default, or derived from other inputs",
];

/** A choice that all of more rows than this share is said once, below the table. */
const fewRows = 3;

/** What a scan says of its rows is long, and the same for many. */
function byRemark({ head, cells }: FilledColumn, rows: readonly Values[]): Block[] {
  const texts = cells.map(plainText);
  const sharing = (text: string): string =>
    rows
      .filter((_, index) => texts[index] === text)
      .map(({ name }) => name)
      .join(", ");
  return [
    paragraph("heading3", capitalised(plainText(head))),
    ...[...new Set(texts)].filter(Boolean).map((text) => paragraph("item", `${sharing(text)}: ${text}`)),
  ];
}

function rowsTable(table: Input, { input, calculation: { values }, language }: Subject): Block[] {
  const rows = values.placesIn(table.name);
  if (rows.length === 0 || !values.holds(table.applies)) return [];
  const typed = (input.tables[table.name] ?? []).filter((row) => !isBlankRow(row));
  const columns = (table.definition.columns ?? [])
    .filter(({ help, quantity }) => help.source !== "product" || quantity.kind === "text")
    .flatMap((definition) => table.columns.filter((each) => each.definition === definition))
    .map((column) => {
      const { kind, symbol, label, unit, key } = column.quantity;
      const cells = rows.map((row, index): Words => {
        const [value, isTyped] = [row.of(column), (typed[index] as Entries)[key] !== undefined];
        if (value === undefined || !row.holds(column.applies)) return [];
        return [{ text: shownInput(value as Scalar, column.quantity, isTyped, language), isItalic: !isTyped }];
      });
      const isNumeric = kind === "number";
      const isRemark = column.definition.help.source === "product";
      return {
        head: isNumeric ? symbolRuns(symbol) : plain(say(label, language)),
        label,
        unit,
        cells,
        isNumeric,
        isRemark,
      };
    })
    .filter(({ cells }) => cells.some((cell) => cell.length > 0));
  const isShared = ({ isNumeric, cells }: FilledColumn): boolean =>
    !isNumeric && cells.length > fewRows && new Set(cells.map(plainText)).size === 1;
  const entries: Words[] = [
    ...columns
      .filter(({ isNumeric }) => isNumeric)
      .map(({ head, label }) => [...head, { text: `: ${say(label, language)}` }]),
    ...columns
      .filter((column) => isShared(column) && !column.isRemark)
      .map(({ head, cells: [cell = []] }) => [
        ...head,
        { text: say([": overal ", ": everywhere "], language) },
        ...cell,
      ]),
    ...(columns.some(({ cells }) => cells.some(([run]) => run?.isItalic)) ? [plain(say(italics, language))] : []),
  ];
  const words = entries.flatMap((entry, index) => [...entry, { text: index < entries.length - 1 ? "; " : "." }]);
  return [
    ...wideTable(
      capitalised(say(table.quantity.label, language)),
      columns.filter((column) => !isShared(column) && !column.isRemark),
      language,
    ),
    { kind: "paragraph", style: "note", words },
    ...columns.filter(({ isRemark }) => isRemark).flatMap((column) => byRemark(column, rows)),
  ];
}

/** The table with the soil per location, which is long, or else the others. The crossings have a part of their own. */
export function inputTables(subject: Subject, wantsLocations: boolean): Block[] {
  const { groups, inputs, soil, route } = subject.calculation.report;
  return groups
    .flatMap((group) => group.inputs)
    .flatMap((definition) => inputs.filter((each) => each.definition === definition && each.columns.length > 0))
    .filter(({ name }) => (name === soil?.table) === wantsLocations && name !== route?.crossings)
    .flatMap((table) => rowsTable(table, subject));
}
