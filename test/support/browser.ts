import { mkdtempSync, rmSync } from "node:fs";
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

/** Saves a picture of a page or a part of it in build/screenshots, if SCREENSHOTS is set. */
export async function screenshot(target, name) {
  if (!process.env.SCREENSHOTS) return;
  // For the grid and the charts to be drawn.
  await new Promise((resolve) => setTimeout(resolve, 800));
  await target.screenshot({ path: `build/screenshots/${name}.png` });
}

const subPath = "/tools/nen3650";

/** Serves the packaged site from a sub-path and starts a browser, for the tests of one file. */
export function useSite() {
  const site = {};
  beforeAll(async () => {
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

/** A page, with a list of its script errors, its console errors and its requests to anywhere else. */
async function watchedPage({ browser, url }, viewport) {
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(120_000);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.route(
    (address) => !address.href.startsWith(url) && address.protocol.startsWith("http"),
    (route) => (problems.push(`Request to ${route.request().url()}`), route.abort()),
  );
  return { page, problems };
}

/** A page for one test, which fails on any problem that is not foreseen. */
export async function newPage(site, viewport, foreseen = /^$/) {
  const { page, problems } = await watchedPage(site, viewport);
  onTestFinished(async () => {
    await page.close();
    expect(problems.filter((problem) => !foreseen.test(problem))).toEqual([]);
  });
  return page;
}

/** Presses the button that clears the work, which loads the page again. */
async function clearSandbox(page) {
  await page.evaluate(() => {
    localStorage.clear();
    window.confirm = () => true;
  });
  await Promise.all([page.waitForEvent("load"), page.getByText("Alles wissen").dispatchEvent("click")]);
}

/** The one page of a test file, with nothing in it. Its first load takes three times as long as a later one. */
async function emptySandbox(site, viewport) {
  const earlier = site.sandbox;
  const { page, problems } = (site.sandbox ??= await watchedPage(site, viewport));
  onTestFinished(() => expect(problems.splice(0)).toEqual([]));
  await page.setViewportSize(viewport);
  await (earlier ? clearSandbox(page) : page.goto(site.url));
  // Univer takes the focus once it has drawn its grid.
  await page.waitForFunction(() => document.activeElement !== document.body && window.sandbox);
  return page;
}

/** Waits until the page has drawn what it was asked to. */
const drawn = (page) =>
  page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestIdleCallback(resolve, { timeout: 700 }))),
  );

/** Waits until the cell editor is open, and starts with this text. */
const editorShows = (page, text) =>
  page.waitForFunction((start) => {
    const { api } = window.sandbox;
    const editor = api._univerInstanceService.getUnit("__INTERNAL_EDITOR__DOCS_NORMAL");
    return api.getActiveWorkbook().isCellEditing() && editor.getBody().dataStream.startsWith(start);
  }, text);

/** The sandbox, driven as a user drives it: through the pane and the keyboard. */
export async function openSandbox(site, width = 1320) {
  const page = await emptySandbox(site, { width, height: 900 });
  const pane = page.locator("#pane");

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
        timeout: 300_000,
      });
    },
    /** Opens a part of the pane that is folded. */
    unfold: (title) => pane.locator("summary:visible").getByText(title).first().click(),
    strip: () => pane.locator(".strip").innerText(),
    step: () => pane.getByRole("tab", { selected: true }).innerText(),
    async start(kind) {
      await sandbox.tab("Start");
      await pane.getByLabel("Wat wilt u toetsen?").selectOption({ label: kind });
    },
    /** Answers a form by its labels: a choice by the start of its text, and else by typing. */
    async answer(answers, within = pane) {
      for (const [label, text] of Object.entries(answers)) {
        const name = new RegExp(`^${label}`);
        const list = within.getByRole("combobox", { name }).first();
        if ((await list.count()) === 0) await within.getByRole("textbox", { name }).first().fill(text);
        else {
          const words = (await list.locator("option").allInnerTexts()).map((each) => each.replace(/:.*|,(?= )/g, ""));
          await list.selectOption({ index: words.indexOf(text) });
        }
      }
    },
    async insert(report, example?) {
      await sandbox.start(report);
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
      const isEmpty = () =>
        page.evaluate(async () => {
          const { value, formula } = await window.sandbox.workbook.selectedCell();
          return value === "" && !formula;
        });
      for (const text of [texts].flat()) {
        // Clearing an empty cell would start a calculation for nothing.
        if (text === "" && !(await isEmpty())) await page.keyboard.press("Delete");
        // The cell editor opens on the first key, and loses keys that come before it is ready for them.
        for (let length = 1; length <= text.length; length++) {
          await page.keyboard.type(text[length - 1]);
          await editorShows(page, text.slice(0, length));
          if (length === 1 || length === text.length) await drawn(page);
        }
        await page.keyboard.press("Tab");
        await drawn(page);
      }
    },
    /** Goes to the row also when no picture is taken, since drawing it must raise no error. */
    async screenshot(name, key?) {
      if (key !== undefined) await sandbox.goTo(key, 1);
      await drawn(page);
      await screenshot(page, name);
    },
  };
  return sandbox;
}
