import type { Calculation } from "../../engine/calculate";
import { type Check, type Line, resultTables } from "../../engine/report";
import type { Values } from "../../engine/values";
import { namesIn, nodesOf, type Value } from "../../formula/tree";
import { type Correction, correctionsSince } from "../../reports/corrections";
import { inRow } from "../layout/draft";
import { cellAt } from "../model/snapshot";
import type { OpenedSheet } from "../stored/open";
import { sameValue } from "./finding";
import { calculatedRows } from "./right-values";

/** Why a value differs from today's: the method was corrected, or something is wrong with the sheet. */
export type Cause = Correction | "fault";

const same = (a: Value, b: Value): boolean => sameValue((a ?? "") as number, (b ?? "") as number);

/**
 * Traces each difference between an older sheet and today's calculation to where it starts. A value that today's step
 * gives from the sheet's own arguments only passes a difference on. One that it does not give needs a correction.
 */
export class Causes {
  private readonly found = new Map<string, Cause[]>();
  private readonly tables = new Map<string, { rowId: number; right: Values; own: Values }[]>();
  /** The values as the sheet has them. A step that it lacks is calculated from those. */
  private readonly own: Values;

  constructor(
    private readonly sheet: OpenedSheet,
    private readonly calculation: Calculation,
    private readonly overwritten: ReadonlySet<string>,
  ) {
    this.own = calculation.values.copy();
    for (const { name } of resultTables(calculation.report)) {
      const rows = calculatedRows(sheet, name, calculation.values).filter(({ row }) => row);
      const copies = this.own.placesIn(name);
      this.tables.set(
        name,
        rows.map(({ rowId, row }, index) => ({ rowId, right: row as Values, own: copies[index] as Values })),
      );
    }
    for (const line of calculation.report.lines) {
      if (!line.table) this.trace(line, calculation.values, this.own);
      else for (const { rowId, right, own } of this.tables.get(line.table) ?? []) this.trace(line, right, own, rowId);
    }
  }

  private corrections(key: string, place = this.calculation.values): Correction[] {
    return correctionsSince(this.sheet.marker.version, this.calculation.report.id, key).filter(({ when }) =>
      place.evaluate(when),
    );
  }

  /** From outside its own table, a column stands for all its rows. */
  private upstream(names: readonly string[], own?: string, rowId?: number): Cause[] {
    return names.flatMap((name) => {
      const { table } = this.calculation.report.variables.get(name);
      if (!table) return this.of(name);
      const rowIds =
        table === own && rowId !== undefined ? [rowId] : (this.tables.get(table) ?? []).map((row) => row.rowId);
      return rowIds.flatMap((id) => this.of(inRow(name, id)));
    });
  }

  private trace(line: Line, right: Values, own: Values, rowId?: number): void {
    const { name, quantity, table, formula } = line;
    const id = inRow(name, rowId);
    const local = own.run(formula);
    const position = this.sheet.layout.find(id);
    const cell = position && cellAt(this.sheet.snapshot, position);
    const stored = !cell || cell.isUncalculated ? local : cell.value === "" ? undefined : (cell.value as Value);
    own.set(line, stored);
    if (same(stored, right.of(line))) return;

    const corrected = same(stored, local) ? undefined : this.corrections(quantity.key, right);
    const isFault = this.overwritten.has(id) || corrected?.length === 0;
    const isOverRows = nodesOf(formula.tree).some(({ kind }) => kind === "aggregate");
    const causes: Cause[] = isFault
      ? ["fault"]
      : [...this.upstream(namesIn(formula.tree), table, isOverRows ? undefined : rowId), ...(corrected ?? [])];
    this.found.set(id, [...new Set(causes)]);
  }

  /** Of a result, by the id of its cell. */
  of(id: string): Cause[] {
    return this.found.get(id) ?? [];
  }

  ofCheck({ definition, table, values, limit, when }: Check, rowId?: number): Cause[] {
    const names = [...values.map(({ variable }) => variable.name), ...namesIn(limit.tree), ...namesIn(when.tree)];
    return [...new Set([...this.upstream(names, table, rowId), ...this.corrections(`check:${definition.key}`)])];
  }
}
