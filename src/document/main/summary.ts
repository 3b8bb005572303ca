import { failingSide, sideMeanings } from "../../design/levers";
import { type Calculation, governingOutcome, type Outcome } from "../../engine/calculate";
import type { Case } from "../../engine/case";
import {
  acceptedRisk,
  outcomeName,
  permitLine,
  plainReasons,
  reasonOf,
  secondVerdict,
  uncheckedIn,
  verdictLine,
  warningsOf,
} from "../../engine/result";
import { unityText } from "../../engine/unity-text";
import type { Status } from "../../engine/verdict";
import { capitalised, type Language, say, type Text } from "../../formula/language";
import { titleBlock } from "../../method/project";
import { type Block, paragraph, plain } from "../model";
import { statementsFor, type Subject } from "../subject";
import { profileBlocks } from "./charts";
import { failureLines } from "./failures";

// What a reviewer reads first: the title block, what is laid where, the verdict, the warnings and what is not checked.

export function titleBlocks({ input: { report, input }, language }: Subject, today: Date): Block[] {
  const date = today.toLocaleDateString(say(["nl-NL", "en-GB"], language), { dateStyle: "long" });
  const values: Case["input"] = { ...input, date: input.date ?? date };
  return [
    paragraph("title", say(report.title, language)),
    {
      kind: "table",
      columns: [1, 3].map((width) => ({ head: [], width })),
      rows: titleBlock
        .filter(({ key }) => values[key] !== undefined)
        .map(({ key, label }) => ({
          cells: [capitalised(say(label, language)), String(values[key])].map(plain),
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
          `De leiding voldoet niet aan ${failing} van de ${all} toetsen.`,
          `The pipe fails ${failing} of the ${all} checks.`,
        ]
      : accepted
        ? [
            `De leiding voldoet aan ${all - accepted} van de ${all} toetsen; de overschrijding van ${accepted > 1 ? "de andere" : "de ene andere"} is aanvaard.`,
            `The pipe passes ${all - accepted} of the ${all} checks; the excess of ${accepted > 1 ? "the others" : "the other"} is accepted.`,
          ]
        : all > 1
          ? [`De leiding voldoet aan alle ${all} toetsen.`, `The pipe passes all ${all} checks.`]
          : ["De leiding voldoet aan de toets.", "The pipe passes the check."],
    [
      `${accepted ? "Van wat niet is aanvaard, is maatgevend" : "Maatgevend is"} ${name}, met een unity check van ${unity}; tot en met 1 voldoet.`,
      `${accepted ? "Of what is not accepted, governing is" : "Governing is"} ${name}, with a unity check of ${unity}; up to 1 passes.`,
    ],
    ...(side ? [sideMeanings[side]] : []),
  ];
  return [...plainReasons(calculation, language), ...sentences.map((sentence) => say(sentence, language))];
}

const noPermitLine: Text = [
  "Of een vergunning nodig is, bepaalt dit rapport niet.",
  "This report does not determine whether a permit is needed.",
];

export function summaryBlocks(subject: Subject): Block[] {
  const { calculation, language } = subject;
  const [permit = say(noPermitLine, language)] = permitLine(calculation, language);
  const risk = acceptedRisk(calculation, language);
  const reason = reasonOf(calculation, language);
  const warnings = warningsOf(calculation, language, false).filter((each) => each !== reason && !risk.includes(each));
  const listed = (title: Text, items: readonly string[]): Block[] => [
    paragraph("heading2", say(title, language)),
    ...(items.length
      ? items.map((item) => paragraph("item", item))
      : [paragraph("body", say(["Geen.", "None."], language))]),
  ];
  return [
    paragraph("heading1", say(["Samenvatting", "Summary"], language)),
    paragraph("body", statementsFor(subject, "subject").join(" ")),
    paragraph("verdict", verdictLine(calculation, language)),
    paragraph("body", [...conclusion(calculation, language), ...secondVerdict(calculation, language)].join(" ")),
    ...failureLines(subject).map((line) => paragraph("item", line)),
    ...risk.map((text) => paragraph("body", text)),
    paragraph("body", [permit, ...statementsFor(subject, "conclusion")].join(" ")),
    ...profileBlocks(subject),
    ...listed(["Waarschuwingen", "Warnings"], warnings),
    paragraph("heading2", say(["Niet getoetst", "Not checked"], language)),
    paragraph("body", capitalised(`${uncheckedIn(calculation, language).join("; ")}.`)),
  ];
}
