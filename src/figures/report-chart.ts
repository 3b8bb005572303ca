import type { Calculation } from "../engine/calculate";
import { pointsOf } from "../engine/chart-points";
import type { ChartDefinition, Follows, SeriesDefinition } from "../engine/definition";
import { type Language, say } from "../formula/language";
import type { Span } from "../method/ground/holes";
import { emptySite, type Site } from "../method/ground/site";
import type { PathLine } from "../method/hdd/path-line";
import { soil } from "../method/pipe/inputs";
import { pathIn } from "../site/route";
import { terrainOf } from "../site/terrain";
import type { ChartContent, ChartSeries } from "./chart";
import type { Point } from "./figure";
import { siteAreas, siteLines, type SoilSpot, spotAreas } from "./profile-ground";
import { containedEnds, safetyZones } from "./site-marks";
import { governingSpot } from "./spots";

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

const viewAround = ({ end }: PathLine): Span => ({ from: -0.1 * end.chainage, to: 1.1 * end.chainage });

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
  const path = ground && report.route && pathIn(values, report.route.segments);
  const view = path && viewAround(path);
  const lines = terrain && site?.profile.length ? siteLines(terrain, view) : undefined;
  const firstLabel = governingSpot(calculation).values.name;
  const series = chart.series.map((each): ChartSeries => ({
    ...{ name: say(each.name, language), look: each.look, colour: each.colour, firstLabel },
    // A figure draws the crossings as bands.
    ...(each.follows === "crossings"
      ? { points: [] }
      : lines && each.follows
        ? { points: lines[each.follows] }
        : pointsIn(calculation, chart, each)),
  }));
  const pointsThatFollow = (wanted: Follows): string =>
    String(series[chart.series.findIndex(({ follows }) => follows === wanted)]?.points);
  const isDry = pointsThatFollow("open water") === pointsThatFollow("ground");
  const drawn = series.filter((_, index) => !(isDry && chart.series[index]?.follows === "open water"));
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
    series: [...(path ? containedEnds(path, values, language) : []), ...drawn].filter(showsAnything),
    areas:
      site && terrain && lines
        ? siteAreas(
            site,
            terrain,
            language,
            spots.map(({ at }) => at),
            view,
          )
        : spotAreas(spots, language),
    bands: terrain?.crossings,
    shades: terrain && safetyZones(terrain, language),
    isLevels: ground !== undefined,
    isTight: ground !== undefined,
  };
}
