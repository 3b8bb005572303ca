import { mostSweepPoints, spaced, sweepable } from "../../src/design/sweep";
import type { Report } from "../../src/engine/report";
import type { Text } from "../../src/formula/language";
import { withUnit } from "../../src/method/describe";
import { refusal } from "../../src/method/fault";
import { between, number } from "../../src/method/quantity";
import { sweepSheet } from "../../src/sheet/tools/sweep-sheet";
import { activeReport } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, labelled, numberIn, optionsOf, select, textInput } from "../controls";
import { type Child, element, fill } from "../dom";
import { functionsLag } from "../usable-form";

const pointCount = number("points", "", "", ["aantal punten", "number of points"], between(2, mostSweepPoints));

export function sweepControls(pane: PaneContext): { controls: Child; showReport(report: Report): void } {
  const { say } = pane;
  const key = select([["", say(["Ga eerst naar een rapport", "Go to a report first"])]]);
  const [from, to] = [textInput(say(["Van", "From"])), textInput(say(["Tot", "To"]))];
  const points = textInput(say(["Punten", "Points"]), { value: "21" });
  let shown: Report | undefined;

  async function insert(): Promise<Text> {
    const sheet = await activeReport(pane);
    const input = sweepable(sheet.input.report).find(({ quantity }) => quantity.key === key.value);
    if (!input) throw refusal(["Kies eerst de invoer die varieert.", "Choose the input to vary first."]);
    const values = spaced(numberIn(from, input.quantity), numberIn(to, input.quantity), numberIn(points, pointCount));
    if (!(await pane.workbook.knowsFunctions())) throw refusal(functionsLag);
    const name = await pane.workbook.insertSheet(sweepSheet(sheet, input, values));
    return [`Het blad "${name}" is ingevoegd.`, `The sheet "${name}" is inserted.`];
  }

  return {
    controls: [
      heading(say(["Reeks", "Sweep"])),
      labelled(say(["Invoer die varieert", "Input to vary"]), key),
      element("div", { class: "side-by-side" }, from, to, points),
      buttonRow(button(say(["Reeks invoegen", "Insert the sweep"]), () => pane.act(insert))),
    ],
    showReport(report) {
      if (report === shown) return;
      shown = report;
      fill(key, optionsOf(sweepable(report).map(({ quantity }) => [quantity.key, withUnit(quantity, pane.language)])));
    },
  };
}
