import { axisFor } from "../src/figures/axis";
import type { Series } from "../src/sheet/model/sheet";
import { colours } from "../src/sheet/model/styles";

export interface Plot {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly width: number;
  readonly height: number;
  readonly series: readonly (Pick<Series, "name" | "look" | "colour"> & {
    readonly points: readonly (readonly [x: number, y: number])[];
    readonly names?: readonly string[];
  })[];
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** A drawing that scales to the pane's width. */
export const picture = (
  { title, width, height, fontSize = 10 }: { title: string; width: number; height: number; fontSize?: number },
  ...nodes: readonly SVGElement[]
): SVGElement =>
  svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      width: "100%",
      role: "img",
      "aria-label": title,
      "font-size": fontSize,
      class: "figure",
    },
    ...nodes,
  );

export const label = (
  x: number,
  y: number,
  text: string,
  attributes: Record<string, string | number> = {},
): SVGElement =>
  svg(
    "text",
    { x, y, "text-anchor": "middle", "dominant-baseline": "middle", fill: colours.muted, ...attributes },
    text,
  );

function marks({ look, colour }: Plot["series"][number], pixels: readonly (readonly number[])[]): SVGElement[] {
  const dashes = look === "dashed" ? "7 4" : "none";
  const line = svg("polyline", {
    points: pixels.join(" "),
    fill: "none",
    stroke: colour,
    "stroke-width": 2,
    "stroke-dasharray": dashes,
  });
  const dots = pixels.map(([cx = 0, cy = 0]) => svg("circle", { cx, cy, r: 3.5, fill: colour }));
  return look === "markers" ? dots : look === "both" ? [line, ...dots] : [line];
}

const legendLine = 17;

/** The legend's entries, centred, on as many lines as they need. */
function legendOf({ series, width, height }: Plot): { nodes: SVGElement[]; lines: number } {
  const widthOf = (entries: Plot["series"]): number =>
    entries.reduce((total, { name }) => total + 48 + name.length * 5.6, 0);
  const lines: Plot["series"][number][][] = [[]];
  for (const each of series) {
    if (widthOf([...(lines.at(-1) ?? []), each]) > width - 40) lines.push([]);
    lines.at(-1)?.push(each);
  }
  const nodes = lines.flatMap((entries, line) =>
    entries.flatMap((each, index) => {
      const [x, y] = [
        (width - widthOf(entries)) / 2 + widthOf(entries.slice(0, index)),
        height - 14 - (lines.length - 1 - line) * legendLine,
      ];
      const sample = (each.look === "markers" ? [12] : [0, 24]).map((offset) => [x + offset, y]);
      return [...marks(each, sample), label(x + 30, y, each.name, { "text-anchor": "start" })];
    }),
  );
  return { nodes, lines: lines.length };
}

/** A scatter chart, for where no spreadsheet draws one. */
export function plot(chart: Plot): SVGElement {
  const { title, xTitle, yTitle, width, height, series } = chart;
  const legend = legendOf(chart);
  const frame = { left: 64, right: width - 24, top: 36, bottom: height - 49 - legend.lines * legendLine };
  const points = series.flatMap((each) => each.points);
  const x = axisFor(
    points.map(([value]) => value),
    frame.left,
    frame.right,
    10,
  );
  const y = axisFor(
    points.map(([, value]) => value),
    frame.bottom,
    frame.top,
  );
  const grid = (x1: number, y1: number, x2: number, y2: number): SVGElement =>
    svg("line", { x1, y1, x2, y2, stroke: colours.rule });

  return svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      width: "100%",
      height: "100%",
      role: "img",
      "aria-label": title,
      "font-size": 12,
      "font-family": "Calibri, Carlito, sans-serif",
    },
    svg("rect", { x: 0.5, y: 3.5, width: width - 1, height: height - 5, fill: "white", stroke: colours.rule }),
    label(width / 2, 20, title, { fill: colours.accent, "font-size": 15, "font-weight": "bold" }),
    ...x.ticks.flatMap((tick) => [
      grid(x.at(tick), frame.top, x.at(tick), frame.bottom),
      label(x.at(tick), frame.bottom + 12, String(tick)),
    ]),
    ...y.ticks.flatMap((tick) => [
      grid(frame.left, y.at(tick), frame.right, y.at(tick)),
      label(frame.left - 6, y.at(tick), String(tick), { "text-anchor": "end" }),
    ]),
    label((frame.left + frame.right) / 2, frame.bottom + 30, xTitle),
    label(0, 0, yTitle, { transform: `translate(16 ${(frame.top + frame.bottom) / 2}) rotate(-90)` }),
    ...series.map((each) =>
      svg(
        "g",
        { "data-series": each.name },
        ...marks(
          each,
          each.points.map(([a, b]) => [x.at(a), y.at(b)]),
        ),
        ...each.points
          .slice(0, each.names?.length ?? 0)
          .map(([a, b], index) => label(x.at(a), y.at(b) + 12, each.names?.[index] ?? "", { fill: each.colour })),
      ),
    ),
    ...legend.nodes,
  );
}
