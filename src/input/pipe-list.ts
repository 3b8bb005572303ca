import { type Language, say, type Text } from "../formula/language";
import { InputError, refusal, Unreadable } from "../method/fault";
import { freeText, type Quantity } from "../method/quantity";
import type { Case, Entries } from "../engine/case";
import { attempt, type Trial } from "../design/trial";
import { resultTables, type Report, scalarInputs } from "../engine/report";
import { reports } from "../reports/reports";
import { withShared } from "../engine/shared-values";
import { Names } from "./keys";
import type { Grid } from "./table/header";
import { entriesForSheet, readTable, type TableRow, type Table } from "./table/rows";
import { isBlank, readValue } from "./value";

/** Tells the rows apart, and is no input. */
export const pipeName: Quantity = freeText("name", ["naam", "name"]);

/** The reports whose case fits in one row. */
export const listReports: readonly Report[] = reports.filter((report) => resultTables(report).length === 0);

export const listNames = (report: Report): Names =>
  new Names([...scalarInputs(report).map(({ quantity }) => quantity), pipeName]);

/** The product's own list ends in a hidden row per drop-down, with that input's choices. */
function withoutChoices(grid: Grid, report: Report): Grid {
  const choices = scalarInputs(report).flatMap(({ quantity }) => (quantity.options ? [quantity] : []));
  function listsChoices(cells: readonly unknown[] = []): boolean {
    const filled = cells.filter((cell) => !isBlank(cell));
    const isList = (quantity: Quantity): boolean =>
      filled.every((cell) => !(readValue(quantity, cell) instanceof Unreadable));
    return filled.length === 0 || (new Set(filled).size === filled.length && filled.length > 1 && choices.some(isList));
  }
  let end = grid.length;
  while (end > 0 && listsChoices(grid[end - 1])) end--;
  return grid.slice(0, end);
}

export const sharedLabel: Text = ["voor alle rijen", "for all rows"];

const onlyText: Text = [
  "de rij heeft alleen tekst; een leiding heeft ten minste één eigen waarde nodig",
  "the row has only text; a pipe needs at least one value of its own",
];

export interface RowTrial extends Trial {
  readonly entries: Entries;
}

/** A table with a case in each row. */
export class PipeList {
  readonly table: Table;
  /** What holds for every row that does not say otherwise. */
  readonly shared: Entries;

  /** A row marked "voor alle rijen", just above the header, goes before `defaults`. */
  constructor(
    grid: Grid,
    readonly report: Report,
    defaults: Entries = {},
  ) {
    this.table = readTable(withoutChoices(grid, report), scalarInputs(report), listNames(report));
    const above = this.table.header.row - 1;
    const isShared = grid[above]?.some((cell) => sharedLabel.includes(String(cell).trim().toLowerCase()));
    const { [pipeName.key]: _, ...marked } = isShared ? this.table.rowAt(above).entries : {};
    this.shared = withShared(report, defaults, marked);
    this.hasShared = Object.keys(this.shared).length > 0;
  }

  private readonly hasShared: boolean;

  private rowAt(row: number): TableRow {
    const own = this.table.rowAt(row);
    if (!this.hasShared) return own;
    // A footnote would otherwise pass as a pipe with all the shared values.
    if (Object.keys(own.entries).every((key) => (this.report.variables.find(key)?.quantity.kind ?? "text") === "text"))
      return { ...own, faults: [...own.faults, this.table.locate({ text: onlyText }, row)] };
    return { ...own, entries: withShared(this.report, this.shared, own.entries) };
  }

  /** The list's only case, for a function that takes one pipe. */
  single(): Case {
    const [row, ...others] = this.table.filled;
    if (row !== undefined && others.length === 0) return this.caseAt(row);
    const count = this.table.filled.length;
    throw refusal([
      `de invoer heeft ${count} rijen onder de kop; toegestaan: 1`,
      `the input has ${count} rows below the header; allowed: 1`,
    ]);
  }

  caseAt(row: number): Case {
    const { entries, faults } = this.rowAt(row);
    if (faults.length) throw new InputError(faults);
    return { report: this.report, input: entries, tables: {} };
  }

  entries(): Entries[] {
    return entriesForSheet(this.table);
  }

  /** Calculates a row. A bad row gets its faults, each naming its cell, and stops no other. */
  trialAt(row: number): RowTrial {
    const { entries, faults } = this.rowAt(row);
    if (faults.length) return { entries, faults, passes: false };
    const trial = attempt({ report: this.report, input: entries, tables: {} });
    return { ...trial, entries, faults: trial.faults?.map((fault) => this.table.locate(fault, row)) };
  }
}

export const errorOf = ({ faults = [] }: Trial, language: Language): string =>
  faults.map(({ text }) => say(text, language)).join(" | ");
