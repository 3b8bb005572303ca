import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { readCase } from "../../src/input/case-file";
import { reportWithId } from "../../src/reports/reports";
import { explainInReport } from "../../src/sheet/audit/explain-report";
import { verify } from "../../src/sheet/audit/verify";
import { addRows, removeRow } from "../../src/sheet/edits/table-rows";
import { isError } from "../../src/sheet/model/snapshot";
import { openSheet } from "../../src/sheet/stored/open";
import { describeBoreWith } from "../support/bore-sizes";
import { command, scratchFile } from "../support/cli";
import { randomCase } from "../support/random-cases";
import { changed, resultFor } from "../support/references";
import { differences, modelOf, openReport, sharedReport, valuesIn } from "../support/sheets";

const file = changed("bore");
const segments = reportWithId("bore").inputs.find(({ name }) => name === "segments");
const findingsIn = async (sheet) =>
  verify(await openSheet(await sheet.snapshot()))
    .slice(0, 3)
    .map(({ key, found, rightValue }) => `${key}: ${found.value}, not ${rightValue}`);
const errorsIn = async (sheet) =>
  (await sheet.snapshot()).cells
    .flat()
    .filter(({ value }) => isError(value))
    .slice(0, 3)
    .map(({ formula }) => formula);

test.each(["functions", "plain"])("random bores give the same in a sheet of %s", async (form) => {
  for (const random of fc.sample(randomCase("bore"), 3)) {
    const sheet = await sharedReport(random, { form });
    expect(differences(resultFor(random), await sheet.values())).toEqual([]);
    expect([await findingsIn(sheet), await errorsIn(sheet)]).toEqual([[], []]);
  }
});

describe("while some input is wrong", () => {
  test("the segments alone give the path and its profile", async () => {
    const { level_in, alpha1 } = file.input;
    const sheet = await sharedReport({ ...file, input: { level_in, alpha1 }, locations: [] });
    const values = await sheet.values();
    const right = resultFor(file).values;
    for (const key of ["L_bore", "depth_max", "level_end", "alpha2"]) expect(values(key)).toBeCloseTo(right[key], 9);
    expect([values("verdict"), values("Do"), values("point:profile:4:1:60")]).toEqual([
      "onvolledig",
      "",
      expect.closeTo(right.level_end, 9),
    ]);
    expect([await findingsIn(sheet), await errorsIn(sheet)]).toEqual([[], []]);
  });

  test("a bad location blanks only what rests on it", async () => {
    const sheet = await sharedReport(file);
    const values = await sheet.type({ "locations.phi#2": 90 });
    const shown = [
      values("L_bore"),
      values("depth", "2"),
      values("K0", "2"),
      values("K0", "3"),
      values("Ttot", "A", "segments"),
    ];
    expect([values("verdict"), ...shown.map((value) => value !== "")]).toEqual([
      "onvolledig",
      true,
      true,
      false,
      true,
      false,
    ]);
    expect([await findingsIn(sheet), await errorsIn(sheet)]).toEqual([[], []]);
  });
});

test.each(["trench-2020", "bore", "hdd", "casing-steel"])(
  "in %s, whatever is shown beside a bad input is right",
  async (name) => {
    const own = changed(name);
    const [right, { report }] = [resultFor(own).values, readCase(own)];
    const sheet = await sharedReport(own);
    const numbers = Object.keys(own.input).filter((key) => typeof own.input[key] === "number");
    let undo = {};
    for (const key of fc.sample(fc.shuffledSubarray(numbers, { minLength: 5, maxLength: 5 }), 1)[0]) {
      const values = await sheet.type({ ...undo, [key]: -9999 });
      const shown = Object.keys(right).filter((each) => values(each) !== "" && !(each in own.input));
      const results = shown.filter((each) => report.lines.some((line) => line.name === each));
      expect([
        key,
        results.filter((each) => Math.abs(values(each) - right[each]) > 1e-9 * Math.abs(right[each])),
      ]).toEqual([key, []]);
      expect([key, values("verdict"), await findingsIn(sheet), await errorsIn(sheet)]).toEqual([
        key,
        "onvolledig",
        [],
        [],
      ]);
      undo = { [key]: own.input[key] };
    }
  },
);

test("segments are added and removed in place", async () => {
  const sheet = await openReport(file);
  const opened = async () => openSheet(await sheet.snapshot());
  const tail = { name: "F", length: 0.5 };
  await sheet.workbook.editSheet(sheet.name, addRows(await opened(), segments, [{}, tail]));
  await sheet.workbook.editSheet(sheet.name, removeRow(await opened(), segments, 7));
  await sheet.calculated();
  const { snapshot, input, options } = await opened();
  const expected = resultFor({ ...file, segments: [...file.segments.slice(0, 6), tail] });
  expect(valuesIn(snapshot, modelOf(input, options))("Ttot_max")).toBeCloseTo(expected.values.Ttot_max, 6);
  expect(await findingsIn(sheet)).toEqual([]);
});

test("a segment's result is explained with its own row", async () => {
  const sheet = await sharedReport(file);
  const explain = async (id) => explainInReport(await openSheet(await sheet.snapshot()), sheet.model.find(id), "en");
  expect(await explain("segments.Ttot#6")).toMatchObject({
    location: "D2",
    result: "1551 N",
    filledIn: expect.stringContaining("578"),
  });
  expect((await explain("locations.R#2")).args.map(({ value }) => value)).toContain("per segment");
});

test("--segments reads a table as --locations does", async () => {
  const table = [
    "naam;lengte langs de leiding;Rv",
    ...file.segments.map(({ name, length, Rv = "" }) => [name, length, Rv].join(";")),
  ];
  const { stdout } = await command(
    "calc",
    scratchFile({ ...file, segments: [] }),
    "--segments",
    scratchFile(table.join("\n"), "a.csv"),
    "--json",
  );
  expect(JSON.parse(stdout)).toEqual(JSON.parse(JSON.stringify(resultFor(file))));
});

describeBoreWith(7, 6);
