import { expect, test } from "@jest/globals";
import { calculate } from "../../src";
import { changed, faultsOf, references, resultFor } from "../support/references";
import { scalarInputs } from "../../src/engine/report";
import { readCase } from "../../src/input/case-file";

const warningsOf = (name, input) => calculate(changed(name, input), { language: "en" }).warnings.join("\n");
const thin = { dn: 4.8, t_bend: undefined, R_bend: undefined, gws: 0.5, gamma_n: 19, pd: 0.1, E_short: 500 };

const onRoad = { surface: "weg", vehicle: "LM1", q_surface: undefined };
const wheel = { along: 0, across: 0, print_width: 0.3, print_length: 0.3, load: 30 };

// Each of these values can turn a failure into a pass.
test.each([
  ["casing-concrete", { sigma_limit: 35, safety_required: undefined }, /Is it a compressive strength/],
  ["trench-2020", { gws: 30 }, /Groundwater.*: 30 m is above 10 m/],
  ["trench-2020", { beta: 180 }, /: 180 ° is above 120/],
  ["trench-2020", { MRS: 100 }, /: 100 N\/mm² is above 24.4/],
  ["trench-2020", { gamma_M: 1 }, /Material factor: 1 is below 1.2/],
  ["trench-2020", { velocity: 1.5, p_surge: 0.005 }, /: 0.005 N\/mm² is below .* ten times that limit/],
  ["trench-2020", { ...thin, p_vacuum: 0 }, /rests on the typed vacuum of 0 kPa: at 100 kPa/],
  ["trench-2020", { mu: 0, fv: 0 }, /subsidence difference: 0 mm leaves a load out[^]*fraction: 0 leaves/],
  [
    "trench-2020",
    { soil: "veen", fz: 0, gws: 0.2, gamma_n: 18 },
    /Settlement difference: 0 mm leaves[^]*Peat is lighter/,
  ],
  ["trench-2020", { MRS: 25, E_short: 3000 }, /Material factor: 1.25 is below 1.3/],
  [
    "trench-2020",
    { soil: undefined, soil_type: "veen niet voorbelast slap", phi: 30 },
    /Are values of another soil still there/,
  ],
  ["trench-2020", { pd: 3 }, /The criterion is \d+.*, and must stay below 40/],
  ["trench-2020", { L: 150_000 }, /150000 mm is milder for a check than the 40000 mm/],
  ["trench-2020", { S: 1 }, /Importance factor: 1 is above 0.95/],
  ["trench-2020", { soil_type: "klei schoon vast", E1: 0.3 }, /softer backfill lowers the load/],
  [
    "trench-2020",
    {
      De: 400,
      dn: 23.7,
      t_bend: undefined,
      R_bend: undefined,
      H: 1,
      gws: 0,
      gamma_n: 12,
      stays_full: true,
    },
    /Only the liquid holds the pipe down/,
  ],
  ["trench-2012", { H: 0.5, qv: 200, H_read: 0.5 }, /calculated without side support/],
  ["casing-steel", { ...onRoad, axles: [{ position: 0, load: 800 }] }, /own axles are not used/],
  ["casing-steel", { ...onRoad, wheels: [wheel] }, /vehicle that is chosen is not used/],
  ["casing-steel", { wheels: [wheel] }, /own wheels are not used/],
  ["casing-steel", { Eg: undefined }, /The soil's stiffness is blank/],
  ["casing-concrete", { beta: 180, c_bedding: undefined }, /: 180 ° is above 120/],
  ["casing-steel", { Di: 316, dn: 300, dn_corroded: undefined }, /nominal size/],
  ["trench-2020", { gws: -1.5, gamma_n: 19, traffic: "I" }, /is open water, but there is traffic/],
  ["trench-2012", { pd: 1.55 }, /much for gas in plastic/],
  ["hdd", { alpha: 180, beta: 120 }, /: 120 ° is milder for a check than the 30 ° of a bundle/],
  ["bore", { head_level: -15, aquifer_top: -9 }, /Is it the level of the filter/],
  ["bore", { D_pilot: 240, D_hole: 240, D_rod: 60 }, /Is it the size of the reamer/],
  ["bore", { pipes: 4, D_bundle: 120, D_hole: 400 }, /120 mm is milder for a check than the 265.54 mm/],
  ["bore", { flow_pilot: 0.12 }, /: 0.12 l\/min is below 5/],
  ["casing-steel", { sigma_limit: 900, deflection_limit: 20 }, /900 N\/mm² is above 500[^]*20 % is above 10/],
])("%s with %j is warned of", (name, input, words) => {
  expect(warningsOf(name, input)).toMatch(words);
  expect(warningsOf(name, {})).not.toMatch(words);
});

/** What only a survey, the supplier or the owner can know. */
const facts = {
  trench: ["S", "dT", "E100", "E1", "gamma_d", "gamma_f", "phi"],
  bore: ["D_rod", "fill_hole"],
  hdd: ["dT", "nu", "gamma_pipe", "fill_hole"],
  casing: ["E"],
};

test.each(references)("no input of $name at an end of its range eases a check unremarked", ({ case: file }) => {
  const base = resultFor(file, "en");
  const shapeOf = (warning) => warning.replace(/[-\d.,]+/g, "");
  const before = ({ key }) => base.checks.find((check) => check.key === key) ?? {};
  function easesUnremarked(input) {
    const other = { ...file, input: { ...file.input, ...input } };
    if (faultsOf(other).length) return false;
    const { verdict, checks, warnings } = resultFor(other, "en");
    return (
      verdict.startsWith("voldoet") &&
      checks.some((check) => before(check).unity > 0.15 && check.unity < 0.93 * before(check).unity) &&
      checks.every((check) => check.status !== "voldoet niet" || before(check).status === "voldoet niet") &&
      warnings.every((warning) => base.warnings.map(shapeOf).includes(shapeOf(warning)))
    );
  }
  const unremarked = scalarInputs(readCase(file).report)
    .map(({ quantity }) => quantity)
    .filter(({ key, range }) =>
      [range.min, range.max].some((end) => end !== undefined && easesUnremarked({ [key]: end })),
    )
    .map(({ key }) => key);
  expect(unremarked.filter((key) => !facts[file.report].includes(key))).toEqual([]);
});

test("the lowest groundwater is not asked for where only flotation fails", () => {
  const floating = {
    De: 400,
    dn: 23.7,
    t_bend: undefined,
    R_bend: undefined,
    H: 0.3,
    gws: -1,
    gamma_n: 12,
    traffic: "geen",
    qv: undefined,
  };
  expect(warningsOf("trench-2020", floating)).toContain("The pipe floats");
  expect(warningsOf("trench-2020", floating)).not.toContain("Type the lowest groundwater");
});
