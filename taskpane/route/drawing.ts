import { axisFor } from "../../src/figures/axis";
import { colourOf } from "../../src/figures/soil-colours";
import { thinned } from "../../src/figures/thinned";
import { formatNumber, type Language, say } from "../../src/formula/language";
import { Profile } from "../../src/method/ground/profile";
import type { Site } from "../../src/method/ground/site";
import type { PathLine } from "../../src/method/hdd/path-line";
import { seriesColours } from "../../src/engine/definition";
import type { FloorSearch } from "../../src/site/floor";
import { colours } from "../../src/sheet/model/styles";
import { label, picture, svg } from "../plot";

const [width, height] = [292, 190];
const frame = { left: 30, right: width - 10, top: 18, bottom: height - 30 };

type Point = readonly [x: number, y: number];

/** Axes around the points, and a way to draw in them. */
function framed(
  points: readonly Point[],
  xTitle: string,
  yTitle: string,
  takesZero: boolean,
): { nodes: SVGElement[]; at(point: Point): Point } {
  const x = axisFor(
    points.map(([a]) => a),
    frame.left,
    frame.right,
    6,
    false,
  );
  const y = axisFor(
    points.map(([, b]) => b),
    frame.bottom,
    frame.top,
    5,
    takesZero,
  );
  const nodes = [
    ...y.ticks.flatMap((tick) => [
      svg("line", { x1: frame.left, x2: frame.right, y1: y.at(tick), y2: y.at(tick), stroke: colours.rule }),
      label(frame.left - 4, y.at(tick), String(tick), { "text-anchor": "end" }),
    ]),
    ...x.ticks.map((tick) => label(x.at(tick), frame.bottom + 9, String(tick))),
    label(width / 2, height - 7, xTitle),
    label(0, 6, yTitle, { "text-anchor": "start" }),
  ];
  return { nodes, at: ([a, b]) => [Number(x.at(a).toFixed(1)), Number(y.at(b).toFixed(1))] };
}

const polyline = (points: readonly Point[], stroke: string, more: Record<string, string | number> = {}): SVGElement =>
  svg("polyline", { points: points.join(" "), fill: "none", stroke, "stroke-width": 1.5, ...more });

/** The ground, the water, the cone tests and the bore, from the side. */
export function routeDrawing(site: Site, path: PathLine | undefined, language: Language): SVGElement | undefined {
  const profile = new Profile(site.profile);
  const ground = thinned(site.profile).map(({ chainage, ground_level }): Point => [chainage, ground_level]);
  const water = ground.flatMap(([chainage]): Point[] =>
    profile.waterAt(chainage) === undefined ? [] : [[chainage, profile.waterAt(chainage) as number]],
  );
  const bore = path?.points().map(({ chainage, level }): Point => [chainage, level]) ?? [];
  const tests = site.soundings
    .flatMap(({ chainage, level = profile.groundAt(chainage), layers }) =>
      layers.map((layer) => ({
        layer,
        ends: [layer.top, layer.bottom].map((depth): Point => [chainage, level - depth]),
      })),
    )
    .filter(({ ends }) => ends.every(([, level]) => Number.isFinite(level)));
  const all = [...ground, ...water, ...bore, ...tests.flatMap(({ ends }) => ends)];
  if (all.length === 0) return undefined;
  const { nodes, at } = framed(all, say(["metrering [m]", "chainage [m]"], language), "m NAP", false);
  return picture(
    { title: say(["Lengteprofiel", "Bore profile"], language), width, height },
    ...nodes,
    ...tests.map(({ layer, ends }) => polyline(ends.map(at), colourOf(layer), { "stroke-width": 7 })),
    polyline(water.map(at), seriesColours.blue, { "stroke-dasharray": "4 3" }),
    polyline(ground.map(at), seriesColours.green),
    polyline(bore.map(at), seriesColours.dark, { "stroke-width": 2, "data-series": "bore" }),
  );
}

const highestShown = 3;

/** The highest unity check against the floor's level. */
export function floorChart({ trials, shallowest }: FloorSearch, language: Language): SVGElement | undefined {
  const shown = trials
    .filter(({ calculation }) => calculation)
    .map(({ floor, unity, passes }) => ({ point: [floor, Math.min(unity, highestShown)] as const, passes }));
  if (shown.length === 0) return undefined;
  const points = shown.map(({ point }) => point);
  const limit = [points[0], points.at(-1)].map((point): Point => [point?.[0] ?? 0, 1]);
  const title = say(["hoogste unity check", "highest unity check"], language);
  const { nodes, at } = framed(
    [...points, ...limit],
    say(["hoogte van de vloer [m NAP]", "level of the floor [m NAP]"], language),
    title,
    true,
  );
  const found = shallowest && at([shallowest.floor, shallowest.unity]);
  return picture(
    { title, width, height },
    ...nodes,
    polyline(limit.map(at), seriesColours.dark, { "stroke-dasharray": "4 3", "stroke-width": 1 }),
    polyline(points.map(at), seriesColours.blue),
    ...shown.map(({ point, passes }) =>
      svg("circle", {
        cx: at(point)[0],
        cy: at(point)[1],
        r: 2.5,
        fill: passes ? seriesColours.green : seriesColours.red,
      }),
    ),
    ...(found
      ? [label(found[0], found[1] + 12, formatNumber(shallowest.floor, language), { "font-weight": "bold" })]
      : []),
  );
}
