import { calculate } from "../engine/calculate";
import { type Case, type Entries, withInputs } from "../engine/case";
import type { Question } from "../engine/definition";
import { validate } from "../engine/validate";
import { isMet } from "../engine/verdict";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import { InputError } from "../method/fault";
import { peDiameters, wallsFor } from "../method/pipe/catalogue";
import type { Quantity } from "../method/quantity";
import { scan } from "./scan";
import { attempt, companionsOf, decidingOutcome, type Governing, governingOf, searchedIn, type Trial } from "./trial";

/** A stretch of values that pass. What stops it at an end is null where the search ends. */
export interface PassingRange {
  readonly from: number;
  readonly to: number;
  readonly below: Governing | null;
  readonly above: Governing | null;
}

export interface Answer {
  readonly question: Question;
  readonly quantity: Quantity;
  /** The thinnest, highest or smallest value that passes, if any. */
  readonly value: number | null;
  readonly ranges: readonly PassingRange[];
  /** Nothing passes, but only because nothing could be calculated or fully checked. */
  readonly isUndecided: boolean;
  /** What fails one step further. Where nothing passes, what is in the way; at the end of the range, the worst check. */
  readonly governing: Governing | null;
  /** The inputs that make a case out of `value`, where it can be applied. */
  readonly changes?: Entries;
  readonly notes: readonly string[];
}

interface Candidate extends Trial {
  readonly value: number;
  readonly changes: Entries;
}

function wallCandidates(base: Case, along: Entries): Candidate[] {
  return wallsFor(base.input.De).map(({ SDR, dn }) => {
    // The wall then follows the class, so that choosing another class takes effect.
    const changes = { ...along, SDR, dn: undefined };
    return { ...attempt(base, changes), value: dn, changes };
  });
}

/** The trial as if the report had only these checks. */
function judgedOn(trial: Trial, keys?: readonly string[]): Trial {
  if (!keys || !trial.calculation) return trial;
  const outcomes = trial.calculation.outcomes.filter(({ check }) => keys.includes(check.definition.key));
  const passes = outcomes.every(({ status }) => isMet(status));
  return {
    passes,
    calculation: { ...trial.calculation, outcomes, remarks: [], verdict: passes ? "voldoet" : "voldoet niet" },
  };
}

function gridCandidates(base: Case, { key, decimals = 0, from, pins, checks }: Question, along: Entries): Candidate[] {
  const { variables } = base.report;
  const { min = 0, max = 0 } = variables.get(key).quantity.range;
  const start = from ? (validate(base).values.evaluate(from) as number) : min;
  const pinned = pins && { names: pins, values: calculate(base).values };
  const scale = 10 ** decimals;
  const changesAt = (index: number): Entries => ({ ...along, [key]: index / scale });
  const trials = scan(Math.ceil(start * scale - 1e-9), Math.round(max * scale), (index) =>
    judgedOn(attempt(base, changesAt(index), { pinned, rigour: checks ? "figures" : "verdict" }), checks),
  );
  return trials.map((trial) => ({ ...trial, value: trial.index / scale, changes: changesAt(trial.index) }));
}

function rangesOf(candidates: readonly Candidate[], language: Language): PassingRange[] {
  const stop = (candidate?: Candidate): Governing | null => (candidate ? governingOf(candidate, language) : null);
  return candidates.flatMap((first, start) => {
    if (!first.passes || candidates[start - 1]?.passes) return [];
    const end = candidates.findIndex(({ passes }, index) => index > start && !passes);
    const last = candidates.at(end < 0 ? -1 : end - 1) as Candidate;
    return [{ from: first.value, to: last.value, below: stop(candidates[start - 1]), above: stop(candidates[end]) }];
  });
}

/** The candidate that comes nearest to passing. */
function nearest(candidates: readonly Candidate[]): Candidate | undefined {
  const distance = (candidate: Candidate): number => {
    const outcome = decidingOutcome(candidate);
    return !outcome ? Infinity : Math.min(outcome.unity ?? 1, Number.MAX_VALUE);
  };
  return candidates.reduce<Candidate | undefined>(
    (best, next) => (!best || distance(next) < distance(best) ? next : best),
    undefined,
  );
}

/** The present values of inputs that would otherwise follow the one that is varied. */
function held(base: Case, { holds = [] }: Question): Entries {
  const { values } = validate(base);
  return Object.fromEntries(holds.map((key) => [key, values.number(key)]));
}

export const answer = (base: Case, question: Question, language: Language): Answer =>
  searchedIn(
    base,
    (own) => searchedAnswer(own, question, language),
    ({ changes }) => changes,
  );

