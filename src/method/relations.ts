import { say, type Text } from "../formula/language";
import type { Value } from "../formula/tree";
import { worded } from "../formula/wording";
import { type Fault, faultOn } from "./fault";
import type { Argument, Step } from "./step";

// What holds between the arguments of any function that takes both. A report derives them, and so keeps to this by itself.

interface Bound {
  readonly key: string;
  /** The argument that bounds it, and how. */
  readonly by: string;
  most(other: number): number;
  /** Beyond this share of the most it is possible, but implausible. These shares are our own. */
  readonly plausible?: number;
  readonly isPossibleBeyond?: boolean;
  readonly slip: Text;
}

const wholePipe: Text = [
  "Is het die van de hele buis, in plaats van de wand?",
  "Is it that of the whole pipe, instead of the wall?",
];
const swapped: Text = ["Zijn de argumenten verwisseld?", "Are the arguments swapped?"];
/** A wall of a quarter of the mean diameter is thicker than any that is made. */
const thickestWall = 1 / 4;

const wallBounds = (by: string, toDiameter: number): Bound[] => [
  { key: "Iw", by, most: (size) => (size * toDiameter) ** 3 / 12, plausible: thickestWall ** 3, slip: wholePipe },
  { key: "Ww", by, most: (size) => (size * toDiameter) ** 2 / 6, plausible: thickestWall ** 2, slip: wholePipe },
  { key: "dn", by, most: (size) => size * toDiameter, plausible: thickestWall, slip: swapped },
];

const bounds: readonly Bound[] = [
  ...wallBounds("Dg", 1),
  ...wallBounds("rg", 2),
  { key: "Di", by: "De", most: (De) => De, slip: swapped },
  { key: "ri", by: "re", most: (re) => re, slip: swapped },
  // In the softest peat the method itself gives metres, so no value is impossible.
  {
    key: "zmax",
    by: "Do",
    most: (Do) => Do / 1000,
    isPossibleBeyond: true,
    slip: ["Is het in mm ingevuld?", "Was it typed in mm?"],
  },
];

const boundsOf = new WeakMap<Step, Bound[]>();

function excesses(step: Step, args: readonly Value[], share: (bound: Bound) => number, words: Text): Fault[] {
  const { params } = step;
  if (!boundsOf.has(step))
    boundsOf.set(
      step,
      bounds.filter(({ key, by }) => params.includes(key) && params.includes(by)),
    );
  return (boundsOf.get(step) as Bound[]).flatMap((bound) => {
    const [own, other] = [bound.key, bound.by].map((key) => Number(args[params.indexOf(key)] ?? NaN)) as [
      number,
      number,
    ];
    const limit = bound.most(other) * share(bound);
    if (!(own > limit)) return [];
    const [{ quantity }, { quantity: by }] = [bound.key, bound.by].map((key) => step.args[params.indexOf(key)]) as [
      Argument,
      Argument,
    ];
    const text = worded((n) => [
      `${n(own, 5)} ${quantity.unit} bij een ${by.label[0]} van ${n(other)} ${by.unit} ${words[0]} ${n(limit)}. ${bound.slip[0]}`,
      `${n(own, 5)} ${quantity.unit} with a ${by.label[1]} of ${n(other)} ${by.unit} ${words[1]} ${n(limit)}. ${bound.slip[1]}`,
    ]);
    return faultOn(quantity, (language) => say(text, language));
  });
}

export const impossibleIn = (step: Step, args: readonly Value[]): Fault[] =>
  excesses(step, args, ({ isPossibleBeyond }) => (isPossibleBeyond ? Infinity : 1), [
    "kan niet; toegestaan: tot",
    "is not possible; allowed: up to",
  ]);

/** Above this a pressure in N/mm² was probably typed in bar. Our own limit. */
export const highestLikelyPressure = 2.5;

export function implausibleIn(step: Step, args: readonly Value[]): Fault[] {
  const pressures = step.args.flatMap(({ quantity }, index) => {
    const value = Number(args[index]);
    const text = worded((n) => [
      `${n(value)} N/mm² is ${n(10 * value)} bar. Is het in bar ingevuld?`,
      `${n(value)} N/mm² is ${n(10 * value)} bar. Was it typed in bar?`,
    ]);
    return quantity.key === "pd" && value > highestLikelyPressure
      ? faultOn(quantity, (language) => say(text, language))
      : [];
  });
  const words: Text = ["ligt boven onze plausibiliteitsgrens van", "is above our plausibility limit of"];
  return [...excesses(step, args, ({ plausible = 1 }) => plausible, words), ...pressures];
}
