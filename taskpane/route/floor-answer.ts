import { chartFigure } from "../../src/figures/chart";
import { floorChart } from "../../src/figures/route";
import { capitalised, formatNumber } from "../../src/formula/language";
import type { Located } from "../../src/site/locate";
import type { FloorSearch } from "../../src/site/search";
import { shortestZonesLine } from "../../src/site/zones";
import type { PaneContext } from "../context";
import { button, heading, hint } from "../controls";
import { type Child, element } from "../dom";
import { drawn, paneWidth } from "../figure";

/** The shallowest floor that passes; or else what is in the way, and what would help. */
export function floorAnswer(pane: PaneContext, search: FloorSearch, apply: (located: Located) => void): Child {
  const { say, language } = pane;
  const card = (key: string, caption: string, floor?: number, located?: Located, ...lines: string[]): HTMLElement =>
    element(
      "div",
      { class: "answer", "data-key": key },
      element(
        "div",
        {},
        element("span", { class: "caption" }, caption),
        element(
          "strong",
          {},
          floor === undefined ? say(["niets voldoet", "nothing passes"]) : `${formatNumber(floor, language)} m NAP`,
        ),
      ),
      located && button(say(["Toepassen", "Apply"]), () => apply(located)),
      [...lines, ...(located ? [say(shortestZonesLine(located.shortest))] : [])].map((line) => hint(line)),
    );

  const { shallowest, governing, remedies, advice } = search;
  const lead = say(shallowest ? ["hoger", "higher up"] : ["de beste vloer strandt op", "the best floor fails on"]);
  const caption = say(["ondiepste vloer die voldoet", "shallowest floor that passes"]);
  const chart = floorChart(search, language);
  return [
    card("floor", caption, shallowest?.floor, shallowest?.located, `${capitalised(lead)}: ${governing.label}`),
    advice.map((line) => element("p", {}, line)),
    remedies.length > 0 && heading(say(["Wat helpt", "What helps"])),
    remedies.map(({ change, floor, located }) => card("remedy", change, floor, located)),
    chart && drawn(chartFigure(chart, { width: paneWidth }, language)),
  ];
}
