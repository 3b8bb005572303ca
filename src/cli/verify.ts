import { say, type Text } from "../formula/language";
import { listedFindings } from "../sheet/audit/listed";
import { reportSheetsIn } from "../sheet/files";
import { openSheet } from "../sheet/stored/open";
import type { Command } from "./command";
import { readBytes } from "./files";
import { exitCodes, json } from "./terminal";

export const verify: Command = {
  name: "verify",
  usage: "BOOK.xlsx [--sheet NAME] [--json]",
  purpose: [
    "gewijzigde formules, onjuiste waarden en wat sindsdien is gecorrigeerd; afsluitcode 1 bij een bevinding",
    "changed formulas, wrong values and what has been corrected since; exit code 1 on a finding",
  ],
  options: { sheet: { type: "string" }, json: { type: "boolean" } },
  async run({ file, options, language, terminal }) {
    const sheets = await reportSheetsIn(await readBytes(file), options.sheet as string | undefined);
    const opened = await Promise.all(sheets.map((sheet) => openSheet(sheet)));
    const findings = opened.flatMap((sheet) => listedFindings(sheet, language));
    const lines = findings.map(({ sheet, cell, key, message, formula, rightFormula }) => {
      const formulas = formula && rightFormula ? `    - ${formula}\n    + ${rightFormula}\n` : "";
      return `${sheet}${cell ? `!${cell}` : ""} (${key}): ${message}\n${formulas}`;
    });
    const names = sheets.map(({ name }) => name).join(", ");
    const total = say(
      [`Bevindingen: ${findings.length || "geen"} (${names})`, `Findings: ${findings.length || "none"} (${names})`],
      language,
    );
    for (const { name } of sheets.filter(({ cells }) =>
      cells.some((row) => row?.some((cell) => cell?.isUncalculated)),
    )) {
      const note: Text = [
        `${name}: formules zonder opgeslagen waarde zijn alleen als formule vergeleken. Sla het bestand op in Excel om ook de waarden te controleren.\n`,
        `${name}: formulas without a stored value are compared as formulas only. Save the file in Excel to have the values checked too.\n`,
      ];
      terminal.error(say(note, language));
    }
    terminal.out(options.json ? json(findings) : `${lines.join("")}${total}\n`);
    return findings.length ? exitCodes.doesNotPass : exitCodes.passes;
  },
};
