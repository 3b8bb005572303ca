import { type Language, say, type Text } from "../src/formula/language";
import { unknownKey } from "../src/input/keys";
import { errorOf, type PipeList } from "../src/input/pipe-list";
import type { Grid } from "../src/input/table/header";
import { isBlank, isLeftOut } from "../src/input/value";
import { InputError } from "../src/method/fault";
import type { Entries } from "../src/reports/case";
import { decidingOutcome } from "../src/reports/design/trial";
import { outcomeName, warningsOf } from "../src/reports/result";
import type { Variable } from "../src/reports/variables";
import { outcomeLabels } from "../src/reports/verdict";
import { type Cells, headerOf, listOf, withoutAddresses } from "./ranges";

function askedVariables({ report }: PipeList, asked: unknown): (Variable | undefined)[] {
  const keys = [asked ?? []].flat(2).flatMap((cell) => (isLeftOut(cell) ? [""] : String(cell).split(/[;,]/)));
  const numbers = report.variables
    .all()
    .filter(({ table, quantity, name }) => !table && quantity.kind === "number" && name === quantity.key);
  return keys.map((text) => {
    const variable = numbers.find(({ name }) => name === text.trim());
    if (!variable && text.trim())
      throw new InputError([
        unknownKey(
          text.trim(),
          numbers.map(({ name }) => name),
        ),
      ]);
    return variable;
  });
}

/** A range that holds no blank at all may have had its blanks turned into zeros. */
function zeroWarning({ report }: PipeList, entries: Entries, language: Language): string[] {
  const keys = report.inputs
    .filter(({ quantity, definition }) => entries[quantity.key] === 0 && definition.default !== "0")
    .map(({ quantity }) => quantity.key);
  const warning: Text = [
    `Gerekend met 0 voor ${keys.join(", ")}. Is zo'n cel leeg, geef de tabel dan door als ALS(tabel="";"";tabel).`,
    `Calculated with 0 for ${keys.join(", ")}. If such a cell is empty, pass the table as IF(table="","",table).`,
  ];
  return keys.length ? [say(warning, language)] : [];
}

/** A row for each row of the table, its header included, so that the two stand side by side. */
export function checkList(table: unknown, asked: unknown, reportId: unknown, language: Language): Cells {
  const list = listOf(table, reportId);
  const variables = askedVariables(list, asked);
  const grid = table as Grid;
  const keepsBlanks = grid.some((cells) => cells?.some(isBlank));
  const rows: Cells = grid.map(() => new Array<string>(variables.length + 4).fill(""));
  const titles = headerOf(
    [
      ["oordeel", "verdict"],
      ["maatgevende toets", "governing check"],
      ["UC", "UC"],
      ["melding", "message"],
    ],
    language,
  );
  rows[list.table.header.row] = titles.toSpliced(3, 0, ...variables.map((variable) => variable?.name ?? ""));

  for (const row of list.table.filled) {
    const trial = list.trialAt(row);
    const { calculation } = trial;
    const outcome = decidingOutcome(trial);
    const unity = outcome?.unity ?? "";
    const messages = calculation
      ? [
          ...(keepsBlanks ? [] : zeroWarning(list, trial.entries, language)),
          ...warningsOf(calculation, language, false),
        ]
      : [errorOf({ ...trial, faults: withoutAddresses(trial.faults) }, language)];
    rows[row] = [
      say(outcomeLabels[calculation?.verdict ?? "onvolledig"], language),
      outcome ? outcomeName(outcome, language) : "",
      unity === Infinity ? "∞" : unity,
      ...variables.map(
        (variable) => (variable && (calculation?.frame.scalars[variable.slot.index] as number | undefined)) ?? "",
      ),
      messages.join(" | "),
    ];
  }
  return rows;
}
