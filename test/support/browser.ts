import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect } from "@jest/globals";
import { onTestFinished } from "./lifetime";
import { findBrowser } from "../../scripts/programs.mjs";
import { serve } from "../../scripts/serve.mjs";
import { writeSite } from "../../scripts/site.mjs";

export const launch = () =>
  chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"],
  });

export const screenshots = "build/screenshots";

const subPath = "/tools/nen3650";

/** Serves the packaged site from a sub-path and starts a browser, for the tests of one file. */
export function useSite() {
  const site = {};
  beforeAll(async () => {
    mkdirSync(screenshots, { recursive: true });
    site.folder = mkdtempSync(path.join(tmpdir(), "nen3650-"));
    writeSite(`https://example.org${subPath}`, site.folder);
    site.server = await serve(site.folder, { base: subPath });
    site.url = `http://127.0.0.1:${site.server.address().port}${subPath}/`;
    site.browser = await launch();
  });
  afterAll(async () => {
    await site.browser?.close();
    site.server?.close();
    rmSync(site.folder, { recursive: true, force: true });
  });
  return site;
}

/** A page that fails its test on a script error, a console error or a request to anywhere else. */
export async function newPage({ browser, url }, viewport, foreseen = /^$/) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(20_000);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.route(
    (address) => !address.href.startsWith(url) && address.protocol.startsWith("http"),
    (route) => (problems.push(`Request to ${route.request().url()}`), route.abort()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(problems.filter((problem) => !foreseen.test(problem))).toEqual([]);
  });
  return page;
}

/** The sandbox, driven as a user drives it: through the pane and the keyboard. */
export async function openSandbox(site, width = 1320) {
  const page = await newPage(site, { width, height: 900 });
  await page.goto(site.url);
  const pane = page.locator("#pane");
  // Univer takes the focus once it has drawn its grid.
  await page.waitForFunction(() => document.activeElement !== document.body && window.sandbox);

  const sandbox = {
    page,
    pane,
    message: () =>
      pane
        .getByRole("status")
        .last()
        .evaluate((node) => {
          for (const folded of node.querySelectorAll("details")) folded.open = true;
          return node.innerText;
        }),
    tab: (name) => pane.getByRole("tab", { name, exact: true }).click(),
    async press(name) {
      await pane.locator("fluent-button:visible").getByText(name, { exact: true }).first().click();
      await page.waitForFunction(() => document.getElementById("pane").ariaBusy !== "true", undefined, {
        timeout: 120_000,
      });
    },
    async insert(report, example?) {
      await sandbox.tab("Nieuw");
      await pane.getByLabel("Rapport").first().selectOption({ label: report });
      if (example) await pane.getByLabel("Begin met").selectOption({ label: example });
      await sandbox.press("Invoegen");
    },
    /** The values in the row with this key or index, from the hidden first column on. */
    row: (key) =>
      page.evaluate(async (wanted) => {
        const { workbook } = window.sandbox;
        const { name, cells } = await workbook.readSheet((await workbook.selectedCell()).sheet);
        const index = typeof wanted === "number" ? wanted : cells.findIndex((row) => row?.[0]?.value === wanted);
        const [[values]] = await workbook.readAreas([
          { sheet: name, row: Math.max(index, 0), column: 0, rows: 1, columns: 70 },
        ]);
        return { index, values };
      }, key),
    /** The verdict and its reason. */
    outcome: async () => (await sandbox.row("verdict")).values.filter((value) => value !== "").slice(2, 4),
    verdict: async () => (await sandbox.outcome())[0],
    reason: async () => (await sandbox.outcome())[1],
    async goTo(key, column) {
      const row = typeof key === "number" ? key : (await sandbox.row(key)).index;
      await page.evaluate(
        async (position) => {
          const { workbook } = window.sandbox;
          await workbook.select((await workbook.selectedCell()).sheet, position);
        },
        { row, column },
      );
    },
    /** Types in a cell, or with Tab in a row of cells. Empty text clears a cell. */
    async type(key, column, texts) {
      await page.locator("#sheet canvas[id^=univer-sheet-main]").click({ position: { x: 60, y: 25 } });
      await sandbox.goTo(key, column);
      for (const text of [texts].flat()) {
        if (text === "") await page.keyboard.press("Delete");
        else {
          // The cell editor opens on the first key, and loses keys that come faster than a person's.
          await page.keyboard.type(text[0]);
          await page.waitForTimeout(700);
          await page.keyboard.type(text.slice(1), { delay: 80 });
          await page.waitForTimeout(400);
        }
        await page.keyboard.press("Tab");
      }
    },
    async screenshot(name, key?) {
      if (key !== undefined) await sandbox.goTo(key, 1);
      await page.waitForTimeout(800);
      await page.screenshot({ path: `${screenshots}/${name}.png` });
    },
  };
  return sandbox;
}
