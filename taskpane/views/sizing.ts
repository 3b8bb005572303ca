import { type Answer, describeAnswer, size } from "../../src/design/sizing";
import type { Entries } from "../../src/engine/case";
import type { Text } from "../../src/formula/language";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { renewing } from "../../src/site/renew";
import { activeReport, reopened } from "../active-report";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { applyOffer } from "../route/put-in-sheet";

export function sizingControls(pane: PaneContext): Child {
  const { say, language } = pane;
  const cards = element("div");

  async function apply(sized: OpenedSheet, changes: Entries): Promise<Text | void> {
    const done = await applyOffer(pane, sized, changes);
    // The other answers held for the old inputs.
    if (done) show(await reopened(pane, sized));
    return done;
  }

  function card(sheet: OpenedSheet, answer: Answer): HTMLElement {
    const { value, why } = describeAnswer(answer, language);
    const { changes, question, notes } = answer;
    return element(
      "div",
      { class: "answer", "data-key": question.key },
      element("div", {}, element("span", { class: "caption" }, say(question.label)), element("strong", {}, value)),
      changes && button(say(["Toepassen", "Apply"]), () => pane.act(() => apply(sheet, changes))),
      hint(why),
      notes.map((note) => hint(note)),
    );
  }

  function show(sheet: OpenedSheet): void {
    fill(cards);
    fill(
      cards,
      hint(sheet.snapshot.name),
      size(renewing(sheet.input, language), language).map((answer) => card(sheet, answer)),
    );
  }

  return [
    heading(say(["Ontwerpen", "Sizing"])),
    hint(
      say([
        "Elk antwoord varieert één invoer van het actieve rapport, en laat de andere zoals ze zijn.",
        "Each answer varies one input of the active report, and leaves the others as they are.",
      ]),
    ),
    buttonRow(
      button(
        say(["Zoek wat voldoet", "Find what passes"]),
        () => pane.act(async () => show(await activeReport(pane))),
        "primary",
      ),
    ),
    cards,
  ];
}
