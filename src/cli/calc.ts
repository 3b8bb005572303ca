import { calculate, type Calculation, type Outcome } from "../engine/calculate";
import {
  outcomeName,
  reasonOf,
  resultOf,
  secondVerdict,
  uncheckedLine,
  verdictLine,
  wayToAccept,
} from "../engine/result";
import { unityText } from "../engine/unity-text";
import type { Variable } from "../engine/variables";
import { outcomeLabels } from "../engine/verdict";
import { type Language, say } from "../formula/language";
import { formatValue } from "../formula/print-text";
import type { Command } from "./command";
import { caseOptions, loadCase } from "./files";
import { columns, exitCodes, json } from "./terminal";

function checkRow(outcome: Outcome, language: Language): string[] {
  const { check, value, limit, unity, status } = outcome;
  const { quantity } = check.values[0]?.variable as Variable;
  const numbers = [value, limit].map((number) => formatValue(number, quantity, language));
  return [
    outcomeName(outcome, language),
    ...numbers,
    quantity.unit,
    unityText(check.definition, unity, language),
    say(outcomeLabels[status], language),
  ];
}

function summary(calculation: Calculation, language: Language): string {
  const { report, outcomes } = calculation;
  const head = say(["toets|waarde|grens||UC|uitkomst", "check|value|limit||UC|outcome"], language).split("|");
  const reason = reasonOf(calculation, language);
  const { warnings: all, unchecked } = resultOf(calculation, language);
  const warnings = all.filter((warning) => warning !== reason);
  const closing = [
    verdictLine(calculation, language),
    reason,
    ...secondVerdict(calculation, language),
    ...wayToAccept(calculation, language),
    ...warnings.map((warning) => `! ${warning}`),
    uncheckedLine(unchecked, language),
  ];
  return [
    `${say(report.title, language)}\n${say(report.standing, language)}\n`,
    columns([head, ...outcomes.map((outcome) => checkRow(outcome, language))], [1, 2, 4]),
    `${closing.join("\n")}\n`,
  ].join("\n");
}

export const calc: Command = {
  name: "calc",
  usage: "CASE.json | BOOK.xlsx [--sheet NAME] [--segments|--crossings|--locations TABLE] [--json]",
  purpose: ["de toetsen en het oordeel", "the checks and the verdict"],
  options: { ...caseOptions, json: { type: "boolean" } },
  async run(invocation) {
    const { options, language, terminal } = invocation;
    const calculation = calculate(await loadCase(invocation));
    terminal.out(options.json ? json(resultOf(calculation, language)) : summary(calculation, language));
    return calculation.verdict === "voldoet" ? exitCodes.passes : exitCodes.doesNotPass;
  },
};
