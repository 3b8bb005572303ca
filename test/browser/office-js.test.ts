import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { fragmentOf } from "../../taskpane/save-page/link";
import { newPage, screenshot, useSite } from "../support/browser";
import { openInMockHost } from "../support/mock-host";
import { engineForTest } from "../support/sheets";

const site = useSite();

test("the built pane, under the real office.js, inserts, edits, sweeps and upgrades", async () => {
  const engine = engineForTest();
  const { page, pane, excel } = await openInMockHost(site, engine);
  const message = () => pane.getByRole("status").last().innerText();
  const tab = (name) => pane.getByRole("tab", { name, exact: true }).click();
  async function press(name) {
    await pane.locator("fluent-button:visible").getByText(name, { exact: true }).first().click();
    await pane.locator("xpath=self::*[@aria-busy='false']").waitFor();
    await engine.calculated();
    return message();
  }

  await pane.getByLabel("Wat wilt u toetsen?").selectOption("hdd");
  await pane.getByLabel("Begin met").selectOption({ index: 1 });
  excel.isEditing = true;
  expect(await press("Invoegen")).toContain("Enter of Esc");
  excel.isEditing = false;
  expect(await press("Invoegen")).toMatch(/^Het blad .* is ingevoegd.$/);

  await tab("Meer");
  expect(await press("Toevoegen")).toBe("Er is een rij toegevoegd.");
  await tab("Rapport");
  expect(await press("Controleer dit rapport")).toContain("Geen bevindingen");
  await screenshot(page, "office-js");

  await tab("Resultaat");
  await pane.getByLabel("Invoer die varieert").selectOption("Rr");
  await pane.getByRole("textbox", { name: "Van" }).fill("10");
  await pane.getByRole("textbox", { name: "Tot" }).fill("50");
  expect(await press("Reeks invoegen")).toMatch(/^Het blad .* is ingevoegd.$/);

  await tab("Start");
  const folder = "test/fixtures/format-1";
  const older = readdirSync(folder).find((name) => /trench.*\.xlsx$/.test(name));
  await pane.getByLabel("Bestand openen…").setInputFiles(`${folder}/${older}`);
  expect(await press("Nieuw blad maken")).toContain("Het bijgewerkte blad heet");
  expect(engine.book.getSheets()).toHaveLength(4);
});

test("the save page gives the file in its address", async () => {
  const page = await newPage(site, { width: 600, height: 400 });
  await page.goto(`${site.url}save.html#${fragmentOf({ name: "dijk.json", content: new TextEncoder().encode("{}") })}`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button").click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["dijk.json", "{}"]);
});

test("the save page takes a file that is pasted as text, and says when that is not whole", async () => {
  const page = await newPage(site, { width: 600, height: 400 });
  await page.goto(`${site.url}save.html`);
  const text = fragmentOf({ name: "dijk.docx", content: new TextEncoder().encode("een lang rapport") });
  await page.getByRole("textbox").fill(text.slice(0, -12));
  expect(await page.getByRole("status").innerText()).toContain("niet de hele tekst");
  await page.getByRole("textbox").fill(`${text}\n`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe("een lang rapport");
});
