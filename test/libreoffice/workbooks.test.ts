import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { emptyCase } from "../../src/engine/case";
import { reports } from "../../src/reports/reports";
import { addressOf } from "../../src/sheet/model/address";
import { verify } from "../../src/sheet/audit/verify";
import { openSheet } from "../../src/sheet/stored/open";
import { cellAt } from "../../src/sheet/model/snapshot";
import { convert } from "../support/libreoffice";
import { fixture, withCell } from "../support/older-sheets";
import { randomCase } from "../support/random-cases";
import { changed, misprints, references, resultFor, unsafeCase } from "../support/references";
import { isSameText } from "../support/same-text";
import { differences, isClose, valuesIn } from "../support/sheets";
import { unsafeCases } from "../support/unsafe-cases";
import { edited, plainModel, readXlsx, savedWorkbook, withInputsOf } from "../support/xlsx";

const firstSheet = async (bytes) => (await readXlsx(bytes))[0];
const recalculated = (workbooks) =>
  Promise.all(convert(workbooks, "xlsx").map((file) => firstSheet(readFileSync(file))));

test("recalculated, the saved workbooks give every printed figure, and verify finds nothing in them", async () => {
  // Saved with another wall, so that no stored value could pass for a calculated one.
  const thicker = (file) => ({ ...file, input: { ...file.input, dn: file.input.dn - 1 } });
  const workbooks = await Promise.all(
    references.map(async (reference) => withInputsOf(await savedWorkbook(thicker(reference.case)), reference.case)),
  );
  const sheets = await recalculated([
    ...workbooks,
    ...(await Promise.all(references.map((reference) => savedWorkbook(reference.case)))),
  ]);
  for (const [index, sheet] of sheets.entries()) {
    const reference = references[index % references.length];
    expect(misprints(reference, valuesIn(sheet, plainModel(reference.case), reference.case))).toEqual([]);
    expect(verify(await openSheet(sheet))).toEqual([]);
  }
});

test("recalculated, each unsafe case gives its right verdict, and says why", async () => {
  // Saved without its class, since a workbook is not written from input that is refused.
  const workbooks = unsafeCases.map(async ([name]) => {
    const file = unsafeCase(name);
    return withInputsOf(await savedWorkbook(unsafeCase(name, file.input.dn ? { SDR: undefined } : {})), file);
  });
  const sheets = await recalculated(await Promise.all(workbooks));
  unsafeCases.forEach(([name, verdict, words], index) => {
    const values = valuesIn(sheets[index], plainModel(unsafeCase(name)));
    expect([values("verdict"), `${values("reason")} ${values("warnings")}`]).toEqual([
      verdict,
      expect.stringMatching(words),
    ]);
  });
});

test("format 1 sheets that LibreOffice has saved again show no tampering", async () => {
  const sheets = await recalculated(
    ["trench-2020-liquid", "hdd-2012-bundle", "casing-steel"].map((name) => readFileSync(fixture(name))),
  );
  for (const sheet of sheets) expect(verify(await openSheet(sheet))).toEqual([]);
});

/** A plain sheet cannot search, so a casing that is changed in the file has a reading instead of a vehicle. */
const withoutSearch = (file) =>
  file.report !== "casing"
    ? file
    : { ...file, input: { q_surface: 30, ...file.input, vehicle: undefined, axles: undefined, wheels: undefined } };

test.each(reports)("with its inputs changed in the file, a $id workbook agrees with calc to 1e-9", async ({ id }) => {
  const [first, ...files] = fc.sample(randomCase(id), 13).map(withoutSearch);
  const [saved, model] = [await savedWorkbook(first), plainModel(first)];
  const sheets = await recalculated(files.map((file) => withInputsOf(saved, file)));
  files.forEach((file, index) =>
    expect(differences(resultFor(file), valuesIn(sheets[index], model, file))).toEqual([]),
  );
});

/** The formulas that have another value in the second sheet, each as its address and both values. */
function unequalCells(input, stored, calculated) {
  const numbers = calculated.cells.flat().flatMap(({ value }) => (typeof value === "number" ? value : []));
  const isSame = (a, b) => (typeof b === "number" ? isClose(a, b) : isSameText(String(a), String(b), numbers));
  return plainModel(input)
    .cells.filter(({ formula }) => formula)
    .map((cell) => [addressOf(cell), cellAt(stored, cell).value, cellAt(calculated, cell).value])
    .filter(([, a, b]) => !isSame(a, b));
}

