import { describe, expect, test } from "@jest/globals";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { nen3650, scratchFile } from "../support/cli";
import { standInExcel } from "../support/excel-stand-in";
import { inResult, misprints, references, resultFor } from "../support/references";
import { differences, engineForTest, openReport } from "../support/sheets";

describe.each(references)("every printed figure of $name", (reference) => {
  test("through the command", () => {
    const { stdout } = nen3650("calc", scratchFile(reference.case), "--json");
    expect(misprints(reference, inResult(JSON.parse(stdout)))).toEqual([]);
  });

  test("through the sheet, calculated by Univer with the built functions", async () => {
    const values = await (await openReport(reference.case)).values();
    expect(misprints(reference, values)).toEqual([]);
    expect(differences(resultFor(reference.case), values)).toEqual([]);
  });

  test("through the Office.js writer, on ExcelApi 1.12", async () => {
    const engine = engineForTest();
    const excel = standInExcel(engine);
    const sheet = await openReport(reference.case, {}, engine, new ExcelWorkbook());
    expect(excel.requests.length).toBeLessThanOrEqual(4);
    expect(misprints(reference, await sheet.values())).toEqual([]);
  });
});
