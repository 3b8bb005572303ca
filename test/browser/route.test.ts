import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { locate } from "../../src";
import { openSandbox, useSite } from "../support/browser";
import { scratchFile } from "../support/cli";
import { eventually } from "../support/eventually";
import { modelOf } from "../support/sheets";
import { canalFile, flatFile } from "../support/sites";

const site = useSite();

test("the view follows the sheet: it writes no old path back, drops an old offer, and adds a crossing", async () => {
  const sandbox = await openSandbox(site, 1366);
  const { pane, page } = sandbox;
  const file = locate(flatFile({ level_in: 0.004 }, { route: { level_in: 0.004 } }));
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile(file));
  await eventually(sandbox.message).toContain("is ingevoegd");
  const model = modelOf(file);
  const cellsOf = (entries) =>
    Object.entries(entries).map(([key, value]) => ({ ...model.find(`typed:${key}`), value }));
  const edit = (entries) =>
    page.evaluate(async (contents) => {
      const { workbook } = window.sandbox;
      await workbook.editSheet((await workbook.selectedCell()).sheet, { contents });
    }, cellsOf(entries));
  const typedIn = (...keys) =>
    page.evaluate(
      async (cells) => {
        const { workbook } = window.sandbox;
        const { sheet } = await workbook.selectedCell();
        return (
          await workbook.readAreas(cells.map(({ row, column }) => ({ sheet, row, column, rows: 1, columns: 1 })))
        ).flat(2);
      },
      keys.map((key) => model.find(`typed:${key}`)),
    );

  await sandbox.tab("Invoer");
  await eventually(() => pane.getByRole("textbox", { name: /vloer/ }).inputValue()).toBe("-8");
  await sandbox.press("Zoek de ondiepste vloer");
  await pane.locator("[data-key=floor]").waitFor();

  const lengths = { "segments.length#1": 21.2, "segments.length#3": 48.5, "segments.length#5": 21.2 };
  await edit(lengths);
  await pane.getByText("Een kruising toevoegen").click();
  const form = pane.locator("[data-key=new-crossing]");
  await form.getByRole("combobox").selectOption({ label: "weg" });
  for (const [name, text] of [
    ["Naam", "Dorpsweg"],
    [/^Begin/, "55"],
    [/^Einde/, "65"],
    [/dekking/, "1,5"],
  ])
    await form.getByRole("textbox", { name }).fill(text);
  await sandbox.press("Voeg de kruising toe");
  expect([
    await pane.locator("[data-key=floor]").count(),
    await pane.locator(".figure:visible").first().textContent(),
  ]).toEqual([0, expect.stringContaining("Dorpsweg")]);
  await sandbox.screenshot("route-crossing");

  await sandbox.press("Kies de locaties");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.verdict).toBe("voldoet");
  expect(await typedIn(...Object.keys(lengths), "level_in", "level_out")).toEqual([21.2, 48.5, 21.2, 0.004, 0]);
});

test("a long search shows its progress, and can be stopped", async () => {
  const sandbox = await openSandbox(site);
  const { pane } = sandbox;
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile({ ...flatFile({ H_min: 7 }), site: undefined }));
  await eventually(sandbox.message).toContain("is ingevoegd");
  await sandbox.tab("Invoer");
  const points = Array.from({ length: 60_001 }, (_, index) => `${(index / 500).toFixed(4)};0.3;-1`);
  await pane
    .locator("#panel-input")
    .getByLabel("CSV of xlsx…")
    .setInputFiles({
      name: "ahn.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(["chainage;ground_level;water_level", ...points].join("\n")),
    });
  await pane.getByText("60001 punten").waitFor();
  await pane.getByLabel("Sonderingen openen…").setInputFiles(canalFile("S1.gef"));
  await pane.getByRole("textbox", { name: /S1.gef/ }).fill("35");
  await pane.locator("#panel-input").getByText("Zoek de ondiepste vloer").click();
  await eventually(() => pane.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await sandbox.press("Stoppen");
  expect(await sandbox.message()).toContain("Gestopt");
});

test("a survey with unknown columns that runs the other way: the user picks them, and gives the entry", async () => {
  const sandbox = await openSandbox(site);
  const { pane } = sandbox;
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile({ ...flatFile(), site: undefined }));
  await eventually(sandbox.message).toContain("is ingevoegd");
  await sandbox.tab("Invoer");
  await pane.getByLabel("Plak hier het profiel").fill("code;pos;meting (cm)\na;1200;0\nb;1260;nan\nc;1262;5\nd;1330;0");
  await sandbox.press("Overnemen");
  expect(await sandbox.message()).toContain("Koppen die werken: metrering [m]");
  await pane.getByRole("combobox", { name: "Metrering", exact: true }).selectOption("1");
  await pane.getByRole("combobox", { name: "Maaiveld", exact: true }).selectOption("2");
  await sandbox.screenshot("route-columns");
  await sandbox.press("Lees deze kolommen");
  expect(await pane.innerText()).toMatch(
    /3 punten, van 1200 tot 1330 m, met het maaiveld van 0 tot 0,05 m NAP[^]*rij 3 \(zonder hoogte/,
  );
  await sandbox.unfold("De boring begint niet op");
  await pane.getByRole("textbox", { name: /Intrede op/ }).fill("1+325");
  await pane.getByLabel("Richting in het profiel").selectOption({ label: "aflopend" });
  const zip = zipSync({ "S1.gef": readFileSync(canalFile("S1.gef")), "lees.txt": Buffer.from("mij") });
  await pane.getByLabel("Sonderingen openen…").setInputFiles(scratchFile(zip, "levering.zip"));
  await eventually(sandbox.message).toContain('Overgeslagen: "lees.txt"');
  await pane.getByRole("textbox", { name: /S1.gef/ }).fill("1290");
  await sandbox.press("Kies de locaties");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.reason).toContain("geen hoogten op metrering 63 tot 125 m");
  expect((await sandbox.row("input:cpt_file")).values).toContain("S1.gef (35 m)");
  await sandbox.screenshot("route-survey");
});
