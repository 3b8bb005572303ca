import type { Calculation } from "../engine/calculate";
import { pointsOf } from "../engine/chart-points";
import type { ChartDefinition, SeriesDefinition } from "../engine/definition";
import { type Language, say } from "../formula/language";
import { emptySite, type Site } from "../method/ground/site";
import { soil } from "../method/pipe/inputs";
import { terrainOf } from "../site/terrain";
import type { ChartContent, ChartSeries } from "./chart";
import type { Point } from "./figure";
import { siteAreas, siteLines, type SoilSpot, spotAreas } from "./profile-ground";

function pointsIn(
  { report, values }: Calculation,
  chart: ChartDefinition,
  series: SeriesDefinition,
): Pick<ChartSeries, "points" | "labels"> {
  const { points } = series;
  const all: { point: Point; name?: string }[] =
    "table" in points
      ? values
          .placesIn(points.table)
          .map((row) => ({
            point: [row.number(points.x) ?? NaN, row.number(points.y) ?? NaN] as const,
            name: points.isNamed ? row.name : undefined,
          }))
          .sort((a, b) => a.point[0] - b.point[0])
      : pointsOf(report.variables, chart, series).map(({ x, y }) => ({
          point: [values.evaluate(x) as number, values.evaluate(y) as number],
        }));
  const known = all.filter(({ point }) => point.every(Number.isFinite));
  return { points: known.map(({ point }) => point), labels: known.map(({ name }) => name) };
}

/** A line needs two points that differ. */
const showsAnything = ({ look, points }: ChartSeries): boolean =>
  new Set(points.map(String)).size > (look === "markers" ? 0 : 1);

/** One of a report's charts, with the calculation's values. A view from the side stands on the site, where there is one. */
export function reportChart(
  calculation: Calculation,
  chart: ChartDefinition,
  site: Site | undefined,
  language: Language,
): ChartContent {
  const { ground } = chart;
  const { report, values } = calculation;
  const terrain = ground && report.route && terrainOf(site ?? emptySite, values, report.route.crossings);
  const lines = terrain && site?.profile.length ? siteLines(terrain) : undefined;
  const series = chart.series.map((each): ChartSeries => ({
    ...{ name: say(each.name, language), look: each.look, colour: each.colour },
    // A figure draws the crossings as bands.
    ...(each.follows === "crossings"
      ? { points: [] }
      : lines && each.follows
        ? { points: lines[each.follows] }
        : pointsIn(calculation, chart, each)),
  }));
  const spots = ground
    ? calculation.values.placesIn(ground.table).map((row): SoilSpot => ({
        at: [row.number(ground.x) as number, row.number(ground.level) as number],
        kind: row.get(soil.key) as string,
      }))
    : [];
  return {
    title: say(chart.title, language),
    xTitle: say(chart.xTitle, language),
    yTitle: say(chart.yTitle, language),
    series: series.filter(showsAnything),
    areas:
      site && terrain && lines
        ? siteAreas(
            site,
            terrain,
            language,
            spots.map(({ at }) => at),
          )
        : spotAreas(spots, language),
    bands: terrain?.crossings,
    isLevels: ground !== undefined,
  };
}
