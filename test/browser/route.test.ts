import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { emptyCase } from "../../src/engine/case";
import { reportWithId } from "../../src/reports/reports";
import { openSandbox, useSite } from "../support/browser";
import { eventually } from "../support/eventually";
import { modelOf } from "../support/sheets";
import { canalFile } from "../support/sites";

const site = useSite();

test("a newcomer goes from a profile and two cone tests to the shallowest floor, in at most 20 values", async () => {
  const sandbox = await openSandbox(site, 1366);
  const { pane, page } = sandbox;
  let typed = 0;
  const field = async (name, text) => (typed++, pane.getByRole("textbox", { name }).fill(text));
  const shot = async (name, anchor) => (await anchor.scrollIntoViewIfNeeded(), sandbox.screenshot(`route-${name}`));

  await sandbox.insert("Gestuurde boring");
  const model = modelOf(emptyCase(reportWithId("bore")));
  const pipe = {
    ...{ edition: 2020, flood_defence: "nee", material: "PE100", De: 160, SDR: 11, medium: "drukloos" },
    ...{ D_rod: 60, D_pilot: 140, D_hole: 230, Rr: 40, eta: 0.01, flow_pilot: 120, flow_ream: 200, flow_pull: 200 },
  };
  typed += Object.keys(pipe).length;
  await page.evaluate(
    async (contents) =>
      window.sandbox.workbook.editSheet((await window.sandbox.workbook.selectedCell()).sheet, { contents }),
    Object.entries(pipe).map(([key, value]) => ({ ...model.find(`typed:${key}`), value })),
  );

  await sandbox.tab("Tracé");
  await pane.getByLabel("Plak hier het profiel").fill(readFileSync(canalFile("profile.csv"), "utf8"));
  await sandbox.press("Overnemen");
  await pane.getByLabel("Sonderingen openen…").setInputFiles(["S1.gef", "S2.gef"].map(canalFile));
  await field(/S1.gef/, "35");
  await field(/S2.gef/, "85");
  await field(/Horizontale lengte/, "120");
  await pane.getByRole("textbox", { name: /vloer/ }).fill("-40");
  expect(await pane.locator(".alert:visible").innerText()).toContain("m NAP of hoger");
  await field(/vloer/, "-6,5");
  await shot("form", pane.locator(".figure"));

  await sandbox.press("Kies de locaties");
  await sandbox.screenshot("route-question");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.outcome).toEqual(["voldoet niet", expect.stringContaining("pilotboring")]);

  await sandbox.press("Zoek de ondiepste vloer");
  expect(await pane.locator("[data-key=floor]").innerText()).toMatch(/-8,\d m NAP[^]*pilotboring[^]*opvangzones/);
  await shot("search", pane.locator(".figure").last());
  await sandbox.press("Toepassen");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.verdict).toBe("voldoet");
  await sandbox.screenshot("route-applied", "input:segments#1");
  expect(typed).toBeLessThanOrEqual(20);

  await sandbox.tab("Blad");
  await sandbox.press("Controleer dit rapport");
  expect(await sandbox.message()).toContain("Geen bevindingen");
  await sandbox.tab("Grond");
  await pane.getByLabel("GEF of BRO-XML…").setInputFiles(canalFile("S1.gef"));
  await pane.locator("[data-series=grondwater]").waitFor({ state: "attached" });
  await shot("soil", pane.locator(".figure:visible").first());
});

test("a long search shows its progress, and can be stopped", async () => {
  const sandbox = await openSandbox(site);
  const { pane } = sandbox;
  await pane.getByLabel("Bestand openen…").setInputFiles(canalFile("case.json"));
  await eventually(sandbox.message).toContain("is ingevoegd");
  await sandbox.tab("Tracé");
  const points = Array.from({ length: 60_001 }, (_, index) => `${(index / 500).toFixed(4)};0.3;-1`);
  await pane
    .getByLabel("CSV of xlsx…")
    .last()
    .setInputFiles({
      name: "ahn.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(["chainage;ground_level;water_level", ...points].join("\n")),
    });
  await pane.getByText("60001 punten").waitFor();
  await pane.getByLabel("Sonderingen openen…").setInputFiles(canalFile("S1.gef"));
  await pane.getByRole("textbox", { name: /S1.gef/ }).fill("35");
  await pane.getByText("Zoek de ondiepste vloer").click();
  await eventually(() => pane.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await sandbox.press("Stoppen");
  expect(await sandbox.message()).toContain("Gestopt");
});
