import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";
import { scratchFile } from "../support/cli";
import { changed, referenceNamed } from "../support/references";
import { asCsv, asGrid, asXlsx } from "../support/tables";
import { partOf, textOf } from "../support/word";

const site = useSite();
const gef = "test/fixtures/cpt/predrilled-with-readings.gef";

test("a user opens a cone test, corrects a layer, sees what will change, and fills in a trench", async () => {
  const sandbox = await openSandbox(site);
  const { pane } = sandbox;
  await sandbox.insert("Leiding in open sleuf", "Persleiding in klei, met bocht (2020)");
  await sandbox.tab("Invoer");
  await sandbox.unfold("Grond uit een sondering");
  const picker = pane.getByLabel("GEF, BRO-XML of zip…");
  await picker.setInputFiles("test/fixtures/cpt/borehole.gef");
  await eventually(sandbox.message).toContain("geen sondering, maar een boorbeschrijving");

  await picker.setInputFiles(process.env.CPT_TO_SHOW ?? gef);
  await pane.locator('[data-series="qc"]').waitFor();
  await sandbox.screenshot("cpt");
  await picker.setInputFiles(gef);
  await eventually(() => pane.locator(".layer:visible").count()).toBe(3);
  await sandbox.press("Vul de grond in…");
  expect(await sandbox.message()).toContain("Van 0,00 tot 0,30 m is de grond niet bekend");
  await sandbox.press("Annuleren");
  expect((await sandbox.row("input:soil")).values).toContain("klei");

  await pane.getByRole("combobox", { name: "Grond vanaf 0,00 m" }).selectOption("zand schoon los");
  await sandbox.press("Vul de grond in…");
  expect(await sandbox.message()).toMatch(/grondsoort: klei → zand[^]*volumiek gewicht droog: 19 → /);
  await sandbox.screenshot("cpt-changes", "input:soil");
  await sandbox.press("Wijzigen");
  await eventually(async () => (await sandbox.row("line:zmax")).values[4]).toMatch(/^zand/);
  expect((await sandbox.row("input:cpt_file")).values).toContain("predrilled-with-readings.gef");
});

test("a user pastes a drilling's locations, fills one from the soil table, and opens a list from a file", async () => {
  const sandbox = await openSandbox(site, 1660);
  const { pane } = sandbox;
  await sandbox.insert("Boring in vijf delen", "Bundel door zand, 150 m (2012)");
  await sandbox.tab("Meer");
  const rows = referenceNamed("hdd").case.locations.filter(({ kv_mean }) => kv_mean);
  await pane.locator("textarea:visible").fill(asCsv(asGrid(rows), "\t").replaceAll(".", ","));
  await sandbox.press("Overnemen");
  expect(await sandbox.message()).toContain("De 13 ingevulde rijen vervangen door deze 3?");
  await sandbox.screenshot("sheet-tab");
  await sandbox.press("Vervangen");
  await eventually(async () => (await sandbox.row("input:locations#1")).values.slice(1, 3)).toEqual(["C", 35.12]);
  await eventually(sandbox.verdict).toBe("voldoet");

  await sandbox.tab("Invoer");
  await sandbox.unfold("Grond uit een sondering");
  await pane.getByLabel("Eén grond uit").selectOption("klei schoon vast");
  await sandbox.press("Vul deze grond in…");
  await pane.getByRole("checkbox", { name: "F" }).check();
  await sandbox.press("Vul deze grond in…");
  await sandbox.press("Wijzigen");
  await eventually(async () => (await sandbox.row("input:locations#2")).values[5]).toBe("klei");

  await sandbox.start("Leidingenlijst");
  const list = await asXlsx(
    asGrid([
      { naam: "A", ...changed("trench-2020").input },
      { naam: "B", ...changed("trench-2012").input },
    ]),
  );
  await pane.locator("#panel-start").getByLabel("CSV of xlsx…").setInputFiles(scratchFile(list, "lijst.xlsx"));
  await eventually(async () => (await sandbox.row(1)).values[1]).toMatch(/^voldoet: 2/);
});

test("the pane makes the Word report, and refuses while the sheet has a finding", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert("Leiding in open sleuf", "Persleiding in klei, met bocht (2020)");
  await sandbox.tab("Rapport");
  await sandbox.press("Rapport in Word");
  expect(await sandbox.message()).toMatch(/Nog niet ingevuld: .*opsteller/);
  await sandbox.answer({ Opsteller: "A. Opsteller", Projectnaam: "Persleiding" });
  const [download] = await Promise.all([sandbox.page.waitForEvent("download"), sandbox.press("Rapport in Word")]);
  const fingerprint = (await sandbox.row("view")).values.find((value) => typeof value === "number");
  expect(textOf(partOf(readFileSync(await download.path())))).toMatch(
    new RegExp(`A. Opsteller[^]*Oordeel: voldoet[^]*is 0*${fingerprint};`),
  );
  await sandbox.screenshot("hand-in", "input:material");

  await sandbox.type("line:Qk", 5, "1");
  await sandbox.press("Rapport in Word");
  expect(await sandbox.message()).toContain("bevindingen");
});
