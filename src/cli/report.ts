import { calculate } from "../engine/calculate";
import { verdictText } from "../engine/result";
import { say } from "../formula/language";
import { refusal } from "../method/fault";
import { requireNoFindings } from "../sheet/audit/cleared";
import type { Command } from "./command";
import { caseOptions, loadCase, readBytes, writeNew } from "./files";
import { exitCodes } from "./terminal";

export const report: Command = {
  name: "report",
  usage: "CASE.json | BOOK.xlsx  -o OUT.docx [--logo PICTURE] [--force]",
  purpose: ["het rapport in Word, om in te dienen", "the report in Word, to hand in"],
  options: {
    output: { type: "string", short: "o" },
    logo: { type: "string" },
    force: { type: "boolean" },
    ...caseOptions,
  },
  async run(invocation) {
    const { options, language, terminal } = invocation;
    const { output } = options;
    if (typeof output !== "string" || !/\.docx$/i.test(output))
      throw refusal(["geef het doelbestand met -o NAAM.docx", "give the file to write with -o NAME.docx"]);
    const input = await loadCase(invocation, { checkSheet: requireNoFindings });
    const logo = typeof options.logo === "string" ? await readBytes(options.logo) : undefined;
    const { wordReportOf } = await import("../document/file");
    await writeNew(output, await wordReportOf(input, language, logo), options.force === true);
    const verdict = verdictText(calculate(input), language);
    terminal.out(`${output} ${say(["is geschreven; oordeel", "is written; verdict"], language)}: ${verdict}\n`);
    return exitCodes.passes;
  },
};
