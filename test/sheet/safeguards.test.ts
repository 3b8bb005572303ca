import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { readCase } from "../../src/input/case-file";
import { calculate } from "../../src/engine/calculate";
import { reports } from "../../src/reports/reports";
import { uncheckedIn, uncheckedLine, warningsOf } from "../../src/engine/result";
import { cellAt } from "../../src/sheet/model/snapshot";
import { randomCase } from "../support/random-cases";
import { changed, unsafeCase } from "../support/references";
import { sharedReport } from "../support/sheets";

/** The words alone: Univer has no decimal comma, and the sheet names one location per warning. */
const wordsOf = (text) => text.replace(/^(! )?(P\d[^:]*: )?/, "").replace(/-?\d[\d.,e-]*/gi, "#");

describe.each(["functions", "plain"])("a sheet of %s", (form) => {
  test.each(reports)("warns in a $id as the command does, the heaviest first", async ({ id }) => {
    for (const file of fc.sample(randomCase(id), 3)) {
      const calculation = calculate(readCase(file));
      const values = await (await sharedReport(file, { form })).values();
      const top = values("warnings").split("\n");
      const shown = (values("warnings:all") ? values("warnings:all").split("\n").slice(1) : top.slice(0, -1)).filter(
        (line) => line.startsWith("! "),
      );
      const expected = warningsOf(calculation, "nl", false).slice(calculation.verdict.startsWith("voldoet") ? 0 : 1);
      expect(shown.map(wordsOf)).toEqual([...new Set(expected.map(wordsOf))]);
      expect(top.at(-1)).toContain(uncheckedLine(uncheckedIn(calculation, "nl"), "nl"));
    }
  });
});

test("the top shows three warnings, and points to the end for the rest", async () => {
  const sheet = await sharedReport(unsafeCase("street-main-no-dike", { pd: 0.2, gws: 2 }));
  expect((await sheet.values())("warnings")).toMatch(/^Geen waarschuwingen.\nNiet getoetst: waterslag/);
  const values = await sheet.type({ gws: 0, H: 0.2, mu: 0.0002, fv: 0.01 });
  expect(values("warnings").split("\n")).toEqual([
    expect.stringContaining("drijft op"),
    expect.stringContaining("Dekking"),
    expect.stringContaining("Uitvoeringszakkingverschil"),
    expect.stringMatching(/^! Nog 2 aan het einde van dit rapport. Niet getoetst: /),
  ]);
  expect(values("warnings:all").split("\n")).toHaveLength(6);
});

test("the status beside an input says what it overrules, and what overrules it", async () => {
  const sheet = await sharedReport(changed("trench-2020"));
  const status = async (key) => cellAt(await sheet.snapshot(), { row: sheet.model.find(key).row, column: 3 }).value;

  expect((await sheet.type({ SDR: 26 }))("verdict")).toBe("onvolledig");
  expect(await status("dn")).toContain("wis de wanddikte of de SDR-klasse");

  const values = await sheet.type({
    SDR: 11,
    dn: 11.6,
    t_bend: undefined,
    soil_type: "klei schoon slap",
    fm: 0.4,
    qv: 30,
    H_read: 0.8,
  });
  expect(await Promise.all(["dn", "SDR", "cu", "soil_type", "fm", "qv_typed", "gamma_f"].map(status))).toEqual([
    "gaat voor op 11.4 mm uit de SDR-klasse",
    "geldt niet voor wat is ingevuld: dn",
    "verdacht, gaat voor op 25 kPa uit de grondtabel",
    "geldt niet voor wat is ingevuld: γd, φ, cu, E100",
    "gaat voor op de standaardwaarde 0.3",
    "gaat voor op de berekende waarde",
    "ok",
  ]);
  expect(values("warnings")).toContain("100 kPa is voor een toets gunstiger dan de 25 kPa van de gekozen grond");
  expect((await sheet.type({ soil_type: "zand schoon los" }))("reason")).toContain(
    "klei past niet bij zand schoon los",
  );
});