function searchedAnswer(base: Case, question: Question, language: Language): Answer {
  const { key, wanted } = question;
  const companions = companionsOf(base, key);
  const along = { ...companions.changes, ...held(base, question) };
  const candidates = wanted === "catalogue" ? wallCandidates(base, along) : gridCandidates(base, question, along);
  const place =
    wanted === "highest"
      ? candidates.findLastIndex(({ passes }) => passes)
      : candidates.findIndex(({ passes }) => passes);
  const found = candidates[place];
  const decides = found ? (candidates[place + (wanted === "highest" ? 1 : -1)] ?? found) : nearest(candidates);

  const sizes = peDiameters.join(", ");
  const noCatalogue: Text = [
    `De catalogus heeft alleen deze middellijnen: ${sizes} mm.`,
    `The catalogue has only these diameters: ${sizes} mm.`,
  ];
  const notes = [...(candidates.length ? companions.notes : [noCatalogue]), ...(question.note ? [question.note] : [])];
  const isSingle = found && wanted !== "ranges";
  return {
    question,
    quantity: base.report.variables.get(key).quantity,
    value: isSingle ? found.value : null,
    ranges: rangesOf(candidates, language),
    isUndecided: !found && (decides?.calculation?.verdict ?? "onvolledig") === "onvolledig",
    governing: decides ? governingOf(decides, language) : null,
    changes: isSingle && !question.pins ? found.changes : undefined,
    notes: notes.map((note) => say(note, language)),
  };
}

/**
 * Answers the report's sizing questions, or those for the given keys. Each varies one input, and leaves the others as
 * they are. The wall may be blank; the other answers are then for the thinnest that passes.
 */
export function size(input: Case, language: Language = "nl", keys?: readonly string[]): Answer[] {
  const { questions } = input.report.sizing;
  const { faults, values } = validate(input);
  const wall = questions.find(({ wanted }) => wanted === "catalogue");
  if (!faults.every(({ key, isBlank }) => isBlank && key === wall?.key)) throw new InputError(faults);

  const asked = questions.filter(({ key, when }) => (keys?.includes(key) ?? true) && (!when || values.evaluate(when)));
  if (faults.length === 0 || !wall) return asked.map((question) => answer(input, question, language));

  const first = answer(input, wall, language);
  if (first.value === null && asked.includes(wall)) return [first];
  if (first.value === null) throw new InputError(faults);
  const dn = formatNumber(first.value, language);
  const note = say([`Bij de gevonden wand van ${dn} mm.`, `With the wall that was found, ${dn} mm.`], language);
  return asked.map((question) => {
    if (question === wall) return first;
    const found = answer(withInputs(input, first.changes ?? {}), question, language);
    return {
      ...found,
      changes: found.changes && { ...first.changes, ...found.changes },
      notes: [note, ...found.notes],
    };
  });
}

export const hasAnswer = ({ ranges }: Answer): boolean => ranges.length > 0;

export const noAnswer = ({ isUndecided }: Answer): Text =>
  isUndecided ? ["niet te bepalen", "cannot be told"] : ["niets voldoet", "nothing passes"];

/** An answer in words: its values, and what governs them. */
export function describeAnswer(found: Answer, language: Language): { value: string; why: string } {
  const { question, quantity, value, ranges, governing, changes } = found;
  const amount = (number: number): string => formatNumber(number, language);
  const labelled = (lead: Text, what: Governing | null): string[] =>
    what ? [`${say(lead, language)}: ${what.label}`] : [];
  if (ranges.length === 0)
    return {
      value: say(noAnswer(found), language),
      why: labelled(["strandt op", "fails on"], governing).join(),
    };
  if (question.wanted !== "ranges") {
    const sdr =
      typeof changes?.SDR === "number" && question.wanted === "catalogue" ? ` (SDR ${amount(changes.SDR)})` : "";
    return {
      value: `${amount(value as number)} ${quantity.unit}${sdr}`,
      why: labelled(["maatgevend", "governing"], governing).join(),
    };
  }
  const stops = ranges.flatMap(({ from, to, below, above }) => [
    ...labelled([`onder ${amount(from)}`, `below ${amount(from)}`], below),
    ...labelled([`boven ${amount(to)}`, `above ${amount(to)}`], above),
  ]);
  return {
    value: ranges
      .map(({ from, to }) => `${amount(from)} ${say(["t/m", "to"], language)} ${amount(to)} ${quantity.unit}`)
      .join("; "),
    why: (stops.length ? stops : labelled(["maatgevend", "governing"], governing)).join("; "),
  };
}

/** The answers as plain data. `dn` is there for every report, and null where no wall was found or asked. */
export interface SizingResult {
  readonly dn: number | null;
  readonly SDR: number | null;
  readonly cover?: readonly PassingRange[];
  readonly pd?: number | null;
  readonly R1?: number | null;
  readonly R2?: number | null;
  readonly Rr?: number | null;
  readonly fill_hole?: number | null;
  readonly governing: Record<string, Governing | null>;
  readonly notes: string[];
}

export function sizingResult(answers: readonly Answer[]): SizingResult {
  const byKey = <T>(pick: (each: Answer) => T): Record<string, T> =>
    Object.fromEntries(
      answers.map((each) => [each.question.wanted === "ranges" ? "cover" : each.question.key, pick(each)]),
    );
  return {
    dn: null,
    SDR: (answers.find(({ question }) => question.wanted === "catalogue")?.changes?.SDR as number | undefined) ?? null,
    ...byKey(({ question, ranges, value }) => (question.wanted === "ranges" ? ranges : value)),
    governing: byKey(({ governing }) => governing),
    notes: [...new Set(answers.flatMap(({ notes }) => notes))],
  };
}
