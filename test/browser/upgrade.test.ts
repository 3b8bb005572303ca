import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";
import { asModel, fixture, storedSheet } from "../support/older-sheets";

const site = useSite();
const name = "trench-floats-calls-own-rows";

test("a user opens a format 1 report, upgrades it, and cures the flotation with the ballast that is named", async () => {
  const sandbox = await openSandbox(site);
  const { page, pane } = sandbox;
  const sheetNames = () =>
    page.evaluate(() =>
      window.sandbox.api
        .getActiveWorkbook()
        .getSheets()
        .map((sheet) => sheet.getSheetName()),
    );
  const oldSheet = () => page.evaluate(() => window.sandbox.workbook.readSheet("Leiding in open sleuf"));
  await page.evaluate((model) => window.sandbox.workbook.insertSheet(model), asModel(storedSheet(name)));
  await page.evaluate(() => void window.sandbox.api.getActiveWorkbook().insertSheet("Notities"));
  await page.evaluate(() => window.sandbox.workbook.select("Leiding in open sleuf", { row: 1, column: 1 }));
  await eventually(sandbox.verdict).toBe("voldoet");
  await eventually(() => pane.locator(".notice:visible").innerText()).toContain("versie 0.1.0");
  const before = await oldSheet();

  await sandbox.tab("Rapport");
  await sandbox.press("Controleer dit rapport");
  expect(await pane.locator(".findings:visible").last().innerText()).toContain("nieuwe toets: opdrijven voldoet niet");

  await sandbox.press("Bijwerken");
  expect(await sandbox.message()).toMatch(/voldoet → voldoet niet[^]*ballast van 2 N\/mm[^]*Gaat mee/);
  await sandbox.screenshot("upgrade");
  await sandbox.press("Nieuw blad maken");
  await eventually(sandbox.verdict).toBe("voldoet niet");
  expect((await sandbox.row("warnings")).values[1]).toMatch(/^! De leiding drijft op.*ballast van 2 N\/mm/);
  expect((await sheetNames()).slice(-3)).toEqual(["Leiding in open sleuf", "Leiding in open sleuf (2)", "Notities"]);
  await eventually(() => pane.locator(".notice").isVisible()).toBe(false);
  await sandbox.screenshot("upgraded", 0);

  await sandbox.type("input:ballast", 5, "2");
  await eventually(sandbox.verdict).toBe("voldoet");
  await sandbox.screenshot("upgraded-inputs", "input:H");
  expect(await oldSheet()).toEqual(before);
});

test("a format 1 file is upgraded as it is opened", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.pane.getByLabel("Bestand openen…").setInputFiles(fixture("hdd-clay-calls-english-own-rows"));
  await eventually(sandbox.message).toContain("gedraineerde en de ongedraineerde");
  await sandbox.screenshot("upgrade-file");
  await sandbox.press("Nieuw blad maken");
  await eventually(sandbox.verdict).toBe("fails");
});
