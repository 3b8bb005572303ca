import { attempt, type Trial } from "../design/trial";
import type { Case, Entries } from "../engine/case";
import { type Report, resultTables, scalarInputs } from "../engine/report";
import { withShared } from "../engine/shared-values";
import { type Language, say, type Text } from "../formula/language";
import { type Fault, InputError, notAllowed, refusal, Unreadable } from "../method/fault";
import { SDR } from "../method/pipe/catalogue";
import { freeText, type Quantity } from "../method/quantity";
import { reports } from "../reports/reports";
import { assumedIn, assumedValues } from "./assumed-text";
import { Names } from "./keys";
import { isSharedLabel } from "./list-markers";
import {
  contradictedIn,
  listColumn,
  namedRowsAbove,
  otherPipesIn,
  refuseInputAside,
  refuseNominalSizes,
  textsAround,
} from "./list-slips";
import { helperRows } from "./own-list";
import type { Grid } from "./table/grid";
import { readHeader } from "./table/header";
import { entriesForSheet, readTable, type Table } from "./table/rows";
import { skippedNotes, type SkippedRow, type Tell } from "./table/skipped";

/** Tells the rows apart, and is no input. */
export const pipeName: Quantity = freeText("name", ["naam", "name"]);

/** The reports whose case fits in one row. */
export const listReports: readonly Report[] = reports.filter((report) => resultTables(report).length === 0);

export function listNames(report: Report): Names {
  const inputs = scalarInputs(report).map(({ quantity }) => quantity);
  const usual = (report.usualKeys ?? []).map((key) => inputs.find((each) => each.key === key) as Quantity);
  return new Names([...inputs, pipeName, assumedValues], { usual: [pipeName, ...usual] });
}

const sharedBelow: Text = [
  "deze rij geldt hier niet voor de andere; zet haar direct boven de kopregel",
  "here this row does not hold for the others; put it right above the header",
];

const onlyText: Text = [
  "de rij heeft alleen tekst; een leiding heeft ten minste één eigen waarde nodig",
  "the row has only text; a pipe needs at least one value of its own",
];

const continuation: Text = [
  "de rij heeft geen eigen naam, en lijkt een vervolg van de rij erboven; geef haar een naam en al haar eigen waarden",
  "the row has no name of its own, and seems to continue the row above; give it a name, and all its own values",
];

export interface RowTrial extends Trial {
  readonly entries: Entries;
  /** What the row did not get of the shared values, and what its texts say against them. */
  readonly notes?: readonly Text[];
}

/** A value that is typed anew is no longer assumed. */
const without = (assumed: Entries, typed: Entries): Entries =>
  Object.fromEntries(Object.entries(assumed).filter(([key]) => typed[key] === undefined));

/** A table with a case in each row. */
export class PipeList {
  readonly table: Table;
  /** What holds for every row that does not say otherwise. */
  readonly shared: Entries;
  /** The table's own, and the helper rows of a list that the product wrote. */
  readonly skipped: readonly SkippedRow[];
  private readonly names: Names;
  private readonly namedAbove: ReadonlyMap<number, number>;
  private readonly hasShared: boolean;
  /** The shared values but for a wall or a reading, which plainly go with their class or their cover. */
  private readonly worthNaming: readonly string[];
  private readonly sharedAssumed: Entries;

  /** A row marked "voor alle rijen", just above the header, goes before `defaults`. */
  constructor(
    private readonly grid: Grid,
    readonly report: Report,
    defaults: Entries = {},
  ) {
    this.names = listNames(report);
    const header = readHeader(grid, this.names, listColumn(this.names));
    const above = header.row - 1;
    const isShared = grid[above]?.some(isSharedLabel) === true;
    const helpers = helperRows(grid, report, header.row);
    const isTaken = (row: number): boolean => helpers.has(row) || (isShared && row === above);
    this.table = readTable(grid, header, { inputs: scalarInputs(report), isTaken });
    for (let row = 0; row < header.row; row++) if (!isTaken(row)) refuseInputAside(grid, row, this.names);
    for (const { row, why } of this.table.skipped) if (why === "caption") refuseInputAside(grid, row, this.names);
    this.skipped = [...this.table.skipped, ...[...helpers].map((row) => ({ row, why: "helper" as const }))];
    refuseNominalSizes(grid, this.table);
    this.namedAbove = namedRowsAbove(grid, this.table, pipeName);
    const { [pipeName.key]: _, ...marked } = isShared ? this.table.rowAt(above).entries : {};
    this.shared = withShared(report, defaults, marked);
    const bound = Object.values(report.sizing.clears).flat();
    this.worthNaming = Object.keys(this.shared).filter((key) => this.shared[key] !== undefined && !bound.includes(key));
    this.hasShared = Object.keys(this.shared).length > 0;
    this.sharedAssumed = { ...without(assumedIn(defaults, this.names), marked), ...assumedIn(marked, this.names) };
  }

