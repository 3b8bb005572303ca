import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { coneTest } from "../../src";

// Made-up cone tests, each with a trait that public ones have.

const read = (name) => coneTest(readFileSync(`test/fixtures/saved/${name}.gef`), { gws: 0.5, language: "en" });
const soils = (name) => read(name).layers.map(({ top, bottom, soil }) => [top, bottom, soil]);

test("loose sand gets less than the weakest row's stiffness, and a flag", () =>
  expect(read("soil-loose-sand-stiff").layers).toMatchObject([
    { E100: expect.closeTo(6.5, 0), flag: expect.stringContaining("weaker than the table") },
  ]));

test("compact peat is peat", () => expect(soils("soil-compact-peat-as-firm-clay")).toEqual([[0, 1, "veen"]]));

test("a thin soft layer does not join the sand", () =>
  expect(soils("soil-thin-soft-rest-joins-sand").find(([top, bottom]) => top <= 0.8 && bottom > 0.98)[2]).not.toBe(
    "zand",
  ));

test("without friction it says so, and proposes soft soil alone", () =>
  expect(read("cpt-cone-only")).toMatchObject({
    notes: [expect.stringContaining("No friction")],
    layers: [{ soil: "klei", flag: "measured without friction" }],
  }));

test("coarse steps are no gaps", () =>
  expect(soils("cpt-coarse-steps")).toEqual([
    [0, 1, "veen"],
    [1, 3, "zand"],
  ]));

test("a reading without a corrected depth takes its length", () =>
  expect(soils("cpt-void-depth-drops-readings").at(-1)).toEqual([1, 2, "zand"]));
