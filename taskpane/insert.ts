import type { Text } from "../src/formula/language";
import type { Case } from "../src/reports/case";
import { buildSheet } from "../src/sheet/build";
import type { Form } from "../src/sheet/stored/marker";
import { checkSize } from "../src/sheet/edits/table-rows";
import type { PaneContext } from "./context";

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
