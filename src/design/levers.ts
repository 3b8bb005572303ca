import { type Calculation, governingOutcome } from "../engine/calculate";
import type { Case, Entries } from "../engine/case";
import { type Check, type Input, scalarInputs } from "../engine/report";
import { isOurs } from "../engine/verdict";
import type { Text } from "../formula/language";
import type { Quantity } from "../method/quantity";
import { answer } from "./sizing";
import { attempt, companionsOf, searchedIn, type Trial } from "./trial";

/** An input that moves a check. */
export interface Lever {
  readonly quantity: Quantity;
  readonly value: number;
  /** By how many percent the unity check changes for 10% more of the input. */
  readonly effect: number;
  /** The nearest value at which the whole report passes, and the inputs that make it so. */
  readonly passing?: { readonly value: number; readonly changes: Entries };
}

const mostLevers = 4;
const growth = 1.15;
/** What follows from a norm or a data sheet is nothing to choose. */
const fixedSources = ["norm", "guideline", "supplier", "product", "authority"];

/** Only for these is another value offered: the soil is as it is. */
const chosenSources = ["design", "operator", "contractor"];

const threeDigits = (value: number): number => Number(value.toPrecision(3));

const unityIn = ({ calculation }: Trial, check: Check): number =>
  calculation?.outcomes.find((each) => each.check === check)?.unity ?? NaN;

/** Goes outward in steps, and halves the one in which the report starts to pass. */
function nearestPassing(
  from: number,
  factor: number,
  passes: (value: number) => boolean,
  { range }: Quantity,
): number | undefined {
  const { min = 0, max = Infinity } = range;
  for (let [failing, steps] = [from, 0]; steps < 25; steps++) {
    let next = threeDigits(Math.min(Math.max(failing * factor, min), max));
    if (next === failing) break;
    if (!passes(next)) {
      failing = next;
      continue;
    }
    for (let middle; (middle = threeDigits((failing + next) / 2)) !== failing && middle !== next;) {
      if (passes(middle)) next = middle;
      else failing = middle;
    }
    return next;
  }
  return undefined;
}

/** The few inputs that move the governing check most. Those that can make a failing report pass come first. */
export function leversOf(base: Case, calculation: Calculation): Lever[] {
  const { report, values, verdict } = calculation;
  const governing = governingOutcome(calculation);
  if (!governing) return [];
  const isFree = (input: Input): boolean =>
    input.quantity.kind === "number" &&
    !fixedSources.includes(input.definition.help.source) &&
    !input.definition.fileDefault &&
    !input.definition.isNeverAdvised &&
    input.name !== "De";

  const moved = scalarInputs(report)
    .filter(isFree)
    .flatMap((input) => {
      const { quantity } = input;
      const value = values.of(input);
      if (typeof value !== "number" || value === 0) return [];
      const { start, changes } = companionsOf(base, quantity.key);

      // The effect is that on the rows as they stand.
      const scaled = (factor: number): Trial =>
        attempt({ ...start, renew: undefined }, { [quantity.key]: value * factor });
      const [less, same, more] = [0.9, 1, 1.1].map((factor) => unityIn(scaled(factor), governing.check)) as [
        number,
        number,
        number,
      ];
      const effect = 100 * ((more - same || same - less) / same);
      return Math.abs(effect) >= 0.5
        ? [{ quantity, value, effect, start, changes, isChoice: chosenSources.includes(input.definition.help.source) }]
        : [];
    })
    .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect))
    .slice(0, 2 * mostLevers);

  const levers = moved.map(({ start, changes, isChoice, ...lever }): Lever => {
    if (verdict === "voldoet" || !isChoice) return lever;
    const { quantity, value, effect } = lever;
    const question = report.sizing.questions.find(({ key, wanted }) => key === quantity.key && wanted === "catalogue");
    const wall = question && answer(base, question, "nl");
    if (wall?.changes) return { ...lever, passing: { value: wall.value as number, changes: wall.changes } };
    const at = (own: number): Entries => ({ [quantity.key]: own });
    const found = searchedIn(
      start,
      (from) =>
        nearestPassing(value, effect < 0 ? growth : 1 / growth, (own) => attempt(from, at(own)).passes, quantity),
      (own) => (own === undefined ? own : at(own)),
    );
    return found === undefined
      ? lever
      : { ...lever, passing: { value: found, changes: { ...changes, [quantity.key]: found } } };
  });
  return levers.sort((a, b) => Number(!a.passing) - Number(!b.passing)).slice(0, mostLevers);
}

type Side = "published" | "ours" | "ours, published unknown";

/** Whether it is the published method that fails a report, or only what we have added to it. */
export function failingSide({ outcomes }: Calculation): Side | undefined {
  if (!outcomes.some(({ status }) => status === "voldoet niet")) return undefined;
  const published = outcomes.filter(({ check }) => !isOurs(check.definition)).map(({ status }) => status);
  if (published.includes("voldoet niet")) return "published";
  return published.length > 0 && published.every((status) => status === "voldoet") ? "ours" : "ours, published unknown";
}

export const sideMeanings: Record<Side, Text> = {
  "ours, published unknown": [
    "Dit is een strikte waarde of een extra toets van ons. Of de gepubliceerde methode dit goedkeurt, is niet bekend: niet al haar toetsen zijn gemaakt.",
    "This is a strict value or an added check of ours. Whether the published method passes this is not known: not all its checks were made.",
  ],
  published: ["Ook de gepubliceerde methode keurt dit af.", "The published method fails this too."],
  ours: [
    "De gepubliceerde methode keurt dit goed; alleen een strikte waarde of een extra toets van ons niet.",
    "The published method passes this; only a strict value or an added check of ours does not.",
  ],
};
