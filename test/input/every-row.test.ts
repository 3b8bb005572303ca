import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { checkList } from "../../functions/list";
import { coneTests } from "../../src";
import { guidedCase } from "../../src/design/guided";
import { sharedValuesOf } from "../../src/input/assumed-text";
import { listSheet } from "../../src/sheet/tools/list-sheet";
import { changed } from "../support/references";
import { readLayers } from "../../src/input/layers";
import { listNames, PipeList } from "../../src/input/pipe-list";
import { profileNames } from "../../src/input/profile/names";
import { readProfile } from "../../src/input/profile/read";
import { columnNames, readRows } from "../../src/input/table/rows";
import { inMeasure } from "../../src/method/ground/measure";
import { Profile } from "../../src/method/ground/profile";
import { emptySite } from "../../src/method/ground/site";
import { reportWithId } from "../../src/reports/reports";
import { gridOf } from "../../src/sheet/files";
import { asCsv, asGrid } from "../support/tables";

// The rows that go in are the rows that are read, refused, or named as skipped.

const name = fc.constantFrom("A", "Totaal", "Total tankstation", "Som", "gemiddeld", "#12", "aantal 3", "ja", "I");
const title = fc.array(fc.constant(["Dijkvak 3"]), { maxLength: 2 });
const delimiter = fc.constantFrom(";", "\t", ",");
const withBlankRows = (rows) => rows.flatMap((row, index) => (index % 3 === 2 ? [[], row] : [row]));

/** What a reader gives, and how many rows its notes say that it skipped. */
function told(read) {
  const notes = [];
  const result = read((note) => notes.push(note[1]));
  return { result, skipped: Number(/(\d+) rows? skipped/.exec(notes.join())?.[1] ?? 0) };
}

test("a list", () =>
  fc.assert(
    fc.asyncProperty(
      title,
      fc.array(fc.tuple(name, fc.constantFrom("", 125, 250, "x"), fc.constantFrom("", 11, 17, 0))),
      delimiter,
      async (above, rows, sign) => {
        const report = reportWithId("trench");
        const text = asCsv([...above, ["naam", "De", "SDR"], ...withBlankRows(rows)], sign);
        const grid = await gridOf(text, listNames(report));
        const list = new PipeList(grid, report);
        const { skipped } = told((tell) => list.notes.forEach(tell));
        expect(list.entries().length + skipped).toBe(above.length + rows.length);
        // A size that no row above adds up to can only be a pipe's.
        expect(list.skipped.filter(({ row, why }) => why === "total" && grid[row][1] === "x")).toEqual([]);
      },
    ),
  ));

test.each([
  ["segments", ["naam", "lengte", "Rv"], fc.tuple(name, fc.constantFrom("", 10, 20), fc.constantFrom("", 0, 50))],
  ["crossings", ["naam", "van", "tot"], fc.tuple(name, fc.constantFrom("", 0, 10), fc.constantFrom("", 0, 20))],
  ["locations", ["naam", "x", "dekking"], fc.tuple(name, fc.constantFrom("", 0, 10), fc.constantFrom("", 1, 2))],
])("%s", (key, header, row) =>
  fc.assert(
    fc.asyncProperty(title, fc.array(row), delimiter, async (above, rows, sign) => {
      const table = reportWithId("bore").inputs.find((input) => input.name === key);
      const grid = await gridOf(asCsv([...above, header, ...withBlankRows(rows)], sign), columnNames(table));
      const { result, skipped } = told((tell) => readRows(grid, table, tell));
      expect(result.length + skipped).toBe(above.length + rows.length);
    }),
  ),
);

test("layers", () =>
  fc.assert(
    fc.property(title, fc.array(fc.constantFrom("", "zand schoon los", "klei schoon slap")), (above, soils) => {
      const rows = soils.map((soil, index) => [index + 1, soil]);
      const grid = [...above, ["onderkant", "grondsoort"], ...withBlankRows(rows)];
      const { result, skipped } = told((tell) => readLayers(grid, tell));
      expect([result.map(({ type }) => type?.name ?? ""), skipped]).toEqual([soils, above.length]);
    }),
  ));

