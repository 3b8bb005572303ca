import type { Frame } from "../formula/frame";
import type { Language } from "../formula/language";
import { type Message, writeMessage } from "../formula/message";
import type { Rows, Tree, Value } from "../formula/tree";
import type { Formula, Variable, Variables } from "./variables";

/** The column that names a table's rows. */
export const nameKey = "name";

/** A case's inputs and results, by key. Those of a table's row also answer for the report around it. */
export class Values {
  private readonly frame: Frame;

  private constructor(
    private readonly variables: Variables,
    scalars: Value[],
    private readonly tables: Map<string, readonly Values[]>,
    /** The table of which this is a row. */
    readonly table?: string,
    row = table ? new Array<Value>(variables.size(table)).fill(undefined) : [],
  ) {
    this.frame = { scalars, row };
  }

  static blank(variables: Variables): Values {
    return new Values(variables, new Array<Value>(variables.size()).fill(undefined), new Map());
  }

  /** Nothing for what is blank, does not apply, or is not in this report or this row. */
  get(key: string): Value {
    const variable = this.variables.find(key, this.table);
    return variable && this.of(variable);
  }

  number(key: string): number | undefined {
    const value = this.get(key);
    return typeof value === "number" ? value : undefined;
  }

  of({ table, slot }: Variable): Value {
    if (table === undefined) return this.frame.scalars[slot.index];
    return table === this.table ? this.frame.row[slot.index] : undefined;
  }

  set({ slot }: Variable, value: Value): void {
    (slot.inRow ? this.frame.row : this.frame.scalars)[slot.index] = value;
  }

  setKey(key: string, value: Value): void {
    this.set(this.variables.get(key, this.table), value);
  }

  /** Of a row that has one. */
  get name(): string | undefined {
    return this.table && (this.get(nameKey) as string | undefined);
  }

  /** The rows of a table. What stands in no table has one place: this one. */
  placesIn(table: string | undefined): readonly Values[] {
    return table === undefined ? [this] : (this.tables.get(table) ?? []);
  }

  /** A blank row, which is no part of its table until `setRows` makes it so. */
  newRow(table: string): Values {
    return new Values(this.variables, this.frame.scalars, this.tables, table);
  }

  /** Of a row, as another that is no part of its table. */
  copyRow(): Values {
    return new Values(this.variables, this.frame.scalars, this.tables, this.table, this.frame.row.slice());
  }

  setRows(table: string, rows: readonly Values[]): void {
    this.tables.set(table, rows);
    this.set(this.variables.get(table), rows.length ? (rows.map(({ frame }) => frame.row) as Rows) : undefined);
  }

  run(formula: Formula): Value {
    return formula.run(this.frame) as Value;
  }

  /** A test that is left out holds. */
  holds(test: Formula | undefined): boolean {
    return !test || Boolean(test.run(this.frame));
  }

  evaluate(formula: Tree | string): Value {
    const { variables } = this;
    return this.run(variables.formula(typeof formula === "string" ? variables.read(formula, this.table) : formula));
  }

  write(message: Message, language: Language): string {
    return writeMessage(message, language, (tree) => this.evaluate(tree));
  }

  /** Of the report as a whole, with all its rows. */
  copy(): Values {
    const copy = new Values(this.variables, [...this.frame.scalars], new Map());
    for (const [table, rows] of this.tables) {
      const copies = rows.map(
        ({ frame }) => new Values(this.variables, copy.frame.scalars, copy.tables, table, [...frame.row]),
      );
      copy.setRows(table, copies);
    }
    return copy;
  }
}
