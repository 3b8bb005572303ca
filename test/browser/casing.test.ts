import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";

const site = useSite();

test("a steel casing by questions, and a selection that costs one small read", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.start("Mantelbuis of riool");
  await sandbox.press("Begin met vragen");
  await sandbox.answer({
    ...{ Inwendige: "600", Wanddikte: "8", Steenachtig: "nee", Elasticiteitsmodulus: "210000", Dekking: "2" },
    ...{ Grondwaterdiepte: "1", Terreinbelasting: "weg", "Toelaatbare spanning": "160", "Toelaatbare deflectie": "3" },
  });
  await sandbox.pane.getByRole("combobox", { name: /^Voertuig/ }).selectOption({ index: 1 });
  await sandbox.press("Maak het rapport");
  expect([await sandbox.message(), await sandbox.strip()]).toEqual([
    expect.stringContaining("is ingevoegd"),
    expect.stringMatching(/^Voldoet/),
  ]);
  await sandbox.screenshot("casing-first-screen", 0);

  // A selection reads the cell, and no more of the sheet.
  await eventually(sandbox.verdict).toMatch(/^voldoet/);
  const row = (await sandbox.row("input:H")).index;
  await sandbox.page.waitForTimeout(3000);
  await sandbox.page.evaluate(() => {
    const { workbook } = window.sandbox;
    window.reads = 0;
    for (const name of ["readSheet", "readAreas"]) {
      const read = workbook[name].bind(workbook);
      workbook[name] = (...args) => (window.reads++, read(...args));
    }
  });
  await sandbox.goTo(row, 6);
  await eventually(() => sandbox.pane.locator(".explanation").innerText()).toContain("dekking");
  expect(await sandbox.page.evaluate(() => window.reads)).toBe(0);
});

const [wideInput, input] = [6, 8];

test("a user inserts both casing examples, types a limit, and picks a vehicle", async () => {
  const sandbox = await openSandbox(site);
  await sandbox.insert("Mantelbuis of riool", "Stalen mantelbuis onder spoor");
  await eventually(sandbox.outcome).toEqual(["onvolledig", expect.stringContaining("Niet getoetst")]);
  await sandbox.screenshot("casing-steel");
  await sandbox.screenshot("casing-steel-beam", "line:M");

  await sandbox.insert("Mantelbuis of riool", "Betonnen riool onder spoor");
  expect(await sandbox.message()).toContain("Mantelbuis of riool (2)");
  await sandbox.type("input:safety_required", input, "1.5");
  await eventually(sandbox.verdict).toBe("voldoet");
  await sandbox.screenshot("casing-concrete", 0);

  await sandbox.type("input:vehicle", wideInput, "i");
  await eventually(async () => (await sandbox.row("line:q_vehicle")).values[input]).toBeCloseTo(61.6, 1);
  await sandbox.screenshot("casing-inputs", "input:double_track");
  await sandbox.screenshot("casing-chart", "line:S_impact");
  const curve = sandbox.page.locator('[data-series^="onder het voertuig"] polyline').last();
  await eventually(async () => new Set((await curve.getAttribute("points")).split(" ")).size).toBe(10);
});
