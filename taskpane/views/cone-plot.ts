import { element } from "../dom";
import type { Layer, Reading } from "../../src/method/ground/layers";
import { colours } from "../../src/sheet/model/styles";
import { label, picture, svg } from "../plot";
import { type Language, say } from "../../src/formula/language";
import { optionLabel } from "../../src/formula/print-text";
import { soil_type } from "../../src/method/ground/soil-table";
import { axisFor } from "../../src/figures/axis";
import { colourOf } from "../../src/figures/soil-colours";

const [width, height] = [292, 380];
const frame = { top: 36, bottom: height - 6 };
const tracks = { qc: [26, 158], Rf: [172, 250], layers: [262, 290] } as const;
const highestRf = 10;
const mostPoints = 1500;

/** A level line in the plot, such as the pipe or the groundwater. */
export interface DepthMark {
  readonly name: string;
  readonly colour: string;
  readonly depth: number;
}

export function coneLegend(layers: readonly Layer[], marks: readonly DepthMark[], language: Language): HTMLElement {
  const kindOf = ({ type }: Layer): string =>
    type
      ? (optionLabel(soil_type, type.name, language).split(" ")[0] as string)
      : say(["niet gemeten", "not measured"], language);
  const entries = new Map([
    ...layers.map((layer) => [kindOf(layer), colourOf(layer)] as const),
    ...marks.map(({ name, colour }) => [name, colour] as const),
  ]);
  const items = [...entries].map(([name, colour]) => {
    const swatch = element("span", { class: marks.some((mark) => mark.name === name) ? "swatch line" : "swatch" });
    swatch.style.color = colour;
    return element("span", {}, swatch, name);
  });
  return element("div", { class: "legend" }, items);
}

/** qc and the friction ratio against depth, with the layers beside and behind them. */
export function conePlot(
  readings: readonly Reading[],
  layers: readonly Layer[],
  title: string,
  marks: readonly DepthMark[],
): SVGElement {
  const depth = axisFor([readings.at(-1)?.depth ?? 0], frame.top, frame.bottom, 10);
  const shown = readings.filter((_, index) => index % Math.ceil(readings.length / mostPoints) === 0);

  function track(key: "qc" | "Rf", caption: string, colour: string): SVGElement[] {
    const [left, right] = tracks[key];
    const values = shown.flatMap((reading) =>
      reading[key] === undefined
        ? []
        : [[Math.max(0, key === "Rf" ? Math.min(reading[key], highestRf) : reading[key]), reading.depth] as const],
    );
    const axis = axisFor(
      key === "Rf" ? [highestRf] : values.map(([value]) => value),
      left,
      right,
      key === "Rf" ? 2 : 5,
    );
    const points = values.map(([value, at]) => `${axis.at(value).toFixed(1)},${depth.at(at).toFixed(1)}`).join(" ");
    return [
      label((left + right) / 2, 9, caption, { fill: colour, "font-weight": "bold" }),
      ...axis.ticks.flatMap((tick) => [
        svg("line", { x1: axis.at(tick), x2: axis.at(tick), y1: frame.top, y2: frame.bottom, stroke: colours.rule }),
        label(axis.at(tick), frame.top - 9, String(tick)),
      ]),
      svg("polyline", { points, fill: "none", stroke: colour, "data-series": key }),
    ];
  }

  const band = (layer: Layer, left: number, opacity: number): SVGElement =>
    svg("rect", {
      x: left,
      width: tracks.layers[1] - left,
      y: depth.at(layer.top),
      height: depth.at(layer.bottom) - depth.at(layer.top),
      fill: colourOf(layer),
      opacity,
    });

  return picture(
    { title, width, height },
    ...layers.flatMap((layer) => [band(layer, tracks.qc[0], 0.14), band(layer, tracks.layers[0], 1)]),
    label(10, 9, "m"),
    ...depth.ticks.flatMap((tick) => [
      svg("line", { x1: tracks.qc[0], x2: tracks.Rf[1], y1: depth.at(tick), y2: depth.at(tick), stroke: colours.rule }),
      label(tracks.qc[0] - 6, depth.at(tick), String(tick), { "text-anchor": "end" }),
    ]),
    ...track("qc", "qc [MPa]", colours.accent),
    ...track("Rf", "Rf [%]", "#C62828"),
    ...marks
      .filter((mark) => mark.depth >= 0 && depth.at(mark.depth) <= frame.bottom)
      .map(({ name, colour, depth: at }) =>
        svg("line", {
          x1: tracks.qc[0],
          x2: tracks.layers[1],
          y1: depth.at(at),
          y2: depth.at(at),
          stroke: colour,
          "stroke-width": 2,
          "stroke-dasharray": "6 3",
          "data-mark": name,
        }),
      ),
  );
}
