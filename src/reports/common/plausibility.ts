import { type RemarkDefinition, warning } from "../../engine/definition";
import { capitalised, inBoth, say, type Text } from "../../formula/language";
import type { Quantity } from "../../method/quantity";

// Makes the warnings about input that is probably a slip. Their thresholds are our own, and no values of a norm.

export const ownLimit: Text = ["onze plausibiliteitsgrens", "our plausibility limit"];

const unitOf = ({ unit }: Quantity): string => (unit ? ` ${unit}` : "");

/** How a warning starts: the input's term and its value. */
const stated = (quantity: Quantity, value = quantity.key): Text =>
  inBoth((language) => `${capitalised(say(quantity.label, language))}: {round(${value}, 7)}${unitOf(quantity)}`);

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
  return { ...warning("suspect", when ? `${when} && ${test}` : test, message), doubts: quantity.key };
}

/** A value above 0 that is so small that it was probably typed in another unit. */
export function suspiciouslyLow(
  quantity: Quantity,
  limit: number | string,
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

/** A 0 is allowed, but is as often typed for a value that is not known. */
export function suspiciouslyZero(quantity: Quantity, when?: string): RemarkDefinition {
  const [nl, en] = stated(quantity);
  const test = [when, `${quantity.key} == 0`].filter(Boolean).join(" && ");
  const message: Text = [`${nl} laat een belasting weg. Klopt dat?`, `${en} leaves a load out. Is that right?`];
  return { ...warning("suspect", test, message), doubts: quantity.key };
}

export const isThatRight: Text = ["Klopt dat?", "Is that right?"];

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
  const message: Text = [
    `${own[0]} is voor een toets gunstiger dan de ${other} ${nl}.`,
    `${own[1]} is milder for a check than the ${other} ${en}.`,
  ];
  return { ...warning("suspect", when ? `${when} && ${isMilder}` : isMilder, message), doubts: key };
}

export const milderThanDefault = (
  quantity: Quantity,
  way: Milder,
  usual: number | string,
  when?: string,
): RemarkDefinition => milderThan(quantity, way, String(usual), ["die gebruikelijk is", "that is usual"], when);
