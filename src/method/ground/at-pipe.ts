import { formatNumber, inBoth, say, type Text } from "../../formula/language";
import type { Scalar } from "../../formula/tree";
import { callStep } from "../call";
import { B1, B1x8 } from "../hdd/service";
import { gamma_d, gamma_n } from "../pipe/inputs";
import type { Layer } from "./layers";

export interface Site {
  readonly H: number;
  readonly Do: number;
  readonly gws?: number;
  /** The radius of a borehole. With it, arching is proposed or not. */
  readonly R0?: number;
}

export interface SoilProposal {
  /** By input key. Undefined clears an input, so that no value of another soil stays behind. */
  readonly entries: Record<string, Scalar | undefined>;
  readonly notes: readonly Text[];
}

const weights = { gamma_d, gamma_n };

const within = (layers: readonly Layer[], top: number, bottom: number): Layer[] =>
  layers
    .map((layer) => ({ ...layer, top: Math.max(layer.top, top), bottom: Math.min(layer.bottom, bottom) }))
    .filter((layer) => layer.bottom - layer.top > 1e-9);

const metres = (text: Text, ...depths: number[]): Text =>
  inBoth((language) =>
    say(text, language).replace(/\{(\d)\}/g, (_, index: string) =>
      formatNumber(depths[Number(index)] as number, language, 2),
    ),
  );

/** The soil inputs for a pipe in these layers, which run from ground level without a break. What is not known is left out. */
export function soilAt(layers: readonly Layer[], { H, Do, gws = Infinity, R0 }: Site): SoilProposal {
  const axis = H + Do / 2000;
  const type = layers.find(({ top, bottom }) => top <= axis && axis < bottom)?.type;
  if (!type)
    return {
      entries: {},
      notes: [
        metres(
          [
            "Op {0} m, bij de leiding, is de grond niet bekend. Niets is ingevuld.",
            "At {0} m, by the pipe, the soil is not known. Nothing is filled in.",
          ],
          axis,
        ),
      ],
    };

  const { name, soil, phi, c, cu, E100 } = type;
  const entries: SoilProposal["entries"] = { soil_type: name, soil, phi, c, cu, E100 };
  const notes: Text[] =
    soil !== "zand" && cu === undefined
      ? [
          [
            "De tabel geeft voor deze grond geen cu. Vul die zelf in.",
            "The table has no cu for this soil. Type it yourself.",
          ],
        ]
      : [];

  const water = Math.min(Math.max(gws, 0), H);
  for (const [key, top, bottom] of [
    ["gamma_d", 0, water],
    ["gamma_n", water, H],
  ] as const) {
    const [nl, en] = weights[key].label;
    const cover = within(layers, top, bottom);
    const gap = cover.find((layer) => !layer.type);
    if (gap) {
      // The soil table's row would fill in a blank weight, and so guess it.
      entries.soil_type = undefined;
      notes.push(
        metres(
          [
            `Van {0} tot {1} m is de grond niet bekend, dus ${nl} blijft zoals het is.`,
            `From {0} to {1} m the soil is not known, so the ${en} stays as it is.`,
          ],
          gap.top,
          gap.bottom,
        ),
      );
      continue;
    }
    const mean = (of: typeof key | `${typeof key}_upper`): number =>
      cover.length
        ? Number(
            (
              cover.reduce((sum, layer) => sum + (layer.type?.[of] ?? 0) * (layer.bottom - layer.top), 0) /
              (bottom - top)
            ).toFixed(2),
          )
        : type[of];
    entries[key] = mean(key);
    if (cover.length && mean(`${key}_upper`) > mean(key)) {
      notes.push(
        metres(
          [
            `De bovenwaarde van ${nl} is {0} kN/m³; zwaardere grond belast de leiding meer.`,
            `The upper value of the ${en} is {0} kN/m³; heavier soil loads the pipe more.`,
          ],
          mean(`${key}_upper`),
        ),
      );
    }
  }

  if (R0 !== undefined) {
    const height = callStep(B1x8, [callStep(B1, [Do, phi, R0])]) as number;
    entries.arching =
      H >= height && within(layers, H - height, axis).every((layer) => layer.type?.soil === "zand") ? "ja" : "nee";
  }
  return { entries, notes };
}
