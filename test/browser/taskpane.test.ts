import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { eventually } from "../support/eventually";
import { newPage, screenshot, useSite } from "../support/browser";

const site = useSite();

/** An Office that starts, and an Excel that refuses everything. */
const officeJs = `
  window.associated = [];
  window.CustomFunctions = { associate: (id) => associated.push(id) };
  window.Office = { onReady: (start) => start({ host: "Excel" }), EventType: {}, context: { document: { addHandlerAsync() {} } } };
  window.Excel = { run: async () => { throw Object.assign(new Error("denied"), { code: "AccessDenied" }); } };`;

test("the page that Excel loads registers the functions, fits 320 px, and shows Excel's refusal in plain words", async () => {
  const page = await newPage(site, { width: 320, height: 700 });
  await page.route("https://appsforoffice.microsoft.com/lib/1/hosted/office.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: officeJs }),
  );
  await page.goto(`${site.url}taskpane.html`);
  expect(await page.evaluate(() => window.associated)).toContain("QK.FN");

  await page.getByText("Invoegen", { exact: true }).first().click();
  await eventually(() => page.locator(".messages").innerText()).toContain(
    "Hef de beveiliging van het blad of de werkmap op",
  );
  await screenshot(page, "taskpane");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  }
});

test("a function's help page shows its formula and arguments", async () => {
  const page = await newPage(site, { width: 900, height: 900 });
  await page.goto(`${site.url}help/index.html`);
  await page.getByRole("link", { name: "NEN.QK", exact: true }).click();
  expect(await page.locator("math").count()).toBeGreaterThan(1);
  expect(await page.locator("body").innerText()).toContain("Minimale verticale beddingconstante [N/mm³]");
  await screenshot(page, "help");
});

test("Microsoft's own office.js starts under the page's policy, which stops only its telemetry frame", async () => {
  const page = await newPage(
    site,
    { width: 320, height: 700 },
    /^Framing 'https:\/\/telemetryservice|^Applying inline style/,
  );
  // The copy in the npm package answers for the CDN.
  await page.route("https://appsforoffice.microsoft.com/lib/1/hosted/**", (route) =>
    route.fulfill({
      path: route
        .request()
        .url()
        .replace(/.*\/hosted/, "node_modules/@microsoft/office-js/dist"),
    }),
  );
  await page.goto(`${site.url}taskpane.html`);
  await eventually(() => page.locator("#pane").innerText()).toContain("Deze pagina hoort in Excel");
  expect(await page.evaluate(() => Object.keys(CustomFunctions._association.mappings))).toContain("HDD.TTOT");
});

test.each(["taskpane.html", "index.html", "save.html", "help/qk.html"])(
  "%s allows nothing by default, no inline script, and no connection elsewhere",
  (name) => {
    const [, policy] = /Content-Security-Policy"\s+content="([^"]+)"/.exec(
      readFileSync(path.join(site.folder, name), "utf8"),
    );
    const directives = policy.split("; ");
    expect(directives).toEqual(expect.arrayContaining(["default-src 'none'", "base-uri 'none'", "form-action 'none'"]));
    expect(directives.filter((each) => /https?:|\*/.test(each) && !each.startsWith("script-src"))).toEqual(
      name === "taskpane.html" ? ["frame-src https://appsforoffice.microsoft.com"] : [],
    );
    expect(directives.filter((each) => /unsafe/.test(each))).toEqual(
      name === "index.html" ? ["style-src 'self' 'unsafe-inline'"] : [],
    );
  },
);
