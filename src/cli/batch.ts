import { decidingOutcome } from "../design/trial";
import { type Case, isBlankRow } from "../engine/case";
import { outcomeName, resultOf, secondVerdict, uncheckedInAny, verdictText, warningsOf } from "../engine/result";
import { unityText } from "../engine/unity-text";
import { type Language, say, type Text } from "../formula/language";
import { sharedValuesOf } from "../input/assumed-text";
import { errorOf, listNames, listReports, PipeList, pipeName, type RowTrial } from "../input/pipe-list";
import type { Tell } from "../input/table/skipped";
import { InputError, quoted, refusal } from "../method/fault";
import { casesIn, gridIn } from "../sheet/files";
import { type Command, reportOption } from "./command";
import { fromFile, readBytes, teller } from "./files";
import { exitCodes } from "./terminal";

const rowsPerWrite = 20;
const noRows: Text = ["de tabel heeft geen rijen onder de kop", "the table has no rows below its header"];

const notesOf = ({ notes = [] }: RowTrial, language: Language): string[] => notes.map((note) => say(note, language));

function asJson(trial: RowTrial, language: Language): string {
  if (!trial.calculation) return JSON.stringify({ error: errorOf(trial, language) });
  const result = resultOf(trial.calculation, language);
  return JSON.stringify({ ...result, warnings: [...result.warnings, ...notesOf(trial, language)] });
}

/** Keeps a name on its line, and text in the spreadsheet that it may be pasted into. */
const asCell = (text: string): string => text.replace(/\p{Cc}/gu, " ").replace(/^(?=[=+\-@"])/, "'");

function asLine(row: number, trial: RowTrial, language: Language): string {
  const { calculation, entries } = trial;
  const outcome = decidingOutcome(trial);
  const name = [entries[pipeName.key], entries.part, entries.project].find((each) => typeof each === "string") ?? "";
  const cells = calculation
    ? [
        verdictText(calculation, language),
        outcome ? outcomeName(outcome, language) : "",
        outcome ? unityText(outcome.check.definition, outcome.unity, language) : "–",
        [
          ...secondVerdict(calculation, language),
          ...notesOf(trial, language),
          ...warningsOf(calculation, language, false),
        ].join(" | "),
      ]
    : [say(["fout", "error"], language), "", "", errorOf(trial, language)];
  return [String(row + 1), name, ...cells].map(asCell).join("\t");
}

async function firstCase(bytes: Uint8Array, tell: Tell): Promise<Case | undefined> {
  const [first, ...others] = await casesIn(bytes);
  const name = quoted(first?.sheet?.snapshot.name ?? "");
  if (others.length > 0)
    tell([
      `De werkmap heeft ${others.length + 1} rapporten. De gedeelde waarden zijn die van het eerste, ${name}.`,
      `The workbook has ${others.length + 1} reports. The shared values are those of the first, ${name}.`,
    ]);
  return first?.input;
}

export const batch: Command = {
  name: "batch",
  usage: "TABLE --report trench|casing [--defaults CASE.json] [--sheet NAME] [--json]",
  purpose: ["toetst elke rij van een CSV- of xlsx-bestand", "checks each row of a CSV or xlsx file"],
  options: {
    report: { type: "string" },
    defaults: { type: "string" },
    sheet: { type: "string" },
    json: { type: "boolean" },
  },
  async run(invocation) {
    const { file, options, language, terminal } = invocation;
    const defaults =
      typeof options.defaults === "string"
        ? await fromFile(options.defaults, teller(invocation), firstCase)
        : undefined;
    const among = listReports.filter((each) => each === (defaults?.report ?? each));
    const report = reportOption(
      { ...invocation, options: { report: defaults?.report.id, ...options } },
      among.length ? among : listReports,
    );
    if (
      defaults &&
      (defaults.report !== report || Object.values(defaults.tables).some((rows) => !rows.every(isBlankRow)))
    )
      throw refusal([
        `--defaults: dat bestand moet een ${report.id} zonder tabellen zijn`,
        `--defaults: that file must be a ${report.id} without tables`,
      ]);
    terminal.progress(say(["lezen…", "reading…"], language));
    const notes: Text[] = [];
    const sheet = options.sheet as string | undefined;
    const grid = await gridIn(await readBytes(file), listNames(report), (note) => notes.push(note), sheet);
    const list = new PipeList(grid, report, defaults && sharedValuesOf(defaults));
    notes.push(...list.notes);
    const { filled } = list.table;
    if (filled.length === 0) throw new InputError([noRows, ...notes].map((text) => ({ text })));

    const counts = { passing: 0, other: 0, bad: 0 };
    const head = say(
      ["rij\tnaam\toordeel\tmaatgevende toets\tUC\tmelding\n", "row\tname\tverdict\tgoverning check\tUC\tmessage\n"],
      language,
    );
    for (let start = 0; start < filled.length; start += rowsPerWrite) {
      const lines = filled.slice(start, start + rowsPerWrite).map((row) => {
        const trial = list.trialAt(row);
        counts[trial.faults ? "bad" : trial.passes ? "passing" : "other"]++;
        return options.json ? asJson(trial, language) : asLine(row, trial, language);
      });
      terminal.progress("");
      terminal.out(
        options.json ? `${start ? "," : "["}\n${lines.join(",\n")}` : `${start ? "" : head}${lines.join("\n")}\n`,
      );
      if (start + rowsPerWrite < filled.length) terminal.progress(`${start + lines.length} / ${filled.length}`);
      await terminal.drained();
    }
    if (options.json) terminal.out("\n]\n");

    terminal.error(`${uncheckedInAny(report, language)}\n`);
    notes.forEach(teller(invocation));
    const { passing, other, bad } = counts;
    const skipped = list.skipped.length;
    terminal.error(
      say(
        [
          `${passing} voldoet, ${other} met een ander oordeel, ${bad} met foute invoer${skipped ? `, ${skipped} overgeslagen` : ""}\n`,
          `${passing} passing, ${other} with another verdict, ${bad} with bad input${skipped ? `, ${skipped} skipped` : ""}\n`,
        ],
        language,
      ),
    );
    return bad ? exitCodes.badInput : other ? exitCodes.doesNotPass : exitCodes.passes;
  },
};
