import { chartsOf } from "../../engine/chart-points";
import { chartFigure } from "../../figures/chart";
import { reportChart } from "../../figures/report-chart";
import { rowsChart, scanChart } from "../../figures/scan-chart";
import { say, type Text } from "../../formula/language";
import { worded } from "../../formula/wording";
import { routeTablesOf } from "../../site/route-tables";
import { terrainOf } from "../../site/terrain";
import { type Block, figureWidth, paragraph } from "../model";
import type { Subject } from "../subject";

const twoScales: Text = ["lengte en hoogte hebben elk hun eigen schaal", "length and height each have their own scale"];

/** The views from the side. */
export const profileBlocks = ({ input, calculation, language }: Subject): Block[] =>
  chartsOf(calculation.report)
    .filter(({ ground }) => ground)
    .map((chart) => reportChart(calculation, chart, input.site, language))
    .map((content) => ({
      kind: "figure",
      figure: chartFigure(
        { ...content, title: `${content.title}; ${say(twoScales, language)}` },
        { width: figureWidth, plotHeight: 200 },
        language,
      ),
    }));

function extentOf({ samples }: Subject): Text {
  const checked = samples?.along.filter(({ isInZone }) => !isInZone) ?? [];
  const [first, last] = [checked[0], checked.at(-1)];
  if (!first || !last)
    return [
      "Alleen de locaties zijn getoetst. De lijnen ertussen zijn niet berekend.",
      "Only the locations are checked. The lines between them are not calculated.",
    ];
  return worded((n) => [
    `De boring is afgezocht van metrering ${n(first.chainage, 1)} tot ${n(last.chainage, 1)} m; de maatgevende plekken zijn de locaties geworden. Waar meer dan één grondsoort kan liggen, is de ongunstigste getekend.`,
    `The bore is scanned from chainage ${n(first.chainage, 1)} to ${n(last.chainage, 1)} m; the governing spots have become the locations. Where more than one soil may lie, the worst is drawn.`,
  ]);
}

/** The charts that a report wants in the main part, under their headings. They follow the whole scan, where there is one. */
export function chartBlocks(subject: Subject): Block[] {
  const { calculation, samples, language } = subject;
  const { report, values } = calculation;
  const charts = chartsOf(report);
  return [...new Set(charts.flatMap(({ heading }) => (heading ? [heading] : [])))].flatMap((heading) => [
    paragraph("heading1", say(heading, language)),
    { ...paragraph("body", say(extentOf(subject), language)), keepsNext: true },
    ...charts
      .filter((chart) => chart.heading === heading)
      .map((chart) =>
        samples
          ? scanChart(chart, samples, terrainOf(samples.probe.site, values, routeTablesOf(report).crossings), language)
          : rowsChart(chart, calculation, language),
      )
      .map((content): Block => ({
        kind: "figure",
        figure: chartFigure(content, { width: figureWidth, plotHeight: 110 }, language),
      })),
  ]);
}
