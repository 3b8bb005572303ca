import { seriesColours } from "../engine/definition";
import { outcomeLabels } from "../engine/verdict";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import type { Site } from "../method/ground/site";
import { PathLine } from "../method/hdd/path-line";
import type { FloorTrial } from "../site/floor";
import type { FloorSearch } from "../site/search";
import { Terrain } from "../site/terrain";
import type { ChartContent, ChartSeries } from "./chart";
import type { Point } from "./figure";
import { siteAreas, siteLines } from "./profile-ground";

/** A site and a path from the side, before anything is calculated. Nothing while there is neither. */
export function routeChart(
  site: Site,
  terrain: Terrain,
  path: PathLine | undefined,
  language: Language,
): ChartContent | undefined {
  const lines = siteLines(terrain);
  const bore = path?.points().map(({ chainage, level }): Point => [chainage, level]) ?? [];

  const series = (name: Text, look: ChartSeries["look"], colour: string, points: readonly Point[]): ChartSeries[] =>
    points.length ? [{ name: say(name, language), look, colour, points }] : [];
  const content = {
    title: say(["Lengteprofiel", "Bore profile"], language),
    xTitle: say(["metrering [m]", "chainage [m]"], language),
    yTitle: "m NAP",
    series: [
      ...series(["open water", "open water"], "line", seriesColours.blue, lines["open water"]),
      ...series(["grondwater", "groundwater"], "dashed", seriesColours.blue, lines.groundwater),
      ...series(["maaiveld", "ground"], "line", seriesColours.green, lines.ground),
      ...series(["boring", "bore"], "line", seriesColours.dark, bore),
    ],
    // Cone tests are drawn whole, so that it is seen how deep the soil is known.
    areas: siteAreas(site, terrain, language, site.soundings.length ? [] : bore),
    bands: terrain.crossings,
    isLevels: true,
  };
  return content.series.length + content.areas.length > 0 ? content : undefined;
}

const highestShown = 3;

/** The highest unity check that was found, against the floor's level. */
export function floorChart({ trials, shallowest }: FloorSearch, language: Language): ChartContent | undefined {
  const made = trials.filter(({ calculation }) => calculation);
  const pointsOf = (some: readonly FloorTrial[]): Point[] =>
    some.map(({ floor, unity }) => [floor, Math.min(unity, highestShown)]);
  if (made.length === 0) return undefined;
  const title = say(["hoogste unity check", "highest unity check"], language);
  const verdicts = [false, true].map((isPassing): ChartSeries => {
    const own = made.filter(({ passes }) => passes === isPassing);
    return {
      name: say(outcomeLabels[isPassing ? "voldoet" : "voldoet niet"], language),
      look: "markers",
      colour: isPassing ? seriesColours.green : seriesColours.red,
      points: pointsOf(own),
      labels: own.map((trial) => (trial === shallowest ? formatNumber(trial.floor, language) : undefined)),
    };
  });
  return {
    title,
    xTitle: say(["hoogte van de vloer [m NAP]", "level of the floor [m NAP]"], language),
    yTitle: title,
    series: [
      {
        name: say(["grens", "limit"], language),
        look: "dashed",
        colour: seriesColours.dark,
        points: made.map(({ floor }) => [floor, 1]),
      },
      { name: "unity check", look: "line", colour: seriesColours.blue, points: pointsOf(made) },
      ...verdicts.filter(({ points }) => points.length > 0),
    ],
  };
}
