import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { locate } from "../../src";
import { writeCase } from "../../src/input/case-file";
import { openSandbox, useSite } from "../support/browser";
import { scratchFile } from "../support/cli";
import { eventually } from "../support/eventually";
import { canalFile, locatedCanal } from "../support/sites";
import { partOf, textOf } from "../support/word";

const site = useSite();

test("from nothing to a Word report of a duct under a canal, in at most 12 typed values and with no visit to the sheet", async () => {
  const sandbox = await openSandbox(site, 1366);
  const { pane, page } = sandbox;
  await page.evaluate(() => {
    window.typedIn = new Set();
    document.addEventListener(
      "input",
      ({ target }) => target.matches("fluent-text-input, textarea") && window.typedIn.add(target),
    );
  });
  await sandbox.start("Gestuurde boring");
  await sandbox.press("Begin met vragen");
  await sandbox.answer({
    ...{ "Soort leiding": "drukloos", Materiaal: "PE100", "SDR-klasse": "11", Diameter: "110", Grondwater: "-0,6" },
    ...{ "Verkeer buiten": "II", "In of bij een dijk": "nee", "Horizontale lengte": "120" },
  });
  const crossing = {
    Soort: "water",
    Begin: "46",
    Einde: "74",
    "Vereiste dekking": "3",
    Waterpeil: "-0,6",
    Bodemhoogte: "-3",
  };
  await sandbox.answer(crossing, pane.locator(".crossing"));
  await pane.getByLabel("Plak hier het profiel").fill("0\t0,4\n44\t0,5\n46\t-0,6\n74\t-0,6\n76\t0,5\n120\t0,2");
  await sandbox.press("Overnemen");
  await pane.getByLabel("Sonderingen openen…").setInputFiles(canalFile("S1.gef"));
  await sandbox.answer({ "S1.gef": "35" });
  await sandbox.screenshot("drilling-questions");
  await sandbox.press("Maak het rapport");
  expect([await sandbox.message(), await sandbox.step(), await sandbox.strip()]).toEqual([
    expect.stringContaining("is ingevoegd"),
    "Resultaat",
    expect.stringMatching(/^Voldoet\s+Gestuurde/),
  ]);
  await sandbox.screenshot("drilling-result");

  await pane.getByRole("button", { name: /^Bevestig wat is aangenomen/ }).click();
  await eventually(() => pane.locator("[data-input=D_hole]").innerText()).toContain(
    "Aangenomen. Anderhalf maal de buis",
  );
  await sandbox.screenshot("drilling-assumed", "input:segments#1");
  await sandbox.press("Bevestig alle");
  await pane.getByRole("button", { name: "Maak het rapport in Word" }).click();
  await sandbox.answer({ Project: "Kanaal" }, pane.locator("#panel-report [data-input=project]"));
  await eventually(sandbox.verdict).toBe("voldoet");
  const downloads = [];
  page.once("download", (download) => downloads.push(download));
  await sandbox.press("Rapport in Word");
  expect(await sandbox.message()).toContain("Nog niet ingevuld: opsteller.");
  await sandbox.press("Toch zonder maken");
  expect(await sandbox.message()).toContain("Kanaal.docx");
  await eventually(() => downloads.length).toBe(1);
  expect(textOf(partOf(readFileSync(await downloads[0].path())))).toMatch(
    /Kanaal[^]*Oordeel: voldoet[^ ][^]*overgenomen, en bevestigd/,
  );
  expect(await page.evaluate(() => window.typedIn.size)).toBeLessThanOrEqual(12);
});

test("from a failing drilling to a passing one by the pane's advice alone, and a change of mind", async () => {
  const sandbox = await openSandbox(site, 1366);
  const { pane } = sandbox;
  await pane
    .getByLabel("Bestand openen…")
    .setInputFiles(scratchFile(locate(writeCase(await locatedCanal()), { route: { floor: -6.5 } })));
  await eventually(sandbox.strip).toMatch(/^Voldoet niet[^]*Bekijk wat helpt/);
  await sandbox.press("Zoek een vloer die voldoet");
  await sandbox.screenshot("drilling-advice");
  await sandbox.press("Toepassen");
  await sandbox.press("Wijzigen");
  expect([await sandbox.strip(), await pane.locator("[data-key=floor]").count()]).toEqual([
    expect.stringMatching(/^Voldoet\s+Gestuurde/),
    0,
  ]);

  // A long search leaves the pane free, and can be stopped. Its script is held back, or it might finish first.
  await sandbox.page.route("**/search.js", () => {});
  await sandbox.press("Zoek wat voldoet");
  expect(await pane.getByRole("progressbar").count()).toBe(1);
  await sandbox.press("Stoppen");
  expect(await pane.getByRole("progressbar").count()).toBe(0);

  await sandbox.tab("Invoer");
  await sandbox.unfold("Leiding");
  await sandbox.answer({ "SDR-klasse": "9" });
  await eventually(sandbox.strip).toMatch(/^Onvolledig[^]*Kies de locaties opnieuw/);
  await sandbox.unfold("Tracé, van de intrede");
  await sandbox.answer({ Intredehoek: "20" }, pane.locator("[data-input=alpha1]"));
  await sandbox.press("Kies de locaties opnieuw");
  expect(await pane.getByRole("textbox", { name: /^Horizontale lengte/ }).inputValue()).toBe("120");

  // A question goes when a field changes, and a route that is typed says that it does not count yet.
  await sandbox.answer({ "Hoogte van de vloer": "-11" });
  await eventually(async () => (await sandbox.message()).includes("Wijzigen")).toBe(false);
  expect(await pane.innerText()).toContain("Dit tracé staat nog niet in het blad");
  await sandbox.press("Kies de locaties opnieuw");
  expect(await sandbox.message()).toContain("laagste punt van de as: -11 m NAP");
  await sandbox.press("Wijzigen");
  expect([await sandbox.step(), await sandbox.strip()]).toEqual(["Resultaat", expect.stringMatching(/^Voldoet/)]);
});
