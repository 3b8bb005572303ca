import { attempt, type Trial } from "../design/trial";
import type { Case, Entries } from "../engine/case";
import { type Report, resultTables, scalarInputs } from "../engine/report";
import { withShared } from "../engine/shared-values";
import { type Language, say, type Text } from "../formula/language";
import { type Fault, InputError, refusal, Unreadable } from "../method/fault";
import { freeText, type Quantity } from "../method/quantity";
import { reports } from "../reports/reports";
import { assumedIn, assumedValues } from "./assumed-text";
import { Names } from "./keys";
import { readNamed } from "./named-value";
import { helperRows } from "./own-list";
import type { Grid } from "./table/grid";
import { type Interpreter, readHeader, strictly } from "./table/header";
import { entriesForSheet, readTable, type Table } from "./table/rows";
import { skippedNotes, type SkippedRow } from "./table/skipped";
import { isBlank } from "./value";

/** Tells the rows apart, and is no input. */
export const pipeName: Quantity = freeText("name", ["naam", "name"]);

/** The reports whose case fits in one row. */
export const listReports: readonly Report[] = reports.filter((report) => resultTables(report).length === 0);

export function listNames(report: Report): Names {
  const inputs = scalarInputs(report).map(({ quantity }) => quantity);
  const usual = (report.usualKeys ?? []).map((key) => inputs.find((each) => each.key === key) as Quantity);
  return new Names([...inputs, pipeName, assumedValues], { usual: [pipeName, ...usual] });
}

const nominalSize: Fault = {
  text: [
    `"DN" is hier de wanddikte (dn), maar de tabel heeft geen middellijn; schrijf "wanddikte" of "uitwendige middellijn"`,
    `"DN" is the wall thickness (dn) here, but the table has no diameter; write "wall thickness" or "outside diameter"`,
  ],
};

/** Owners write DN for the nominal size. */
const listColumn =
  (names: Names): Interpreter =>
  (text, all) =>
    /^DN\b/.test(text) && !all.some((other) => /^D[ei]$/.test(names.find(other)?.quantity.key ?? ""))
      ? nominalSize
      : strictly(names)(text, all);

/** Beside a diameter DN may be either. Nominal sizes are whole numbers from 15 up, as a column of walls seldom is. */
function refuseNominalSizes(grid: Grid, { header, filled }: Table): void {
  const column = (grid[header.row] ?? []).findIndex((cell) => /^D[Nn]\b/.test(String(cell).trim()));
  const sizes = filled.map((row) => parseFloat(String(grid[row]?.[column]).replace(",", "."))).filter(Number.isFinite);
  if (2 * sizes.filter((size) => Number.isInteger(size) && size >= 15).length <= sizes.length) return;
  throw refusal([
    `"DN" is hier de wanddikte (dn), maar de kolom lijkt nominale maten te bevatten; schrijf "#DN" om haar over te slaan, of "wanddikte"`,
    `"DN" is the wall thickness (dn) here, but the column seems to hold nominal sizes; write "#DN" to skip it, or "wall thickness"`,
  ]);
}

export const sharedLabel: Text = ["voor alle rijen", "for all rows"];

const onlyText: Text = [
  "de rij heeft alleen tekst; een leiding heeft ten minste één eigen waarde nodig",
  "the row has only text; a pipe needs at least one value of its own",
];

const continuation: Text = [
  "de rij heeft geen naam, en lijkt een vervolg van de rij erboven; geef haar een naam en al haar eigen waarden",
  "the row has no name, and seems to continue the row above; give it a name, and all its own values",
];

/** Such as "Ontwerpdruk; 16 bar". Skipped as a title, it would leave every pipe with another value. */
function refuseInputAbove(grid: Grid, row: number, names: Names): void {
  const cells = (grid[row] ?? [])
    .flatMap((cell) =>
      typeof cell === "string" ? cell.split(/[:=]|,\s|\s(?=\d[\d.,]*\s*[a-z])/i).map((part) => part.trim()) : [cell],
    )
    .filter((cell) => !isBlank(cell));
  const [named] = cells.slice(1).flatMap((raw, index) => {
    const label = cells[index];
    const own =
      typeof label === "string" ? (names.find(label) ?? names.find(/\S{5,}$/.exec(label)?.[0] ?? "")) : undefined;
    return own && !own.fault && own.quantity.kind !== "text" && !(readNamed(own, raw) instanceof Unreadable) ? own : [];
  });
  if (!named) return;
  const [nl, en] = named.quantity.label;
  throw refusal([
    `rij ${row + 1} geeft ${nl} boven de kopregel, waar dat niet meetelt; zet het in een kolom, of haal de rij weg`,
    `row ${row + 1} gives the ${en} above the header, where it does not count; put it in a column, or remove the row`,
  ]);
}

