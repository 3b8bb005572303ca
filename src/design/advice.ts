import { calculate } from "../engine/calculate";
import type { Case, Entries } from "../engine/case";
import { formatNumber, type Language, say } from "../formula/language";
import { leversOf } from "./levers";
import { describeAnswer, size } from "./sizing";

// What helps and what sizing finds, as plain data, so that it can be worked out in another thread.

export interface Suggestion {
  /** Of the input. */
  readonly key: string;
  readonly label: string;
  /** What it is now, where that is worth showing. */
  readonly from?: string;
  readonly to?: string;
  readonly notes: readonly string[];
  /** The inputs that make it so. */
  readonly changes?: Entries;
}

/** A value in the unit that engineers say, to follow it. */
function asSaid({ report }: Case, key: string, value: number | null, language: Language): string {
  const { saidIn } = report.inputs.find(({ name }) => name === key)?.definition ?? {};
  if (!saidIn || value === null) return "";
  return ` (${formatNumber(Number((value * 10 ** -saidIn.shift).toPrecision(4)), language)} ${saidIn.name})`;
}

function levers(input: Case, language: Language): Suggestion[] {
  return leversOf(input, calculate(input)).map(({ quantity, value, effect, passing }) => {
    const shown = (number: number): string =>
      formatNumber(Number(number.toPrecision(4)), language) +
      (quantity.unit === "°" ? "°" : ` ${quantity.unit}`.trimEnd()) +
      asSaid(input, quantity.key, number, language);
    const percent = `${effect > 0 ? "+" : "−"}${formatNumber(Math.abs(effect), language, 0)}%`;
    const sdr =
      passing?.changes.SDR === undefined ? "" : ` (SDR ${formatNumber(passing.changes.SDR as number, language)})`;
    return {
      ...{ key: quantity.key, label: say(quantity.label, language), from: shown(value) },
      ...(passing && { to: shown(passing.value) + sdr, changes: passing.changes }),
      notes: [
        say(
          [`10% meer geeft ${percent} op de unity check.`, `10% more gives ${percent} on the unity check.`],
          language,
        ),
      ],
    };
  });
}

const sizing = (input: Case, language: Language): Suggestion[] =>
  size(input, language).map((found) => {
    const [{ question, changes, notes }, { value, why }] = [found, describeAnswer(found, language)];
    return {
      key: question.key,
      label: say(question.label, language),
      to: value + asSaid(input, question.key, found.value, language),
      notes: [why, ...notes],
      changes,
    };
  });

export const advisers = { levers, sizing };
export type Adviser = keyof typeof advisers;