test("a profile, with or without a header, in either order, as text or as cells", () =>
  fc.assert(
    fc.asyncProperty(
      title,
      fc.constantFrom([], [["afstand", "hoogte"]]),
      fc.array(fc.constantFrom(0, 0.5, -1.25, "nan", -9999, "")),
      fc.boolean(),
      fc.option(delimiter),
      async (above, header, levels, isBackward, sign) => {
        const rows = [0, ...levels, 0].map((level, index) => [2 * index, level]);
        const cells = [...above, ...header, ...withBlankRows(isBackward ? rows.toReversed() : rows)];
        const grid = sign ? await gridOf(asCsv(cells, sign), profileNames) : cells;
        const { result, skipped } = told((tell) => readProfile(grid, tell));
        const heights = rows.filter(([, level]) => [0, 0.5, -1.25].includes(level));
        expect(result.profile.map((point) => [point.chainage, point.ground_level])).toEqual(heights);
        expect(heights.length + skipped).toBe(above.length + rows.length);
      },
    ),
  ));

test("the files of a zip", () => {
  const contents = ["plain.gef", "plain.xml", "borehole.gef"].map((file) => readFileSync(`test/fixtures/cpt/${file}`));
  const paths = fc.constantFrom("a/S1.gef", "b/S1.gef", "S1.xml", "S2.GEF", "lees.txt");
  fc.assert(
    fc.property(fc.dictionary(paths, fc.constantFrom(...contents, Buffer.from("tekst"))), (files) => {
      const { tests, notes } = coneTests(zipSync({ ...files, "S3.gef": contents[0] }));
      const named = notes.join().match(/"[^"]*\.\w{3}"/g) ?? [];
      expect(tests.length + named.length).toBe(Object.keys(files).length + 1);
    }),
  );
});

test("another entry or direction leaves the ground and the traffic where they are", () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(undefined, "I", "II", "geen")), {
        minLength: 2,
      }),
      fc.integer({ min: -500, max: 500 }),
      fc.boolean(),
      (points, entry, reverse) => {
        const profile = points.map(([ground_level, traffic], index) => ({
          chainage: 10 * index,
          ground_level,
          traffic,
        }));
        const [before, after] = [profile, inMeasure({ ...emptySite, profile }, { entry, reverse }).profile].map(
          (each) => new Profile(each),
        );
        for (const at of profile.slice(1).map(({ chainage }) => chainage - 5)) {
          const moved = reverse ? entry - at : at - entry;
          expect([after.groundAt(moved), after.trafficAt(moved) ?? "I"]).toEqual([
            before.groundAt(at),
            before.trafficAt(at) ?? "I",
          ]);
        }
      },
    ),
  ));

test("NEN.LIJST says beside a row that it is skipped", () => {
  const grid = asGrid([{ naam: "A", ...changed("trench-2020").input }, { naam: "Totaal" }]);
  expect(checkList([grid], "nl").map(([verdict]) => verdict)).toEqual(["oordeel", "voldoet", "overgeslagen"]);
});

test("a list sheet keeps what is assumed, and its own helper rows are known by their marker", () => {
  const report = reportWithId("trench");
  const answers = {
    medium: "vloeistof",
    pd: 0.4,
    material: "PE100",
    soil_type: "klei schoon matig",
    traffic: "II",
    flood_defence: "nee",
  };
  const shared = sharedValuesOf(guidedCase(report, answers));
  const grid = [];
  for (const { row, column, value, formula } of listSheet(report, "nl", 2, {
    shared,
    entries: [{ De: 200, SDR: 11, H: 1 }],
  }).cells)
    (grid[row] ??= [])[column] = value ?? formula;
  grid[3].splice(7, 1, "melding");
  const list = new PipeList(grid, report);
  expect(list.table.filled.map((row) => list.trialAt(row).calculation.assumed.length)).toEqual([8]);
  expect(list.notes[0][1]).toMatch(/row \d+ to \d+ \(helper row of nen3650\)/);
});
