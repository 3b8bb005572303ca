import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { unzipSync, zipSync } from "fflate";
import { Workbook } from "../../src/sheet/xlsx/library";
import { command, scratchFile } from "../support/cli";
import { changed, resultFor } from "../support/references";
import { openReport } from "../support/sheets";
import { edited, plainModel, savedWorkbook } from "../support/xlsx";

// Made-up files, in the forms in which people and their programs save them.

const saved = (name) => `test/fixtures/saved/${name}.xlsx`;
const batch = async (file, ...rest) =>
  JSON.parse((await command("batch", file, "--report", "trench", "--json", "--lang", "en", ...rest)).stdout);
const highest = ({ checks }) => Math.max(...checks.map(({ unity }) => unity ?? 0));

describe("a list", () => {
  test("gives a merged cell to each of its rows", async () => {
    const [first, second] = await batch(saved("list-merged-data-cell"));
    expect([second.verdict, second.values]).toEqual(["voldoet niet", first.values]);
  });

  test("reads an inline text once", async () =>
    expect(highest((await batch(saved("list-inline-string-with-v")))[0])).toBeLessThan(1));

  test("names a formula that was never calculated", async () =>
    expect((await batch(saved("list-formula-cached-zero")))[0].error).toMatch(
      /^H2: .*"=16\/10" is a formula with no calculated value/,
    ));

  test.each(["cover-sheet", "two-level-header", "totals-row", "zip64", "own-sheet"])(
    "with a %s gives its pipes",
    async (name) => {
      const rows = await batch(saved(`list-${name}`));
      expect(rows.map(({ error }) => error).filter(Boolean)).toEqual([]);
      expect(rows.length).toBe(["own-sheet", "zip64"].includes(name) ? 1 : 3);
    },
  );

  test("is found through the package's relationships", async () => {
    const parts = unzipSync(readFileSync(saved("list-totals-row")));
    const moved = Object.entries(parts).map(([name, data]) => [
      name.replace(/^xl\//, "my book/").replace("workbook.xml", "main.xml"),
      name === "_rels/.rels"
        ? Buffer.from(Buffer.from(data).toString().replace("xl/workbook.xml", "/my%20book/main.xml"))
        : data,
    ]);
    expect(await batch(scratchFile(zipSync(Object.fromEntries(moved)), "a.xlsx"))).toHaveLength(3);
  });

  const { input } = changed("trench-2020");
  const keys = Object.keys(input);
  async function listWith(change) {
    const book = new Workbook();
    const sheet = book.addWorksheet("Lijst");
    sheet.addRows([keys, Object.values(input)]);
    change((key) => sheet.getCell(2, keys.indexOf(key) + 1), sheet, book);
    return batch(scratchFile(new Uint8Array(await book.xlsx.writeBuffer()), "a.xlsx"));
  }
  const shown = (key, value, numFmt) => listWith((cell) => Object.assign(cell(key), { value, numFmt }));
  const published = JSON.parse(JSON.stringify(resultFor(changed("trench-2020")).values));

  test.each([
    ["pd", input.pd * 10, '0.0 "bar"'],
    ["H", input.H * 1000, "0\\ \\m\\m"],
    ["H", input.H * 100, '0 "cm"'],
    ["S", input.S, "0%"],
    ["De", input.De, '"Ø"0'],
    ["H", input.H, "[Red]0;-0"],
  ])("takes %s = %d in the format %s as it shows", async (key, value, format) =>
    expect((await shown(key, value, format))[0].values).toEqual(published),
  );

  test.each([
    ["H", 1, "d-mmm", "date"],
    ["H", 1, "0%", "unit"],
    ["H", 1, '0 "m NAP"', "level"],
    ["fv", 20, "0,", "thousands"],
  ])("refuses %s = %d in the format %s", async (key, value, format, word) =>
    expect((await shown(key, value, format))[0].error).toContain(word),
  );

  test("skips a caption and a hidden copy", async () => {
    const rows = await listWith((_, sheet, book) => {
      sheet.addRows([["Streng 2"], Object.values(input)]);
      sheet.mergeCells(3, 1, 3, 6);
      book.addWorksheet("Oud", { state: "hidden" }).addRows([keys, Object.values(input)]);
    });
    expect(rows.map(({ values }) => values)).toEqual([published, published]);
  });
});

test("--sheet chooses the sheet of the locations", async () => {
  const calc = (...rest) =>
    command("calc", "examples/hdd-2012-bundle.json", "--locations", saved("locations-two-sheets"), "--json", ...rest);
  expect((await calc()).stderr).toContain("--sheet");
  expect(Object.keys(JSON.parse((await calc("--sheet", "Boring2")).stdout).locations)).toHaveLength(13);
  expect((await calc("--sheet", "Boring3")).stderr).toContain('geen blad "Boring3"');
});

describe("a percentage that is stored as a fraction", () => {
  test("is refused in a file", async () =>
    expect(await command("calc", saved("report-percent-format"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("typ 100 zonder %"),
    }));

  test("is refused in a live sheet, for every input in %", async () => {
    const sheet = await openReport(changed("hdd"));
    const keys = ["contact", "fill_roller", "fill_hole", "deflection_limit"];
    for (const key of keys) {
      const values = await sheet.type({
        ...Object.fromEntries(keys.map((each) => [each, each === "deflection_limit" ? 8 : undefined])),
        [key]: 0.08,
      });
      expect([values("verdict"), values("reason")]).toEqual([
        "onvolledig",
        expect.stringMatching(/: 0.08 (lijkt een fractie|is niet toegestaan)/),
      ]);
    }
  });
});

test("a finding names the TRUE that an older sheet refused", async () => {
  const findings = JSON.parse((await command("verify", saved("report-true-in-libreoffice"), "--json")).stdout);
  expect(findings.length).toBeLessThan(5);
  expect(findings).toContainEqual(
    expect.objectContaining({ value: true, message: expect.stringContaining("weigerde") }),
  );
});

test("verify says when a file stores no values", async () => {
  const file = changed("casing-steel");
  const bytes = await edited(await savedWorkbook(file), (cellAt) => {
    for (const cell of plainModel(file).cells.filter(({ formula }) => formula))
      cellAt(cell).value = { formula: cell.formula.slice(1), result: 0 };
  });
  expect(await command("verify", scratchFile(bytes, "a.xlsx"))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("zonder opgeslagen waarde"),
  });
});

test("--defaults takes the first report of a workbook that has two, and says so", async () => {
  const book = await edited(await savedWorkbook(changed("trench-2020")), (_, sheet) => {
    const copy = sheet.workbook.addWorksheet("kopie");
    sheet.eachRow((row, index) =>
      row.eachCell((cell, column) => void (cell.master === cell && (copy.getCell(index, column).value = cell.value))),
    );
  });
  const list = scratchFile("naam;fv\nA;10", "list.csv");
  const { stdout, stderr } = await command("batch", list, "--defaults", scratchFile(book, "two.xlsx"), "--lang", "en");
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("A\tpasses"),
    expect.stringContaining("The workbook has 2 reports. The shared values are those of the first"),
  ]);
});
