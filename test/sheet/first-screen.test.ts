import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { calculate, step } from "../../src";
import { emptyCase } from "../../src/engine/case";
import { drawnGround } from "../../src/figures/drawn-ground";
import { writeCase } from "../../src/input/case-file";
import { reports } from "../../src/reports/reports";
import { callIn, explainCall, misspeltIn } from "../../src/sheet/audit/explain-call";
import { withEnglishSeparators } from "../../src/sheet/formulas/separators";
import { changed } from "../support/references";
import { modelOf, sharedReport } from "../support/sheets";
import { locatedCanal } from "../support/sites";

const rowOf = async (sheet, key) =>
  (await sheet.snapshot()).cells[sheet.model.rows.find((row) => row.key === key).index].map((cell) => cell?.value);

test.each(reports)("a $id sheet opens on its inputs, and has its checks and its print switch after them", (report) => {
  const rows = modelOf(emptyCase(report)).rows.filter(({ hidden }) => !hidden);
  const place = (start) => rows.findIndex(({ key }) => key.startsWith(start));
  const above = rows.slice(0, place("input:")).reduce((sum, { height }) => sum + height, 0);
  // In points: the grid of a screen of 768 px is some 375 high.
  expect(above).toBeLessThan(320);
  expect([place("check:") > place("input:"), place("view") > place("check:")]).toEqual([true, true]);
});

test("a row tells a skipped check from one that does not apply, and shows a strict value beside its twin", async () => {
  const sheet = await sharedReport(changed("trench-2020"));
  const outcomes = await Promise.all(
    ["surge", "uplift", "Phi"].map(async (key) => (await rowOf(sheet, `check:${key}`))[7]),
  );
  expect(outcomes).toEqual(["niet getoetst", "niet getoetst", "n.v.t."]);
  const { checks } = calculate(changed("trench-2020"));
  const unities = ["deflection", "deflection_strict"].map((key) => checks.find((check) => check.key === key).unity);
  expect((await rowOf(sheet, "check:deflection")).slice(5, 8)).toEqual([
    ...unities.map((each) => expect.closeTo(each, 9)),
    "voldoet",
  ]);
});

test("a pressure typed in bar is shown in bar and flagged in its row, and the plain reason comes first", async () => {
  const sheet = await sharedReport(changed("trench-2020", { pd: 8, flood_defence: false }));
  expect(await rowOf(sheet, "input:pd")).toContain("80 bar · verdacht, zie de waarschuwing");
  expect((await sheet.values())("reason")).toMatch(
    /^De buis kan de ontwerpdruk niet dragen. Voldoet niet aan: omtrekspanning door/,
  );
});

test("the permit line stands beside the verdict, also without a distance", async () => {
  const sheet = await sharedReport(changed("trench-2020"));
  expect((await sheet.values())("permit")).toMatch(/^Binnen [\d.]+ m van de teen is een vergunning nodig/);
  expect((await sheet.type({ distance: 60 }))("permit")).toContain("buiten de veiligheidszone");
});

test("the sheet's chart has the crest and the bed that the profile has, and marks each crossing", async () => {
  const canal = await locatedCanal();
  const levels = canal.site.profile.map(({ ground_level }) => ground_level);
  const sheet = await sharedReport(writeCase(canal));
  const { cells } = await sheet.snapshot();
  const drawn = (name, axis = "y") => {
    const { row, rows, column } = sheet.model.charts.flatMap(({ series }) => series).find((each) => each.name === name)[
      axis
    ];
    return cells.slice(row, row + rows).map((each) => each[column].value);
  };
  expect([Math.min(...drawn("maaiveld")), Math.max(...drawn("maaiveld"))]).toEqual([
    Math.min(...levels),
    Math.max(...levels),
  ]);
  expect(Math.min(...drawn("grondwater"))).toBe(Math.min(...levels));
  expect(drawn("kruisingen", "labels").filter(Boolean)).toEqual(canal.tables.crossings.map(({ name }) => name));
});

test("a narrow dike in a long profile keeps its crest in the drawing", async () => {
  const canal = await locatedCanal();
  const profile = Array.from({ length: 2000 }, (_, index) => ({
    chainage: index / 10,
    ground_level: 0.05 * Math.sin(index) + (Math.abs(index - 700) < 20 ? 3 : 0),
  }));
  const { points } = drawnGround({ ...canal, site: { ...canal.site, profile } }, 80);
  expect([points.length, Math.max(...points.map(({ ground }) => ground)) > 2.9]).toEqual([80, true]);
});

const explained = (formula) =>
  explainCall(callIn(formula, "Blad"), ({ rows }) => Array.from({ length: rows }, () => [350]), "en");

test("a formula typed by hand: what cannot be is refused, and what is implausible is flagged", () => {
  expect(() => step("POLANG", 350, 6_629_071, 113.6)).toThrow("Is het die van de hele buis");
  expect(explained("=NEN.QK(16.72,48.82,0.075,125,5.1,0.03)").warning).toMatch(/plausibility limit.*typed in mm/);
  expect(explained("=NEN.QK(16.72,48.82,0.075,125,0.0051,0.03)").warning).toBeUndefined();
  const { args, warning } = explained("=NEN.POLANG(B2:B4,123.46,113.6)");
  expect([args[0].value, warning]).toEqual(["B2:B4", expect.stringContaining("is a range of cells")]);
  expect(["=NEN.POLNAG(1)", '=NEN.QK(1)&"NEN.X("'].map((each) => misspeltIn(each, ["POLANG", "QK"])?.[1])).toEqual([
    "NEN.POLNAG does not exist; did you mean NEN.POLANG?",
    undefined,
  ]);
});

test("a call with semicolons and decimal commas is the same call", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.oneof(
          fc.nat().map((each) => each / 100),
          fc.constant('"a;1,5"'),
        ),
        { minLength: 2 },
      ),
      (args) => {
        const dutch = args.map((arg) => (typeof arg === "number" ? String(arg).replace(".", ",") : arg));
        for (const typed of [dutch.join(";"), args.join(",")])
          expect(withEnglishSeparators(`=F(${typed})`)).toBe(`=F(${args.join(",")})`);
      },
    ),
  ));
