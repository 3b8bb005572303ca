import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";

const site = useSite();
const [filledIn, input] = [4, 5];

test("a new user inserts the 2020 example, changes it, and types a function", async () => {
  const sandbox = await openSandbox(site);
  const { verdict } = sandbox;

  await sandbox.type(1, 1, "=NEN.POLANG(350,123.46,113.6)");
  const typed = () =>
    sandbox.page.evaluate(() => window.sandbox.api.getActiveWorkbook().getActiveSheet().getRange("B2").getValue());
  await eventually(typed).toBeCloseTo(0.28, 2);

  await sandbox.insert("Leiding in open sleuf", "Persleiding in klei, met bocht (2020)");
  await eventually(verdict).toBe("voldoet");
  await sandbox.screenshot("trench");
  await sandbox.screenshot("trench-inputs", "input:dn");
  await sandbox.screenshot("trench-steps", "line:K0");

  await sandbox.type("input:dn", input, "6");
  await eventually(verdict).toBe("voldoet niet");
  expect(await sandbox.reason()).toContain("omtrekspanning strikt, 1e en 2e jaar");
  await sandbox.screenshot("trench-fails", 0);

  await sandbox.type("input:H", input, "");
  await eventually(verdict).toBe("onvolledig");
  expect(await sandbox.reason()).toContain("dekking: ontbreekt");
  await sandbox.screenshot("trench-incomplete", "input:medium");

  await sandbox.type("input:H", input, "0.8");
  const branch = async () => (await sandbox.row("line:zmax")).values[filledIn];
  await eventually(branch).toMatch(/^klei, veen: /);
  await sandbox.type("input:soil", input, "zand");
  await eventually(branch).toMatch(/^zand: /);
  expect((await sandbox.row("line:dc")).values[filledIn]).toBe("n.v.t.");
  await sandbox.screenshot("trench-sand", "line:Nq");
});

test("the pane finds a function and inserts its call, and asks before it overwrites", async () => {
  const sandbox = await openSandbox(site);
  const { pane, page } = sandbox;
  const cell = () => page.evaluate(() => window.sandbox.workbook.selectedCell());
  await sandbox.tab("Meer");
  await sandbox.unfold("Functies");
  await pane.getByRole("textbox", { name: "Zoek op naam" }).fill("reele grondbelasting");
  await sandbox.screenshot("functions-search");
  await pane.getByRole("button", { name: /^NEN.QK Reële/ }).click();
  await eventually(() => pane.locator(".katex:visible").count()).toBeGreaterThan(0);

  await sandbox.press("In de cel zetten");
  expect(await sandbox.message()).toContain("neutrale gronddruk: ontbreekt");

  for (const [key, value] of Object.entries({
    qn: "16,72",
    qp: "48.82",
    mu: "0,075",
    Do: "125",
    zmax: "0,0051",
    kv_min: "0,03",
  })) {
    await pane.locator(`fluent-text-input[name=${key}] input`).fill(value);
  }
  await sandbox.press("In de cel zetten");
  await eventually(async () => (await cell()).value).toBeCloseTo(6.1, 2);
  await sandbox.screenshot("functions-form");

  await pane.locator("fluent-text-input[name=Do] input").fill("250");
  await sandbox.press("In de cel zetten");
  expect(await sandbox.message()).toContain("Cel A1 is niet leeg");
  await sandbox.press("Annuleren");
  expect((await cell()).formula).toBe("=NEN.QK(16.72,48.82,0.075,125,0.0051,0.03)");
});

test("the pane works from the keyboard, and in English", async () => {
  const sandbox = await openSandbox(site);
  const { pane, page } = sandbox;
  await sandbox.tab("Meer");
  await pane.getByLabel("Taal / language").selectOption("en");
  await eventually(sandbox.step).toBe("More");
  await page.keyboard.press("Home");
  // Past the kind of report and its questions, to the first example, and on to the button.
  await pane.getByLabel("Start from").waitFor();
  for (const key of ["Tab", "Tab", "Tab", "ArrowDown", "Tab", "Enter"]) await page.keyboard.press(key);
  await eventually(async () => (await sandbox.row("verdict")).values).toContain("passes");
  expect(await pane.evaluate((node) => node.scrollWidth)).toBeLessThanOrEqual(320);
});
