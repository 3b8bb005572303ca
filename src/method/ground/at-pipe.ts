import { formatNumber, inBoth, say, type Text } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import type { Scalar } from "../../formula/tree";
import { callStep } from "../call";
import { B1, B1x8 } from "../hdd/service";
import { gamma_d, gamma_n } from "../pipe/inputs";
import { flagOf, isWeaker, type Layer, modulusOf, strengthOf } from "./layers";
import { soil_type, type SoilType } from "./soil-table";

export interface PipeInGround {
  readonly H: number;
  readonly Do: number;
  readonly gws?: number;
  /** The radius of a borehole. With it, arching is proposed or not. */
  readonly R0?: number;
  /** Takes the weakest layer near the pipe, and not the one at its axis. */
  readonly takesWeakest?: boolean;
}

export interface SoilProposal {
  /** By input key. Undefined clears an input, so that no value of another soil stays behind. */
  readonly entries: Record<string, Scalar | undefined>;
  readonly notes: readonly Text[];
}

const weights = { gamma_d, gamma_n };

const overlap = (layer: Layer, top: number, bottom: number): number =>
  Math.min(layer.bottom, bottom) - Math.max(layer.top, top);

export const within = <T extends Layer>(layers: readonly T[], top: number, bottom: number): T[] =>
  layers.filter((layer) => overlap(layer, top, bottom) > 1e-9);

export type Weight = `gamma_${"d" | "n"}${"" | "_upper"}`;

/** The mean over a stretch of depth, which all has a soil. Without a stretch, that of `otherwise`. */
export function meanWeight(
  layers: readonly Layer[],
  key: Weight,
  top: number,
  bottom: number,
  otherwise: SoilType,
): number {
  let total = 0;
  for (const layer of layers) total += (layer.type?.[key] ?? 0) * Math.max(overlap(layer, top, bottom), 0);
  return bottom - top > 1e-9 ? Math.round((100 * total) / (bottom - top)) / 100 : otherwise[key];
}

/** How far above the pipe the sand must reach for arching. */
export const archingHeight = (Do: number, phi: number, R0: number): number =>
  callStep(B1x8, [callStep(B1, [Do, phi, R0])]) as number;

const nearPipe = 0.5;

/** The weakest layer within 0.5 m of a pipe whose top lies at `H`, if that is weaker than `own`. */
export const weakerNear = <T extends Layer>(layers: readonly T[], own: T, H: number, Do: number): T | undefined =>
  within(layers, H - nearPipe, H + Do / 1000 + nearPipe)
    .filter((layer) => layer.type && layer.type !== own.type && isWeaker(layer, own))
    .reduce<T | undefined>((weakest, layer) => (!weakest || isWeaker(layer, weakest) ? layer : weakest), undefined);

const metres = (text: Text, ...depths: number[]): Text =>
  inBoth((language) =>
    say(text, language).replace(/\{(\d)\}/g, (_, index: string) =>
      formatNumber(depths[Number(index)] as number, language, 2),
    ),
  );

export const isSoilKey = (key: string): boolean =>
  ["soil_type", "soil", "phi", "c", "cu", "E100", "gamma_d", "gamma_n"].includes(key);

/** The soil inputs for a pipe in these layers, which run from ground level without a break. What is not known is left out. */
export function soilAt(
  layers: readonly Layer[],
  { H, Do, gws = Infinity, R0, takesWeakest }: PipeInGround,
): SoilProposal {
  const axis = H + Do / 2000;
  const atAxis = layers.find(({ top, bottom }) => top <= axis && axis < bottom);
  const weaker = atAxis?.type && weakerNear(layers, atAxis, H, Do);
  const own = (takesWeakest && weaker) || atAxis;
  const type = own?.type;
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

  const { name, soil, phi, c } = type;
  const [cu, E100] = [strengthOf(own), modulusOf(own)];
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

  const flag = flagOf(own);
  if (flag) notes.push([`De laag bij de leiding: ${flag[0]}.`, `The layer at the pipe: ${flag[1]}.`]);
  if (weaker && !takesWeakest)
    notes.push([
      `Binnen 0,5 m van de leiding ligt een slappere laag: ${weaker.type?.name}. Vink "slapste laag" aan om die te nemen.`,
      `A weaker layer lies within 0.5 m of the pipe: ${optionLabel(soil_type, weaker.type?.name ?? "", "en")}. Tick "weakest layer" to take it.`,
    ]);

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
          Math.max(gap.top, top),
          Math.min(gap.bottom, bottom),
        ),
      );
      continue;
    }
    const mean = (of: Weight): number => meanWeight(layers, of, top, bottom, type);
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
    const height = archingHeight(Do, phi, R0);
    entries.arching =
      H >= height && within(layers, H - height, axis).every((layer) => layer.type?.soil === "zand") ? "ja" : "nee";
  }
  return { entries, notes };
}
