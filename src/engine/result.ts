import { inBoth, type Language, say, type Text } from "../formula/language";
import { someOf } from "../formula/wording";
import { type Calculation, governingOutcome, type Outcome, verdictWithoutStrict } from "./calculate";
import { assumedLead } from "./case";
import type { RemarkDefinition } from "./definition";
import { type Input, type Line, type Remark, type Report, resultTables } from "./report";
import type { Values } from "./values";
import {
  outcomeLabels,
  reasonLeads,
  type ShownVerdict,
  type Status,
  uncheckedLead,
  type Verdict,
  withAcceptedRisk,
  withoutStrictLead,
} from "./verdict";

export interface CheckResult {
  readonly key: string;
  readonly label: string;
  readonly value: number | null;
  readonly limit: number | null;
  readonly unit: string;
  /** Null where the check was not made, and where it fails for lack of any capacity. */
  readonly unity: number | null;
  readonly status: Status;
  /** The governing stage or location. */
  readonly at?: string;
}

type RowResults = Record<string, Record<string, number>>;

/** A calculation as plain data. Statuses and the verdict are Dutch in every language. */
export interface Result {
  readonly values: Record<string, number>;
  /** The same per row of a table, by the row's name. `locations` is always there. */
  readonly locations: RowResults;
  readonly segments?: RowResults;
  readonly crossings?: RowResults;
  readonly checks: CheckResult[];
  readonly verdict: Verdict;
  /** The same without the checks whose key ends in `_strict`. */
  readonly verdict_without_strict: Verdict;
  readonly warnings: string[];
  /** What the calculation has not looked at. */
  readonly unchecked: string[];
}

export function resultOf(calculation: Calculation, language: Language = "nl"): Result {
  const { report, values, outcomes, verdict } = calculation;
  const tables = resultTables(report).map(({ name, columns }): [string, RowResults] => {
    const rows = values.placesIn(name).map((row) => [row.name, numbersOf(columns, report.lines, row)]);
    return [name, Object.fromEntries(rows) as RowResults];
  });
  return {
    values: numbersOf(report.inputs, report.lines, values),
    locations: {},
    ...Object.fromEntries(tables),
    checks: outcomes.map((outcome) => checkResult(outcome, language)),
    verdict,
    verdict_without_strict: verdictWithoutStrict(calculation),
    warnings: warningsOf(calculation, language),
    unchecked: uncheckedIn(calculation, language),
  };
}

function numbersOf(inputs: readonly Input[], lines: readonly Line[], place: Values): Record<string, number> {
  const numbers: Record<string, number> = {};
  for (const input of inputs) {
    const value = place.of(input);
    if (typeof value === "number" && place.holds(input.applies)) numbers[input.quantity.key] = value;
  }
  for (const line of lines) {
    const value = line.table === place.table && place.of(line);
    if (typeof value === "number") numbers[line.quantity.key] = value;
  }
  return numbers;
}

function checkResult({ check, value, limit, unity, status, at }: Outcome, language: Language): CheckResult {
  return {
    key: check.definition.key,
    label: say(check.definition.label, language),
    value: value ?? null,
    limit: limit ?? null,
    unit: check.values[0]?.variable.quantity.unit ?? "",
    unity: Number.isFinite(unity) ? (unity as number) : null,
    status,
    ...(at && { at: say(at, language) }),
  };
}

/** The reasons and the excesses that are accepted, as one text, if there are any. */
export function acceptedRisk(calculation: Calculation, language: Language): string[] {
  const sentences = remarksOf(calculation, language, ({ effect }) => effect === "accepted");
  return sentences.length ? [sentences.join(" ")] : [];
}

/** The reason for a verdict that is withheld, then the warnings, then if wanted the notes on this case. */
export function warningsOf(calculation: Calculation, language: Language, withNotes = true): string[] {
  const { verdict, assumed } = calculation;
  const labels = assumed.map(({ quantity }) => say(quantity.label, language));

  const remarks = [
    ...acceptedRisk(calculation, language),
    ...(labels.length ? [`${say(assumedLead, language)}${labels.join("; ")}.`] : []),
    ...remarksOf(calculation, language, ({ effect, when }) =>
      effect === "note" ? withNotes && when !== undefined : !["unchecked", "accepted", "permit"].includes(effect),
    ),
  ];
  const reason = verdict === "voldoet" || verdict === "voldoet niet" ? "" : reasonOf(calculation, language);
  return reason ? [reason, ...remarks.filter((remark) => remark !== reason)] : remarks;
}

export const uncheckedIn = (calculation: Calculation, language: Language): string[] =>
  remarksOf(calculation, language, ({ effect }) => effect === "unchecked");

export const uncheckedLine = (items: readonly string[], language: Language): string =>
  `${say(uncheckedLead, language)}${items.join("; ")}.`;

