import type { Entries } from "../src/engine/case";
import type { Input, Report } from "../src/engine/report";
import { type InputChange, inputChanges } from "../src/sheet/edits/change-inputs";
import { replaceRows } from "../src/sheet/edits/table-rows";
import { cellAt } from "../src/sheet/model/snapshot";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { segmentsAfter } from "../src/site/route";
import { reopened } from "./active-report";
import { applyChanges } from "./apply";
import type { PaneContext } from "./context";
import { hint, link } from "./controls";
import { type Child, element, fill, refill } from "./dom";
import { type Field, fieldFor } from "./fields";
import { inputHelp } from "./input-help";

/** What stands under a field. */
export type Remarks = (input: Input) => Child;

export interface StoredFields {
  readonly node: HTMLElement;
  /** Shows what the sheet holds for these inputs. A field that is there already stays, with its focus. */
  show(sheet: OpenedSheet, inputs: readonly Input[], remarks?: Remarks): void;
}

/** Writes one input. A formula in its cell is the user's own work, so replacing that is asked first. */
function write(pane: PaneContext, sheet: OpenedSheet, entries: Entries): void {
  const changesIn = (now: OpenedSheet): InputChange[] => inputChanges(now, [{ entries }]);
  // Throws at once where the route is not possible.
  segmentsAfter(sheet.input, entries, pane.language);
  pane.save(async () => {
    const now = await reopened(pane, sheet);
    const changes = changesIn(now);
    if (changes.some(({ from }) => from.formula))
      return pane.act(() => applyChanges(pane, now, (latest) => ({ changes: changesIn(latest) })));
    const table = now.input.report.inputs.find(({ name }) => name === now.input.report.route?.segments);
    const segments = segmentsAfter(now.input, entries, pane.language);
    const laidOut = segments && table ? replaceRows(now, table, segments) : {};
    const edit = laidOut.contents?.some((cell) => cellAt(now.snapshot, cell).formula) ? {} : laidOut;
    await pane.workbook.editSheet(now.snapshot.name, { ...edit, contents: [...changes, ...(edit.contents ?? [])] });
  });
}

/** Fields that show a report's inputs, and write each change straight to its sheet. */
export function storedFields(pane: PaneContext): StoredFields {
  const node = element("div", { "data-stored": true });
  const rows = new Map<Input, ReturnType<typeof rowFor>>();
  let shown: OpenedSheet | undefined;

  function rowFor(report: Report, input: Input): { node: HTMLElement; field: Field; below: HTMLElement } {
    const field = fieldFor(pane, input.quantity, input.definition.saidIn);
    const [below, help] = [element("div"), element("div")];
    field.control.addEventListener("change", () => {
      const sheet = shown as OpenedSheet;
      if (pane.attempt(() => write(pane, sheet, { [field.key]: field.read() }))) return;
      // A field may not show what the verdict does not count on.
      field.control.blur();
      field.show(sheet.input.input[field.key]);
    });
    const toggle = link("?", () => void fill(help, !help.hasChildNodes() && inputHelp(pane, report, input)));
    toggle.ariaLabel = pane.say([`uitleg bij ${input.quantity.label[0]}`, `help on ${input.quantity.label[1]}`]);
    const own = element(
      "div",
      { "data-input": field.key },
      element("div", { class: "with-help" }, field.node, toggle),
      below,
      help,
    );
    return { node: own, field, below };
  }

  function show(sheet: OpenedSheet, inputs: readonly Input[], remarks?: Remarks): void {
    shown = sheet;
    for (const [input, row] of rows) if (!inputs.includes(input) && rows.delete(input)) row.node.remove();
    for (const input of inputs) {
      const row = rows.get(input) ?? rowFor(sheet.input.report, input);
      if (!rows.has(input)) node.append(row.node);
      rows.set(input, row);
      row.field.show(sheet.input.input[input.quantity.key]);
      refill(row.below, remarks?.(input));
    }
  }
  return { node, show };
}

export const noReport = ({ say }: PaneContext): HTMLElement =>
  hint(
    say([
      "Ga naar het blad van een rapport, of maak er een bij Start.",
      "Go to a report's sheet, or make one under Start.",
    ]),
  );