  /** What is not read. */
  get notes(): Text[] {
    return skippedNotes(this.skipped, this.table.header);
  }

  /** A few values without a name, under a pipe that has one. With the shared values they would pass as another pipe. */
  private continuesRowAbove(row: number, own: Entries): boolean {
    const named = this.namedAbove.get(row);
    if (named === undefined) return false;
    const { [pipeName.key]: _, ...above } = this.table.rowAt(named).entries;
    return 2 * Object.keys(own).filter((key) => key !== pipeName.key).length < Object.keys(above).length;
  }

  private otherPipes(texts: readonly unknown[], own: Entries): Text[] {
    return this.report.variables.find(SDR.key) ? otherPipesIn(texts, own, this.shared) : [];
  }

  private rowAt(row: number): { input: Case; faults: readonly Fault[]; doubts?: readonly Text[] } {
    const { entries: own, faults } = this.table.rowAt(row);
    const { report } = this;
    const assumed = { ...without(this.sharedAssumed, own), ...assumedIn(own, this.names) };
    const caseWith = (entries: Entries): Case => ({ report, input: entries, tables: {}, assumed });
    if (!this.hasShared && !isSharedLabel(own[pipeName.key])) return { input: caseWith(own), faults };
    const slips = this.slipsIn(row, own);
    if (slips.length) return { input: caseWith(own), faults: [...faults, ...slips] };
    // A remark may be about a pipe that this one crosses.
    const doubts = this.otherPipes(textsAround(this.grid, this.table, row), own);
    return { input: caseWith(withShared(report, this.shared, own)), faults, doubts };
  }

  /** What would make a row pass as another pipe, once it has the shared values. */
  private slipsIn(row: number, own: Entries): Fault[] {
    const name = own[pipeName.key];
    const at = (text: Text): Fault => this.table.locate({ text }, row);
    if (isSharedLabel(name)) return [at(sharedBelow)];
    // A footnote has only text too.
    if (Object.keys(own).every((key) => (this.report.variables.find(key)?.quantity.kind ?? "text") === "text"))
      return [at(onlyText)];
    return (this.continuesRowAbove(row, own) ? [continuation] : this.otherPipes([name], own)).map(at);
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
    const { input, faults } = this.rowAt(row);
    if (faults.length) throw new InputError(faults);
    return input;
  }

  entries(): Entries[] {
    return entriesForSheet(this.table);
  }

  /** Its rows for a list sheet, whose call does not see the names. A row that only those show to be wrong gets a cell that is. */
  pasted(tell: Tell): Entries[] {
    const { table, report } = this;
    const told = new Map(this.notes.map((note) => [note[0], note]));
    const keys = [...(report.usualKeys ?? []), ...scalarInputs(report).map(({ name }) => name)];
    const numbers = keys.filter((key) => report.variables.get(key).quantity.kind === "number");
    const rows = this.entries().map((own, index) => {
      const row = table.filled[index] as number;
      const slips = this.slipsIn(row, own).map(({ text }) => text);
      for (const text of [...slips, ...this.otherPipes(textsAround(this.grid, table, row), own)])
        told.set(text[0], text);
      const named = report.variables.find(SDR.key) && contradictedIn(own[pipeName.key], own, this.shared);
      const blank = named?.key ?? numbers.find((key) => own[key] === undefined);
      return slips.length && blank ? { ...own, [blank]: new Unreadable("?", notAllowed) } : own;
    });
    told.forEach((text) => tell(text));
    return rows;
  }

  private setAside(entries: Entries): Text[] {
    const keys = this.worthNaming.filter((key) => entries[key] === undefined).join(", ");
    const text: Text = [
      `Niet gebruikt van de gedeelde waarden, want deze rij kiest anders: ${keys}.`,
      `Not used of the shared values, since this row chooses otherwise: ${keys}.`,
    ];
    return keys ? [text] : [];
  }

  /** Calculates a row. A bad row gets its faults, each naming its cell, and stops no other. */
  trialAt(row: number): RowTrial {
    const { input, faults, doubts = [] } = this.rowAt(row);
    const entries = input.input;
    if (faults.length) return { entries, faults, passes: false };
    const trial = attempt(input);
    return {
      ...trial,
      entries,
      notes: [...doubts, ...this.setAside(entries)],
      faults: trial.faults?.map((fault) => this.table.locate(fault, row)),
    };
  }
}

export const errorOf = ({ faults = [] }: Trial, language: Language): string =>
  faults.map(({ text }) => say(text, language)).join(" | ");