/** For a list, whose rows differ in what they type. */
export function uncheckedInAny({ remarks }: Report, language: Language): string {
  const items = remarks
    .map(({ definition }) => definition)
    .filter(({ effect }) => effect === "unchecked")
    .map(({ message }) => say(message, language));
  return (
    say(["Niet getoetst, tenzij een rij het invult: ", "Not checked, unless a row gives it: "], language) +
    `${items.join("; ")}.`
  );
}

/** One text per remark, however many rows it applies to. Where their numbers differ, it has those of the first. */
export function remarksOf(
  { remarks }: Calculation,
  language: Language,
  wanted: (remark: RemarkDefinition) => boolean,
): string[] {
  const places = new Map<Remark, Values[]>();
  for (const { remark, place } of remarks)
    if (wanted(remark.definition)) places.set(remark, [...(places.get(remark) ?? []), place]);
  return [...places].map(([{ table, message }, rows]) => {
    const [text = "", ...others] = rows.map((row) => row.write(message, language));
    const names = rows.map(({ name }) => name as string);
    if (!table) return text;
    if (others.every((other) => other === text)) return `${someOf(names)}: ${text}`;
    return `${names[0]} (${say(["ook", "also"], language)} ${someOf(names.slice(1))}): ${text}`;
  });
}

export const outcomeName = ({ check, at }: Outcome, language: Language): string =>
  say(check.definition.label, language) + (at ? ` (${say(at, language)})` : "");

/** The verdict as a person reads it. A case that is refused has no calculation. */
export function shownVerdict(calculation: Calculation | undefined): ShownVerdict {
  const isAccepted =
    calculation?.verdict === "voldoet" && calculation.outcomes.some(({ status }) => status === "aanvaard");
  return isAccepted ? withAcceptedRisk : (calculation?.verdict ?? "onvolledig");
}

export const verdictText = (calculation: Calculation | undefined, language: Language): string =>
  say(outcomeLabels[shownVerdict(calculation)], language);

export const verdictLine = (calculation: Calculation | undefined, language: Language): string =>
  `${say(["Oordeel", "Verdict"], language)}: ${verdictText(calculation, language)}`;

/** The second verdict as a sentence, where it differs from the first. */
export function secondVerdict(calculation: Calculation, language: Language): string[] {
  const other = verdictWithoutStrict(calculation);
  return other === calculation.verdict
    ? []
    : [`${say(withoutStrictLead, language)}${say(outcomeLabels[other], language)}.`];
}

/** Which reasons would accept all that fails, as a sentence, if any would. */
export function wayToAccept({ outcomes, values, verdict }: Calculation, language: Language): string[] {
  const failing = outcomes.filter(({ status }) => status === "voldoet niet").map(({ check }) => check.acceptance);
  if (verdict !== "voldoet niet" || !failing.every((acceptance) => acceptance && values.holds(acceptance.when)))
    return [];
  const [nl, en] = inBoth((each) =>
    [...new Set(failing.map((acceptance) => `"${say(acceptance?.reason.quantity.label as Text, each)}"`))].join(", "),
  );
  return [
    say(
      [
        `Wie tekent, kan dit als risico aanvaarden, met een reden bij ${nl}.`,
        `The one who signs can accept this as a risk, with a reason under ${en}.`,
      ],
      language,
    ),
  ];
}

/** Whether a permit is needed, for a report that can tell. */
export const permitLine = (calculation: Calculation, language: Language): string[] =>
  remarksOf(calculation, language, ({ effect }) => effect === "permit");

/** What the failures mean that anyone would want to hear first. */
export const plainReasons = ({ outcomes }: Calculation, language: Language): string[] =>
  outcomes.flatMap(({ status, check: { definition } }) =>
    status === "voldoet niet" && definition.plainly ? say(definition.plainly, language) : [],
  );

/** Why the verdict is what it is. */
export function reasonOf(calculation: Calculation, language: Language): string {
  const { outcomes, verdict } = calculation;
  const [remark] = ["incomplete", "inapplicable"].flatMap((effect) =>
    remarksOf(calculation, language, (each) => each.effect === effect),
  );
  if (remark) return remark;
  const listed = (lead: keyof typeof reasonLeads, wanted: (outcome: Outcome) => boolean | undefined): string =>
    say(reasonLeads[lead], language) +
    outcomes
      .filter(wanted)
      .map((outcome) => outcomeName(outcome, language))
      .join("; ");
  switch (verdict) {
    case "voldoet":
      return listed("governing", (outcome) => outcome === governingOutcome(calculation));
    case "voldoet niet":
      return [
        ...plainReasons(calculation, language),
        listed("failing", ({ status }) => status === "voldoet niet"),
      ].join(" ");
    case "onvolledig":
      return listed("untested", ({ status }) => status === "niet getoetst");
    default:
      return listed("outOfScope", ({ status, check }) => status === "voldoet niet" && check.definition.scope);
  }
}
