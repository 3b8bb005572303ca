import { say } from "../formula/language";
import { refusal } from "../method/fault";
import { emptyCase } from "../engine/case";
import { validate } from "../engine/validate";
import { workbookOf } from "../sheet/files";
import { type Command, reportOption } from "./command";
import { caseOptions, loadCase, writeNew } from "./files";
import { exitCodes } from "./terminal";

export const workbook: Command = {
  name: "workbook",
  usage: "CASE.json | --report trench|bore|hdd|casing  -o OUT.xlsx [--force]",
  purpose: [
    "een werkmap die zonder invoegtoepassing rekent; met --report een lege",
    "a workbook that calculates without the add-in; with --report an empty one",
  ],
  options: {
    output: { type: "string", short: "o" },
    report: { type: "string" },
    force: { type: "boolean" },
    ...caseOptions,
  },
  fileIsOptional: true,
  async run(invocation) {
    const { file, options, language, terminal } = invocation;
    const { output } = options;
    if (typeof output !== "string" || !/\.xlsx$/i.test(output))
      throw refusal(["geef het doelbestand met -o NAAM.xlsx", "give the file to write with -o NAME.xlsx"]);
    if (Boolean(file) === Boolean(options.report))
      throw refusal([
        "geef een invoerbestand of --report, één van beide",
        "give a case file or --report, one of the two",
      ]);
    const input = file ? await loadCase(invocation) : emptyCase(reportOption(invocation));
    await writeNew(output, await workbookOf(input, language), options.force === true);
    const blanks = validate(input).faults.length;
    const note = blanks
      ? say([`; er ontbreekt nog invoer (${blanks})`, `; inputs are still missing (${blanks})`], language)
      : "";
    terminal.out(`${output} ${say(["is geschreven", "is written"], language)}${note}\n`);
    return exitCodes.passes;
  },
};
