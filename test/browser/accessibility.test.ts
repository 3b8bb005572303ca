import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";

import { openSandbox, screenshot, useSite } from "../support/browser";

const site = useSite();
const views = ["Invoer", "Resultaat", "Rapport", "Meer", "Start"];

test("at 320 px, each view fits and has no serious fault of accessibility, in the light and the dark theme", async () => {
  const sandbox = await openSandbox(site);
  const { page, pane } = sandbox;
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const faults = [];

  async function check(name) {
    // A view is loaded when it is first shown.
    await pane.locator("[role=tabpanel]:not([hidden]) > div > *").first().waitFor({ state: "attached" });
    for (const theme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme: theme, reducedMotion: "reduce" });
      await page.locator(`#pane[data-theme=${theme}]`).waitFor();
      // Colours change gradually.
      await page.waitForTimeout(600);
      const { violations } = await page.evaluate(() => window.axe.run("#pane"));
      for (const { id, impact, nodes } of violations.filter((each) => ["serious", "critical"].includes(each.impact)))
        faults.push(`${name}, ${theme}: ${id} (${impact}) ${nodes[0].html.slice(0, 120)}`);
      await screenshot(pane, `pane-${name}-${theme}`);
    }
    expect(await pane.innerText()).not.toContain("niet gelukt");
    expect([name, await pane.evaluate((node) => node.scrollWidth <= 320)]).toEqual([name, true]);
  }

  await sandbox.press("Begin met vragen");
  await check("guided");
  await sandbox.insert("Leiding in open sleuf", "Persleiding in klei, met bocht (2020)");
  for (const title of views) {
    await sandbox.tab(title);
    await check(title);
  }
  await sandbox.start("Gestuurde boring");
  await sandbox.press("Begin met vragen");
  await check("drilling");
  await sandbox.press("Invoegen");
  await check("route");
  expect(faults).toEqual([]);

  const tops = await pane.getByRole("tab").evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
  expect([tops.length, new Set(tops).size]).toEqual([views.length, 1]);
});
