import { type Case, emptyCase } from "../src/engine/case";
import type { Report } from "../src/engine/report";
import type { Text } from "../src/formula/language";
import { readCase } from "../src/input/case-file";
import { examples } from "../src/reports/examples";
import { reportWithId } from "../src/reports/reports";
import { buildSheet } from "../src/sheet/build";
import { checkSize } from "../src/sheet/edits/table-rows";
import { casesIn } from "../src/sheet/files";
import type { Form } from "../src/sheet/stored/marker";
import type { PaneContext } from "./context";
import { bytesOf } from "./files";
import { upgradeSheet } from "./upgrade";
import { usableForm } from "./usable-form";

export async function insertReport(pane: PaneContext, input: Case, wanted: Form = "functions"): Promise<Text | void> {
  const { workbook, language, moveOn } = pane;
  // Other faults can be mended in the sheet, which points them out.
  const tooLong = input.report.inputs.find(
    ({ name, quantity }) => (input.tables[name]?.length ?? 0) > (quantity.range.max ?? Infinity),
  );
  if (tooLong) checkSize(tooLong, input.tables[tooLong.name]?.length ?? 0);
  const form = await usableForm(pane, wanted);
  if (!form) return;
  const name = await workbook.insertSheet(buildSheet(input, { language, form }));
  pane.drafts.forget(name);
  moveOn();
  return [`Het blad "${name}" is ingevoegd.`, `The sheet "${name}" is inserted.`];
}

export async function openFile(pane: PaneContext, file: File, form: Form): Promise<Text | void> {
  let done: Text | void = undefined;
  for (const { input, sheet } of await casesIn(await bytesOf(file)))
    done = await (sheet && !sheet.isCurrent ? upgradeSheet(pane, sheet) : insertReport(pane, input, form));
  return done;
}

/** The example at this place among all, or else an empty report. */
export function insertNew(pane: PaneContext, id: string, example: number, form: Form): Promise<Text | void> {
  const { file } = examples[example] ?? {};
  return insertReport(pane, file ? readCase(file) : emptyCase(reportWithId(id) as Report), form);
}
