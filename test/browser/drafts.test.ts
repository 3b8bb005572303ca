import { expect, test } from "@jest/globals";
import { locate } from "../../src";
import { openSandbox, useSite } from "../support/browser";
import { scratchFile } from "../support/cli";
import { eventually } from "../support/eventually";
import { modelOf } from "../support/sheets";
import { flatFile, flatSite } from "../support/sites";

// What the pane shows and the sheet does not hold must never pass for checked, nor get lost.

const site = useSite();

async function withBore(file) {
  const sandbox = await openSandbox(site, 1366);
  await sandbox.pane.getByLabel("Bestand openen…").setInputFiles(scratchFile(file));
  await eventually(sandbox.message).toContain("is ingevoegd");
  await sandbox.tab("Invoer");
  return sandbox;
}

test("a bore's drafts withhold the verdict and the files, and a refused value is named at its field", async () => {
  // A level such as 1,212 must not read as a change.
  const profile = flatSite.profile.map((point) => ({ ...point, ground_level: 1.212 }));
  const route = { level_in: 1.212, level_out: 1.212 };
  const file = locate(flatFile({}, { route, site: { profile, source_measure: { entry: 10 } } }));
  const sandbox = await withBore(file);
  const { pane, page, strip } = sandbox;

  await pane.getByRole("textbox", { name: /vloer/ }).fill("-5");
  await eventually(strip).toContain("Nog niet getoetst");
  await sandbox.screenshot("draft-route");
  await sandbox.tab("Rapport");
  await sandbox.press("Rapport in Word");
  await eventually(sandbox.message).toContain("nog niet in het blad");
  await sandbox.tab("Invoer");
  await pane.getByText("Zet terug").locator("visible=true").click();
  await eventually(strip).toMatch(/^Voldoet/);

  const box = pane.getByLabel("Plak hier het profiel").locator("visible=true");
  await box.fill("0;0\n120;-3");
  await sandbox.press("Kies de locaties");
  await eventually(sandbox.message).toContain("nog niet gelezen");
  await box.fill("");

  await pane.getByText("Een kruising toevoegen").click();
  const name = pane.locator("[data-key=new-crossing]").getByRole("textbox", { name: "Naam" });
  await name.fill("Dorpsweg");
  await eventually(strip).toContain("Nog niet getoetst");
  await sandbox.press("Kies de locaties");
  await eventually(sandbox.message).toContain("niet toegevoegd");
  await name.fill("");
  await eventually(strip).toMatch(/^Voldoet/);

  await box.fill("5;1,2120\n135;0,4");
  await sandbox.press("Overnemen");
  expect(
    await pane
      .getByRole("textbox", { name: /^Maaiveld bij de uittrede/ })
      .first()
      .inputValue(),
  ).toBe("");

  await sandbox.unfold(/^Leiding$/);
  const row = pane.locator("[data-input=De]").last();
  const field = row.getByRole("textbox");
  const before = await field.inputValue();
  await field.fill("16,,0");
  await page.keyboard.press("Tab");
  await eventually(() => field.inputValue()).toBe(before);
  expect(await row.innerText()).toContain('"16,,0" is niet overgenomen');
  await field.fill("20,0,");
  await sandbox.tab("Rapport");
  expect([await sandbox.step(), await sandbox.message()]).toEqual(["Rapport", expect.stringContaining('"20,0,"')]);

  const { row: first, column } = modelOf(file).find("typed:crossings.name#1");
  await sandbox.goTo(first, column);
  await sandbox.tab("Meer");
  await pane
    .getByLabel("Plak hier een tabel met kopregel")
    .locator("visible=true")
    .fill("naam;soort;van;tot\nWeg;weg;65;75");
  await sandbox.press("Overnemen");
  await eventually(sandbox.message).toContain("met de intrede op 10 m");
  expect((await sandbox.row(first)).values).toEqual(expect.arrayContaining(["Weg", 55, 65]));
});

test("each bore keeps its own drafts, and neither a language nor a reload drops them unasked", async () => {
  const file = locate(flatFile());
  const sandbox = await withBore(file);
  const { pane, page, strip } = sandbox;
  const floor = pane.getByRole("textbox", { name: /vloer/ });
  const box = pane.getByLabel("Plak hier het profiel").locator("visible=true");
  const first = await page.evaluate(() => window.sandbox.api.getActiveWorkbook().getActiveSheet().getSheetId());
  await floor.fill("-5");
  await box.fill("0;0");

  await sandbox.tab("Resultaat");
  await eventually(() => pane.innerText()).toContain("Het resultaat volgt");
  expect(await pane.innerText()).not.toContain("Waarom dit oordeel");

  await sandbox.tab("Start");
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile(file));
  await eventually(strip).toMatch(/^Voldoet/);
  await eventually(sandbox.message).toContain("is ingevoegd");
  await sandbox.tab("Invoer");
  await eventually(() => floor.inputValue()).toBe("-8");
  expect(await box.inputValue()).toBe("");

  await page.evaluate((id) => void window.sandbox.api.getActiveWorkbook().setActiveSheet(id), first);
  await eventually(() => floor.inputValue()).toBe("-5");
  expect([await box.inputValue(), await strip()]).toEqual(["0;0", expect.stringContaining("Nog niet getoetst")]);

  await eventually(() => page.locator("[data-kept]").getAttribute("data-kept")).toBe("true");
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true })))).toBe(false);
  await sandbox.tab("Meer");
  await pane.getByLabel("Taal / language").selectOption("en");
  await eventually(sandbox.message).toContain("kan dat verloren gaan");
  await sandbox.press("Toch wisselen");
  await sandbox.tab("Input");
  await eventually(() => pane.getByRole("textbox", { name: /floor/ }).inputValue()).toBe("-5");
  await eventually(strip).toContain("Not checked yet");
});

