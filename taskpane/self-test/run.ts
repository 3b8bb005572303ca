import { type Language, say, type Text } from "../../src/formula/language";
import { published } from "../../src/reports/published/all";
import { version } from "../../src/version";
import { plainWords } from "../plain-words";
import type { Workbook } from "../workbook";
import { tryExample } from "./examples";
import { type Outcome, outcome } from "./outcome";
import { tryCells } from "./probes";

const marks: Record<Outcome["status"], Text> = {
  passes: ["goed", "good"],
  fails: ["FOUT", "WRONG"],
  noted: ["info", "info"],
};

/** Tries the product in this spreadsheet, in sheets that it removes again. The text holds nothing of the user's. */
export async function runSelfTest(workbook: Workbook, language: Language): Promise<{ failures: number; text: string }> {
  const selected = await workbook.selectedCell();
  const parts: [name: string, run: () => Promise<Outcome[]>][] = [
    ["NEN.*", () => tryCells(workbook, language)],
    ...Object.entries(published).map(([name, each]): (typeof parts)[number] => [
      name,
      () => tryExample(workbook, language, name, each),
    ]),
  ];
  const outcomes: Outcome[] = [];
  for (const [index, [name, run]] of parts.entries()) {
    const place = `${index + 1}/${parts.length}`;
    workbook.notify({ kind: "progress", text: [`Zelftest ${place}…`, `Self-test ${place}…`] });
    outcomes.push(...(await run().catch((error) => [outcome([name, name], false, plainWords(error, language)[0])])));
  }
  await workbook.select(selected.sheet, selected);
  const lines = outcomes.map(
    ({ status, what, found }) => `${say(marks[status], language)}  ${say(what, language)}${found && `: ${found}`}`,
  );
  return {
    failures: outcomes.filter(({ status }) => status === "fails").length,
    text: [`nen3650 ${version}; ${workbook.describe()}`, ...lines].join("\n"),
  };
}
