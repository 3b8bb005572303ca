import type { Report } from "../src/engine/report";
import type { Text } from "../src/formula/language";
import { emptyCase, type Case } from "../src/engine/case";
import { buildSheet } from "../src/sheet/build";
import type { Form } from "../src/sheet/stored/marker";
import { checkSize } from "../src/sheet/edits/table-rows";
import type { PaneContext } from "./context";
import { readCase } from "../src/input/case-file";
import { casesIn } from "../src/sheet/files";
import { bytesOf } from "./files";
import { upgradeSheet } from "./upgrade";

export async function insertReport(
  { workbook, language }: PaneContext,
  input: Case,
  form: Form = "functions",
): Promise<Text> {
  // Other faults can be mended in the sheet, which points them out.
  const tooLong = input.report.inputs.find(
    ({ name, quantity }) => (input.tables[name]?.length ?? 0) > (quantity.range.max ?? Infinity),
  );
  if (tooLong) checkSize(tooLong, input.tables[tooLong.name]?.length ?? 0);
  const name = await workbook.insertSheet(buildSheet(input, { language, form }));
  return [
    `Het blad "${name}" is ingevoegd. Vul de gele cellen in.`,
    `The sheet "${name}" is inserted. Fill in the yellow cells.`,
  ];
}

export async function openFile(pane: PaneContext, file: File, form: Form): Promise<Text | void> {
  let done: Text | void = undefined;
  for (const { input, sheet } of await casesIn(await bytesOf(file)))
    done = await (sheet && !sheet.isCurrent ? upgradeSheet(pane, sheet) : insertReport(pane, input, form));
  return done;
}

export const insertNew = (pane: PaneContext, report: Report, example: unknown, form: Form): Promise<Text> =>
  insertReport(pane, example ? readCase(example) : emptyCase(report), form);
