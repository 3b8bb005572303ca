import { describe, expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { hdd } from "../../src/reports/drilling/five-part/report";
import { openSheet } from "../../src/sheet/stored/open";
import { cellAt } from "../../src/sheet/model/snapshot";
import { addRows, removeRow, rowIdAt } from "../../src/sheet/edits/table-rows";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { standInExcel } from "../support/excel-stand-in";
import { drillingWith, referenceNamed, resultFor } from "../support/references";
import { differences, engineForTest, modelOf, openReport, sharedReport, valuesIn } from "../support/sheets";

const file = referenceNamed("hdd").case;
const table = hdd.inputs.find(({ name }) => name === "locations");
const formulasOf = (cells) =>
  cells.filter(({ formula }) => formula).map(({ row, column, formula }) => `${row} ${column} ${formula}`);

describe.each([
  ["the sandbox", (engine) => engine.workbook],
  ["Office.js", (engine) => (standInExcel(engine), new ExcelWorkbook())],
])("in %s", (_, workbookOn) => {
  test("adding and removing rows keeps every input, and gives the sheet that a new insert would", async () => {
    const engine = engineForTest();
    const sheet = await openReport(file, {}, engine, workbookOn(engine));
    const edit = async (change) => {
      await sheet.workbook.editSheet(sheet.name, change(await openSheet(await sheet.snapshot())));
      await sheet.calculated();
    };
    const added = { ...file.locations[2], name: "nieuw", x: 60, H: 1 };
    await edit((opened) => addRows(opened, table, [readCase({ ...file, locations: [added] }).tables.locations[0], {}]));
    await edit((opened) => removeRow(opened, table, 1));

    const expected = { ...file, locations: [...file.locations.slice(1), added] };
    const snapshot = await sheet.snapshot();
    const opened = await openSheet(snapshot);
    expect(writeCase(opened.input)).toEqual(expected);
    const fresh = modelOf(opened.input, opened.options);
    expect(
      differences(resultFor(expected), valuesIn(snapshot, fresh, { locations: [{}, ...expected.locations] })),
    ).toEqual([]);
    const moved = fresh.cells.filter(
      (cell) =>
        cell.formula &&
        cellAt(snapshot, cell).formula.replace(/(\w+):\1\b/, "$1") !== cell.formula.replace(/(\w+):\1\b/, "$1"),
    );
    expect(formulasOf(moved).slice(0, 3)).toEqual([]);
  });
});

test("a table keeps to 2 to 200 rows", async () => {
  const opened = await openSheet(await (await sharedReport(drillingWith(2))).snapshot());
  expect(() => addRows(opened, table, new Array(199).fill({}))).toThrow(
    "locaties: 201 rijen kan niet; toegestaan: 2 t/m 200 rijen",
  );
  expect(() => removeRow(opened, table, 1)).toThrow("1 rijen kan niet");
});

test("a location typed in a row that was inserted by hand withholds the verdict", async () => {
  const sheet = await openReport(file);
  const { row } = sheet.model.find("typed:locations.name#5");
  sheet.book.getActiveSheet().insertRowsAfter(row, 1);
  await sheet.put([{ row: row + 1, column: 1, value: "extra" }]);
  const values = await sheet.values();
  expect([values("verdict"), values("reason")]).toEqual([
    "onvolledig",
    expect.stringContaining("rij die niet meerekent"),
  ]);
  const snapshot = await sheet.snapshot();
  await expect(openSheet(snapshot)).rejects.toThrow(`B${row + 2}: er staat invoer in een rij die niet meerekent`);
});

test("a location whose last result row is deleted is not passed", async () => {
  const sheet = await openReport(file);
  sheet.book.getActiveSheet().deleteRows(sheet.model.find("locations.deflection#4").row, 1);
  await sheet.calculated();
  expect((await sheet.values())("verdict")).toBe("onvolledig");
});

test("each table marks its governing row, and the checks name it", async () => {
  const sheet = await sharedReport(file);
  const snapshot = await sheet.snapshot();
  const marked = snapshot.cells
    .filter((row) => row?.some((cell) => cell?.value === "◄ maatgevend"))
    .map((row) => `${row[0].value.split("#")[0]} ${row[1].value}`);
  expect(marked).toEqual(
    expect.arrayContaining(["stages:rollers 0: begin", "stages:pull 4: na L2", "table:stress F", "table:window 7"]),
  );
  expect(cellAt(snapshot, sheet.model.find("check:p_min:name")).value).toBe("boorspoeldruk (G)");
  expect(rowIdAt(await openSheet(snapshot), table, sheet.model.find("locations.p_min#3").row)).toBe(3);
});

test("the charts are fed the locations in the order of x", async () => {
  const sheet = await sharedReport({ ...file, locations: file.locations.toReversed() });
  const { x, y } = sheet.model.charts.find(({ id }) => id === "mud").series[1];
  const [xs, ys] = (await sheet.workbook.readAreas([x, y].map((area) => ({ ...area, sheet: sheet.name })))).map(
    (rows) => rows.flat().slice(0, -1),
  );
  const { locations } = resultFor(file);
  expect(xs).toEqual(file.locations.map((row) => row.x));
  ys.forEach((value, index) => expect(value).toBeCloseTo(locations[file.locations[index].name].p_min, 9));
});

test("Excel gets three native charts, each series with its own ranges", async () => {
  const excel = standInExcel(engineForTest());
  await new ExcelWorkbook().insertSheet(modelOf(file));
  const calls = (name) => excel.log.filter(({ call }) => call === name);
  expect(
    ["ChartCollection.add", "ChartSeries.delete", "ChartSeries.setXAxisValues", "ChartSeries.setValues"].map(
      (name) => calls(name).length,
    ),
  ).toEqual([3, 3, 9, 9]);
});
