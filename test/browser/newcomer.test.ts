import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { openSandbox, useSite } from "../support/browser";
import { eventually } from "../support/eventually";

const site = useSite();
const [trench, example, input] = ["Leiding in open sleuf", "Persleiding in klei, met bocht (2020)", 5];
const kept = (page) => page.locator("[data-kept=true]").waitFor();

test("from nothing to a verdict for a PE100 Ø200 water main in wet clay, in at most 10 values", async () => {
  const sandbox = await openSandbox(site);
  const { pane } = sandbox;
  const chosen = {
    "Soort leiding": "vloeistof",
    Materiaal: "PE100",
    "Grond bij de leiding": "klei schoon matig",
    Verkeer: "II",
    "SDR-klasse": "11",
    "In of bij een dijk": "nee",
  };
  const typed = { Ontwerpdruk: "4", Diameter: "200", Dekking: "1,0", Grondwaterdiepte: "0,5" };
  await sandbox.press("Begin met vragen");
  for (const [label, word] of Object.entries(chosen)) {
    const list = pane.getByLabel(label).first();
    const words = await list.locator("option").allInnerTexts();
    await list.selectOption({ index: words.findIndex((each) => each.replaceAll(",", "") === word) });
  }
  for (const [name, value] of Object.entries(typed)) await pane.getByRole("textbox", { name }).fill(value);
  await sandbox.screenshot("guided");
  await sandbox.press("Maak het rapport");
  await eventually(sandbox.verdict).toMatch(/^voldoet( niet)?$/);
  expect((await sandbox.row("input:pd")).values[input]).toBe(0.4);

  const mark = async (key) => (await sandbox.row(`input:${key}`)).values.join(" ");
  expect(await mark("fz")).toContain("aangenomen");
  await sandbox.tab("Uitleg");
  await sandbox.screenshot("why-assumed", "verdict");
  await sandbox.type("input:fz", input, "20");
  await eventually(async () => (await mark("fz")).includes("aangenomen")).toBe(false);
  await sandbox.screenshot("assumed-inputs", "input:fv");
  await sandbox.goTo("verdict", 3);
  expect(await mark("fv")).toContain("aangenomen");
  await sandbox.press("Bevestig alle");
  await eventually(async () => (await mark("fv")).includes("aangenomen")).toBe(false);
});

test("from a failing verdict to a passing pipe in at most 4 clicks", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert(trench, example);
  await sandbox.type("input:dn", input, "6");
  await eventually(sandbox.verdict).toBe("voldoet niet");

  await sandbox.goTo("verdict", 3);
  await sandbox.tab("Uitleg");
  await eventually(() => sandbox.pane.innerText()).toMatch(/Maatgevend: omtrekspanning[^]*gepubliceerde methode/);
  await sandbox.screenshot("why-fails");
  await sandbox.press("Toepassen");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.verdict).toBe("voldoet");
});

test("an empty sheet lists what is missing, as links to the cells, and each input has its help", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert(trench);
  await sandbox.goTo("verdict", 3);
  await sandbox.tab("Uitleg");
  const link = sandbox.pane.locator(".findings:visible").getByText(/^dekking/);
  await link.waitFor();
  await sandbox.screenshot("why-missing");
  await link.click();
  await eventually(() => sandbox.pane.innerText()).toContain("geen normwaarde");
  expect((await sandbox.page.evaluate(() => window.sandbox.workbook.selectedCell())).row).toBe(
    (await sandbox.row("input:H")).index,
  );
  await sandbox.screenshot("input-help");
});

test("a paste of six columns becomes a checked list, a second one is added to it, and the list is saved", async () => {
  const sandbox = await openSandbox(site, 1660);
  const summary = async () => (await sandbox.row(1)).values[1];
  async function paste(...rows) {
    const header = "naam\tdiameter\tSDR\tdruk [bar]\tdekking\tgrondwater";
    await sandbox.pane.locator("textarea:visible").fill([header, ...rows].join("\n"));
    await sandbox.press("Overnemen");
  }
  await sandbox.insert(trench, example);
  await sandbox.tab("Lijst");
  await paste("Dijkweg\t125\t11\t3\t0,8\t3", "Molenpad\t125\t26\t8\t0,8\t3");
  await eventually(summary).toMatch(/^voldoet: 1 +· +voldoet niet: 1 +· +onvolledig: 0/);
  await paste("Kade\t160\t11\t3\t800\t3");
  await eventually(summary).toMatch(/^voldoet: 1 +· +voldoet niet: 1 +· +onvolledig: 1/);
  await sandbox.screenshot("list-pasted");

  const [download] = await Promise.all([sandbox.page.waitForEvent("download"), sandbox.press("Lijst als xlsx")]);
  const parts = Object.values(unzipSync(readFileSync(await download.path()))).map((part) => strFromU8(part));
  expect(parts.join()).toMatch(/Molenpad[^]*voldoet niet/);
  expect(parts.join()).not.toContain("NEN.LIJST");
});

test("a reload loses nothing, a decimal comma is a number, and the work can be cleared", async () => {
  const sandbox = await openSandbox(site);
  const { page, pane } = sandbox;
  const cells = () =>
    page.evaluate(async () => {
      const { workbook } = window.sandbox;
      const { cells: all } = await workbook.readSheet((await workbook.selectedCell()).sheet);
      return all.map((row) => row?.map((cell) => cell?.formula ?? cell?.value));
    });
  await sandbox.insert(trench, example);
  await sandbox.type("input:H", input, "1,250");
  await eventually(async () => (await sandbox.row("input:H")).values[input]).toBe(1.25);
  await kept(page);
  const before = await cells();

  await page.reload();
  await page.waitForFunction(() => window.sandbox);
  expect(await cells()).toEqual(before);
  await eventually(() => pane.getByRole("tab", { selected: true }).innerText()).toBe("Uitleg");
  await sandbox.type("input:dn", input, "6");
  await eventually(sandbox.verdict).toBe("voldoet niet");
  await sandbox.screenshot("reloaded", 0);

  page.once("dialog", (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Alles wissen" }).click()]);
  await page.waitForFunction(() => window.sandbox);
  expect(await page.evaluate(() => window.sandbox.api.getActiveWorkbook().getSheets().length)).toBe(1);
});

test("Escape closes a question, and a change of language keeps what was typed", async () => {
  const sandbox = await openSandbox(site);
  const { page, pane } = sandbox;
  await sandbox.insert(trench, example);
  await sandbox.tab("Ontwerp");
  await sandbox.press("Zoek wat voldoet");
  await sandbox.press("Toepassen");
  expect(await sandbox.message()).toContain("wanddikte: 11,4");
  await page.keyboard.press("Escape");
  await eventually(async () => (await sandbox.message()).includes("wanddikte")).toBe(false);
  expect((await sandbox.row("input:dn")).values[input]).toBe(11.4);

  await pane.getByRole("textbox", { name: "Van" }).fill("0,7");
  await pane.getByLabel("Taal / language").selectOption("en");
  await eventually(() => pane.getByRole("textbox", { name: "From" }).inputValue()).toBe("0,7");
});
