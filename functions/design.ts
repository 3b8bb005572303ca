import { noAnswer, size } from "../src/design/sizing";
import { checksMade, sweep, sweepable } from "../src/design/sweep";
import { governingOf } from "../src/design/trial";
import type { Case } from "../src/engine/case";
import type { Check, Report } from "../src/engine/report";
import { verdictText } from "../src/engine/result";
import { type Language, say } from "../src/formula/language";
import { unknownKey } from "../src/input/unknown-key";
import { isLeftOut, readValue } from "../src/input/value";
import { InputError, refusal } from "../src/method/fault";
import { sweptByDefault } from "../src/reports/swept-by-default";
import { type Cells, headerOf } from "./ranges";

/** A row per answer: the value, what governs it, and any notes. For the cover, a row per range that passes. */
export function sized(input: Case, keys: readonly string[], language: Language): Cells {
  const answers = size(input, language, keys);
  if (answers.length === 0)
    throw refusal([
      `${keys.join(", ")}: is voor deze leiding niet te ontwerpen`,
      `${keys.join(", ")}: cannot be sized for this pipe`,
    ]);
  return answers.flatMap((answer): Cells => {
    const { question, value, ranges, governing, notes } = answer;
    const [why, note] = [governing?.label ?? "", notes.join(" ")];
    if (question.wanted !== "ranges") return [[value ?? say(noAnswer(answer), language), why, note]];
    if (ranges.length === 0) return [[say(noAnswer(answer), language), "", why, "", note]];
    return ranges.map(({ from, to, below, above }) => [from, to, below?.label ?? "", above?.label ?? "", note]);
  });
}

function checksNamed({ id, resolvedChecks }: Report, keys: unknown): Check[] {
  if (isLeftOut(keys))
    return resolvedChecks.filter(({ definition }) => sweptByDefault[id]?.includes(definition.key) ?? true);
  const known = resolvedChecks.map(({ definition }) => definition.key);
  return String(keys)
    .split(/[;,]/)
    .map((text) => {
      const check = resolvedChecks[known.indexOf(text.trim())];
      if (!check) throw new InputError([unknownKey(text.trim(), known)]);
      return check;
    });
}

/** A header, then per value the verdict, the unity checks, and what governs. */
export function swept(input: Case, key: unknown, values: unknown, wanted: unknown, language: Language): Cells {
  const { report } = input;
  const checks = checksNamed(report, wanted);
  const inputs = sweepable(report);
  const quantity = inputs.find((each) => each.quantity.key === String(key).trim())?.quantity;
  if (!quantity)
    throw new InputError([
      unknownKey(
        String(key),
        inputs.map((each) => each.quantity.key),
      ),
    ]);

  const { trials } = sweep(
    input,
    quantity.key,
    [values].flat(2).map((cell) => readValue(quantity, cell)),
  );
  // A chart leaves a gap for #N/A, where it would draw text as 0.
  const gap = (): CustomFunctions.Error => new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable);
  const made = checksMade(trials);
  const rows = trials.map((trial): Cells[number] => {
    const { calculation } = trial;
    const unities = checks.map((check) => {
      const unity = calculation?.outcomes.find((each) => each.check === check)?.unity ?? NaN;
      return Number.isFinite(unity) ? unity : made.size === 0 || made.has(check) ? gap() : "";
    });
    return [verdictText(calculation, language), ...unities, governingOf(trial, language).label];
  });
  return [
    headerOf(
      [["oordeel", "verdict"], ...checks.map(({ definition }) => definition.label), ["maatgevend", "governing"]],
      language,
    ),
    ...rows,
  ];
}
