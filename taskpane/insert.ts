import type { Text } from "../src/formula/language";
import type { Case } from "../src/reports/case";
import { buildSheet } from "../src/sheet/build";
import type { PaneContext } from "./context";

export async function insertReport({ workbook, language }: PaneContext, input: Case): Promise<Text> {
  const name = await workbook.insertSheet(buildSheet(input, { language, form: "functions" }));
  return [
    `Het blad "${name}" is ingevoegd. Vul de gele cellen in.`,
    `The sheet "${name}" is inserted. Fill in the yellow cells.`,
  ];
}
