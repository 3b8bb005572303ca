import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { verify } from "../../src";
import { run as runCommand } from "../../src/cli/run";
import { writeCase } from "../../src/input/case-file";
import { locate } from "../../src/site/locate";
import { finish } from "../../src/site/work";
import { casesIn } from "../../src/sheet/files";
import { openSheet } from "../../src/sheet/stored/open";
import { ExcelWorkbook } from "../../taskpane/excel/workbook";
import { command, nen3650, scratchFile, scratchFolder } from "../support/cli";
import { standInExcel } from "../support/excel-stand-in";
import { engineForTest, openReport } from "../support/sheets";
import { canalFile, crossingFile, flatFile, longBore } from "../support/sites";

const tests = [`${canalFile("S1.gef")}@35`, `${canalFile("S2.gef")}@85`];
const run = (out, ...rest) =>
  nen3650("locate", canalFile("case.json"), "--profile", canalFile("profile.csv"), ...rest, "-o", out);

test("locate writes a case that passes, keeps its site through a workbook, and overwrites nothing", async () => {
  const [out, again, book] = ["a.json", "b.json", "a.xlsx"].map(
    (
      (folder) => (name) =>
        path.join(folder, name)
    )(scratchFolder()),
  );
  expect(run(out, "--cpt", ...tests)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Oordeel: voldoet."),
  });
  expect((await command("calc", out)).status).toBe(0);
  expect(run(out, "--cpt", tests[0])).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });

  await command("workbook", out, "-o", book);
  const written = JSON.parse(readFileSync(out, "utf8"));
  expect(writeCase((await casesIn(readFileSync(book)))[0].input)).toEqual(written);
  expect([(await command("verify", book)).status, (await command("locate", book, "-o", again)).status]).toEqual([0, 0]);
  expect(JSON.parse(readFileSync(again, "utf8"))).toEqual(written);
});

test("--shallowest follows a route, shows its progress, and writes the floor that it finds", async () => {
  const out = path.join(scratchFolder(), "a.json");
  const file = scratchFile({ ...flatFile({ H_min: 5 }), segments: [] });
  const [printed, shown] = [[], []];
  const terminal = {
    out: (text) => printed.push(text),
    error: (text) => printed.push(text),
    progress: (text) => shown.push(text),
  };
  const route = "span=120,alpha2=17,5,R1=50,R2=50";
  expect(await runCommand(["locate", file, "--shallowest", "--route", route, "-o", out], terminal)).toBe(0);
  expect([printed.join(), shown[0], shown.at(-1)]).toEqual([
    expect.stringContaining("Ondiepste vloer die voldoet: -5,1 m NAP"),
    "0%",
    "",
  ]);
  expect(JSON.parse((await command("calc", out, "--json")).stdout)).toMatchObject({
    verdict: "voldoet",
    values: { level_min: expect.closeTo(-5.1, 2), alpha2: expect.closeTo(17.5, 2) },
  });
});

test("where no floor passes it writes nothing, and says what helps", async () => {
  const out = path.join(scratchFolder(), "a.json");
  const file = scratchFile(crossingFile("duct-in-soft-clay", { H_min: 1.5 }));
  const { status, stdout } = await command("locate", file, "--shallowest", "-o", out);
  expect([status, existsSync(out), stdout]).toEqual([1, false, expect.stringMatching(/Dorpsweg[^]*Wat helpt:\n- /)]);
});

test("a bore that release 0.2.0 located has no verdict until it is located again or released", async () => {
  const old = "test/fixtures/format-2/bore-canal-located-calls.json";
  const statuses = [(await command("calc", old)).status];
  for (const flags of [[], ["--release"]]) {
    const out = path.join(scratchFolder(), "a.json");
    await command("locate", old, ...flags, "-o", out);
    statuses.push((await command("calc", out)).status);
  }
  expect(statuses).toEqual([1, 0, 0]);
});

test("the library verifies a workbook as the command does", async () => {
  const book = "test/fixtures/format-2/bore-canal-located-calls.xlsx";
  const findings = await verify(readFileSync(book));
  expect(findings.map(({ kind }) => kind)).toContain("corrected");
  expect(JSON.parse(JSON.stringify(findings))).toEqual(JSON.parse((await command("verify", book, "--json")).stdout));
});

test("a test without its chainage is refused", () =>
  expect(run(path.join(scratchFolder(), "a.json"), "--cpt", canalFile("S1.gef"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("S1.gef@35"),
  }));

test("a sheet keeps a profile of 100,000 points, within Excel's limits", async () => {
  const { input, site } = longBore(100_000);
  const located = finish(locate(input, longBore(1000).site, "nl")).input;
  const engine = engineForTest();
  standInExcel(engine);
  const sheet = await openReport({ ...located, site }, {}, engine, new ExcelWorkbook());
  const { profile } = (await openSheet(await sheet.snapshot())).input.site;
  expect(JSON.stringify(profile) === JSON.stringify(site.profile)).toBe(true);
});

test("NEN.HDD.ROUTE spills the segments", async () => {
  const { workbook, calculated, book } = engineForTest();
  const sheet = book.getActiveSheet().getSheetName();
  await workbook.editSheet(sheet, {
    contents: [{ row: 0, column: 0, formula: "=NEN.HDD.ROUTE(120,0,0,18,18,50,50,-8)" }],
  });
  await calculated();
  const [rows] = await workbook.readAreas([{ sheet, row: 0, column: 0, rows: 3, columns: 3 }]);
  expect([rows[0], rows[2]]).toEqual([
    ["name", "length", "Rv"],
    ["neer", expect.closeTo((50 * Math.PI) / 10, 3), 50],
  ]);
});
