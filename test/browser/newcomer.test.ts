import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { openSandbox, useSite } from "../support/browser";
import { eventually } from "../support/eventually";

const site = useSite();
const [trench, example, input] = ["Leiding in open sleuf", "Persleiding in klei, met bocht (2020)", 5];
const kept = (page) => page.locator("[data-kept=true]").waitFor();

test("from nothing to a verdict for a PE100 Ø200 water main at a dike, with its permit line", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.press("Begin met vragen");
  await sandbox.answer({
    ...{ "Soort leiding": "vloeistof", Ontwerpdruk: "4", Materiaal: "PE100", "SDR-klasse": "11", Diameter: "200" },
    ...{ Dekking: "1,0", "Grond bij de leiding": "klei schoon matig", Grondwaterdiepte: "0,5", Verkeer: "II" },
    "In of bij een dijk": "ja",
  });
  await sandbox.press("Maak het rapport");
  expect(await sandbox.message()).toContain("ligging bij de dijk: ontbreekt");
  await sandbox.answer({ "Hoogte van de dijk": "2", "Ligging bij de dijk": "evenwijdig", "Afstand tot de teen": "6" });
  await sandbox.screenshot("guided");
  await sandbox.press("Maak het rapport");
  const permit = /op 6 m, binnen de veiligheidszone van [\d,.]+ m, en heeft een vergunning nodig/;
  expect([await sandbox.step(), await sandbox.strip()]).toEqual(["Resultaat", expect.stringMatching(permit)]);
  await eventually(async () => (await sandbox.row("permit")).values[1]).toMatch(permit);
  const mark = async (key) => (await sandbox.row(`input:${key}`)).values.join(" ");
  expect([await mark("pd"), await mark("fz")]).toEqual([
    expect.stringMatching(/4 bar · ok.* 0.4 /),
    expect.stringContaining("aangenomen"),
  ]);
  await sandbox.screenshot("trench-first-screen", 0);

  await sandbox.tab("Invoer");
  await sandbox.answer({ Zettingsverschil: "20" });
  await sandbox.press("Bevestig alle");
  await eventually(() => mark("fv")).toContain("overgenomen, en bevestigd");
  expect(await mark("fz")).toMatch(/ ok .* 20 /);

  // A crossing needs a factor that only the norm has.
  await sandbox.unfold("Waterstaatswerk");
  await sandbox.answer({ Ligging: "kruisend" });
  await eventually(sandbox.strip).toContain("Vul in: factor op de kraterstraal");
  await sandbox.pane.getByRole("button", { name: "Neem 1 aan" }).first().click();
  await eventually(sandbox.strip).toContain("kruist het werk");
  await sandbox.screenshot("assumed-inputs", "check:sigma_y1");
});

test("from a failing verdict to a passing pipe in at most 4 clicks", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert(trench, example);
  await sandbox.type("input:dn", input, "6");
  await eventually(sandbox.verdict).toBe("voldoet niet");

  await eventually(sandbox.strip).toContain("Bekijk wat helpt");
  await eventually(() => sandbox.pane.innerText()).toMatch(/Maatgevend: omtrekspanning[^]*gepubliceerde methode/);
  await sandbox.screenshot("why-fails", 0);
  await sandbox.press("Toepassen");
  await sandbox.press("Wijzigen");
  await eventually(sandbox.verdict).toBe("voldoet");
});

test("an empty sheet opens on what is missing, which is typed in place, with its help beside it", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert(trench);
  expect([await sandbox.step(), await sandbox.strip()]).toEqual(["Invoer", expect.stringContaining("Vul in: ")]);
  const cover = sandbox.pane.locator("[data-input=H]");
  await cover.getByRole("button", { name: "uitleg bij dekking" }).click();
  expect(await cover.innerText()).toContain("geen normwaarde");
  await cover.getByRole("textbox").fill("140 cm");
  await sandbox.page.keyboard.press("Tab");
  await eventually(async () => (await sandbox.row("input:H")).values[input]).toBe(1.4);
  await sandbox.screenshot("input-help", 0);
  await cover.getByRole("textbox").fill("2,5,");
  await sandbox.page.keyboard.press("Enter");
  await eventually(() => cover.getByRole("textbox").inputValue()).toBe("1,4");
  expect(await sandbox.message()).toContain("is geen getal");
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
  await sandbox.start("Leidingenlijst");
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
  await eventually(() => pane.getByRole("tab", { selected: true }).innerText()).toBe("Resultaat");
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
  await sandbox.tab("Resultaat");
  await sandbox.press("Zoek wat voldoet");
  await sandbox.press("Toepassen");
  expect(await sandbox.message()).toContain("wanddikte: 11,4");
  await page.keyboard.press("Escape");
  await eventually(async () => (await sandbox.message()).includes("wanddikte")).toBe(false);
  expect((await sandbox.row("input:dn")).values[input]).toBe(11.4);

  await pane.getByRole("textbox", { name: "Van" }).fill("0,7");
  await sandbox.tab("Meer");
  await pane.getByLabel("Taal / language").selectOption("en");
  await sandbox.tab("Result");
  await eventually(() => pane.getByRole("textbox", { name: "From" }).inputValue()).toBe("0,7");
});
