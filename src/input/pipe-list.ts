import { type Language, say } from "../formula/language";
import { InputError, refusal } from "../method/fault";
import { freeText, type Quantity } from "../method/quantity";
import type { Case, Entries } from "../reports/case";
import { attempt, type Trial } from "../reports/design/trial";
import { locationsOf, type Report, scalarInputs } from "../reports/report";
import { reports } from "../reports/reports";
import { Names } from "./keys";
import type { Grid } from "./table/header";
import { readTable, refusedCells, type Table } from "./table/rows";

/** Tells the rows apart, and is no input. */
export const pipeName: Quantity = freeText("name", ["naam", "name"]);

/** The reports whose case fits in one row. */
export const listReports: readonly Report[] = reports.filter((report) => !locationsOf(report));

export const listNames = (report: Report): Names =>
  new Names([...scalarInputs(report).map(({ quantity }) => quantity), pipeName]);

export interface RowTrial extends Trial {
  readonly entries: Entries;
}

/** A table with a case in each row. */
export class PipeList {
  readonly table: Table;

  constructor(
    grid: Grid,
    readonly report: Report,
  ) {
    this.table = readTable(grid, scalarInputs(report), listNames(report));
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
    const { entries, faults } = this.table.rowAt(row);
    if (faults.length) throw new InputError(faults);
    return { report: this.report, input: entries, tables: {} };
  }

  /** Every row's entries, to put in a sheet. That shows a value out of range itself, but a cell that cannot be read is refused. */
  entries(): Entries[] {
    const rows = this.table.filled.map((row) => this.table.rowAt(row));
    const quantities = scalarInputs(this.report).map(({ quantity }) => quantity);
    const faults = rows.flatMap((row) => refusedCells(this.table, row, quantities, () => true));
    if (faults.length) throw new InputError(faults);
    return rows.map(({ entries }) => entries);
  }

  /** Calculates a row. A bad row gets its faults, each naming its cell, and stops no other. */
  trialAt(row: number): RowTrial {
    const { entries, faults } = this.table.rowAt(row);
    if (faults.length) return { entries, faults, passes: false };
    const trial = attempt({ report: this.report, input: entries, tables: {} });
    return { ...trial, entries, faults: trial.faults?.map((fault) => this.table.locate(fault, row)) };
  }
}

export const errorOf = ({ faults = [] }: Trial, language: Language): string =>
  faults.map(({ text }) => say(text, language)).join(" | ");
