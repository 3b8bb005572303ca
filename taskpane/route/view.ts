import { validate } from "../../src/engine/validate";
import { chartFigure } from "../../src/figures/chart";
import { routeChart } from "../../src/figures/route";
import { formatNumber, type Text } from "../../src/formula/language";
import { refusal } from "../../src/method/fault";
import { measureOf } from "../../src/method/ground/measure";
import type { Site } from "../../src/method/ground/site";
import { PathLine } from "../../src/method/hdd/path-line";
import { segmentsOf } from "../../src/method/hdd/route";
import { inputChanges } from "../../src/sheet/edits/change-inputs";
import { editable, type OpenedSheet } from "../../src/sheet/stored/open";
import { locate, type Located, noScan } from "../../src/site/locate";
import { withEntry } from "../../src/site/measure";
import { isScanned, released } from "../../src/site/release";
import { alongRoute, pathOf, routeIn } from "../../src/site/route";
import { routeTablesOf } from "../../src/site/route-tables";
import { searchFloor } from "../../src/site/search";
import { Terrain, terrainOf } from "../../src/site/terrain";
import { shortestZonesLine } from "../../src/site/zones";
import { activeReport, inputsOf, reopened, reportOnSheet, unchanged } from "../active-report";
import { applyChanges } from "../apply";
import type { PaneContext, View } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";
import { drawn, paneWidth } from "../figure";
import { plainWords } from "../plain-words";
import { crossingForm } from "./crossing-form";
import { floorAnswer } from "./floor-answer";
import { longWork } from "./long-work";
import { putInSheet, withEntryKept } from "./put-in-sheet";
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

/** From a ground profile and cone tests to a checked bore. */
export const routeView: View = {
  render(pane) {
    const { say, language } = pane;
    const [drawing, results] = [element("div"), element("div")];
    const releasing = buttonRow(
      link(say(["Geef de locaties vrij…", "Release the locations…"]), () => pane.act(release)),
    );
    const working = longWork(pane);
    const ground = siteForm(pane, () => changed());
    const route = routeForm(pane, () => changed());
    const crossings = crossingForm(pane, () => pane.act(addCrossing));
    /** The bore's sheet, as it was last read. */
    let seen: OpenedSheet | undefined = pane.carriedOver("route sheet", () => seen);

    function pathAlong(site: Site): PathLine | undefined {
      if (route.keepsPath()) return seen && pathOf(seen.input);
      const typed = route.read(site);
      return new PathLine(typed.level_in, typed.alpha1, segmentsOf(typed, language));
    }

    function draw(): void {
      const site = ground.read(true);
      const terrain = seen
        ? terrainOf(
            site,
            validate(withEntry(seen.input, measureOf(site))).values,
            routeTablesOf(seen.input.report).crossings,
          )
        : new Terrain(site.profile, [], {});
      let path: PathLine | undefined;
      let words: Child;
      try {
        path = pathAlong(site);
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
        words = plainWords(error, language)
          .slice(0, 2)
          .map((line) => element("p", { class: "alert" }, line));
      }
      const chart = routeChart(site, terrain, path, language);
      fill(drawing, chart && drawn(chartFigure(chart, { width: paneWidth }, language)), words);
      crossings.show(terrain.crossings, measureOf(site));
      releasing.hidden = !(seen && isScanned(seen.input));
    }

    /** An answer holds for the form and the sheet as they were. */
    function changed(): void {
      fill(results);
      draw();
    }

    /** Brings the form in line with a sheet. What the user typed stays, unless the sheet is another or was just written. */
    function follow(sheet: OpenedSheet, wasWritten = false): OpenedSheet {
      const before = seen;
      const isOther = sheet.snapshot.name !== before?.snapshot.name;
      seen = sheet;
      if (before && !isOther && !wasWritten && inputsOf(before) === inputsOf(sheet)) return sheet;
      const own = routeIn(sheet.input);
      // A route that is typed for a sheet without a path is meant for that sheet.
      route.follow(own, wasWritten || (isOther && pathOf(sheet.input) !== undefined));
      if (sheet.input.site && (isOther || wasWritten)) ground.show(sheet.input.site);
      changed();
      return sheet;
    }

    const siteFor = ({ input }: OpenedSheet): Site => ({ ...ground.read(), proposed: input.site?.proposed ?? {} });

    async function write(sheet: OpenedSheet, { input, shortest }: Located): Promise<Text | void> {
      const done = await putInSheet(pane, sheet, input);
      if (!done) return;
      follow(await reopened(pane, sheet), true);
      fill(results, hint(say(shortestZonesLine(shortest))));
      return done;
    }

    async function place(): Promise<Text | void> {
      const sheet = follow(await activeBore(pane));
      const site = siteFor(sheet);
      const moved = withEntry(sheet.input, measureOf(site));
      const base = route.keepsPath() ? moved : alongRoute(moved, route.read(site), language);
      return write(sheet, await working.run(locate(base, site, language)));
    }

    async function search(): Promise<void> {
      const sheet = follow(await activeBore(pane));
      const site = siteFor(sheet);
      const found = await working.run(
        searchFloor(withEntry(sheet.input, measureOf(site)), route.read(site, false), site, language),
      );
      const apply = (located: Located): void =>
        pane.act(async () => {
          follow(await reopened(pane, sheet));
          return write(await unchanged(pane, sheet), located);
        });
      fill(results, floorAnswer(pane, found, apply)).scrollIntoView({ block: "nearest" });
    }

    async function addCrossing(): Promise<Text> {
      const sheet = await withEntryKept(pane, follow(await activeBore(pane)), ground.read(true));
      const { input } = sheet;
      // The sheet's path says nothing of a bore that is being laid out anew.
      const tables = route.keepsPath() ? input.tables : { ...input.tables, [routeTablesOf(input.report).segments]: [] };
      const done = await crossings.addTo(sheet, { ...input, tables });
      follow(await reopened(pane, sheet));
      return done;
    }

    async function release(): Promise<Text | void> {
      const sheet = follow(await activeBore(pane));
      const { input: entries } = released(sheet.input);
      const notes: Text[] = [
        [
          "De locaties gelden dan als ingevulde rijen: wat ertussen ligt, is niet meer getoetst.",
          "The locations then count as typed rows: what lies between them is no longer checked.",
        ],
      ];
      const cleared = Object.fromEntries(Object.keys(noScan).map((key) => [key, entries[key]]));
      const done = await applyChanges(pane, sheet, (now) => ({
        changes: inputChanges(now, [{ entries: cleared }]),
        notes,
      }));
      follow(await reopened(pane, sheet));
      return done;
    }

    let latest = 0;
    async function followSelection(): Promise<void> {
      const request = ++latest;
      if (!(await reportOnSheet(pane, (await pane.workbook.selectedCell()).sheet))?.route || request !== latest) return;
      const sheet = await activeReport(pane);
      if (request === latest) follow(sheet);
    }

    ground.start();
    const content = element(
      "div",
      {},
      ground.content,
      heading(say(["3. Kruisingen", "3. Crossings"])),
      crossings.content,
      heading(say(["4. Tracé", "4. Route"])),
      route.content,
      drawing,
      buttonRow(
        button(say(["Kies de locaties", "Choose the locations"]), () => pane.act(place), "primary"),
        button(say(["Zoek de ondiepste vloer", "Find the shallowest floor"]), () => pane.act(search)),
      ),
      working.node,
      results,
      releasing,
    );
    // A failure here shows itself as soon as a button is pressed.
    return { content, onSelection: () => void followSelection().catch(() => undefined) };
  },
};
