import { addressOf } from "../address";
import { type Form, writeMarker } from "../marker";
import type { OpenedSheet } from "../read";
import type { SheetEdit } from "../snapshot";
import { compare, type Finding } from "./verify";

export interface Switch {
  readonly form: Form;
  readonly edit: SheetEdit;
  /** The cells that the user has overwritten. */
  readonly leftAlone: readonly Finding[];
}

/** Turns a sheet's `NEN.` calls into plain Excel formulas, or back. */
export function switchForm(sheet: OpenedSheet): Switch {
  const { model, twin, findings } = compare(sheet);
  const form = sheet.options.form === "plain" ? "functions" : "plain";
  const leftAlone = findings.filter(({ kind }) => kind !== "wrong value");
  const overwritten = new Set(leftAlone.map((finding) => addressOf(finding)));
  const changed = twin.cells.filter(
    (cell, index) => cell.isKept || (cell.formula !== model.cells[index]?.formula && !overwritten.has(addressOf(cell))),
  );
  const marker = { row: twin.print.titleRow, column: 0, value: writeMarker({ ...sheet.marker, form }) };
  return { form, leftAlone, edit: { contents: [marker, ...changed] } };
}
