import type { Entries } from "../engine/case";
import { type Language, say, type Text } from "../formula/language";
import { within } from "../method/ground/at-pipe";
import { flagOf } from "../method/ground/layers";
import { toMillimetre } from "../method/ground/site";
import { leastCover, lowestStrength } from "./ground";
import type { Probe, Spot } from "./probe";

/** What a row cannot show by its numbers, and that the engineer should check. */
export function assumedAt({ terrain }: Probe, { ground, point }: Spot, language: Language): string[] {
  const { column, layer, top, H, water_level, values } = ground;
  const assumptions: (Text | false | undefined)[] = [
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
    water_level === undefined &&
      (values.gws === 0
        ? ["geen waterpeil: nat aangenomen", "no water level: taken as wet"]
        : ["geen waterpeil: droog aangenomen", "no water level: taken as dry"]),
    terrain.givenTrafficAt(point.chainage) === undefined && [
      "geen verkeer opgegeven: grafiek I aangenomen",
      "no traffic given: graph I assumed",
    ],
  ];
  return assumptions.flatMap((text) => (text ? [say(text, language)] : []));
}

function sourceOf({ ground: { column, isNearest, isAtAxis } }: Spot, language: Language): string {
  const nameOf = ({ name }: typeof column): string => name ?? say(["eigen lagen", "typed layers"], language);
  const parts: (string | false | undefined)[] = [
    nameOf(column),
    column.continuedBy && `+ ${nameOf(column.continuedBy)}`,
    !isNearest && say(["(andere zijde, ongunstiger)", "(other side, worse)"], language),
    !isAtAxis && say(["(laag naast de boorgang)", "(layer near the hole)"], language),
  ];
  return parts.filter(Boolean).join(" ");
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
    origin: [sourceOf(spot, language), ...assumedAt(probe, spot, language)].join("; "),
  };
}
