import { describe, expect, test } from "@jest/globals";
import { cellAt } from "../../src/sheet/model/snapshot";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { plainWords } from "../../taskpane/plain-words";
import { standInExcel } from "../support/excel-stand-in";
import { changed } from "../support/references";
import { engineForTest, modelOf } from "../support/sheets";

const model = modelOf(changed("trench-2020", { project: "=1+1", part: "- dijk", author: "@x" }));

function start(options?) {
  const engine = engineForTest();
  const names = () => engine.book.getSheets().map((sheet) => sheet.getSheetName());
  return { engine, names, excel: standInExcel(engine, options), workbook: new ExcelWorkbook() };
}

test("an insert takes a free name, and touches no other sheet", async () => {
  const { engine, excel, workbook } = start();
  engine.book.getActiveSheet().setName("LEIDING IN OPEN SLEUF");
  expect(await workbook.insertSheet(model)).toBe("Leiding in open sleuf (2)");
  const touched = new Set(excel.log.map(({ target }) => target.sheet?.getSheetName()).filter(Boolean));
  expect([...touched]).toEqual(["Leiding in open sleuf (2)"]);
});

test.each(["Worksheet.name=", "Range.formulas=", "Range.numberFormat=", "Worksheet.activate"])(
  "a failure at %s leaves no sheet behind",
  async (failing) => {
    const { excel, names, workbook } = start({ failsAt: (call) => call === failing });
    const before = names();
    await expect(workbook.insertSheet(model)).rejects.toThrow(failing);
    expect(names()).toEqual(before);
    expect(excel.requests.length).toBeLessThanOrEqual(4);
  },
);

test("users' text stays text", async () => {
  const { workbook } = start();
  const snapshot = await workbook.readSheet(await workbook.insertSheet(model));
  expect(["project", "part", "author"].map((key) => cellAt(snapshot, model.find(`typed:${key}`)))).toEqual([
    { value: "=1+1" },
    { value: "- dijk" },
    { value: "@x" },
  ]);
});

test.each([
  [12, false],
  [18, true],
])("on ExcelApi 1.%d, real subscripts: %s", async (minorVersion, expected) => {
  const { excel, workbook } = start({ minorVersion });
  await workbook.insertSheet(model);
  expect(excel.log.some(({ call }) => call === "Range.setCellProperties")).toBe(expected);
});

test("Excel's errors are put in plain words", () => {
  expect(plainWords({ code: "AccessDenied" }, "nl")).toEqual([expect.stringContaining("beveiliging")]);
  expect(plainWords(new Error("odd"), "en")).toEqual(["That did not work: odd"]);
});

describe("the stand-in refuses", () => {
  test.each([
    ["a ragged array", (sheet) => (sheet.getRangeByIndexes(0, 0, 2, 2).formulas = [[1, 2], [3]]), "does not match"],
    ["a bad sheet name", (sheet) => (sheet.name = "1/2 II"), "Bad sheet name"],
    ["reading before a sync", (sheet) => sheet.load("name").name, "before it is loaded"],
    ["a call above the requirement set", (sheet) => sheet.getCell(0, 0).getDirectDependents(), "needs ExcelApi 1.13"],
    [
      "rich text on 1.12",
      (sheet) => sheet.getCell(0, 0).setCellProperties([[{ textRuns: [] }]]),
      "needs ExcelApi 1.18",
    ],
    ["two print areas with a comma", (sheet) => sheet.pageLayout.setPrintArea("A1:B2,D1:E2"), "between areas"],
    [
      "an error text of 226 characters",
      (sheet) => (sheet.getCell(0, 0).dataValidation.errorAlert = { title: "", message: "x".repeat(226) }),
      "too long",
    ],
    ["a call on 10,000 cells", (sheet) => (sheet.getCell(0, 0).formulas = [["=NEN.LIJST(B1:K1000)"]]), "10,000 cells"],
    ["an unknown member", (sheet) => (sheet.gridlines = false), "has no gridlines"],
    ["an unknown word", (sheet) => (sheet.pageLayout.orientation = "Upright"), "is not one of"],
  ])("%s", async (_, misuse, message) => {
    start();
    await expect(Excel.run({}, async ({ workbook }) => misuse(workbook.worksheets.add()))).rejects.toThrow(message);
  });
});
