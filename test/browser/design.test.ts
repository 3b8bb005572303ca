import { expect, test } from "@jest/globals";
import { trench } from "../../src/reports/trench/report";
import { eventually } from "../support/eventually";
import { openSandbox, useSite } from "../support/browser";
import { changed } from "../support/references";

const site = useSite();

test("a user sizes the 2020 example, applies the wall, and sweeps the cover", async () => {
  const sandbox = await openSandbox(site, 1660);
  const { pane, page } = sandbox;
  await sandbox.insert("Leiding in open sleuf", "Persleiding in klei, met bocht (2020)");
  await sandbox.tab("Resultaat");
  await sandbox.press("Zoek wat voldoet");
  expect(await pane.locator('[data-adviser=sizing] [data-key="dn"]').innerText()).toMatch(
    /9,2 mm \(SDR 13,6\)[^]*omtrekspanning strikt/,
  );
  await sandbox.press("Toepassen");
  expect(await sandbox.message()).toContain("wanddikte: 11,4 → leeg");
  await sandbox.screenshot("sizing");
  await sandbox.press("Wijzigen");
  await eventually(async () => (await sandbox.row("line:Di")).values).toContainEqual(expect.closeTo(106.6, 9));
  await eventually(sandbox.verdict).toBe("voldoet");

  await pane.getByLabel("Invoer die varieert").selectOption("H");
  await pane.getByRole("textbox", { name: "Van" }).fill("0,3");
  await pane.getByRole("textbox", { name: "Tot" }).fill("2,3");
  await sandbox.press("Reeks invoegen");
  await eventually(async () => (await sandbox.row(24)).values.slice(0, 2)).toEqual([2.3, "voldoet niet"]);
  await eventually(
    async () => (await page.locator('[data-series="deflectie"] polyline').getAttribute("points")).split(" ").length,
  ).toBe(21);
  await sandbox.screenshot("sweep", 0);
});

test("a user fills a list in which one row fails and one is invalid, and opens a row as a report", async () => {
  const sandbox = await openSandbox(site, 1660);
  await sandbox.start("Leidingenlijst");
  await sandbox.press("Lege lijst invoegen");
  const keys = (await sandbox.row(3)).values.map(
    (title, column) =>
      column > 7 && trench.inputs.find(({ quantity }) => quantity.label[0] === title.replace(/ \[.*/, ""))?.name,
  );
  const contents = ["Dijkweg", "Molenpad", "Kade"].flatMap((name, index) => [
    { row: 4 + index, column: 1, value: name },
    ...Object.entries(changed("trench-2020").input).map(([key, value]) => ({
      row: 4 + index,
      column: keys.lastIndexOf(key),
      value,
    })),
  ]);
  await sandbox.page.evaluate(
    (cells) => window.sandbox.workbook.editSheet("Leidingenlijst", { contents: cells }),
    contents,
  );
  await sandbox.type(5, keys.indexOf("dn"), "6");
  await sandbox.type(6, keys.indexOf("H"), "800");

  await eventually(async () => (await sandbox.row(1)).values[1]).toMatch(
    /^voldoet: 1 +· +voldoet niet: 1 +· +onvolledig: 1/,
  );
  expect((await sandbox.row(6)).values[7]).toContain("dekking (H): 800 is niet toegestaan");
  await sandbox.screenshot("list", 5);
  await sandbox.press("Open als rapport");
  await eventually(sandbox.verdict).toBe("voldoet niet");
  expect((await sandbox.row("input:part")).values).toContain("Molenpad");
});
