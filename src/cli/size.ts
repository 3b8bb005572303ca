import { describeAnswer, hasAnswer, size as answersFor, sizingResult } from "../design/sizing";
import { say } from "../formula/language";
import { nameOf } from "../method/quantity";
import { renewing } from "../site/renew";
import type { Command } from "./command";
import { caseOptions, loadCase } from "./files";
import { exitCodes, json } from "./terminal";

export const size: Command = {
  name: "size",
  usage: "CASE.json [--segments|--crossings|--locations TABLE] [--json]",
  purpose: [
    "de dunnste wand, de dekking, de hoogste druk en de kleinste stralen die voldoen",
    "the thinnest wall, the cover, the highest pressure and the smallest radii that pass",
  ],
  options: { ...caseOptions, json: { type: "boolean" } },
  async run(invocation) {
    const { options, language, terminal } = invocation;
    const answers = answersFor(renewing(await loadCase(invocation), language), language);
    const paragraphs = answers.map((answer) => {
      const { value, why } = describeAnswer(answer, language);
      return `${[`${nameOf({ ...answer.quantity, label: answer.question.label }, language)}: ${value}`, why, ...answer.notes].filter(Boolean).join("\n  ")}\n`;
    });
    const closing = say(
      [
        "Elk antwoord varieert één invoer, en laat de andere zoals ze zijn.\n",
        "Each answer varies one input, and leaves the others as they are.\n",
      ],
      language,
    );
    terminal.out(options.json ? json(sizingResult(answers)) : [...paragraphs, closing].join("\n"));
    return answers.some(hasAnswer) ? exitCodes.passes : exitCodes.doesNotPass;
  },
};
