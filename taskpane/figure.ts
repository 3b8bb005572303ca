import { type Figure, fontSize, type Shape } from "../src/figures/figure";
import { label, picture, svg } from "./plot";

function node(shape: Shape): SVGElement {
  if (shape.kind === "text")
    return label(...shape.at, shape.text, { "text-anchor": shape.anchor, fill: shape.colour ?? "" });
  const { points, colour = "none", fill = "none", width = 1, isDashed } = shape;
  return svg("polyline", {
    points: points.map((point) => point.map((value) => value.toFixed(1))).join(" "),
    ...{ fill, stroke: colour, "stroke-width": width, "stroke-dasharray": isDashed ? "5 3" : "none" },
  });
}

export const drawn = (figure: Figure): SVGElement => picture({ ...figure, fontSize }, ...figure.shapes.map(node));
