import type { Calculation } from "../engine/calculate";
import type { ChartDefinition } from "../engine/definition";
import type { Language } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { Layer } from "../method/ground/layers";
import { Profile } from "../method/ground/profile";
import type { Site } from "../method/ground/site";
import { soil_type } from "../method/ground/soil-table";
import { soil } from "../method/pipe/inputs";
import type { Backdrop } from "./chart";
import type { Point } from "./figure";
import { colourOf, soilColours } from "./soil-colours";
import { thinned } from "./thinned";

/** How far below the bore the layers are drawn, in m. */
const below = 3;

const column = (x: number, half: number, top: number, bottom: number): Point[] => [
  [x - half, top],
  [x + half, top],
  [x + half, bottom],
  [x - half, bottom],
];

/** The soil in a bore's profile: the layers of its site where it has one, and else the soil at each location. */
export function profileGround(
  { values }: Calculation,
  { table, x, level }: NonNullable<ChartDefinition["ground"]>,
  site: Site | undefined,
  language: Language,
): Backdrop {
  const keys = [x, level, soil.key];
  const spots = values.placesIn(table).map((row) => keys.map((key) => row.get(key)) as [number, number, string]);
  const [length, lowest] = [Math.max(...spots.map(([x]) => x)), Math.min(...spots.map(([, level]) => level))];
  const half = length / 130;
  if (!site?.profile.length) {
    const height = (Math.max(...spots.map(([, level]) => level)) - lowest) / 22 + 0.05;
    return {
      areas: spots.map(([x, level, kind]) => ({
        points: column(x, Math.min(half, x), level + height, level - height),
        name: optionLabel(soil, kind, language),
        colour: soilColours[kind] as string,
      })),
    };
  }

  const floor = lowest - below;
  const profile = new Profile(site.profile);
  const ground = thinned(site.profile).map(({ chainage, ground_level }): Point => [chainage, ground_level]);
  const areaOf = (layer: Layer, points: Point[]): Backdrop["areas"] =>
    layer.type && points.some(([, level]) => level > floor) && points.flat().every(Number.isFinite)
      ? [
          {
            points: points.map(([x, level]) => [x, Math.max(level, floor)]),
            name: optionLabel(soil_type, layer.type.name, language).split(" ")[0] as string,
            colour: colourOf(layer),
          },
        ]
      : [];
  const lowered = (depth: number): Point[] => ground.map(([x, level]) => [x, level - depth]);
  return {
    finer: {
      ground,
      "open water": ground.map(([x, level]) => [x, Math.max(level, profile.waterAt(x) ?? level)]),
      groundwater: ground
        .map(([x, level]): Point => [x, Math.min(level, profile.waterAt(x) ?? NaN)])
        .filter(([, level]) => !isNaN(level)),
    },
    areas: [
      ...site.layers.flatMap((layer) => areaOf(layer, [...lowered(layer.top), ...lowered(layer.bottom).reverse()])),
      ...site.soundings.flatMap(({ chainage, level = profile.groundAt(chainage), layers }) =>
        layers.flatMap((layer) => areaOf(layer, column(chainage, 2 * half, level - layer.top, level - layer.bottom))),
      ),
    ],
  };
}
