import type { Calculation } from "../engine/calculate";
import type { ChartDefinition, RowPoints } from "../engine/definition";
import { type Language, say } from "../formula/language";
import type { Samples } from "../site/samples";
import type { Terrain } from "../site/terrain";
import { zoneKeys } from "../site/zones";
import type { ChartContent, ChartSeries } from "./chart";
import type { Point } from "./figure";
import { reportChart } from "./report-chart";
import { alongChainage, containedStretches, safetyZones } from "./site-marks";

/** A chart of the locations' results, for the whole scan. Where the soil may be of several kinds, it shows the lowest value. */
export function scanChart(
  chart: ChartDefinition,
  { probe, along }: Samples,
  terrain: Terrain,
  language: Language,
): ChartContent {
  const checked = along.filter(({ isInZone, spots }) => !isInZone && spots.length > 0);
  const series = chart.series.map(({ name, look, colour, points }): ChartSeries => {
    const { y } = points as RowPoints;
    return {
      ...{ name: say(name, language), colour, look: look === "both" ? "line" : look },
      points: checked.map(({ chainage, spots }): Point => [
        chainage,
        Math.min(...spots.map(({ values }) => values.number(y) ?? 0)),
      ]),
    };
  });
  const span = { from: checked[0]?.chainage ?? 0, to: checked.at(-1)?.chainage ?? 0 };
  return {
    title: say(chart.title, language),
    xTitle: say(alongChainage, language),
    yTitle: say(chart.yTitle, language),
    series,
    bands: terrain.crossings,
    shades: [...safetyZones(terrain, language), ...containedStretches(span, probe.path.end.chainage, language)],
    isTight: true,
  };
}

/** The same at the locations alone, by their distance along the bore. */
export function rowsChart(chart: ChartDefinition, calculation: Calculation, language: Language): ChartContent {
  const [entry = 0, exit = 0, length = 0] = [...zoneKeys, "L_bore"].map((key) => calculation.values.number(key));
  return {
    ...reportChart(calculation, chart, undefined, language),
    shades: containedStretches({ from: entry, to: length - exit }, length, language),
  };
}
