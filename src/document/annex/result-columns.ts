import { type Calculation, isExempt, unityAt } from "../../engine/calculate";
import type { CheckDefinition } from "../../engine/definition";
import type { Check } from "../../engine/report";
import { unityText } from "../../engine/unity-text";
import type { Variable } from "../../engine/variables";
import { type Language, say, type Text } from "../../formula/language";
import { formatValue, plainText, symbolRuns } from "../../formula/print-text";
import type { Value } from "../../formula/tree";
import { type Block, plain, type Words } from "../model";
import { type FilledColumn, wideTable } from "../wide-table";
import type { Worked } from "./working";

/** A column of results, with the numbers that decide which row governs. */
export interface ResultColumn extends FilledColumn {
  readonly values: readonly (number | undefined)[];
  readonly label: Text;
  readonly isCheck?: boolean;
}

const isFilled = ([run]: Words = []): boolean => run?.text !== "–";

export function governingRow(columns: readonly ResultColumn[]): number | undefined {
  const tops = (columns[0]?.values ?? []).map((_, row) =>
    Math.max(...columns.map(({ values }) => values[row] ?? -Infinity)),
  );
  const top = Math.max(...tops);
  return top === -Infinity ? undefined : tops.indexOf(top);
}

export function valueColumn(
  { symbol, unit, label }: Variable["quantity"],
  cells: readonly (readonly [Variable, Value])[],
  language: Language,
): ResultColumn {
  return {
    ...{ head: symbolRuns(symbol), unit, label, isNumeric: true },
    cells: cells.map(([{ quantity }, value]) => plain(formatValue(value, quantity, language))),
    values: cells.map(([, value]) => (typeof value === "number" ? value : undefined)),
  };
}

export function checkColumn(
  { report, values: whole }: Calculation,
  definition: CheckDefinition,
  language: Language,
): ResultColumn {
  const check = report.resolvedChecks.find((each) => each.definition === definition) as Check;
  const applies = whole.holds(check.when);
  const values = whole
    .placesIn(check.table)
    .flatMap((place) =>
      check.values.map((_, stage) => (applies && !isExempt(check, place) ? unityAt(check, place, stage) : undefined)),
    );
  return {
    ...{ head: symbolRuns(definition.origin === "strict" ? "UC_s" : "UC"), label: definition.label },
    ...{ isNumeric: true, isCheck: true, values },
    cells: values.map((unity) => plain(unityText(definition, unity, language))),
  };
}

/** Numbers the unity checks of one table that would have the same head. */
export function toldApart(columns: readonly ResultColumn[]): ResultColumn[] {
  return columns.map((column) => {
    const alike = columns.filter(
      (other) => other.isCheck && other.cells.some(isFilled) && plainText(other.head) === plainText(column.head),
    );
    const place = alike.indexOf(column) + 1;
    return alike.length > 1 && place ? { ...column, head: symbolRuns(`${plainText(column.head)}_${place}`) } : column;
  });
}

interface Rows {
  readonly label: Text;
  /** A row without one is left out. */
  readonly names: readonly (string | undefined)[];
  readonly governing?: number;
}

/** Without the rows and the columns that hold nothing. */
export function resultTable(
  title: Text,
  { label, names, governing }: Rows,
  all: readonly ResultColumn[],
  language: Language,
): Block[] {
  const columns = all.filter(({ cells }) => cells.some(isFilled));
  const rows = [...names.keys()].filter(
    (row) => names[row] !== undefined && columns.some(({ cells }) => isFilled(cells[row])),
  );
  const fails = (row: number): boolean => columns.some(({ isCheck, values }) => isCheck && (values[row] ?? 0) > 1);
  const first = {
    head: plain(say(label, language)),
    cells: rows.map((row) => plain(row === governing ? `${names[row]} ◄` : (names[row] as string))),
  };
  const others = columns.map((column) => ({ ...column, cells: rows.map((row) => column.cells[row] as Words) }));
  const looks = rows.map((row) => (fails(row) ? "failing" : row === governing ? "governing" : undefined));
  return rows.length ? wideTable(say(title, language), [first, ...others], language, looks) : [];
}

/** Names the columns that no equation above the table names, and says how they are found. */
export function legendOf(
  columns: readonly (readonly [ResultColumn, readonly Worked[]])[],
  language: Language,
): Block[] {
  const words = columns
    .filter(([{ cells }]) => cells.some(isFilled))
    .flatMap(([{ head, label }, worked]) => {
      const all = worked.flatMap(({ aside = [] }) => (aside.length ? [[plainText(aside), aside] as const] : []));
      const asides = [...new Map(all).values()];
      const hasEquation = worked.some(({ blocks }) => blocks.length > 0);
      if (hasEquation && asides.length === 0) return [];
      const lead = hasEquation ? say([", in andere rijen ", ", in other rows "], language) : ", ";
      const told = asides.flatMap((aside, index) => [
        { text: index ? say([", of ", ", or "], language) : lead },
        ...aside,
      ]);
      return [[...head, { text: `: ${say(label, language)}` }, ...told]];
    })
    .flatMap((entry, index) => [{ text: index ? "; " : "" }, ...entry]);
  return words.length ? [{ kind: "paragraph", style: "note", words: [...words, { text: "." }] }] : [];
}
