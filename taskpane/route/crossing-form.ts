import { type Case, isBlankRow, withInputs } from "../../src/engine/case";
import type { Input } from "../../src/engine/report";
import { validate } from "../../src/engine/validate";
import { formatNumber, inBoth, type Text } from "../../src/formula/language";
import { InputError, refusal } from "../../src/method/fault";
import { asSurveyed, measureOf } from "../../src/method/ground/measure";
import { emptySite, type Measure } from "../../src/method/ground/site";
import { floodDefenceKind } from "../../src/method/hdd/crossing";
import { describeChange, inputChanges } from "../../src/sheet/edits/change-inputs";
import { addRows, idsIn } from "../../src/sheet/edits/table-rows";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { routeTablesOf } from "../../src/site/route-tables";
import type { Crossing } from "../../src/site/terrain";
import { applyChanges } from "../apply";
import type { PaneContext } from "../context";
import { button, buttonRow, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";
import { crossingFields, withName } from "./crossing-fields";

export interface CrossingForm {
  readonly content: Child;
  /** With the chainages of the survey, as they are typed here. */
  show(crossings: readonly Crossing[], measure: Measure): void;
  /** Adds what is typed to the sheet's table, if it suits `along`: the sheet's case on the path that it is to get. */
  addTo(sheet: OpenedSheet, along: Case): Promise<Text>;
  /** A crossing that is typed and not added would go unchecked. */
  refuseUnadded(): void;
}

/** Clears a crossing's row, once the user agrees. */
export function removeCrossing(pane: PaneContext, sheet: OpenedSheet, name: string): Promise<Text | void> {
  const table = routeTablesOf(sheet.input.report).crossings;
  return applyChanges(pane, sheet, (now) => {
    const rows = now.input.tables[table] ?? [];
    const index = rows.findIndex((row) => row.name === name);
    const entries = Object.fromEntries(Object.keys(rows[index] ?? {}).map((key) => [key, undefined]));
    return { changes: inputChanges(now, [{ entries, table, rowId: now.options.rowIds[table]?.[index] }]) };
  });
}

/** Lists a sheet's crossings, and takes a new one. The sheet is where they are kept. */
export function crossingForm(pane: PaneContext, onAdd: () => void, onRemove: (name: string) => void): CrossingForm {
  const { say, language } = pane;
  const fields = crossingFields(pane);
  const [list, advice] = [element("div", { "data-key": "crossings" }), hint()];

  function show(crossings: readonly Crossing[], measure: Measure): void {
    const lines = crossings.map(({ name, from, to }) => {
      const ends = [from, to].map((at) => formatNumber(asSurveyed(measure, at), language));
      return hint(
        `${name}: ${ends.join(" – ")} m · `,
        link(say(["weghalen", "remove"]), () => onRemove(name)),
      );
    });
    const none = say([
      "Markeer de dijken, wateren en wegen boven de boring; van een dijk de tenen.",
      "Mark the dikes, waters and roads above the bore; of a dike, its toes.",
    ]);
    const toChange = say([
      "De plaats, de dekking, het peil en het verkeer van een kruising wijzigt u in de tabel Kruisingen, in het blad.",
      "Change a crossing's place, cover, level and traffic in the table Crossings, in the sheet.",
    ]);
    fill(list, lines);
    fill(advice, lines.length ? toChange : none);
  }

  async function addTo(sheet: OpenedSheet, along: Case): Promise<Text> {
    const { report, tables } = sheet.input;
    const table = report.inputs.find((input) => input.name === routeTablesOf(report).crossings) as Input;
    const rows = tables[table.name] ?? [];
    const filled = rows.filter((row) => !isBlankRow(row));
    const entries = withName(fields.read(measureOf(sheet.input.site ?? emptySite)), filled, language);
    // A flood defence among the crossings answers the report's own question on that.
    const implied = entries.kind === floodDefenceKind ? { flood_defence: "ja" } : {};
    const tried = { ...withInputs(along, implied), tables: { ...along.tables, [table.name]: [...filled, entries] } };
    const faults = validate(tried).faults.filter((fault) => fault.table === table.name && fault.row === filled.length);

    if (faults.length) throw new InputError(faults);

    const changes = inputChanges(sheet, [{ entries: implied }]);
    if (changes.length) await pane.workbook.editSheet(sheet.snapshot.name, { contents: changes });
    for (const change of changes) pane.tell(inBoth((each) => describeChange(change, each)));
    const rowId = idsIn(sheet, table).find((_, index) => isBlankRow(rows[index] ?? {}));
    await pane.workbook.editSheet(
      sheet.snapshot.name,
      rowId === undefined
        ? addRows(sheet, table, [entries])
        : { contents: inputChanges(sheet, [{ entries, table: table.name, rowId }]) },
    );
    fields.clear();
    return [`"${entries.name}" staat in de tabel Kruisingen.`, `"${entries.name}" is in the table Crossings.`];
  }

  const content = [
    list,
    advice,
    element(
      "details",
      { "data-key": "new-crossing" },
      element("summary", {}, say(["Een kruising toevoegen", "Add a crossing"])),
      fields.content,
      buttonRow(button(say(["Voeg de kruising toe", "Add the crossing"]), onAdd)),
    ),
  ];
  show([], { entry: 0 });
  function refuseUnadded(): void {
    if (fields.isBlank()) return;
    throw refusal([
      'Er is een kruising ingevuld, maar niet toegevoegd. Druk op "Voeg de kruising toe", of maak haar velden leeg.',
      'A crossing is typed, but not added. Press "Add the crossing", or clear its fields.',
    ]);
  }
  return { content, show, addTo, refuseUnadded };
}
