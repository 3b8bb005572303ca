import { expect, test } from "@jest/globals";
import { emptyCase } from "../../src/engine/case";
import { reportWithId } from "../../src/reports/reports";
import { openSandbox, useSite } from "../support/browser";
import { eventually } from "../support/eventually";
import { modelOf } from "../support/sheets";

const site = useSite();
const empty = (id) => modelOf(emptyCase(reportWithId(id)));

/** 18° in and out, with bends of 40 m radius and a level floor, between straights of this length. */
const canalPath = (straight) => [
  ["in", straight],
  ["neer", 12.57, 40],
  ["vloer", 50],
  ["op", 12.57, 40],
  ["uit", straight],
];

/** The canal is 3 m deep, with its bed at -4 m NAP. */
const canalRows = (straight) => [
  ["west", straight + 10, 0.5, -1, "klei schoon matig"],
  ["kanaal", straight + 12.57 + 25, -4, -1, "klei schoon matig"],
  ["oost", straight + 65, 0.5, -1, "klei schoon matig"],
];

test("a canal crossing, from an empty sheet, blows out under the canal until it goes deeper", async () => {
  const sandbox = await openSandbox(site, 1366);
  await sandbox.page.setViewportSize({ width: 1366, height: 700 });
  await sandbox.insert("Gestuurde boring");
  const model = empty("bore");
  const put = (entries) =>
    sandbox.page.evaluate(
      async (contents) =>
        window.sandbox.workbook.editSheet((await window.sandbox.workbook.selectedCell()).sheet, { contents }),
      Object.entries(entries).map(([key, value]) => ({ ...model.find(`typed:${key}`), value })),
    );
  async function paste(table, head, rows) {
    await sandbox.goTo(`input:${table}#1`, 1);
    await sandbox.tab("Meer");
    await sandbox.pane
      .getByLabel("Plak hier een tabel")
      .first()
      .fill([head, ...rows.map((row) => row.join(";"))].join("\n"));
    await sandbox.press("Overnemen");
    if ((await sandbox.message()).includes("vervangen")) await sandbox.press("Vervangen");
  }
  const pastePath = (straight) => paste("segments", "naam;length;Rv", canalPath(straight));
  const pasteRows = (straight) =>
    paste(
      "locations",
      "naam;x;maaiveld;waterpeil;soil_type;traffic",
      canalRows(straight).map((row) => [...row, "geen"]),
    );

  await sandbox.type("input:level_in", model.find("typed:level_in").column, "0.5");
  await put({ level_out: 0.5, alpha1: 18 });
  await pastePath(10);
  await eventually(async () => (await sandbox.row("preview:L_bore")).values).toContainEqual(expect.closeTo(95.14, 6));
  expect(await sandbox.verdict()).toBe("onvolledig");
  await sandbox.screenshot("bore-path", "preview:alpha2");

  await put({ edition: 2020, flood_defence: "nee", material: "PE100", De: 160, SDR: 11, medium: "drukloos", Rr: 40 });
  await put({ D_rod: 60, D_pilot: 140, D_hole: 230, eta: 0.01, flow_pilot: 120, flow_ream: 200, flow_pull: 200 });
  await pasteRows(10);
  await eventually(sandbox.verdict).toBe("voldoet niet");
  expect(await sandbox.reason()).toContain("boorspoeldruk, pilotboring (kanaal)");
  await sandbox.screenshot("bore-fails", "verdict");
  await sandbox.screenshot("bore-pilot", "chart:mud_pilot");

  await pastePath(35);
  await pasteRows(35);
  await eventually(sandbox.outcome).toEqual(["voldoet", expect.anything()]);
  await sandbox.screenshot("bore-deeper", "input:segments#1");
  await sandbox.screenshot("bore-inputs", "input:De");
  await sandbox.screenshot("bore-pull", "table:strict#1");
});

test("the five-part example is converted", async () => {
  const sandbox = await openSandbox(site, 1366);
  await sandbox.insert("Boring in vijf delen", "Bundel door zand, 150 m (2012)");
  await sandbox.tab("Meer");
  await sandbox.pane.getByLabel(/waterstaatswerk/).selectOption({ label: "nee" });
  await sandbox.pane.getByRole("textbox", { name: /Maaiveld bij de intrede/ }).fill("1,5");
  await sandbox.screenshot("convert", "input:locations#8");
  await sandbox.press("Omzetten");
  await eventually(sandbox.reason).toContain("ontbreekt");
  expect((await sandbox.row("preview:L_bore")).values).toContainEqual(expect.closeTo(150, 0));
});

test.each(["bore", "hdd"])("in a %s, label, input, unit and verdict fit in 1366 px beside the pane", (id) => {
  const { columns, cells, find } = empty(id);
  const [pane, chrome] = [320, 46];
  const rightEdge = ({ column, span = 1 }) =>
    (columns.slice(1, column + span).reduce((total, { width }) => total + width, 0) * 4) / 3;
  const { row, column } = find("typed:De");
  const unit = cells.find((cell) => cell.row === row && cell.value === " mm");
  const frozenVerdict = cells.find((cell) => cell.style === "runningVerdict");
  expect(unit.column).toBeGreaterThan(column);
  expect(Math.max(rightEdge(unit), rightEdge(frozenVerdict))).toBeLessThan(1366 - pane - chrome);
});
