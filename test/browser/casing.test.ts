import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";

const site = useSite();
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
