import { failingSide, sideMeanings } from "../design/levers";
import { type Calculation, governingOutcome, type Outcome } from "../engine/calculate";
import type { Case } from "../engine/case";
import {
  acceptedRisk,
  outcomeName,
  reasonOf,
  secondVerdict,
  uncheckedIn,
  verdictLine,
  warningsOf,
} from "../engine/result";
import { unityText } from "../engine/unity-text";
import type { Variable } from "../engine/variables";
import { isOurs, outcomeLabels, type Status } from "../engine/verdict";
import { capitalised, type Language, say, type Text } from "../formula/language";
import { formatValue } from "../formula/print-text";
import { titleBlock } from "../method/project";
import { type Block, paragraph, plain } from "./model";

// What a reviewer reads first: the title block, the conclusion, the checks, the warnings and what is not checked.

export function titleBlocks({ report, input }: Case, language: Language, today: Date): Block[] {
  const date = today.toLocaleDateString(say(["nl-NL", "en-GB"], language), { dateStyle: "long" });
  const values: Case["input"] = { ...input, date: input.date ?? date };
  return [
    paragraph("title", say(report.title, language)),
    {
      kind: "table",
      columns: [1, 3].map((width) => ({ head: [], width })),
      rows: titleBlock.map(({ key, label }) => ({
        cells: [capitalised(say(label, language)), String(values[key] ?? "")].map(plain),
      })),
    },
    paragraph("note", say(report.standing, language)),
  ];
}

function conclusion(calculation: Calculation, language: Language): string[] {
  const { verdict, outcomes } = calculation;
  if (verdict === "onvolledig" || verdict === "methode niet van toepassing") {
    const lead: Text = [
      "Deze berekening toont niet aan dat de leiding voldoet.",
      "This calculation does not show that the pipe passes.",
    ];
    return [say(lead, language), reasonOf(calculation, language).replace(/(?<!\.)$/, ".")];
  }
  const governing = governingOutcome(calculation) as Outcome;
  const [name, unity] = [
    outcomeName(governing, language),
    unityText(governing.check.definition, governing.unity, language),
  ];
  const count = (wanted: Status): number => outcomes.filter(({ status }) => status === wanted).length;
  const [all, failing, accepted] = [outcomes.length, count("voldoet niet"), count("aanvaard")];
  const side = failingSide(calculation);
  const sentences: Text[] = [
    failing
      ? [
          `De leiding voldoet niet aan ${failing} van de ${all} toetsen hieronder.`,
          `The pipe fails ${failing} of the ${all} checks below.`,
        ]
      : accepted
        ? [
            `De leiding voldoet aan ${all - accepted} van de ${all} toetsen hieronder; de overschrijding van ${accepted > 1 ? "de andere" : "de ene andere"} is aanvaard.`,
            `The pipe passes ${all - accepted} of the ${all} checks below; the excess of ${accepted > 1 ? "the others" : "the other"} is accepted.`,
          ]
        : all > 1
          ? [`De leiding voldoet aan alle ${all} toetsen hieronder.`, `The pipe passes all ${all} checks below.`]
          : ["De leiding voldoet aan de toets hieronder.", "The pipe passes the check below."],
    [
      `Maatgevend is ${name}, met een unity check van ${unity}; tot en met 1 voldoet.`,
      `Governing is ${name}, with a unity check of ${unity}; up to 1 passes.`,
    ],
    ...(side ? [sideMeanings[side]] : []),
  ];
  return [...sentences.map((sentence) => say(sentence, language)), ...acceptedRisk(calculation, language)];
}

const statedResults = ({ report, values }: Calculation, language: Language): string[] =>
  report.conclusions.flatMap(({ key, sentence }) => {
    const [value, { quantity }] = [values.get(key), report.variables.get(key)];
    return value === undefined ? [] : [say(sentence(formatValue(value, quantity, language)), language)];
  });

function checksTable(
  caption: Text,
  outcomes: readonly Outcome[],
  governing: Outcome | undefined,
  language: Language,
): Block[] {
  const heads: [Text, number, boolean?][] = [
    [["toets", "check"], 40],
    [["waarde", "value"], 11, true],
    [["grens", "limit"], 12, true],
    [["eenheid", "unit"], 10],
    [["unity check", "unity check"], 12, true],
    [["uitkomst", "outcome"], 14],
  ];
  const rows = outcomes.map((outcome) => {
    const { check, value, limit, unity, status } = outcome;
    const { quantity } = check.values[0]?.variable as Variable;
    const sign = limit === undefined ? "" : check.definition.atLeast ? "≥ " : check.definition.scope ? "< " : "≤ ";
    const [shown, bound] = [value, limit].map((each) => formatValue(each, quantity, language)) as [string, string];
    const cells = [
      outcomeName(outcome, language),
      shown,
      sign + bound,
      quantity.unit,
      unityText(check.definition, unity, language),
      say(outcomeLabels[status], language),
    ];
    return {
      cells: cells.map(plain),
      look: status !== "voldoet" ? ("failing" as const) : outcome === governing ? ("governing" as const) : undefined,
    };
  });
  const columns = heads.map(([head, width, isNumeric]) => ({ head: plain(say(head, language)), width, isNumeric }));
  return rows.length ? [{ kind: "table", caption: say(caption, language), columns, rows }] : [];
}

export function summaryBlocks(calculation: Calculation, language: Language): Block[] {
  const { outcomes } = calculation;
  const governing = governingOutcome(calculation);
  const [ours, published] = [true, false].map((wanted) =>
    outcomes.filter(({ check }) => isOurs(check.definition) === wanted),
  ) as [Outcome[], Outcome[]];
  const listed = (title: Text, items: readonly string[]): Block[] => [
    paragraph("heading2", say(title, language)),
    ...(items.length
      ? items.map((item) => paragraph("item", capitalised(item)))
      : [paragraph("body", say(["Geen.", "None."], language))]),
  ];
  return [
    paragraph("heading1", say(["Conclusie", "Conclusion"], language)),
    paragraph("verdict", verdictLine(calculation, language)),
    ...secondVerdict(calculation, language).map((line) => paragraph("body", line)),
    paragraph("body", [...conclusion(calculation, language), ...statedResults(calculation, language)].join(" ")),
    ...checksTable(
      ["Toetsen volgens de gepubliceerde methode", "Checks by the published method"],
      published,
      governing,
      language,
    ),
    ...checksTable(
      [
        "Strikte waarden en extra toetsen, die in het oordeel meetellen",
        "Strict values and added checks, which count in the verdict",
      ],
      ours,
      governing,
      language,
    ),
    ...listed(["Waarschuwingen", "Warnings"], warningsOf(calculation, language, false)),
    paragraph("heading2", say(["Niet getoetst", "Not checked"], language)),
    paragraph("body", capitalised(`${uncheckedIn(calculation, language).join("; ")}.`)),
  ];
}
