import { type Language, say, type Text } from "../formula/language";
import { addressOf } from "../sheet/model/address";
import { verify as findingsIn } from "../sheet/audit/verify";
import { reportSheetsIn } from "../sheet/files";
import { openSheet, type OpenedSheet } from "../sheet/stored/open";
import type { Command } from "./command";
import { readBytes } from "./files";
import { exitCodes, json } from "./terminal";
import { isOverwritten, describeFinding } from "../sheet/audit/finding";

interface Listed {
  readonly sheet: string;
  readonly cell?: string;
  readonly key: string;
  readonly kind: string;
  readonly message: string;
  readonly value?: unknown;
  readonly rightValue?: unknown;
  readonly formula?: string;
  readonly rightFormula?: string;
}

function listed(opened: OpenedSheet, language: Language): Listed[] {
  const sheet = opened.snapshot.name;
  const deleted = say(["de rij is verwijderd", "the row is deleted"], language);
  if (opened.missingRows.length)
    return opened.missingRows.map((key) => ({ sheet, key, kind: "row deleted", message: deleted }));
  return findingsIn(opened).map((finding) => {
    const { key, kind, found, rightValue, cell } = finding;
    const formulas = isOverwritten(finding) && { formula: found.formula, rightFormula: cell?.formula };
    return {
      sheet,
      cell: addressOf(finding),
      key,
      kind,
      message: describeFinding(finding, language),
      value: found.value,
      rightValue,
      ...formulas,
    };
  });
}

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
    const findings = opened.flatMap((sheet) => listed(sheet, language));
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
