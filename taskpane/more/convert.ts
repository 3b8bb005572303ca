import type { Text } from "../../src/formula/language";
import { type Conversion, conversions } from "../../src/reports/conversions";
import { activeReport, changedMeanwhile } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { entriesIn, fieldFor } from "../fields";
import { insertReport } from "../insert";

function formFor(pane: PaneContext, { from, to, label, asks, convert }: Conversion): Child {
  const fields = asks.map((key) => fieldFor(pane, to.variables.get(key).quantity));

  async function insert(): Promise<Text | void> {
    const { input, options } = await activeReport(pane);
    if (input.report !== from) throw changedMeanwhile;
    return insertReport(pane, convert(input, entriesIn(fields)), options.form);
  }

  return [
    heading(pane.say(label)),
    hint(
      pane.say([
        "Dit blad blijft staan. Het nieuwe vraagt ook het volgende; wat u leeg laat, vult u daar in.",
        "This sheet stays. The new one also needs the following; what you leave blank, you fill in there.",
      ]),
    ),
    fields.map(({ node }) => node),
    buttonRow(button(pane.say(["Omzetten", "Convert"]), () => pane.act(insert))),
  ];
}

/** Empty unless the active report can be made into another. */
export function convertControls(pane: PaneContext): { controls: Child; showReport(id?: string): void } {
  const controls = element("div");
  const showReport = (id?: string): void =>
    void fill(
      controls,
      conversions.filter(({ from }) => from.id === id).map((each) => formFor(pane, each)),
    );
  return { controls, showReport };
}
