import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "@jest/globals";
import { plainText } from "../../src/formula/print-text";
import { writeCase } from "../../src/input/case-file";
import { emptyCase } from "../../src/engine/case";
import { reports } from "../../src/reports/reports";
import { explainInReport } from "../../src/sheet/audit/explain-report";
import { switchForm } from "../../src/sheet/audit/switch-form";
import { describeFinding } from "../../src/sheet/audit/finding";
import { restore, verify } from "../../src/sheet/audit/verify";
import { casesIn, workbookOf } from "../../src/sheet/files";
import { openSheet } from "../../src/sheet/stored/open";
import { cellAt } from "../../src/sheet/model/snapshot";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { standInExcel } from "../support/excel-stand-in";
import { randomCase } from "../support/random-cases";
import { drillingWith, changed, references, resultFor } from "../support/references";
import { differences, engineForTest, modelOf, openReport, sharedReport, valuesIn } from "../support/sheets";
import { plainModel } from "../support/xlsx";

const liquid = changed("trench-2020");
const train = changed("casing-steel", { q_surface: undefined, vehicle: "i", sigma_limit: 200, deflection_limit: 3 });
const formulasIn = ({ cells }) => cells.map((row) => Array.from(row ?? [], (cell) => cell?.formula).filter(Boolean));

/** The audit features on one sheet of an engine. */
function auditing(sheet, name = sheet.name) {
  const opened = async () => openSheet(await sheet.workbook.readSheet(name));
  const apply = (edit) => sheet.workbook.editSheet(name, edit).then(sheet.calculated);
  return {
    opened,
    findings: async () => verify(await opened()).map(({ kind, key }) => `${kind}: ${key}`),
    restore: async () => apply(restore(await opened())),
    async switch() {
      const switched = switchForm(await opened());
      await apply(switched.edit);
      return switched;
    },
  };
}

