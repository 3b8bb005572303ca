import { type Language, say, type Text } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import { within } from "../method/ground/at-pipe";
import { flagOf } from "../method/ground/layers";
import { toMillimetre } from "../method/ground/site";
import { soil_type } from "../method/ground/soil-table";
import type { Entries } from "../engine/case";
import { lowestStrength } from "./ground";
import { leastCover, type Probe, type Spot } from "./probe";

/** What a row cannot show by its numbers, and that the engineer should check. */
export function doubtsAbout({ ground: along }: Probe, { ground, point }: Spot, language: Language): string[] {
  const { column, layer, top, H, water_level, values } = ground;
  const weaker = along.weakerNear(ground);
  const weakerName = weaker && optionLabel(soil_type, weaker.type.name, language);
  const doubts: (Text | false | undefined)[] = [
    flagOf(layer),
    layer.isAssumed
      ? ["grond bij de leiding niet gemeten: als de laag ernaast", "soil at the pipe not measured: as the next layer"]
      : within(column.layers, top - H + 0.1, top).some(({ isAssumed }) => isAssumed) && [
          "dekking deels niet gemeten: gewicht als de laag ernaast",
          "cover partly not measured: weight as the next layer",
        ],
    values.cu !== undefined &&
      layer.type.cu === undefined && [
        `cu niet in de tabel: ${lowestStrength} kPa`,
        `cu not in the table: ${lowestStrength} kPa`,
      ],
    weaker && [`slappere laag binnen 0,5 m: ${weakerName}`, `weaker layer within 0.5 m: ${weakerName}`],
    water_level === undefined &&
      (values.gws === 0
        ? ["geen waterpeil: nat aangenomen", "no water level: taken as wet"]
        : ["geen waterpeil: droog aangenomen", "no water level: taken as dry"]),
    along.profile.trafficAt(point.chainage) === undefined && [
      "geen verkeer opgegeven: grafiek I aangenomen",
      "no traffic given: graph I assumed",
    ],
  ];
  return doubts.flatMap((doubt) => (doubt ? [say(doubt, language)] : []));
}

function sourceOf({ ground: { column, isNearest } }: Spot, language: Language): string {
  if (column.name === undefined) return say(["eigen lagen", "typed layers"], language);
  return isNearest
    ? column.name
    : `${column.name} ${say(["(andere zijde, ongunstiger)", "(other side, worse)"], language)}`;
}

/** A location with ordinary inputs. What the soil table gives is left to it, so that another type takes effect. */
export function rowOf(probe: Probe, spot: Spot, name: string, language: Language): Entries {
  const { point, ground } = spot;
  const { layer, ground_level, water_level, values } = ground;
  const { gamma_d, gamma_n, cu, E100, arching, traffic, gws } = values;
  const isCovered = probe.ground.coverAt(point) >= leastCover;
  return {
    ...{ name, x: point.x, soil_type: layer.type.name, gamma_d, gamma_n, arching, traffic },
    ...(isCovered ? { ground_level } : { H: leastCover }),
    ...(isCovered && water_level !== undefined ? { water_level } : { gws: toMillimetre(gws as number) }),
    ...(cu !== undefined && cu !== layer.type.cu && { cu }),
    ...(E100 !== layer.type.E100 && { E100 }),
    axis_scanned: toMillimetre(point.level),
    origin: [sourceOf(spot, language), ...doubtsAbout(probe, spot, language)].join("; "),
  };
}
