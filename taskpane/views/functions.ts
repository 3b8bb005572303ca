import { languages, say } from "../../src/formula/language";
import { withUnit } from "../../src/method/describe";
import type { Step } from "../../src/method/step";
import { topics } from "../../src/method/steps";
import type { View } from "../context";
import { heading, hint, link, textInput } from "../controls";
import { element, fill } from "../dom";
import { functionForm } from "./function-form";

const simplified = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function matches({ fn, result }: Step, query: string): boolean {
  const text = simplified(
    [`NEN.${fn}`, result.key, result.symbol, ...languages.map((language) => say(result.label, language))].join(" "),
  );
  return simplified(query)
    .split(/[\s=(]+/)
    .every((word) => text.includes(word));
}

export const functionsView: View = {
  id: "functions",
  title: ["Functies", "Functions"],
  render(pane) {
    const search = textInput(
      pane.say(["Zoek op naam, symbool of omschrijving", "Search by name, symbol or description"]),
      { oninput: showMatches },
    );
    const found = element("div", { class: "matches" });
    const overview = element("div", {}, search, found);
    const detail = element("div");

    function open(step: Step, from: HTMLElement): void {
      const back = link(pane.say(["← Alle functies", "← All functions"]), () => {
        fill(detail);
        overview.hidden = false;
        from.focus();
      });
      overview.hidden = true;
      fill(detail, back, functionForm(pane, step));
      back.focus();
    }

    function item(step: Step): HTMLElement {
      const label = [element("code", {}, `NEN.${step.fn}`), element("span", {}, withUnit(step.result, pane.language))];
      const node: HTMLElement = element("button", { type: "button", onclick: () => open(step, node) }, label);
      return node;
    }

    function showMatches(): void {
      const groups = topics
        .map(({ title, steps }) => ({ title, steps: steps.filter((step) => matches(step, search.value ?? "")) }))
        .filter(({ steps }) => steps.length > 0);
      const nothing = groups.length === 0 && hint(pane.say(["Geen functie gevonden.", "No function found."]));
      fill(
        found,
        nothing,
        groups.map(({ title, steps }) => [heading(pane.say(title)), steps.map(item)]),
      );
    }

    showMatches();
    return { content: element("div", {}, overview, detail) };
  },
};