describe("switching", () => {
  test.each([...references.map((reference) => [reference.name, reference.case]), ["a vehicle", train]])(
    "%s there and back gives the same formulas, through Office.js",
    async (_, file) => {
      const engine = engineForTest();
      standInExcel(engine);
      const sheet = await openReport(file, {}, engine, new ExcelWorkbook());
      const [audit, before] = [auditing(sheet), formulasIn(await sheet.snapshot())];

      expect(await audit.switch()).toMatchObject({ form: "plain", leftAlone: [] });
      expect(formulasIn(await sheet.snapshot()).join()).not.toContain("NEN.");
      expect(differences(resultFor(file), await sheet.values())).toEqual([]);
      expect(await audit.findings()).toEqual([]);

      await audit.switch();
      expect(formulasIn(await sheet.snapshot())).toEqual(before);
      expect(await audit.findings()).toEqual([]);
    },
  );

  test.each(reports)("a plain $id sheet calculates without the add-in", async ({ id }) => {
    for (const file of fc.sample(randomCase(id), 3)) {
      const sheet = await sharedReport(file, { form: "plain", addIn: false });
      expect(differences(resultFor(file), await sheet.values())).toEqual([]);
    }
  });

  test("a plain sheet uses only functions that Excel 2016 has, in formulas of at most 8,192 characters", () => {
    const known =
      "ABS AND ATAN CHAR CHOOSE COS COUNT COUNTIF EXP FIXED IF IFERROR INDEX INT ISERROR ISLOGICAL ACOS ISNUMBER LARGE LEN LN LOG10 LOWER MATCH MAX MID MIN NA NOT OR PI RADIANS RANK ROUND ROUNDUP SIN SMALL SQRT SUBSTITUTE SUM MOD SUMPRODUCT TAN TRIM VALUE";
    const formulas = [...reports.map(emptyCase), drillingWith(200)].flatMap((input) =>
      plainModel(input).cells.flatMap(({ formula }) => formula ?? []),
    );
    const used = new Set(formulas.flatMap((formula) => formula.replace(/"[^"]*"/g, "").match(/[\w.]+(?=\()/g) ?? []));
    expect([...used].filter((name) => !known.split(" ").includes(name))).toEqual([]);
    expect(formulas.filter(({ length }) => length > 8192)).toEqual([]);
  });

  test("an overwritten cell is left alone, and listed", async () => {
    const sheet = await openReport(liquid);
    await sheet.put([{ ...sheet.model.find("zmax"), value: 0.01 }]);
    expect((await auditing(sheet).switch()).leftAlone).toMatchObject([{ key: "zmax", kind: "typed over" }]);
    expect(cellAt(await sheet.snapshot(), sheet.model.find("zmax"))).toEqual({ value: 0.01 });
  });

  test("a search keeps its value, and the verdict waits once its inputs change, until it is restored", async () => {
    const sheet = await openReport(train);
    const audit = auditing(sheet);
    await audit.switch();
    const values = await sheet.type({ H: 2 });
    expect([values("q_vehicle"), values("verdict")]).toEqual([expect.closeTo(61.6, 1), "onvolledig"]);
    expect(await audit.findings()).toContain("wrong value: q_vehicle");
    await audit.restore();
    expect(differences(resultFor({ ...train, input: { ...train.input, H: 2 } }), await sheet.values())).toEqual([]);
  });
});

describe.each(["functions", "plain"])("verify, on a sheet of %s,", (form) => {
  test.each([
    ["a typed-over value", "typed over: qp", () => ({ value: 48.82 })],
    ["a changed constant", "formula changed: qp", (formula) => ({ formula: formula.replace(/,""\)$/, '*1.001,"")') })],
    [
      "a changed reference",
      "formula changed: qp",
      (formula) => ({ formula: formula.replace(/F(\d+)/, (_, row) => `F${Number(row) + 1}`) }),
    ],
    ["a cleared cell", "typed over: qp", () => ({})],
  ])("catches %s, gives the right value, and restores it", async (_, expected, tamper) => {
    const sheet = await sharedReport(liquid, { form });
    const [audit, place] = [auditing(sheet), sheet.model.find("qp")];
    await sheet.put([{ ...place, ...tamper(cellAt(await sheet.snapshot(), place).formula) }]);
    const [first] = verify(await audit.opened());
    expect(`${first.kind}: ${first.key}`).toBe(expected);
    expect(describeFinding(first, "en")).toContain("right is 48.8224");
    await audit.restore();
    expect(await audit.findings()).toEqual([]);
  });

  test("catches a changed limit in a hidden cell", async () => {
    const sheet = await sharedReport(liquid, { form });
    const place = sheet.model.find("check:H3D5:limit");
    await sheet.put([{ ...place, formula: cellAt(await sheet.snapshot(), place).formula.replace(",40,", ",400,") }]);
    expect(await auditing(sheet).findings()).toEqual(["formula changed: check:H3D5", "wrong value: H3D5"]);
  });
});

describe("explaining", () => {
  test.each(["functions", "plain"])(
    "a step in a sheet of %s gives its branch, numbers, basis and arguments",
    async (form) => {
      const sheet = await sharedReport(liquid, { form });
      const opened = await auditing(sheet).opened();
      const explained = explainInReport(opened, { ...sheet.model.find("zmax"), column: 1 }, "nl");
      expect(explained).toMatchObject({
        result: "0,00508 m",
        basis: "published",
        step: { fn: "ZMAX" },
        warning: undefined,
      });
      expect(plainText(explained.branch)).toBe("klei, veen");
      expect(explained.filledIn).toContain("0{,}25 \\cdot 0{,}125");
      expect(explained.args.map(({ links }) => links[0])).toMatchObject(
        ["typed:soil", "Do", "E1", "typed:H"].map((id) => sheet.model.find(id)),
      );
    },
  );

  test.each([
    ["trench", liquid],
    ["hdd", drillingWith(7 * 2)],
    ["casing", train],
  ])("every cell of a %s report leads down to the inputs, in formulas that typeset", async (_, file) => {
    const sheet = await sharedReport(file);
    const opened = await auditing(sheet).opened();
    const perSubject = new Map(
      sheet.model.cells
        .filter(({ subject }) => subject)
        .map((cell) => [`${cell.subject.name} ${cell.subject.isCheck} ${!cell.subject.rowId}`, cell]),
    );
    for (const cell of perSubject.values()) {
      const { formulas, filledIn = "", args, warning } = explainInReport(opened, cell, "nl");
      expect([cell.subject.name, warning]).toEqual([cell.subject.name, undefined]);
      for (const tex of [...formulas, filledIn])
        expect(katex.renderToString(tex, { strict: false })).not.toMatch(/NaN|undefined/);
      for (const { links } of args)
        expect(
          sheet.model.cells.find(({ row, column }) => row === links[0].row && column === links[0].column).subject,
        ).toBeDefined();
    }
  });

  test("an overwritten step says so", async () => {
    const sheet = await sharedReport(liquid);
    await sheet.put([{ ...sheet.model.find("qp"), value: 1 }]);
    expect(explainInReport(await auditing(sheet).opened(), sheet.model.find("qp"), "en")).toMatchObject({
      result: "1.00 kPa",
      warning: expect.stringContaining("overwritten"),
    });
  });
});

test.each([
  ["trench", liquid, "qp"],
  ["hdd", changed("hdd"), "g_eff"],
])("inserted rows and a renamed copy of a %s sheet break nothing", async (_, file, key) => {
  const sheet = await openReport(file);
  const original = sheet.book.getActiveSheet();
  const { row } = sheet.model.find(key);
  for (const at of [
    sheet.model.find(file.locations ? "locations.p_min#3" : "SN").row,
    row,
    sheet.model.find("typed:dn").row,
    0,
  ])
    original.insertRows(at, 2);
  const copy = sheet.book.duplicateSheet(original).setName("Jan's kopie");
  sheet.book.deleteSheet(original);
  await sheet.workbook.editSheet(copy.getSheetName(), { contents: [{ row: 0, column: 1, value: "Mijn notitie" }] });
  await sheet.calculated();

  const audit = auditing(sheet, copy.getSheetName());
  expect(await audit.findings()).toEqual([]);
  expect((await audit.switch()).leftAlone).toEqual([]);
  const opened = await audit.opened();
  expect(differences(resultFor(file), valuesIn(opened.snapshot, modelOf(opened.input, opened.options), file))).toEqual(
    [],
  );
  expect(explainInReport(opened, { row: row + 6, column: 1 }, "nl").quantity.key).toBe(key);
  const [{ input }] = await casesIn(await workbookOf(opened.input, "nl"));
  expect(resultFor(writeCase(input))).toEqual(resultFor(file));
});

test("a deleted heading does no harm, but a deleted step or an inserted column is named", async () => {
  const sheet = await openReport(liquid);
  const [audit, own] = [auditing(sheet), sheet.book.getActiveSheet()];
  own.deleteRows(sheet.model.rows.find(({ key }) => key === "heading:21").index, 1);
  await sheet.calculated();
  expect(await audit.findings()).toEqual([]);
  own.deleteRows(sheet.model.find("DK").row, 1);
  await expect(audit.findings()).rejects.toThrow("(line:DK)");
  own.insertColumns(3, 1);
  await expect(audit.opened()).rejects.toThrow("een kolom ingevoegd");
});
