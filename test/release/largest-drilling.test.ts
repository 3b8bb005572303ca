import { describe, expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { hdd } from "../../src/reports/drilling/five-part/report";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { openSheet } from "../../src/sheet/stored/open";
import { addRows } from "../../src/sheet/edits/table-rows";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { deepestChain } from "../support/chain";
import { standInExcel } from "../support/excel-stand-in";
import { costOf, linearBound } from "../support/growth";
import { drillingWith, resultFor } from "../support/references";
import { differences, engineForTest, freshModel, modelOf, openReport } from "../support/sheets";

const table = hdd.inputs.find(({ name }) => name === "locations");

describe("with 200 rows", () => {
  const large = drillingWith(200);

  test("the insert takes at most 6 syncs of under 5 MB, and the sheet agrees with the command", async () => {
    const engine = engineForTest();
    const excel = standInExcel(engine, { minorVersion: 18 });
    const sheet = await openReport(large, {}, engine, new ExcelWorkbook());
    expect(excel.requests.length).toBeLessThanOrEqual(6);
    expect(Math.max(...excel.requests)).toBeLessThan(5e6);
    expect(differences(resultFor(large), await sheet.values())).toEqual([]);
  });

  test("a plain sheet grows to them, and is read and switched, within Excel's 5 MB", async () => {
    const engine = engineForTest();
    standInExcel(engine, { minorVersion: 18 });
    const start = { ...large, locations: large.locations.slice(0, 2) };
    const sheet = await openReport(start, { form: "plain" }, engine, new ExcelWorkbook());
    const opened = async () => openSheet(await sheet.snapshot());
    await sheet.workbook.editSheet(
      sheet.name,
      addRows(await opened(), table, readCase(large).tables.locations.slice(2)),
    );
    await sheet.workbook.editSheet(sheet.name, switchForm(await opened()).edit);
    const { input, options } = await opened();
    expect([writeCase(input), options.form]).toEqual([large, "functions"]);
  });

  test("no chain is deeper than 8", () => expect(deepestChain(modelOf(large))).toBeLessThanOrEqual(8));

  test("cells, time and memory have grown linearly from 20 rows", async () => {
    const [at20, at110, at200] = [20, 110, 200].map((count) => modelOf(drillingWith(count)).cells.length);
    expect(at200 - at110).toBe(at110 - at20);
    const [small, big] = [await costOf(() => freshModel(drillingWith(20))), await costOf(() => freshModel(large))];
    expect(big.time / small.time).toBeLessThan(linearBound);
    expect(big.memory / small.memory).toBeLessThan(linearBound);
  });
});
