import { type Case, isBlankRow } from "../../src/engine/case";
import type { Input } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import { formatNumber, type Text } from "../../src/formula/language";
import { InputError, valueFault } from "../../src/method/fault";
import { asSurveyed, measureOf } from "../../src/method/ground/measure";
import { chainage, emptySite, type Measure } from "../../src/method/ground/site";
import { water_level } from "../../src/method/hdd/bore-inputs";
import { bed_level, from, kind, to } from "../../src/method/hdd/crossing";
import { H_min } from "../../src/method/pipe/inputs";
import type { Quantity } from "../../src/method/quantity";
import { inputChanges } from "../../src/sheet/edits/change-inputs";
import { addRows, idsIn } from "../../src/sheet/edits/table-rows";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { surveyedCrossing } from "../../src/site/measure";
import { routeTablesOf } from "../../src/site/route-tables";
import type { Crossing } from "../../src/site/terrain";
import type { PaneContext } from "../context";
import { button, buttonRow, hint, textInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { entriesIn, fieldFor } from "../fields";

export interface CrossingForm {
  readonly content: Child;
  /** With the chainages of the survey, as they are typed here. */
  show(crossings: readonly Crossing[], measure: Measure): void;
  /** Adds what is typed to the sheet's table, if it suits `along`: the sheet's case on the path that it is to get. */
  addTo(sheet: OpenedSheet, along: Case): Promise<Text>;
}

const surveyed = (end: Quantity): Quantity => ({ ...end, range: chainage.range });

/** Lists a sheet's crossings, and takes a new one. The sheet is where they are kept and changed. */
export function crossingForm(pane: PaneContext, onAdd: () => void): CrossingForm {
  const { say, language } = pane;
  const name = textInput(say(["Naam", "Name"]));
  const fields = [kind, surveyed(from), surveyed(to), H_min, water_level, bed_level].map((quantity) =>
    fieldFor(pane, quantity),
  );
  const list = element("div", { "data-key": "crossings" });

  function show(crossings: readonly Crossing[], measure: Measure): void {
    const lines = crossings.map(
      (each) =>
        `${each.name}: ${[each.from, each.to].map((at) => formatNumber(asSurveyed(measure, at), language)).join(" – ")} m`,
    );
    const none = say([
      "Markeer de dijken, wateren en wegen boven de boring; van een dijk de tenen.",
      "Mark the dikes, waters and roads above the bore; of a dike, its toes.",
    ]);
    fill(list, hint(lines.join("; ") || none));
  }

  async function addTo(sheet: OpenedSheet, along: Case): Promise<Text> {
    const { report, tables } = sheet.input;
    const table = report.inputs.find((input) => input.name === routeTablesOf(report).crossings) as Input;
    const typed = { name: name.value.trim() || undefined, ...entriesIn(fields) };
    const entries = surveyedCrossing(typed, measureOf(sheet.input.site ?? emptySite));
    const rows = tables[table.name] ?? [];
    const filled = rows.filter((row) => !isBlankRow(row));
    const tried = { ...along, tables: { ...along.tables, [table.name]: [...filled, entries] } };
    const faults = validate(tried).faults.filter((fault) => fault.table === table.name && fault.row === filled.length);
    if (isBlankRow(entries)) faults.push(valueFault(kind, undefined));
    if (faults.length) throw new InputError(faults);

    const rowId = idsIn(sheet, table).find((_, index) => isBlankRow(rows[index] ?? {}));
    await pane.workbook.editSheet(
      sheet.snapshot.name,
      rowId === undefined
        ? addRows(sheet, table, [entries])
        : { contents: inputChanges(sheet, [{ entries, table: table.name, rowId }]) },
    );
    for (const control of [name, ...fields.map((field) => field.control)]) control.value = "";
    return [`"${entries.name}" staat in de tabel Kruisingen.`, `"${entries.name}" is in the table Crossings.`];
  }

  const pairs = [
    [name, fields[0]?.node],
    ...[[1, 2], [4, 5], [3]].map((pair) => pair.map((index) => fields[index]?.node)),
  ];
  const content = [
    list,
    element(
      "details",
      { "data-key": "new-crossing" },
      element("summary", {}, say(["Een kruising toevoegen", "Add a crossing"])),
      pairs.map((nodes) => element("div", { class: "side-by-side" }, nodes)),
      buttonRow(button(say(["Voeg de kruising toe", "Add the crossing"]), onAdd)),
    ),
  ];
  show([], { entry: 0 });
  return { content, show, addTo };
}
