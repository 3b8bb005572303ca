import type { Entries } from "../src/engine/case";
import type { Input, Report } from "../src/engine/report";
import { quoted } from "../src/method/fault";
import { type InputChange, inputChanges } from "../src/sheet/edits/change-inputs";
import { formulasUnder, replaceRows } from "../src/sheet/edits/table-rows";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { segmentsAfter } from "../src/site/route";
import { reopened } from "./active-report";
import { applyChanges } from "./apply";
import type { PaneContext } from "./context";
import { hint, link } from "./controls";
import { type Child, element, fill, refill } from "./dom";
import { type Field, fieldFor } from "./fields";
import { inputHelp } from "./input-help";
import { pause } from "./waiting";

/** What stands under a field. */
export type Remarks = (input: Input) => Child;

export interface StoredFields {
  readonly node: HTMLElement;
  /** Shows what the sheet holds for these inputs. A field that is there already stays, with its focus. */
  show(sheet: OpenedSheet, inputs: readonly Input[], remarks?: Remarks): void;
}

/** Writes one input. A formula in its cell is the user's own work, so replacing that is asked first. */
function write(pane: PaneContext, sheet: OpenedSheet, entries: Entries, onUnwritten: () => void): void {
  const changesIn = (now: OpenedSheet): InputChange[] => inputChanges(now, [{ entries }]);
  // Throws at once where the route is not possible.
  segmentsAfter(sheet.input, entries, pane.language);
  async function save(): Promise<void> {
    const now = await reopened(pane, sheet);
    const changes = changesIn(now);
    if (changes.some(({ from }) => from.formula)) {
      onUnwritten();
      return pane.act(() => applyChanges(pane, now, (latest) => ({ changes: changesIn(latest) })));
    }
    const table = now.input.report.inputs.find(({ name }) => name === now.input.report.route?.segments);
    const segments = segmentsAfter(now.input, entries, pane.language);
    const laidOut = segments && table ? replaceRows(now, table, segments) : {};
    const edit = formulasUnder(now, laidOut).length ? {} : laidOut;
    await pane.workbook.editSheet(now.snapshot.name, { ...edit, contents: [...changes, ...(edit.contents ?? [])] });
  }
  pane.save(() =>
    save().catch((error: unknown) => {
      onUnwritten();
      throw error;
    }),
  );
}

/** Fields that show a report's inputs, and write each change straight to its sheet. */
export function storedFields(pane: PaneContext): StoredFields {
  const node = element("div", { "data-stored": true });
  const rows = new Map<Input, ReturnType<typeof rowFor>>();
  let shown: OpenedSheet | undefined;

  function rowFor(
    report: Report,
    input: Input,
  ): { node: HTMLElement; field: Field; below: HTMLElement; refused: HTMLElement } {
    const field = fieldFor(pane, input.quantity, input.definition.saidIn);
    const [below, help, refused] = [element("div"), element("div"), element("p", { class: "alert", hidden: true })];
    // A field may not show what the verdict does not count on.
    async function takeBack(): Promise<void> {
      const typed = field.control instanceof HTMLSelectElement ? "" : field.control.value.trim();
      fill(
        refused,
        typed && pane.say([`${quoted(typed)} is niet overgenomen.`, `${quoted(typed)} is not taken over.`]),
      );
      refused.hidden = !typed;
      // During its change event a field still has the focus, and would keep its text.
      await pause(0);
      field.control.blur();
      field.show(shown?.input.input[field.key]);
    }
    field.control.addEventListener("change", () => {
      refused.hidden = true;
      const undo = (): void => void takeBack();
      if (!pane.attempt(() => write(pane, shown as OpenedSheet, { [field.key]: field.read() }, undo))) undo();
    });
    const toggle = link("?", () => void fill(help, !help.hasChildNodes() && inputHelp(pane, report, input)));
    toggle.ariaLabel = pane.say([`uitleg bij ${input.quantity.label[0]}`, `help on ${input.quantity.label[1]}`]);
    const own = element(
      "div",
      { "data-input": field.key },
      element("div", { class: "with-help" }, field.node, toggle),
      refused,
      below,
      help,
    );
    return { node: own, field, below, refused };
  }

  function show(sheet: OpenedSheet, inputs: readonly Input[], remarks?: Remarks): void {
    const before = shown;
    shown = sheet;
    for (const [input, row] of rows) if (!inputs.includes(input) && rows.delete(input)) row.node.remove();
    for (const input of inputs) {
      const row = rows.get(input) ?? rowFor(sheet.input.report, input);
      if (!rows.has(input)) node.append(row.node);
      rows.set(input, row);
      const value = sheet.input.input[input.quantity.key];
      row.field.show(value);
      if (before?.snapshot.name !== sheet.snapshot.name || before.input.input[input.quantity.key] !== value)
        row.refused.hidden = true;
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
