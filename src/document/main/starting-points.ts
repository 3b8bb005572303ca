import type { Calculation } from "../engine/calculate";
import { type Case, confirmedInputs, type Entries, isBlankRow } from "../engine/case";
import type { Input } from "../engine/report";
import { crossSection } from "../figures/cross-section";
import { dikeFigure } from "../figures/dike";
import { capitalised, formatNumber, type Language, say, type Text } from "../formula/language";
import { formatValue, optionLabel, symbolRuns } from "../formula/print-text";
import type { Scalar } from "../formula/tree";
import { cpt_file } from "../method/project";
import type { Quantity } from "../method/quantity";
import { type Block, figureWidth, paragraph, plain, type TableRow, type Words } from "./model";
import { loadModels, soilInvestigation } from "./sources";
import { wideTable } from "./wide-table";

/** A typed value whole, and a calculated default to five digits. */
const shown = (value: Scalar, quantity: Quantity, isTyped: boolean, language: Language): string =>
  typeof value === "string" || quantity.options
    ? optionLabel(quantity, value, language)
    : isTyped || Number(value.toPrecision(6)) === value
      ? formatNumber(value, language)
      : formatValue(value, { ...quantity, precision: { digits: 4 } }, language);

function originOf(input: Input, whole: Case, { assumed }: Calculation): Text {
  const [{ quantity, definition, needs }, entries] = [input, whole.input];
  if (assumed.includes(input)) return ["aangenomen", "assumed"];
  if (confirmedInputs(whole).includes(input)) return ["overgenomen, en bevestigd", "borrowed, and confirmed"];
  if (entries[quantity.key] !== undefined)
    return entries[cpt_file.key] !== undefined && definition.help.source === "soil"
      ? ["bij de sondering", "with the cone test"]
      : ["ingevuld", "typed"];
  const { origin } = definition;
  if (origin && entries[origin.key] !== undefined)
    return [`catalogus: ${origin.name[0]}`, `catalogue: ${origin.name[1]}`];
  const isConstant = input.fallback?.tree.kind === "constant" || needs.length === 0 || origin;
  return isConstant ? ["standaardwaarde", "default"] : ["standaard, uit andere invoer", "default, from other inputs"];
}

function scalarTable(input: Case, calculation: Calculation, language: Language): Block {
  const { report, values } = calculation;
  const rows = report.groups.flatMap(({ title, inputs }): TableRow[] => {
    const own = inputs
      .flatMap((definition) => report.inputs.filter((each) => each.definition === definition))
      .filter(
        (each) =>
          ["number", "choice"].includes(each.quantity.kind) &&
          values.of(each) !== undefined &&
          values.holds(each.applies),
      )
      .map((each) => {
        const { quantity } = each;
        const value = shown(values.of(each) as Scalar, quantity, input.input[quantity.key] !== undefined, language);
        const symbol =
          quantity.kind === "number" || typeof values.of(each) === "number" ? symbolRuns(quantity.symbol) : [];
        const [label, ...rest] = [
          say(quantity.label, language),
          value,
          quantity.unit,
          say(originOf(each, input, calculation), language),
        ].map(plain);
        return { cells: [label as Words, quantity.symbol === quantity.key && quantity.options ? [] : symbol, ...rest] };
      });
    return own.length ? [{ cells: [plain(say(title, language))], look: "group" }, ...own] : [];
  });
  const heads: [Text, number, boolean?][] = [
    [["invoer", "input"], 38],
    [["symbool", "symbol"], 10],
    [["waarde", "value"], 16, true],
    [["eenheid", "unit"], 10],
    [["herkomst", "origin"], 26],
  ];
  const columns = heads.map(([head, width, isNumeric]) => ({ head: plain(say(head, language)), width, isNumeric }));
  return {
    kind: "table",
    caption: say(["Invoer, met de herkomst van elke waarde", "Inputs, with the origin of each value"], language),
    columns,
    rows,
  };
}

function rowsTable(table: Input, input: Case, { values }: Calculation, language: Language): Block[] {
  const rows = values.placesIn(table.name);
  if (rows.length === 0 || !values.holds(table.applies)) return [];
  const typed = (input.tables[table.name] ?? []).filter((row) => !isBlankRow(row));
  const columns = (table.definition.columns ?? [])
    .flatMap((definition) => table.columns.filter((each) => each.definition === definition))
    .map((column) => ({
      quantity: column.quantity,
      cells: rows.map((row, index): Words => {
        const value = row.of(column);
        const isTyped = (typed[index] as Entries)[column.quantity.key] !== undefined;
        const isUsed = value !== undefined && row.holds(column.applies);
        return isUsed ? [{ text: shown(value as Scalar, column.quantity, isTyped, language), isItalic: !isTyped }] : [];
      }),
    }))
    .filter(({ cells }) => cells.some((cell) => cell.length > 0));
  const legend = columns
    .filter(({ quantity }) => quantity.kind === "number")
    .flatMap(({ quantity }) => [...symbolRuns(quantity.symbol), { text: `: ${say(quantity.label, language)}; ` }]);
  const italics = say(
    ["cursief: niet ingevuld, maar standaard of afgeleid.", "in italics: not typed, but default or derived."],
    language,
  );
  return [
    ...wideTable(
      capitalised(say(table.quantity.label, language)),
      columns.map(({ quantity: { kind, symbol, label, unit }, cells }) => ({
        head: kind === "number" ? symbolRuns(symbol) : plain(say(label, language)),
        ...{ unit, cells, isNumeric: kind === "number" },
      })),
      language,
    ),
    { kind: "paragraph", style: "note", words: [...legend, { text: italics }] },
  ];
}

export function startingPoints(input: Case, calculation: Calculation, language: Language): Block[] {
  const { report } = calculation;
  const figures = [crossSection(calculation, language, 400), dikeFigure(calculation, language, figureWidth)];
  const tables = report.groups
    .flatMap(({ inputs }) => inputs)
    .flatMap((definition) => report.inputs.filter((each) => each.definition === definition && each.columns.length));
  return [
    paragraph("heading1", say(["Uitgangspunten", "Starting points"], language)),
    paragraph("body", loadModels(calculation, language)),
    paragraph("body", soilInvestigation(input, language)),
    ...figures.flatMap((figure): Block[] => (figure ? [{ kind: "figure", figure }] : [])),
    scalarTable(input, calculation, language),
    ...tables.flatMap((table) => rowsTable(table, input, calculation, language)),
  ];
}