/** For each row without a name, the named row that it follows with no gap between. */
function namedRowsAbove(grid: Grid, { header, filled }: Table): Map<number, number> {
  const column = header.columns.findIndex((each) => typeof each === "object" && each.quantity === pipeName);
  const isNamed = (row: number): boolean => !isBlank(grid[row]?.[column]);
  const found = new Map<number, number>();
  filled.forEach((row, index) => {
    const named = filled[index - 1] === row - 1 && isNamed(row - 1) ? row - 1 : found.get(row - 1);
    if (named !== undefined && !isNamed(row)) found.set(row, named);
  });
  return found;
}

export interface RowTrial extends Trial {
  readonly entries: Entries;
  /** What the row did not get of the shared values. */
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
    grid: Grid,
    readonly report: Report,
    defaults: Entries = {},
  ) {
    this.names = listNames(report);
    const header = readHeader(grid, this.names, listColumn(this.names));
    const above = header.row - 1;
    const isShared = grid[above]?.some((cell) => sharedLabel.includes(String(cell).trim().toLowerCase())) === true;
    const helpers = helperRows(grid, report, header.row);
    const isTaken = (row: number): boolean => helpers.has(row) || (isShared && row === above);
    this.table = readTable(grid, header, { inputs: scalarInputs(report), isTaken });
    for (let row = 0; row < header.row; row++) if (!isTaken(row)) refuseInputAbove(grid, row, this.names);
    this.skipped = [...this.table.skipped, ...[...helpers].map((row) => ({ row, why: "helper" as const }))];
    refuseNominalSizes(grid, this.table);
    this.namedAbove = namedRowsAbove(grid, this.table);
    const { [pipeName.key]: _, ...marked } = isShared ? this.table.rowAt(above).entries : {};
    this.shared = withShared(report, defaults, marked);
    const bound = Object.values(report.sizing.clears).flat();
    this.worthNaming = Object.keys(this.shared).filter((key) => this.shared[key] !== undefined && !bound.includes(key));
    this.hasShared = Object.keys(this.shared).length > 0;
    this.sharedAssumed = { ...without(assumedIn(defaults, this.names), marked), ...assumedIn(marked, this.names) };
  }

  /** What is not read. */
  get notes(): Text[] {
    return skippedNotes(this.skipped, this.table.header.unused);
  }

  /** A few values without a name, under a pipe that has one. With the shared values they would pass as another pipe. */
  private continuesRowAbove(row: number, own: Entries): boolean {
    const named = this.namedAbove.get(row);
    if (named === undefined) return false;
    const { [pipeName.key]: _, ...above } = this.table.rowAt(named).entries;
    return 2 * Object.keys(own).length < Object.keys(above).length;
  }

  private rowAt(row: number): { input: Case; faults: readonly Fault[] } {
    const { entries: own, faults } = this.table.rowAt(row);
    const { report } = this;
    const assumed = { ...without(this.sharedAssumed, own), ...assumedIn(own, this.names) };
    const caseWith = (entries: Entries): Case => ({ report, input: entries, tables: {}, assumed });
    if (!this.hasShared) return { input: caseWith(own), faults };
    // A footnote would otherwise pass as a pipe with all the shared values.
    if (Object.keys(own).every((key) => (report.variables.find(key)?.quantity.kind ?? "text") === "text"))
      return { input: caseWith(own), faults: [...faults, this.table.locate({ text: onlyText }, row)] };
    if (this.continuesRowAbove(row, own))
      return { input: caseWith(own), faults: [...faults, this.table.locate({ text: continuation }, row)] };
    return { input: caseWith(withShared(report, this.shared, own)), faults };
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
    const { input, faults } = this.rowAt(row);
    const entries = input.input;
    if (faults.length) return { entries, faults, passes: false };
    const trial = attempt(input);
    return {
      ...trial,
      entries,
      notes: this.setAside(entries),
      faults: trial.faults?.map((fault) => this.table.locate(fault, row)),
    };
  }
}

export const errorOf = ({ faults = [] }: Trial, language: Language): string =>
  faults.map(({ text }) => say(text, language)).join(" | ");
