import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "@jest/globals";
import { stepNamed } from "../../src/method/steps";
import { addressOf } from "../../src/sheet/model/address";
import { cellAt } from "../../src/sheet/model/snapshot";
import { Workbook } from "../../src/sheet/xlsx/library";
import { command, nen3650, scratchFile, scratchFolder } from "../support/cli";
import { changed, inResult, misprints, referenceNamed, resultFor } from "../support/references";
import { modelOf } from "../support/sheets";
import { edited, plainModel, readXlsx, savedWorkbook } from "../support/xlsx";

const liquid = changed("trench-2020");
const model = plainModel(liquid);
const target = () => path.join(scratchFolder(), "out.xlsx");
const asFile = (bytes) => scratchFile(bytes, "book.xlsx");

test("a workbook has styles, validation, charts and print set-up, and calc reads it back", async () => {
  const [file, out] = [changed("hdd"), target()];
  expect(nen3650("workbook", scratchFile(file), "-o", out).status).toBe(0);
  expect(JSON.parse((await command("calc", out, "--json")).stdout)).toEqual(resultFor(file));
  expect(nen3650("verify", out)).toMatchObject({ status: 0, stdout: "Bevindingen: geen (Boring in vijf delen)\n" });

  const [sheet] = (await new Workbook().xlsx.load(readFileSync(out))).worksheets;
  const soil = sheet.getCell(addressOf(plainModel(file).find("typed:locations.soil#2")));
  expect([soil.dataValidation.type, soil.fill.fgColor.argb, sheet.getCharts().length]).toEqual(["list", "FFFFFBE8", 3]);
  expect(sheet.pageSetup).toMatchObject({ paperSize: 9, orientation: "landscape", scale: 100 });
});

test("an existing file is not overwritten without --force", async () => {
  const out = scratchFile("mine", "out.xlsx");
  expect(await command("workbook", "--report", "casing", "-o", out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(readFileSync(out, "utf8")).toBe("mine");
  expect((await command("workbook", "--report", "casing", "-o", out, "--force")).status).toBe(0);
  expect(readdirSync(path.dirname(out))).toEqual(["out.xlsx"]);
  expect(await command("calc", out)).toMatchObject({ status: 2, stderr: expect.stringContaining("(Di): ontbreekt") });
});

test("blanks make a template, but wrong input is refused", async () => {
  const out = target();
  expect((await command("workbook", scratchFile(changed("trench-2020", { H: 800 })), "-o", out)).status).toBe(2);
  expect(existsSync(out)).toBe(false);
  expect((await command("workbook", scratchFile({ format: 1, report: "hdd", input: {} }), "-o", out)).stdout).toContain(
    "er ontbreekt nog invoer",
  );
});

test("calc and verify read a workbook with calls as Excel stores them", async () => {
  const stored = (formula) =>
    formula.slice(1).replace(/NEN\.([\w.]+)/g, (_, fn) => `_xldudf_NEN_${stepNamed(fn).id.replaceAll(".", "_")}`);
  const bytes = await edited(await savedWorkbook(liquid), (cellOf) => {
    for (const cell of modelOf(liquid).cells) {
      const { result } = cellOf(cell);
      if (cell.formula?.includes("NEN."))
        cellOf(cell).value = { formula: stored(cell.formula), result, shareType: "array", ref: addressOf(cell) };
      else if (cell.column === 0) cellOf(cell).value = cell.value;
    }
  });
  expect(cellAt((await readXlsx(bytes))[0], model.find("Qk")).formula).toContain("NEN.QK(");
  expect(JSON.parse((await command("calc", asFile(bytes), "--json")).stdout)).toEqual(resultFor(liquid));
  expect((await command("verify", asFile(bytes))).status).toBe(0);
});

describe("verify exits with 1, and gives the cell and the right value, for", () => {
  const qp = model.find("qp");
  const rewritten = (cell, from, to) => (cell.value = { formula: cell.formula.replace(from, to), result: cell.result });
  test.each([
    ["a typed-over value", (cellOf) => (cellOf(qp).value = 40), "de formule is overschreven (40); juist is 48,8224"],
    ["a changed constant", (cellOf) => rewritten(cellOf(qp), "/1000", "/100"), "de formule is gewijzigd"],
    [
      "a changed reference",
      (cellOf) => rewritten(cellOf(qp), addressOf(model.find("fm")), addressOf(model.find("mu"))),
      "de formule is gewijzigd",
    ],
    [
      "a stale value",
      (cellOf) => (cellOf(model.find("typed:fm")).value = 0),
      "de waarde is verouderd of onjuist (48,8224); juist is 16,72",
    ],
  ])("%s", async (_, tamper, expected) => {
    const { status, stdout } = await command("verify", asFile(await edited(await savedWorkbook(liquid), tamper)));
    expect(status).toBe(1);
    expect(stdout).toContain(`Leiding in open sleuf!${addressOf(qp)} (qp): ${expected}`);
  });
});

test.each(["=1+1", "+31 6", "-dijk", "@SUM(A1)", "A&B &P", "<script>alert(1)</script>"])(
  "the project name %s stays text in the file",
  async (project) => {
    const bytes = await savedWorkbook(changed("trench-2020", { project }));
    const [sheet] = await readXlsx(bytes);
    expect(cellAt(sheet, model.find("typed:project"))).toEqual({ value: project });
    expect(cellAt(sheet, { row: 0, column: 1 }).value).toBe(project);
    expect(model.print.footerLeft).toBe(plainModel(changed("trench-2020", { project })).print.footerLeft);
  },
);

test("a workbook without a report, or with a newer format, is refused", async () => {
  const marked = (text) =>
    savedWorkbook(liquid)
      .then((bytes) => edited(bytes, (cellOf) => (cellOf({ row: 0, column: 0 }).value = text)))
      .then(asFile);
  expect(await command("calc", await marked("x"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("geen rapport"),
  });
  expect((await command("verify", await marked("nen3650 report=trench format=3 version=9.0.0"))).stderr).toContain(
    "nieuwere versie (9.0.0",
  );
});

// These files were written by the first release. Never write them again: every later release must open them.
describe.each(["trench-2020-liquid", "hdd-2012-bundle", "casing-steel"])("the format 1 files of %s", (name) => {
  test.each(["json", "xlsx"])("open as %s, and give the published figures", async (extension) => {
    const { stdout } = await command("calc", `test/fixtures/format-1/${name}.${extension}`, "--json");
    expect(misprints(referenceNamed(name), inResult(JSON.parse(stdout)))).toEqual([]);
  });

  test("verify without a finding", async () =>
    expect((await command("verify", `test/fixtures/format-1/${name}.xlsx`)).status).toBe(0));
});
