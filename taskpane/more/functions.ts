import { rangeFunctions, rangeTopic } from "../../functions/range-functions";
import { inBoth, type Text } from "../../src/formula/language";
import { withUnit } from "../../src/method/describe";
import { searchWordsFor } from "../../src/method/search-words";
import type { Step } from "../../src/method/step";
import { topics } from "../../src/method/steps";
import type { PaneContext, View } from "../context";
import { heading, hint, link, textInput } from "../controls";
import { element, fill } from "../dom";
import { functionForm, rangeFunctionHelp } from "./function-form";

const simplified = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

interface Entry {
  readonly fn: string;
  readonly description: Text;
  /** Other words to find it by. */
  readonly terms: string;
  form(pane: PaneContext): HTMLElement;
}

const stepEntry = (step: Step): Entry => ({
  fn: step.fn,
  description: inBoth((language) => withUnit(step.result, language)),
  terms: `${step.result.key} ${step.result.symbol} ${searchWordsFor(step.fn)}`,
  form: (pane) => functionForm(pane, step),
});

const catalogue: readonly { title: Text; entries: readonly Entry[] }[] = [
  ...topics.map(({ title, steps }) => ({ title, entries: steps.map(stepEntry) })),
  {
    title: rangeTopic,
    entries: rangeFunctions.map((each) => ({ ...each, terms: "", form: (pane) => rangeFunctionHelp(pane, each) })),
  },
];

function matches({ fn, description, terms }: Entry, query: string): boolean {
  const text = simplified([`NEN.${fn}`, terms, ...description].join(" "));
  return simplified(query)
    .split(/[\s=(]+/)
    .every((word) => text.includes(word));
}

export const functionsView: View = {
  render(pane) {
    const search = textInput(
      pane.say(["Zoek op naam, symbool of omschrijving", "Search by name, symbol or description"]),
      { oninput: showMatches },
    );
    const found = element("div", { class: "matches" });
    const overview = element("div", {}, search, found);
    const detail = element("div");

    function open(entry: Entry, from: HTMLElement): void {
      const back = link(pane.say(["← Alle functies", "← All functions"]), () => {
        fill(detail);
        overview.hidden = false;
        from.focus();
      });
      overview.hidden = true;
      fill(detail, back, entry.form(pane));
      back.focus();
    }

    function item(entry: Entry): HTMLElement {
      const label = [element("code", {}, `NEN.${entry.fn}`), element("span", {}, pane.say(entry.description))];
      const node: HTMLElement = element("button", { type: "button", onclick: () => open(entry, node) }, label);
      return node;
    }

    function showMatches(): void {
      const groups = catalogue
        .map(({ title, entries }) => ({
          title,
          entries: entries.filter((entry) => matches(entry, search.value ?? "")),
        }))
        .filter(({ entries }) => entries.length > 0);
      const nothing = groups.length === 0 && hint(pane.say(["Geen functie gevonden.", "No function found."]));
      fill(
        found,
        nothing,
        groups.map(({ title, entries }) => [heading(pane.say(title)), entries.map(item)]),
      );
    }

    showMatches();
    return { content: element("div", {}, overview, detail) };
  },
};