test("the stored values are those that LibreOffice calculates, in every cell", async () => {
  const inputs = [
    ...reports.map(emptyCase),
    ...reports.flatMap(({ id }) => fc.sample(randomCase(id), 3)),
    changed("hdd", { D_hole: undefined }),
  ];
  const workbooks = await Promise.all(inputs.map((input) => savedWorkbook(input)));
  const sheets = await recalculated(workbooks);
  for (const [index, input] of inputs.entries())
    expect(unequalCells(input, await firstSheet(workbooks[index]), sheets[index]).slice(0, 3)).toEqual([]);
});

describe("that comparison", () => {
  test("finds a number that is planted in a text, and in a cell of its own", async () => {
    const file = changed("trench-2020");
    const stored = await firstSheet(await savedWorkbook(file));
    const result = plainModel(file).find("qp");
    const filledIn = { ...result, column: result.column - 1 };
    const planted = (place, change) =>
      unequalCells(
        file,
        withCell(stored, place, ({ value }) => ({ value: change(value) })),
        stored,
      ).map(([address]) => address);
    expect(planted(filledIn, (text) => text.replaceAll(",", "."))).toEqual([]);
    expect(planted(filledIn, (text) => text.replace("0,80", "0,81"))).toEqual([addressOf(filledIn)]);
    expect(planted(result, (value) => value * (1 + 1e-8))).toEqual([addressOf(result)]);
  });

  test.each([
    ["1,10 · 0,80", "1.10 · 0.80", true],
    ["1,10 · 0,80", "9,99 · 7,31", false],
    ["1,10 · 0,80", "1,10 + 0,80", false],
    ["1,10 · 0,80", "1,10 · -0,80", false],
    ["1,10 · 0,80", "1,10 · 0,81", false],
    ["1,10 · 0,80", "1,10", false],
    ["1,10", "11,0", false],
    ["0,12 m", "0.13 m", true],
    ["0,12 m", "0.14 m", false],
    ["0,12 m", "0.11 m", false],
    ["1,2", "0,13", false],
  ])("in a sheet that holds 125, calls %s and %s the same: %s", (a, b, expected) =>
    expect(isSameText(a, b, [0, 1.1, 0.8, 125])).toBe(expected),
  );
});

test("a kept search holds until one of its own inputs changes", async () => {
  const file = changed("casing-steel", { q_surface: undefined, vehicle: "i", sigma_limit: 200, deflection_limit: 3 });
  const variants = [
    { dn: 8 },
    { H: 2 },
    { vehicle: "n" },
    { axles: [0, 1, 2, 3].map((position) => ({ position, load: 500 })) },
  ].map((input) => ({ ...file, input: { ...file.input, ...input } }));
  const saved = await savedWorkbook(file);
  const [thicker, ...stale] = (await recalculated(variants.map((each) => withInputsOf(saved, each)))).map((sheet) =>
    valuesIn(sheet, plainModel(file)),
  );
  expect(differences(resultFor(variants[0]), thicker)).toEqual([]);
  for (const values of stale)
    expect([values("verdict"), values("reason")]).toEqual([
      "onvolledig",
      expect.stringContaining("is bewaard voor andere invoer"),
    ]);
});

test("each report prints on A4, with the verdict on page 1, and project, version and number on every page", async () => {
  const files = references.map(({ name }) => changed(name, { project: "=A&B <script>" }));
  const pdfs = convert(await Promise.all(files.map((file) => savedWorkbook(file))), "pdf");
  pdfs.forEach((pdf, index) => {
    const pages = execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
    expect(execFileSync("pdfinfo", [pdf], { encoding: "utf8" })).toContain("(A4)");
    const { breaks, beside } = plainModel(files[index]).print;
    expect(pages).toHaveLength(breaks.length + 1 + beside.length);
    expect(pages[0]).toMatch(new RegExp(`Oordeel[^]*${resultFor(files[index]).verdict}`));
    // The clipped words of the next page's chart can come between those of the footer.
    pages.forEach((page, number) => {
      if (number <= breaks.length) expect(page).toContain("=A&B <script>");
      expect(page).toMatch(/nen3650 \d/);
      expect(page).toContain(`Pagina ${number + 1} van ${pages.length}`);
    });
    expect(pages.join()).not.toMatch(/###|#[A-Z]{3}|Err:/);
  });
});

test("TRUE and FALSE are a yes and a no", async () => {
  const file = changed("trench-2020");
  const position = plainModel(file).find("typed:flood_defence");
  const bytes = await savedWorkbook(file);
  const sheets = await recalculated(
    await Promise.all([true, false].map((value) => edited(bytes, (cell) => (cell(position).value = value)))),
  );
  expect(sheets.map((sheet) => valuesIn(sheet, plainModel(file))("flood_defence"))).toEqual(["ja", "nee"]);
});
