import { line, type LineDefinition, type RemarkDefinition, unchecked, warning } from "../../engine/definition";
import { inBoth, say, type Text } from "../../formula/language";
import * as q from "../../method/pipe/inputs";
import { qv_graph } from "../../method/pipe/traffic";
import { type Quantity, variant } from "../../method/quantity";
import { shallowCover } from "./cover";

// Warnings that the reports share. Their thresholds are our own plausibility limits, and no values of a norm.

export const ownLimit: Text = ["onze plausibiliteitsgrens", "our plausibility limit"];

const unitOf = ({ unit }: Quantity): string => (unit ? ` ${unit}` : "");

/** How a warning starts: the input's term and its value. */
export function stated(quantity: Quantity, value = quantity.key): Text {
  return inBoth((language) => {
    const term = say(quantity.label, language);
    return `${term.charAt(0).toUpperCase()}${term.slice(1)}: {round(${value}, 7)}${unitOf(quantity)}`;
  });
}

interface Suspicion {
  readonly when?: string;
  /** The formula for the value, where that is not the quantity's key. */
  readonly value?: string;
}

function suspect(
  quantity: Quantity,
  test: string,
  side: Text,
  limit: number | string,
  slip: Text,
  { when, value }: Suspicion,
): RemarkDefinition {
  const message = inBoth(
    (language) =>
      `${say(stated(quantity, value), language)} ${say(side, language)} {${limit}}${unitOf(quantity)}, ${say(ownLimit, language)}. ${say(slip, language)}`,
  );
  return warning("suspect", when ? `${when} && ${test}` : test, message);
}

/** A value above 0 that is so small that it was probably typed in another unit. */
export function suspiciouslyLow(
  quantity: Quantity,
  limit: number,
  slip: Text,
  options: Suspicion = {},
): RemarkDefinition {
  const value = options.value ?? quantity.key;
  return suspect(quantity, `${value} > 0 && ${value} < ${limit}`, ["ligt onder", "is below"], limit, slip, options);
}

export const suspiciouslyHigh = (
  quantity: Quantity,
  limit: number | string,
  slip: Text,
  options: Suspicion = {},
): RemarkDefinition =>
  suspect(quantity, `${options.value ?? quantity.key} > ${limit}`, ["ligt boven", "is above"], limit, slip, options);

export const typedIn = (nl: string, en = nl): Text => [`Is het in ${nl} ingevuld?`, `Was it typed in ${en}?`];

/** The way in which a value makes some check milder. */
export type Milder = "higher" | "lower" | "either";

/** A typed value that is more than 2% milder than the catalogue's or the usual one. */
export function milderThan(
  quantity: Quantity,
  way: Milder,
  usual: string,
  [nl, en]: Text,
  when?: string,
): RemarkDefinition {
  const { key } = quantity;
  const excess = { higher: `${key} - ${usual}`, lower: `${usual} - ${key}`, either: `abs(${key} - ${usual})` }[way];
  const [own, other] = [stated(quantity), `{round(${usual}, 7)}${unitOf(quantity)}`];
  // As a share, since some of these values are smaller than a comparison's tolerance.
  const isMilder = `(${usual} > 0 ? (${excess}) / ${usual} >~ 0.02 : ${excess} > 0)`;
  return warning("suspect", when ? `${when} && ${isMilder}` : isMilder, [
    `${own[0]} is voor een toets gunstiger dan de ${other} ${nl}.`,
    `${own[1]} is milder for a check than the ${other} ${en}.`,
  ]);
}

export const milderThanDefault = (
  quantity: Quantity,
  way: Milder,
  usual: number | string,
  when?: string,
): RemarkDefinition => milderThan(quantity, way, String(usual), ["die gebruikelijk is", "that is usual"], when);

export const noGroundwater = (skipped: Text): RemarkDefinition =>
  warning("assumed", "!given(gws)", [
    `De grondwaterstand is leeg: er is zonder grondwater gerekend, dus ${skipped[0]}.`,
    `The groundwater depth is blank: no groundwater is assumed, so ${skipped[1]}.`,
  ]);

export const shallow = warning("suspect", `!given(H_min) && H < ${shallowCover}`, [
  `Dekking: {H} m ligt onder {${shallowCover}} m, ${ownLimit[0]}. Vul de vereiste dekking in.`,
  `Cover: {H} m is below {${shallowCover}} m, ${ownLimit[1]}. Type the required cover.`,
]);

export const uncheckedCover = unchecked(["de vereiste dekking", "the required cover"], `!given(${q.H_min.key})`);

export const provisionalGraph = (when: string): RemarkDefinition =>
  warning("method", when, [
    "Voorlopig: de verkeersdruk van grafiek I is afgestemd op vier gepubliceerde punten. Lees hem af in NEN 3650-1, figuur C.17.",
    "Provisional: the traffic pressure of graph I is fitted to four published points. Read it off NEN 3650-1, figure C.17.",
  ]);

/** The pressure of the lightest graph, for a reading that has nothing else to be compared with. */
export const lightestGraph = (isAlone: string, bound: Record<string, string> = {}): LineDefinition =>
  line(qv_graph, {
    as: variant(
      { ...qv_graph.result, key: "qv", symbol: "q_v", label: ["verkeersdruk", "traffic pressure"] },
      "lightest",
      "½II",
      ["lichtste grafiek", "lightest graph"],
    ),
    when: isAlone,
    with: { traffic: "'1/2 II'", ...bound },
  });

export function uncomparedReading(key: string, [nl, en]: Text): RemarkDefinition[] {
  const lead: Text = [
    `De afgelezen ${nl} van {${key}_typed} kPa is met geen grafiek of voertuig vergeleken`,
    `The ${en} as read, {${key}_typed} kPa, is compared with no graph or vehicle`,
  ];
  return [
    warning("suspect", `given(qv_lightest) && ${key}_typed < qv_lightest / 2`, [
      `${lead[0]}, en ligt onder de helft van de lichtste grafiek: {qv_lightest} kPa.`,
      `${lead[1]}, and is below half of the lightest graph: {qv_lightest} kPa.`,
    ]),
    warning("assumed", `given(qv_lightest) && ${key}_typed >= qv_lightest / 2`, [`${lead[0]}.`, `${lead[1]}.`]),
  ];
}
