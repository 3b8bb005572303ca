import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";
import { command, scratchFile } from "../support/cli";
import { changed } from "../support/references";

const site = useSite();
const value = 5;
const project = "=1+1 & <script>alert(1)</script>";

test("a reviewer opens a case file, follows a step to its inputs, switches, checks, restores and saves", async () => {
  const sandbox = await openSandbox(site);
  const { pane, page } = sandbox;
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile(changed("trench-2020", { project })));
  await eventually(sandbox.verdict).toBe("voldoet");
  expect((await sandbox.row("input:project")).values).toContain(project);

  await sandbox.tab("Resultaat");
  const explanation = () => pane.locator(".explanation").innerText();
  await sandbox.goTo("line:zmax", value);
  await eventually(explanation).toContain("Geval: klei, veen");
  await sandbox.screenshot("explain");
  await pane.locator(".explanation").getByRole("button", { name: "dekking", exact: true }).click();
  await eventually(explanation).toContain("toegestaan: 0,2 t/m 100 m");
  expect(await page.evaluate(() => window.sandbox.workbook.selectedCell())).toMatchObject({ value: 0.8 });
  await sandbox.goTo("input:project", 3);
  await eventually(explanation).toContain(project);

  await sandbox.type("line:qp", value, "40");
  await sandbox.tab("Meer");
  await sandbox.press("Nu NEN-functies: wissel naar gewoon");
  expect(await sandbox.message()).toContain("gewone Excel-formules");
  expect(await pane.locator(".findings:visible").innerText()).toContain(
    "(passieve gronddruk): de formule is overschreven (40)",
  );
  await sandbox.tab("Rapport");
  await sandbox.press("Controleer dit rapport");
  await pane.getByText("Herstellen").scrollIntoViewIfNeeded();
  await sandbox.screenshot("verify");
  await sandbox.press("Herstellen");
  await sandbox.press("Terugzetten");
  await eventually(async () => (await sandbox.row("line:qp")).values[value]).toBeCloseTo(48.82, 2);
  await sandbox.press("Controleer dit rapport");
  expect(await sandbox.message()).toContain("Geen bevindingen");

  const saved = async (button) => (await Promise.all([page.waitForEvent("download"), sandbox.press(button)]))[0].path();
  expect(JSON.parse(readFileSync(await saved("Als invoerbestand"), "utf8"))).toEqual(
    changed("trench-2020", { project }),
  );
  expect((await command("verify", await saved("Als xlsx"))).status).toBe(0);
});

test("a call typed in any sheet is explained", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.type(0, 0, ["350", "=NEN.POLANG(A1,123.46,113.6)"]);
  await sandbox.tab("Resultaat");
  await sandbox.goTo(0, 1);
  await eventually(() => sandbox.pane.locator(".explanation").innerText()).toContain("0,281 N/mm²");
  await sandbox.screenshot("explain-call");

  // As a Dutch Excel takes it, and with more digits than the cell has room for.
  await sandbox.type(1, 0, ["=NEN.QK(16,72;48,82;0,075;125;0,0051;0,03)", "=NEN.POLNAG(350;1;2)"]);
  const shown = () => sandbox.page.evaluate(() => window.sandbox.workbook.inspect("Sheet1", { row: 1, column: 0 }));
  await eventually(async () => (await shown()).shownText).toMatch(/^6\.\d{1,5}$/);
  await sandbox.goTo(1, 1);
  await eventually(() => sandbox.pane.locator(".explanation").innerText()).toContain("bedoelt u NEN.POLANG?");
  await sandbox.screenshot("explain-misspelt");
});
