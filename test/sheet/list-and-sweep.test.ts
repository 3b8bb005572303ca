import { describe, expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { sweepable } from "../../src/design/sweep";
import { trench } from "../../src/reports/trench/report";
import { listSheet } from "../../src/sheet/tools/list-sheet";
import { caseInList, openList, pipesIn } from "../../src/sheet/tools/open-list";
import { openSheet } from "../../src/sheet/stored/open";
import { sweepSheet } from "../../src/sheet/tools/sweep-sheet";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { standInExcel } from "../support/excel-stand-in";
import { changed, resultFor } from "../support/references";
import { engineForTest, openReport } from "../support/sheets";
import { asGrid } from "../support/tables";
import { host } from "../support/univer";

const call = (fn, ...args) => host.implementations.get(fn)(...args, ...new Array(6).fill(null));
const highest = ({ checks }) => Math.max(...checks.map(({ unity }) => unity));
const liquid = changed("trench-2020");

/** Inserts through Office.js, and reads from the engine, which has the spilled values. */
async function inserted(model, engine = engineForTest()) {
  const excel = standInExcel(engine);
  const sheet = await new ExcelWorkbook().insertSheet(model);
  await engine.calculated();
  const read = async (row, column, rows, columns) =>
    (await engine.workbook.readAreas([{ sheet, row, column, rows, columns }]))[0];
  return { ...engine, excel, sheet, read };
}

describe("the list", () => {
  const listOf = (files, rows = 6) =>
    listSheet(trench, "nl", rows, {
      entries: files.map((file, index) => ({ name: `L${index}`, ...readCase(file).input })),
    });

  test("gives each row's verdict, check and results with one call", async () => {
    const files = [
      liquid,
      changed("trench-2020", { dn: 6 }),
      changed("trench-2020", { H: 800 }),
      changed("trench-2012"),
    ];
    const model = listOf(files);
    expect(model.cells.filter(({ formula }) => formula?.includes("NEN."))).toHaveLength(1);
    const rows = await (await inserted(model)).read(4, 2, 5, 6);
    for (const index of [0, 1, 3]) {
      const result = resultFor(files[index]);
      expect(rows[index].slice(0, 5)).toEqual([
        result.verdict,
        expect.any(String),
        ...[highest(result), result.values.deflection, result.values.safety_zone].map((value) =>
          expect.closeTo(value, 9),
        ),
      ]);
    }
    expect(rows[2]).toEqual([
      "onvolledig",
      "",
      "",
      "",
      "",
      expect.stringMatching(/^dekking \(H\): 800 is niet toegestaan/),
    ]);
    expect(rows[4].join("")).toBe("");
  });

  test("a long one is checked in blocks, which give each row its own verdict, also a row that is inserted between two", async () => {
    const walls = Array.from({ length: 320 }, (_, index) => 6 + index / 50);
    const model = listOf(
      walls.map((dn) => changed("trench-2020", { dn, t_bend: undefined })),
      walls.length,
    );
    const calls = model.cells.filter(({ formula }) => formula?.includes("NEN."));
    expect(calls.length).toBeGreaterThan(1);
    const { read, workbook, sheet, book, calculated } = await inserted(model);
    const unityOf = (dn) => highest(resultFor(changed("trench-2020", { dn, t_bend: undefined })));
    expect((await read(4, 4, walls.length, 1)).flat()).toEqual(walls.map((dn) => expect.closeTo(unityOf(dn), 9)));
    expect((await read(1, 1, 1, 1)).join()).not.toContain("ZONDER");
    expect(pipesIn(openList(await workbook.readSheet(sheet))).map(({ dn }) => dn)).toEqual(walls);

    const { row } = calls[1];
    book.getSheetByName(sheet).insertRowsBefore(row, 1);
    const inputs = model.cells.filter((cell) => cell.row === 4 && cell.isInput);
    await workbook.editSheet(sheet, { contents: inputs.map((cell) => ({ ...cell, row })) });
    await calculated();
    expect((await read(row, 4, 2, 1)).flat()).toEqual([6, walls[row - 4]].map((dn) => expect.closeTo(unityOf(dn), 9)));

    await workbook.editSheet(sheet, { deleteRows: [row + 1] });
    await calculated();
    expect((await read(1, 1, 1, 1)).join()).toMatch(/ZONDER OORDEEL: \d+/);
  });

  test("a blank never removes a load, though the engine hands an empty cell over as 0", async () => {
    const blanks = [{ fm: undefined }, { gamma_n: 20 }, { fz: undefined }, { pd: undefined }].map((input) =>
      changed("trench-2020", input),
    );
    const rows = await (await inserted(listOf(blanks))).read(4, 2, 4, 6);
    // The Marston factor takes its default and the groundwater stays below the pipe; the others are missing.
    expect(rows.map((row) => row[2])).toEqual([
      expect.closeTo(highest(resultFor(liquid)), 9),
      expect.closeTo(highest(resultFor(liquid)), 9),
      "",
      "",
    ]);
    expect(rows.slice(2).map((row) => row[5])).toEqual([
      expect.stringContaining("(fz): ontbreekt"),
      expect.stringContaining("(pd): ontbreekt"),
    ]);
  });

  test("called on a range whose blanks may have become zeros, it says so", () => {
    const [, row] = call("LIJST", asGrid([{ ...liquid.input, gws: 0, gamma_n: 20 }]));
    expect(row.at(-1)).toMatch(/^Gerekend met 0 voor .*gws/);
  });

  test("opens a row as a report", async () => {
    const { workbook, sheet } = await inserted(listOf([changed("trench-2012"), liquid]));
    const snapshot = await workbook.readSheet(sheet);
    expect(writeCase(caseInList(snapshot, 5))).toEqual(changed("trench-2020", { part: "L1" }));
    expect(() => caseInList(snapshot, 8)).toThrow("Selecteer eerst");
  });

  test("with 3,000 pipes is inserted within Excel's limits", async () => {
    const { excel, read } = await inserted(listOf(new Array(3000).fill(liquid), 3000));
    expect([excel.requests.length <= 4, Math.max(...excel.requests) < 5e6]).toEqual([true, true]);
    expect((await read(1, 1, 1, 1))[0][0]).toMatch(/^voldoet: 3000/);
  });
});

test("the sizing functions spill their answers", () => {
  const input = asGrid([liquid.input]);
  expect(call("ONTWERP.WAND", input)[0].slice(0, 2)).toEqual([9.2, "omtrekspanning strikt, 1e en 2e jaar"]);
  expect(call("ONTWERP.DEKKING", input)[0].slice(0, 2)).toEqual([0.6, 1.52]);
  expect(call("ONTWERP.DRUK", input)[0][0]).toBe(1.1);
  const drilling = changed("hdd");
  expect(
    call("ONTWERP.STRALEN", asGrid([drilling.input]), "hdd", asGrid(drilling.locations)).map(([value]) => value),
  ).toEqual([16.4, 16.4, 5.8]);
  expect(() => call("ONTWERP.STRALEN", input)).toThrow("niet te ontwerpen");
});

describe("a sweep", () => {
  async function swept(file, key, values) {
    const report = await openReport(file);
    const opened = await openSheet(await report.snapshot());
    const model = sweepSheet(
      opened,
      sweepable(opened.input.report).find(({ quantity }) => quantity.key === key),
      values,
    );
    const { read } = await inserted(model, report);
    const checks = opened.input.report.checks.map((check) => check.key);
    const unities = async () =>
      (await read(4, 2, values.length, checks.length)).map((row) =>
        Object.fromEntries(checks.map((check, index) => [check, row[index]]).filter(([, unity]) => unity !== "")),
      );
    return { report, model, unities };
  }
  const expected = (file) =>
    Object.fromEntries(resultFor(file).checks.map(({ key, unity }) => [key, expect.closeTo(unity, 9)]));

  test.each([
    ["trench-2012", {}, "H", [0.5, 1, 2], { qv: undefined }],
    ["hdd", {}, "R1", [20, 50], {}],
    [
      "casing-steel",
      {
        sigma_limit: 200,
        deflection_limit: 3,
        axles: [{ position: 0, load: 400 }],
        wheels: [{ along: 0, across: 0, print_width: 0.3, print_length: 0.2, load: 90 }],
      },
      "H",
      [1, 2],
      { q_surface: undefined },
    ],
  ])("of %s has every unity check of calc", async (name, input, key, values, dropped) => {
    const { unities, model } = await swept(changed(name, input), key, values);
    const rows = values.map((value) => expected(changed(name, { ...input, ...dropped, [key]: value })));
    expect(await unities()).toEqual(rows);
    expect(model.charts[0].series).toHaveLength(Object.keys(rows[0]).length + 1);
  });

  test("follows its report, and leaves a gap where a value is refused", async () => {
    const { report, unities } = await swept(liquid, "dn", [10, 70]);
    await report.type({ cu: 20 });
    const [first, second] = await unities();
    expect(first).toEqual(expected(changed("trench-2020", { cu: 20, dn: 10, t_bend: undefined })));
    expect(second.sigma_y1).toBe("#N/A");
  });
});

test("a sweep sheet of the first release, whose call names no checks, gets the columns that it has room for", () => {
  const widths = [
    [liquid, "trench", []],
    [changed("hdd"), "hdd", [asGrid(changed("hdd").locations)]],
    [changed("casing-steel"), "casing", []],
  ].map(([file, report, tables]) => call("REEKS", asGrid([file.input]), "dn", [[10]], report, ...tables)[0].length);
  expect(widths).toEqual([16 + 2, 15 + 2, 5 + 2]);
});

test("a sizing function refuses a value without a header, instead of leaving it out", () => {
  const [keys, values] = asGrid([liquid.input]);
  expect(() =>
    call("ONTWERP.WAND", [
      [...keys, ""],
      [...values, 0.5],
    ]),
  ).toThrow("kolom zonder kop");
});
