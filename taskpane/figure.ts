import { type Figure, fontSize, type Shape } from "../src/figures/figure";

/** Of a figure in the pane, in its pixels. */
export const paneWidth = 290;

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

function nodeOf(shape: Shape): SVGElement {
  if (shape.kind === "dot")
    return svg("circle", { cx: shape.at[0], cy: shape.at[1], r: shape.radius, fill: shape.colour });
  if (shape.kind === "text") {
    const {
      at: [x, y],
      anchor,
      colour = "",
    } = shape;
    return svg("text", { x, y, "text-anchor": anchor, "dominant-baseline": "middle", fill: colour }, shape.text);
  }
  const { points, colour = "none", fill = "none", width = 1, isDashed } = shape;
  return svg("polyline", {
    points: points.map((point) => point.map((value) => value.toFixed(1))).join(" "),
    ...{ fill, stroke: colour, "stroke-width": width, "stroke-dasharray": isDashed ? "5 3" : "none" },
  });
}

/** A figure as SVG, which scales to the width that it gets. */
export function drawn({ title, width, height, shapes }: Figure): SVGElement {
  const picture = svg("svg", {
    viewBox: `0 0 ${width} ${height}`,
    width: "100%",
    role: "img",
    "aria-label": title,
    "font-size": fontSize,
    class: "figure",
  });
  let parent = picture;
  shapes.forEach((shape, index) => {
    const { series } = shape;
    if (series !== shapes[index - 1]?.series)
      parent = series ? picture.appendChild(svg("g", { "data-series": series })) : picture;
    parent.append(nodeOf(shape));
  });
  return picture;
}