test("of two stale bores, the one in view gets its locations again, and has its own message and chart", async () => {
  const file = locate(flatFile());
  const stale = { ...file, input: { ...file.input, dT: 5 } };
  const sandbox = await withBore(stale);
  const { pane, page, strip } = sandbox;
  await sandbox.tab("Start");
  await pane.getByLabel("Bestand openen…").setInputFiles(scratchFile(stale));
  await eventually(sandbox.message).toContain('(2)" is ingevoegd');
  async function activate(name) {
    await page.getByRole("tab", { name, exact: true }).click();
    await eventually(() => pane.locator(".verdict span").innerText()).toBe(name);
  }

  await activate("Gestuurde boring");
  await activate("Gestuurde boring (2)");
  await sandbox.press("Kies de locaties opnieuw");
  expect(await sandbox.message()).toMatch(/in "Gestuurde boring \(2\)"[^]*stralen van/);
  await sandbox.press("Wijzigen");
  await eventually(strip).toMatch(/^Voldoet/);

  await activate("Gestuurde boring");
  expect([await strip(), await sandbox.message()]).toEqual([expect.stringMatching(/^Onvolledig/), ""]);
  await eventually(() => page.locator(".chart:visible").count()).toBe(modelOf(file).charts.length);
});

test("the questions keep their answers over a look at another kind of report", async () => {
  const sandbox = await openSandbox(site, 1366);
  await sandbox.start("Gestuurde boring");
  await sandbox.press("Begin met vragen");
  await sandbox.answer({ Horizontale: "120" });
  await sandbox.start("Mantelbuis of riool");
  await sandbox.start("Gestuurde boring");
  await eventually(() => sandbox.pane.getByRole("textbox", { name: /^Horizontale/ }).inputValue()).toBe("120");
});

test("the sandbox does not store over what another tab has stored", async () => {
  const sandbox = await openSandbox(site, 1366);
  await sandbox.page.evaluate(async () => {
    const opening = indexedDB.open("nen3650-sandbox");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.transaction("work", "readwrite").objectStore("work").put(99, "revision");
  });
  await sandbox.type(0, 0, "1");
  await eventually(() => sandbox.page.locator("#keeping").innerText()).toContain("ander tabblad");
  await sandbox.page.reload();
  await sandbox.page.waitForFunction(() => window.sandbox);
  expect((await sandbox.row(0)).values[0]).toBe("");
});

test("the old verdict is covered while the sheet is read, and nothing writes calls that Excel lacks", async () => {
  const sandbox = await withBore(locate(flatFile()));
  const { pane, page } = sandbox;
  const cover = () => pane.locator(".strip").evaluate((node) => getComputedStyle(node, "::after").content);
  await eventually(cover).toBe("none");
  const { index } = await sandbox.row("input:project");
  await page.evaluate(() => {
    const { workbook } = window.sandbox;
    const read = workbook.readSheet.bind(workbook);
    const held = new Promise((resolve) => (window.letGo = resolve));
    workbook.readSheet = (name) => held.then(() => read(name));
  });
  await sandbox.type(index, 6, "Dorpsweg");
  await eventually(cover).toContain("opnieuw gelezen");
  await sandbox.screenshot("outdated");
  await page.evaluate(() => window.letGo());
  await eventually(cover).toBe("none");

  await page.evaluate(() => (window.sandbox.workbook.knowsFunctions = async () => false));
  await sandbox.tab("Resultaat");
  await pane.getByLabel("Invoer die varieert").selectOption("Rr");
  await pane.getByRole("textbox", { name: "Van" }).fill("10");
  await pane.getByRole("textbox", { name: "Tot" }).fill("50");
  await sandbox.press("Reeks invoegen");
  await eventually(sandbox.message).toContain("kent de nieuwste NEN-functies nog niet");

  await sandbox.tab("Meer");
  await sandbox.press("Nu NEN-functies: wissel naar gewoon");
  await eventually(sandbox.message).toContain("gewone Excel-formules");
  await sandbox.press("Nu gewone formules: wissel naar NEN");
  await eventually(sandbox.message).toContain("kent de nieuwste NEN-functies nog niet");
});

test("a draft and the drop-downs follow their sheet when that is renamed", async () => {
  const sandbox = await withBore(locate(flatFile()));
  const floor = sandbox.pane.getByRole("textbox", { name: /vloer/ });
  await floor.fill("-9");
  await eventually(sandbox.strip).toContain("Nog niet getoetst");
  await sandbox.page.evaluate(() => void window.sandbox.api.getActiveWorkbook().getActiveSheet().setName("Kanaal"));
  await eventually(sandbox.strip).toMatch(/^Nog niet getoetst\s+Kanaal/);
  expect(await floor.inputValue()).toBe("-9");
  await sandbox.press("Kies de locaties");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.strip).toMatch(/^Voldoet\s+Kanaal/);

  const { index } = await sandbox.row("input:medium");
  const statusAt = (row) =>
    window.sandbox.api.getActiveWorkbook().getActiveSheet().getRange(row, 6).getValidatorStatus();
  expect(await sandbox.page.evaluate(statusAt, index)).toEqual([["valid"]]);
});

test("a value that is typed in a cell without Enter counts in the pane's next action", async () => {
  const sandbox = await withBore(locate(flatFile()));
  const { page } = sandbox;
  await sandbox.tab("Rapport");
  await page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position: { x: 60, y: 25 } });
  await sandbox.goTo("input:zone_in", 6);
  await page.keyboard.type("9");
  await page.waitForFunction(() => window.sandbox.api.getActiveWorkbook().isCellEditing());
  await sandbox.press("Rapport in Word");
  await eventually(sandbox.strip).toMatch(/^Onvolledig/);
});
