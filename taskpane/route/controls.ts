import { siteCodeOf } from "../../src/engine/fingerprint";
import { validate } from "../../src/engine/validate";
import { chartFigure } from "../../src/figures/chart";
import { routeChart } from "../../src/figures/route";
import { formatNumber, inBoth, say as sayIn, type Text } from "../../src/formula/language";
import { measureOf } from "../../src/method/ground/measure";
import { emptySite, type Site } from "../../src/method/ground/site";
import { PathLine } from "../../src/method/hdd/path-line";
import { segmentsOf } from "../../src/method/hdd/route";
import { inputChanges } from "../../src/sheet/edits/change-inputs";
import { keepingSite } from "../../src/sheet/edits/keep-site";
import { editable, type OpenedSheet } from "../../src/sheet/stored/open";
import { locate, type Located, noScan } from "../../src/site/locate";
import { withEntry } from "../../src/site/measure";
import { isScanned, released } from "../../src/site/release";
import { alongRoute, lostBends, pathOf, routeIn } from "../../src/site/route";
import { routeTablesOf } from "../../src/site/route-tables";
import { searchFloor } from "../../src/site/search";
import { Terrain, terrainOf } from "../../src/site/terrain";
import { shortestZonesLine } from "../../src/site/zones";
import { inputsOf, reopened, unchanged } from "../active-report";
import { applyChanges } from "../apply";
import type { PaneContext } from "../context";
import { button, buttonRow, heading, hint, link } from "../controls";
import { type Child, element, fill } from "../dom";
import { drawn, paneWidth } from "../figure";
import { longWork } from "../long-work";
import { plainWords } from "../plain-words";
import { pause } from "../waiting";
import { crossingForm, removeCrossing } from "./crossing-form";
import { floorAnswer } from "./floor-answer";
import { putInSheet } from "./put-in-sheet";
import { routeForm } from "./route-form";
import { siteForm } from "./site-form";

export interface RouteControls {
  readonly content: HTMLElement;
  /** Chooses the locations, along the route that the form shows. */
  place(): Promise<Text | void>;
  follow(sheet: OpenedSheet): void;
}

const notInSheet: Text = [
  "Dit tracé staat nog niet in het blad, en telt niet voor het oordeel. Kies de locaties om het erin te zetten.",
  "This route is not in the sheet yet, and does not count for the verdict. Choose the locations to put it there.",
];

const groundNotInSheet: Text = [
  "Deze grond staat niet in het blad, en telt niet voor het oordeel. Kies de locaties om haar erin te zetten.",
  "This ground is not in the sheet, and does not count for the verdict. Choose the locations to put it there.",
];

/** Which zones were proposed is the sheet's to say: the form does not follow a scan. */
const asProposedIn = ({ input }: OpenedSheet, site: Site): Site => ({ ...site, proposed: input.site?.proposed ?? {} });

const otherValues: Text = [
  "Ook een dikkere wand of een lagere druk kan helpen. Kies de locaties; Resultaat zoekt dan zulke waarden.",
  "A thicker wall or a lower pressure may help too. Choose the locations; Result then looks for such values.",
];

const placeOrUndo: Text = ["Kies de locaties, of zet de wijziging terug", "Choose the locations, or undo the change"];

const typingTime = 100;

const releasing: Text = [
  "De locaties gelden dan als ingevulde rijen: wat ertussen ligt, is niet meer getoetst.",
  "The locations then count as typed rows: what lies between them is no longer checked.",
];

