import { describe, expect, test } from "@jest/globals";
import { locate } from "../../src";
import { writeCase } from "../../src/input/case-file";
import { verify } from "../../src/sheet/audit/verify";

import { openSheet } from "../../src/sheet/stored/open";
import { sweepSheet } from "../../src/sheet/tools/sweep-sheet";
import { resultFor } from "../support/references";
import { differences, engineForTest, openReport } from "../support/sheets";
import { crossingFile, flatFile, locatedCanal } from "../support/sites";

const textsIn = ({ cells }) =>
  cells
    .flat()
    .map((cell) => cell?.value)
    .join("\n");

describe("without the add-in", () => {
  const openPlain = (file) => openReport(file, { form: "plain" }, engineForTest({ addIn: false }));

  test("a scanned bore has the calculation's values and warnings, and goes stale by any edit but a text", async () => {
    const file = writeCase(await locatedCanal());
    const [sheet, result] = [await openPlain(file), resultFor(file)];
    expect([differences(result, await sheet.values()), result.verdict]).toEqual([[], "voldoet"]);
    expect(textsIn(await sheet.snapshot())).toContain(file.input.scan_assumed);

    const verdictAfter = async (entries) => (await sheet.type(entries))("verdict");
    expect(await verdictAfter({ zone_out: file.input.zone_out + 0.1 })).toBe("onvolledig");
    expect(await verdictAfter({ zone_out: file.input.zone_out, "crossings.H_min#3": 2 })).toBe("onvolledig");
    expect(await verdictAfter({ "crossings.H_min#3": 3, project: "Een andere naam" })).toBe("voldoet");
    expect(verify(await openSheet(await sheet.snapshot()))).toEqual([]);
  });

  test("an accepted breakout shows in the verdict, with its stretch and its crossing", async () => {
    const file = locate(crossingFile("duct-in-soft-clay", { accept_breakout: "Er staat een zuigwagen klaar" }));
    const sheet = await openPlain(file);
    expect(differences({ ...resultFor(file), verdict: "voldoet, met aanvaard risico" }, await sheet.values())).toEqual(
      [],
    );
    expect(textsIn(await sheet.snapshot())).toMatch(/zuigwagen klaar.*tussen metrering 1 en.*Dorpsweg/);
  });

  test("a trench has two verdicts, and a reason that is too short accepts nothing", async () => {
    const sheet = await openPlain(crossingFile("thin-main-in-sand"));
    const before = await sheet.values();
    expect([before("verdict"), before("verdict_without_strict")]).toEqual(["voldoet niet", "voldoet"]);
    expect((await sheet.type({ accept_empty: "nee" }))("verdict")).toBe("onvolledig");
    expect((await sheet.type({ accept_empty: "De leiding blijft op druk" }))("verdict")).toBe(
      "voldoet, met aanvaard risico",
    );
  });
});

test("with it, artesian water is calculated alike, and a sweep locates each value afresh", async () => {
  const road = { name: "weg", kind: "weg", from: 55, to: 65, H_min: 1.5 };
  const file = locate(flatFile({ head_level: -0.5, aquifer_top: -6 }, { crossings: [road] }));
  const sheet = await openReport(file);
  expect(differences(resultFor(file), await sheet.values())).toEqual([]);

  const opened = await openSheet(await sheet.snapshot());
  const head = opened.input.report.inputs.find(({ name }) => name === "head_level");
  const name = await sheet.workbook.insertSheet(sweepSheet(opened, head, [-1, 2]));
  await sheet.calculated();
  const [verdicts] = await sheet.workbook.readAreas([{ sheet: name, row: 4, column: 1, rows: 2, columns: 1 }]);
  expect(verdicts.flat()).toEqual(["voldoet", "voldoet niet"]);
});
