import type { Follows } from "../engine/definition";
import { formatNumber, type Language } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { Span } from "../method/ground/holes";
import type { Layer } from "../method/ground/layers";
import { type Site, toMillimetre } from "../method/ground/site";
import { soil } from "../method/pipe/inputs";
import { liesIn, Terrain } from "../site/terrain";
import type { ChartArea } from "./chart";
import type { Point } from "./figure";
import { colourOf, kindOf, soilColours } from "./soil-colours";
import { thinned } from "./thinned";

// The ground in a view from the side.

/** How far below the bore the layers are drawn, in m. */
const below = 3;

const everywhere: Span = { from: -Infinity, to: Infinity };

const column = (x: number, half: number, top: number, bottom: number): Point[] => [
  [x - half, top],
  [x + half, top],
  [x + half, bottom],
  [x - half, bottom],
];

function extentOf(bore: readonly Point[]): { half: number; lowest: number; highest: number } {
  const levels = bore.map(([, level]) => level);
  return { half: Math.max(...bore.map(([x]) => x)) / 130, lowest: Math.min(...levels), highest: Math.max(...levels) };
}

export interface SoilSpot {
  readonly at: Point;
  readonly kind: string;
}

/** A patch of soil at each location, for a bore without a site. */
export function spotAreas(spots: readonly SoilSpot[], language: Language): ChartArea[] {
  const { half, lowest, highest } = extentOf(spots.map(({ at }) => at));
  const height = (highest - lowest) / 22 + 0.05;
  return spots.map(({ at: [x, level], kind }) => ({
    points: column(x, Math.min(half, x), level + height, level - height),
    name: optionLabel(soil, kind, language),
    colour: soilColours[kind] as string,
  }));
}

/** The chainages of the profile, thinned out, and of both sides of each crossing's edges. A longer profile is cut at `view`. */
export function placesOf({ profile: { points }, crossings }: Terrain, view = everywhere): number[] {
  const edges = points.length ? crossings.flatMap(({ from, to }) => [from, to]) : [];
  const cuts = [
    ...(points.some(({ chainage }) => chainage < view.from) ? [view.from] : []),
    ...(points.some(({ chainage }) => chainage > view.to) ? [view.to] : []),
  ];
  const inView = thinned(points.filter(({ chainage }) => liesIn(view, chainage)));
  return [...inView.map(({ chainage }) => chainage), ...edges, ...cuts]
    .flatMap((chainage) => [chainage - 1e-4, chainage + 1e-4])
    .sort((a, b) => a - b);
}

/** Only the points at which a line bends or jumps. */
const plain = (points: readonly Point[]): Point[] =>
  points
    .map(([x, level]): Point => [toMillimetre(x), toMillimetre(level)])
    .filter((point, index, all) => String(point) !== String(all[index - 1]));

const groundLine = (terrain: Terrain, view: Span): Point[] =>
  plain(placesOf(terrain, view).map((x) => [x, terrain.groundAt(x)]));

export function siteLines(terrain: Terrain, view = everywhere): Record<Exclude<Follows, "crossings">, Point[]> {
  const lineOf = (pick: (ground: number, water?: number) => number): Point[] =>
    plain(placesOf(terrain, view).map((x) => [x, pick(terrain.groundAt(x), terrain.waterAt(x))])).filter(
      ([, level]) => !isNaN(level),
    );
  const hasOpenWater = placesOf(terrain, view).some((x) => terrain.waterDepthAt(x) > 0.001);
  return {
    ground: groundLine(terrain, view),
    "open water": hasOpenWater ? lineOf((ground, water = ground) => Math.max(ground, water)) : [],
    groundwater: lineOf((ground, water = NaN) => Math.min(ground, water)),
  };
}

/** The typed layers and the cone tests, down to a little below the points of `bore`. Without any, they are drawn whole.
 * A test outside `view` stands at its edge, and says where it is. */
export function siteAreas(
  site: Site,
  terrain: Terrain,
  language: Language,
  bore: readonly Point[] = [],
  view = everywhere,
): ChartArea[] {
  const ground = groundLine(terrain, view);
  const tests = site.soundings.map(({ chainage }): Point => [chainage, 0]);
  const { half, lowest } = extentOf(bore.length ? bore : [...ground, ...tests]);
  const floor = bore.length ? lowest - below : -Infinity;
  const areaOf = (layer: Layer, points: Point[]): ChartArea[] =>
    layer.type && points.some(([, level]) => level > floor) && points.flat().every(Number.isFinite)
      ? [
          {
            points: points.map(([x, level]) => [x, Math.max(level, floor)]),
            name: kindOf(layer, language),
            colour: colourOf(layer),
          },
        ]
      : [];
  const lowered = (depth: number): Point[] => ground.map(([x, level]) => [x, level - depth]);
  return [
    ...site.layers.flatMap((layer) => areaOf(layer, [...lowered(layer.top), ...lowered(layer.bottom).reverse()])),
    ...site.soundings.flatMap(({ name, chainage, level = terrain.groundAt(chainage), layers }) => {
      const at = Math.min(Math.max(chainage, view.from), view.to);
      const tag = at === chainage ? name : `${name} (${formatNumber(chainage, language, 0)} m)`;
      return layers
        .flatMap((layer) => areaOf(layer, column(at, 2 * half, level - layer.top, level - layer.bottom)))
        .map((each, index) => (index ? each : { ...each, tag }));
    }),
  ];
}
