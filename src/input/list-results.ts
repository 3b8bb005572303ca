import { decidingOutcome } from "../design/trial";
import type { Entries } from "../engine/case";
import type { Report } from "../engine/report";
import { outcomeName, secondVerdict, verdictText, warningsOf } from "../engine/result";
import type { Variable } from "../engine/variables";
import { type Language, languages, say, type Text } from "../formula/language";
import { InputError } from "../method/fault";
import type { PipeList } from "./pipe-list";
import { unknownKey } from "./unknown-key";
import { isLeftOut } from "./value";

export interface Asked {
  /** Nothing for a blank, which keeps its column. */
  readonly variable?: Variable;
  readonly title: string;
}

export const shortLabel = ({ quantity }: Variable, language: Language): string =>
  say(quantity.label, language).replace(/,.*/, "");

/** The results that are wanted, by key or by the start of their label. */
export function askedResults({ variables }: Report, asked: unknown): Asked[] {
  const texts = [asked ?? []].flat(2).flatMap((cell) => (isLeftOut(cell) ? [""] : String(cell).split(/[;,]/)));
  const numbers = variables
    .all()
    .filter(({ table, quantity, name }) => !table && quantity.kind === "number" && name === quantity.key);
  return texts.map((text) => {
    const title = text.trim();
    const byKey = numbers.find(({ name }) => name === title);
    const variable =
      byKey ?? numbers.find((each) => languages.some((language) => shortLabel(each, language) === title));
    if (!variable && title)
      throw new InputError([
        unknownKey(
          title,
          numbers.map(({ name }) => name),
        ),
      ]);
    return {
      variable,
      title: variable && !byKey && variable.quantity.unit ? `${title} [${variable.quantity.unit}]` : title,
    };
  });
}

/** A range that holds no blank at all may have had its blanks turned into zeros. */
function zeroWarning(report: Report, entries: Entries, language: Language): string[] {
  const keys = report.inputs
    .filter(({ quantity, definition }) => entries[quantity.key] === 0 && definition.default !== "0")
    .map(({ quantity }) => quantity.key);
  const warning: Text = [
    `Gerekend met 0 voor ${keys.join(", ")}. Is zo'n cel leeg, geef de tabel dan door als ALS(tabel="";"";tabel).`,
    `Calculated with 0 for ${keys.join(", ")}. If such a cell is empty, pass the table as IF(table="","",table).`,
  ];
  return keys.length ? [say(warning, language)] : [];
}

export function resultTitles(asked: readonly Asked[], language: Language): string[] {
  const titles: Text[] = [
    ["oordeel", "verdict"],
    ["maatgevende toets", "governing check"],
    ["UC", "UC"],
    ["melding", "message"],
  ];
  return titles.map((title) => say(title, language)).toSpliced(3, 0, ...asked.map(({ title }) => title));
}

/** A row's verdict, governing check, unity check, the results asked for, and its messages. */
export function resultsAt(
  list: PipeList,
  row: number,
  asked: readonly Asked[],
  language: Language,
  keepsBlanks = true,
): (string | number)[] {
  const trial = list.trialAt(row);
  const { calculation, faults = [] } = trial;
  const outcome = decidingOutcome(trial);
  const unity = outcome?.unity ?? "";
  const messages = calculation
    ? [
        ...secondVerdict(calculation, language),
        ...(trial.notes ?? []).map((note) => say(note, language)),
        ...(keepsBlanks ? [] : zeroWarning(list.report, trial.entries, language)),
        ...warningsOf(calculation, language, false),
      ]
    : faults.map(({ text, withoutAddress = text }) => say(withoutAddress, language));
  return [
    verdictText(calculation, language),
    outcome ? outcomeName(outcome, language) : "",
    unity === Infinity ? "∞" : unity,
    ...asked.map(({ variable }) => (variable && (calculation?.values.of(variable) as number | undefined)) ?? ""),
    messages.join(" | "),
  ];
}
