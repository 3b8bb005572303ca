import { addressOf, type Position } from "../model/address";
import { type Form, writeMarker } from "../stored/marker";
import type { OpenedSheet } from "../stored/open";
import type { SheetEdit } from "../model/snapshot";
import { compare } from "./verify";
import { type Finding, isOverwritten } from "./finding";
import { callsAddIn } from "../formulas/text";

export interface Switch {
  readonly form: Form;
  readonly edit: SheetEdit;
  /** The cells that the user has overwritten. */
  readonly leftAlone: readonly Finding[];
  /** The cells that still call the add-in afterwards, in a sheet that is otherwise plain. */
  readonly callsLeft: readonly Position[];
}

/** Turns a sheet's `NEN.` calls into plain Excel formulas, or back. */
export function switchForm(sheet: OpenedSheet): Switch {
  const { model, twin, findings } = compare(sheet);
  const form = sheet.options.form === "plain" ? "functions" : "plain";
  const leftAlone = findings.filter(isOverwritten);
  const overwritten = new Set(leftAlone.map((finding) => addressOf(finding)));
  const changed = twin.cells.filter(
    (cell, index) => cell.isKept || (cell.formula !== model.cells[index]?.formula && !overwritten.has(addressOf(cell))),
  );
  const marker = { row: twin.print.titleRow, column: 0, value: writeMarker({ ...sheet.marker, form }) };
  const rewritten = new Set(changed.map((cell) => addressOf(cell)));
  const calls = sheet.snapshot.cells.flatMap(
    (cells, row) => cells?.flatMap((cell, column) => (callsAddIn(cell?.formula) ? [{ row, column }] : [])) ?? [],
  );
  const callsLeft = form === "plain" ? calls.filter((cell) => !rewritten.has(addressOf(cell))) : [];
  return { form, leftAlone, callsLeft, edit: { contents: [marker, ...changed] } };
}
