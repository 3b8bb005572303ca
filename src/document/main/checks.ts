import { governingOutcome, type Outcome } from "../../engine/calculate";
import { signsOf, unityText } from "../../engine/unity-text";
import type { Variable } from "../../engine/variables";
import { isTwinOf, outcomeLabels, strictMeaning } from "../../engine/verdict";
import { type Language, say, type Text } from "../../formula/language";
import { formatValue } from "../../formula/print-text";
import { type Block, columnsOf, paragraph, plain, type TableRow } from "../model";
import type { Subject } from "../subject";

/** How the value stands to its limit: as it should, or else as it does. */
function relationOf({ check, status }: Outcome): string {
  const [met, unmet] = signsOf(check);
  return status === "voldoet" ? met : unmet;
}

function sideCells(outcome: Outcome | undefined, language: Language): string[] {
  if (!outcome) return ["", ""];
  const { check, value, limit, unity, at } = outcome;
  const { quantity } = check.values[0]?.variable as Variable;
  const [shown, bound] = [value, limit].map((each) => formatValue(each, quantity, language));
  const words = [
    shown,
    ...(unity === undefined ? [] : [relationOf(outcome), bound]),
    value !== undefined && quantity.unit,
  ];
  return [
    [...words, at && `(${say(at, language)})`].filter(Boolean).join(" "),
    unityText(check.definition, unity, language),
  ];
}

function checkRow(
  own: Outcome,
  twin: Outcome | undefined,
  governing: Outcome | undefined,
  language: Language,
): TableRow {
  const sides = own.check.definition.origin === "strict" ? [undefined, own] : [own, twin];
  const isTwinWorse = own.status === "voldoet" && twin !== undefined && twin.status !== "voldoet";
  const { status } = isTwinWorse ? twin : own;
  const outcome = (isTwinWorse ? say(["strikt: ", "strict: "], language) : "") + say(outcomeLabels[status], language);
  return {
    cells: [
      say(own.check.definition.label, language),
      ...sides.flatMap((each) => sideCells(each, language)),
      outcome,
    ].map(plain),
    look: status !== "voldoet" ? "failing" : governing && sides.includes(governing) ? "governing" : undefined,
  };
}

/** A row per check, with its strict twin beside it. Our own checks come last, under a line that says so. */
export function checksTable(
  caption: string,
  outcomes: readonly Outcome[],
  language: Language,
  governing?: Outcome,
): Block[] {
  const twinOf = ({ check }: Outcome): Outcome | undefined =>
    outcomes.find((other) => isTwinOf(other.check.definition, check.definition));
  const twins = outcomes.map(twinOf);
  const rowsOf = (isAdded: boolean, title: Text): TableRow[] => {
    const rows = outcomes
      .filter((outcome) => !twins.includes(outcome) && (outcome.check.definition.origin === "added") === isAdded)
      .map((outcome) => checkRow(outcome, twinOf(outcome), governing, language));
    return rows.length ? [{ cells: [plain(say(title, language))], look: "group" }, ...rows] : [];
  };
  const rows = [
    ...rowsOf(false, ["Volgens de gepubliceerde methode", "By the published method"]),
    ...rowsOf(true, ["Extra toetsen, die in het oordeel meetellen", "Added checks, which count in the verdict"]),
  ];
  const columns = columnsOf(
    language,
    [["toets", "check"], 25],
    [["waarde en grens", "value and limit"], 25],
    [["UC", "UC"], 6],
    [["strikt", "strict"], 25],
    [["UC", "UC"], 6],
    [["uitkomst", "outcome"], 16],
  );
  return rows.length ? [{ kind: "table", caption, columns, rows }] : [];
}

const unityMeaning: Text = [
  "UC: de unity check, wat nodig is gedeeld door wat er is; tot en met 1 voldoet. Tussen haakjes staat de maatgevende plaats.",
  "UC: the unity check, what is needed over what there is; up to 1 passes. In brackets stands the governing place.",
];

export function checkBlocks({ calculation, language }: Subject): Block[] {
  const caption = say(
    [
      "Alle toetsen; vet is wat maatgevend is of de grens overschrijdt",
      "All checks; bold is what governs or exceeds its limit",
    ],
    language,
  );
  const table = checksTable(caption, calculation.outcomes, language, governingOutcome(calculation));
  const legend = [unityMeaning, strictMeaning].map((text) => say(text, language)).join(" ");
  return table.length
    ? [
        paragraph("heading1", say(["Toetsen", "Checks"], language)),
        { ...paragraph("body", legend), keepsNext: true },
        ...table,
      ]
    : [];
}
