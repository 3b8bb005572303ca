import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";

const site = useSite();

test("a user inserts the drilling, adds a location, and lowers its cover until the mud check fails there", async () => {
  const sandbox = await openSandbox(site, 1660);
  await sandbox.insert("Boring in vijf delen", "Bundel door zand, 150 m (2012)");
  await eventually(sandbox.verdict).toBe("voldoet");
  await sandbox.screenshot("hdd");

  await sandbox.screenshot("hdd-first-screen", 0);
  // These are found in another thread.
  await eventually(() => sandbox.pane.locator("[data-adviser=levers]").innerText()).toContain("10% meer geeft");
  await sandbox.tab("Meer");
  await sandbox.press("Toevoegen");
  expect(await sandbox.message()).toBe("Er is een rij toegevoegd.");
  const row = "input:locations#14";
  const hasDropDown = (index) =>
    Boolean(window.sandbox.api.getActiveWorkbook().getActiveSheet().getRange(index, 5).getDataValidation());
  expect(await sandbox.page.evaluate(hasDropDown, (await sandbox.row(row)).index)).toBe(true);
  await sandbox.type(row, 1, ["sloot", "100", "6", "0", "zand", "", "", "20", "35", "", "", "75", "", "", "", "geen"]);
  await eventually(async () => (await sandbox.row(row)).values).toContain("ok");
  await eventually(sandbox.verdict).toBe("voldoet");
  await sandbox.screenshot("hdd-locations", "input:locations#1");

  await sandbox.type(row, 3, "3");
  await eventually(async () => (await sandbox.row("check:p_min_strict")).values.join()).toContain("(sloot)");
  expect(await sandbox.verdict()).toBe("voldoet");
  await sandbox.type(row, 3, "1.5");
  await eventually(sandbox.outcome).toEqual([
    "voldoet niet",
    "Voldoet niet aan: boorspoeldruk, strikt (sloot)\nZonder de strikte waarden: voldoet.",
  ]);

  for (const chart of ["profile", "pull", "mud"]) await sandbox.screenshot(`hdd-${chart}`, `chart:${chart}`);
  await eventually(() => sandbox.page.locator('[data-series="toelaatbaar"] circle').count()).toBe(14);
  await sandbox.screenshot("hdd-window", "table:window#gap");

  await sandbox.goTo(row, 1);
  await sandbox.press("Rij verwijderen");
  expect(await sandbox.message()).toContain("Rij 14 (sloot) bevat invoer");
  await sandbox.press("Verwijderen");
  await eventually(sandbox.verdict).toBe("voldoet");
});