/** From a ground profile and cone tests to a checked bore, for one sheet. The ground is kept there as soon as it is given. */
export function routeControls(pane: PaneContext, sheetKey: number): RouteControls {
  const { say, language } = pane;
  const [drawing, results] = [element("div"), element("div")];
  const releaseRow = buttonRow(
    link(say(["Geef de locaties vrij…", "Release the locations…"]), () => pane.act(release)),
  );
  const draft = alertWithUndo(notInSheet, () => route.follow(routeIn((seen as OpenedSheet).input), true));
  const unkept = alertWithUndo(groundNotInSheet, () => {
    unwritten = undefined;
    ground.show(seen?.input.site ?? emptySite);
  });
  const working = longWork(pane);
  const ground = siteForm(pane, groundChanged, { id: `of ${sheetKey}` });
  const route = routeForm(pane, sheetKey, () => changed());
  const crossings = crossingForm(
    pane,
    () => pane.act(addCrossing),
    (crossing) => pane.act(async () => removeCrossing(pane, await current(), crossing)),
  );
  /** The bore's sheet, as it was last read. */
  let seen: OpenedSheet | undefined;
  /** The ground that the user gave and that is not in the sheet yet. */
  let unwritten: { readonly site: Site; hasFailed: boolean } | undefined;

  function alertWithUndo(text: Text, undo: () => void): HTMLElement {
    const back = link(say(["Zet terug", "Undo"]), () => [undo(), changed()]);
    return element("p", { class: "alert", hidden: true }, `${say(text)} `, back);
  }

  /** What to do about a crossing, a profile or a test that is given in part. */
  function unfinished(): Text | undefined {
    try {
      crossings.refuseUnadded();
      return void ground.read();
    } catch (error) {
      return inBoth((each) => (plainWords(error, each)[0] ?? "").replace(/\.$/, ""));
    }
  }

  function showDrafts(): void {
    if (!seen) return;
    [draft.hidden, unkept.hidden] = [route.keepsPath(), !unwritten?.hasFailed];
    pane.drafts.set(sheetKey, draft.hidden && unkept.hidden ? unfinished() : placeOrUndo);
  }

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
    showDrafts();
    releaseRow.hidden = !(seen && isScanned(seen.input));
  }

  /** An answer holds for the form and the sheet as they were. */
  function changed(): void {
    fill(results);
    draw();
  }

  function groundChanged(isByUser: boolean): void {
    const [before, after] = [seen?.input.site, ground.read(true)];
    if (isByUser && before) route.followGround(before, after);
    changed();
    const sheet = seen;
    if (!isByUser || !sheet) return;
    const own = { site: after, hasFailed: false };
    unwritten = own;
    pane.save(async () => {
      // Each key that is typed is a change, and only the last one is written.
      await pause(typingTime);
      if (unwritten !== own) return;
      try {
        const now = await reopened(pane, sheet);
        await pane.workbook.editSheet(now.snapshot.name, keepingSite(now, asProposedIn(now, own.site)));
        if (unwritten === own) unwritten = undefined;
      } catch (error) {
        // The form keeps its ground, and that is what a scan then takes.
        own.hasFailed = true;
        throw error;
      } finally {
        showDrafts();
      }
    });
  }

  /** Brings the form in line with the sheet. A route that the user typed stays, unless the sheet was just written. */
  function follow(sheet: OpenedSheet, wasWritten = false): OpenedSheet {
    const before = seen;
    seen = sheet;
    if (wasWritten) unwritten = undefined;
    showDrafts();
    const site = unwritten?.site ?? sheet.input.site ?? emptySite;
    if (!before || siteCodeOf(site) !== siteCodeOf(ground.read(true))) ground.show(site);
    if (before && !wasWritten && inputsOf(before) === inputsOf(sheet)) return sheet;
    route.follow(routeIn(sheet.input), wasWritten || !before);
    changed();
    return sheet;
  }

  const current = async (): Promise<OpenedSheet> => follow(editable(await reopened(pane, seen as OpenedSheet)));
  function siteFor(sheet: OpenedSheet): Site {
    crossings.refuseUnadded();
    return asProposedIn(sheet, ground.read());
  }

  async function write(sheet: OpenedSheet, { input, shortest }: Located): Promise<Text | void> {
    const done = await putInSheet(pane, sheet, input);
    if (!done) return;
    follow(await reopened(pane, sheet), true);
    pane.moveOn();
    const lines = [done, ...lostBends(sheet.input, input), shortestZonesLine(shortest)];
    return inBoth((each) => lines.map((line) => sayIn(line, each)).join(" "));
  }

  async function place(): Promise<Text | void> {
    const sheet = await current();
    const site = siteFor(sheet);
    const moved = withEntry(sheet.input, measureOf(site));
    const base = route.keepsPath() ? moved : alongRoute(moved, route.read(site), language);
    return write(sheet, await working.run(locate(base, site, language)));
  }

  async function search(): Promise<void> {
    const sheet = await current();
    const site = siteFor(sheet);
    const found = await working.run(
      searchFloor(withEntry(sheet.input, measureOf(site)), route.read(site, false), site, language),
    );
    const apply = (located: Located): void => pane.act(async () => write(await unchanged(pane, sheet), located));
    fill(results, floorAnswer(pane, found, apply), !found.shallowest && hint(say(otherValues))).scrollIntoView({
      block: "nearest",
    });
  }

  async function addCrossing(): Promise<Text> {
    const sheet = await current();
    const { input } = sheet;
    // The sheet's path says nothing of a bore that is being laid out anew.
    const tables = route.keepsPath() ? input.tables : { ...input.tables, [routeTablesOf(input.report).segments]: [] };
    return crossings.addTo(sheet, { ...input, tables }).finally(showDrafts);
  }

  async function release(): Promise<Text | void> {
    const sheet = await current();
    const { input: entries } = released(sheet.input);
    const cleared = Object.fromEntries(Object.keys(noScan).map((key) => [key, entries[key]]));
    return applyChanges(pane, sheet, (now) => ({
      changes: inputChanges(now, [{ entries: cleared }]),
      notes: [releasing],
    }));
  }

  ground.start();
  const content = element(
    "div",
    { "data-sheet": String(sheetKey), oninput: showDrafts, onchange: showDrafts },
    ground.content,
    unkept,
    heading(say(["Kruisingen", "Crossings"])),
    crossings.content,
    heading(say(["Tracé", "Route"])),
    route.content,
    draft,
    drawing,
    buttonRow(
      button(say(["Kies de locaties", "Choose the locations"]), () => pane.act(place), "primary"),
      button(say(["Zoek de ondiepste vloer", "Find the shallowest floor"]), () => pane.act(search)),
    ),
    working.node,
    results,
    releaseRow,
  );
  return { content, place, follow };
}
