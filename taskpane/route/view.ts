import { isBlankRow } from "../../src/engine/case";
import { type ChartContent, chartFigure } from "../../src/figures/chart";
import { floorChart, routeChart } from "../../src/figures/route";
import { formatNumber, type Language, type Text } from "../../src/formula/language";
import { refusal } from "../../src/method/fault";
import type { Site } from "../../src/method/ground/site";
import { PathLine } from "../../src/method/hdd/path-line";
import { segmentsOf } from "../../src/method/hdd/route";
import { editable, type OpenedSheet } from "../../src/sheet/stored/open";
import { alongRoute, type FloorSearch, routeOf, searchFloor } from "../../src/site/floor";
import { locate, type Located } from "../../src/site/locate";
import { shortestZonesLine } from "../../src/site/zones";
import { activeReport, reportOnSheet } from "../active-report";
import type { PaneContext, View } from "../context";
import { button, buttonRow, heading, hint } from "../controls";
import { type Child, element, fill } from "../dom";
import { drawn, paneWidth } from "../figure";
import { plainWords } from "../plain-words";
import { longWork } from "./long-work";
import { putInSheet } from "./put-in-sheet";
import { routeForm } from "./route-form";
import { siteForm } from "./site-form";

async function activeBore(pane: PaneContext): Promise<OpenedSheet> {
  const report = await reportOnSheet(pane, (await pane.workbook.selectedCell()).sheet);
  if (report?.route) return editable(await activeReport(pane));
  throw refusal([
    "Ga eerst naar het blad van een gestuurde boring, of voeg er een in bij Nieuw.",
    "Go to the sheet of a directional drilling first, or insert one under New.",
  ]);
}

const drawnChart = (chart: ChartContent | undefined, language: Language): Child =>
  chart && drawn(chartFigure(chart, { width: paneWidth }, language));

const zoneLine = ({ say }: PaneContext, { shortest }: Located): HTMLElement => hint(say(shortestZonesLine(shortest)));

function floorAnswer(pane: PaneContext, search: FloorSearch, apply: (located: Located, floor: number) => void): Child {
  const { say, language } = pane;
  const { located, floor = 0 } = search.shallowest ?? {};
  const value = located ? `${formatNumber(floor, language)} m NAP` : say(["niets voldoet", "nothing passes"]);
  return [
    element(
      "div",
      { class: "answer", "data-key": "floor" },
      element(
        "div",
        {},
        element("span", { class: "caption" }, say(["ondiepste vloer die voldoet", "shallowest floor that passes"])),
        element("strong", {}, value),
      ),
      located && button(say(["Toepassen", "Apply"]), () => apply(located, floor)),
      hint(
        `${say(located ? ["maatgevend", "governing"] : ["de beste vloer strandt op", "the best floor fails on"])}: ${search.governing.label}`,
      ),
      located && zoneLine(pane, located),
    ),
    drawnChart(floorChart(search, language), language),
  ];
}

/** From a ground profile and cone tests to a checked bore. */
export const routeView: View = {
  render(pane) {
    const { say, language } = pane;
    const [drawing, results] = [element("div"), element("div")];
    const working = longWork(pane);
    const ground = siteForm(pane, () => changed());
    const route = routeForm(pane, () => changed());

    function draw(): void {
      const site = ground.read(true);
      let path: PathLine | undefined;
      let words: Child;
      try {
        const typed = route.isBlank() ? undefined : route.read(site);
        path = typed && new PathLine(typed.level_in, typed.alpha1, segmentsOf(typed, language));
        const lengths = path?.pieces.map(({ length }) => formatNumber(length, language, 1)).join(" + ");
        words = hint(
          path
            ? `${lengths} = ${formatNumber(path.end.x, language, 1)} m`
            : say([
                "Zonder lengte en vloer blijft het tracé van het blad.",
                "Without a span and a floor the sheet's path stays.",
              ]),
        );
      } catch (error) {
        words = plainWords(error, language).map((line) => element("p", { class: "alert" }, line));
      }
      fill(drawing, drawnChart(routeChart(site, path, language), language), words);
    }

    /** An answer holds for the form as it was. */
    function changed(): void {
      fill(results);
      draw();
    }

    const siteFor = ({ input }: OpenedSheet): Site => ({ ...ground.read(), proposed: input.site?.proposed ?? {} });

    async function place(): Promise<Text | void> {
      const sheet = await activeBore(pane);
      const site = siteFor(sheet);
      const base = route.isBlank() ? sheet.input : alongRoute(sheet.input, route.read(site), language);
      const located = await working.run(locate(base, site, language));
      fill(results, zoneLine(pane, located));
      return putInSheet(pane, sheet, located);
    }

    async function search(): Promise<void> {
      const sheet = await activeBore(pane);
      const site = siteFor(sheet);
      const found = await working.run(searchFloor(sheet.input, route.read(site, false), site, language));
      const apply = (located: Located, floor: number): void =>
        pane.act(async () => {
          const done = await putInSheet(pane, sheet, located);
          if (done) route.show({ floor });
          draw();
          return done;
        });
      fill(results, floorAnswer(pane, found, apply)).scrollIntoView({ block: "nearest" });
    }

    let shownFor: string = pane.carriedOver("route sheet", () => shownFor) ?? "";
    async function follow(): Promise<void> {
      const { sheet } = await pane.workbook.selectedCell();
      if (sheet === shownFor) return;
      shownFor = sheet;
      const tables = (await reportOnSheet(pane, sheet))?.route;
      if (!tables) return;
      const { input } = await activeReport(pane);
      const own = routeOf(input);
      if (own) route.show(own);
      // A path that is no route stays as it is, unless the user types one.
      else if (input.tables[tables.segments]?.some((row) => !isBlankRow(row)))
        route.show({ span: undefined, floor: undefined });
      if (input.site) ground.show(input.site);
      changed();
    }

    ground.start();
    const content = element(
      "div",
      {},
      ground.content,
      heading(say(["3. Tracé", "3. Route"])),
      route.content,
      drawing,
      buttonRow(
        button(say(["Kies de locaties", "Choose the locations"]), () => pane.act(place), "primary"),
        button(say(["Zoek de ondiepste vloer", "Find the shallowest floor"]), () => pane.act(search)),
      ),
      working.node,
      results,
    );
    // A failure here shows itself as soon as a button is pressed.
    return { content, onSelection: () => void follow().catch(() => undefined) };
  },
};
