import { expect, test } from "@jest/globals";
import { calculate } from "../../src";
import { changed } from "../support/references";

const warningsOf = (name, input) => calculate(changed(name, input), { language: "en" }).warnings.join("\n");
const thin = { dn: 4.8, t_bend: undefined, R_bend: undefined, gws: 0.5, gamma_n: 19, pd: 0.1, E_short: 500 };

// Each of these values can turn a failure into a pass.
test.each([
  ["trench-2020", { gws: 30 }, /Groundwater.*: 30 m is above 10 m/],
  ["trench-2020", { beta: 180 }, /: 180 ° is above 120/],
  ["trench-2020", { MRS: 100 }, /: 100 N\/mm² is above 24.4/],
  ["trench-2020", { gamma_M: 1 }, /Material factor: 1 is below 1.2/],
  ["trench-2020", { velocity: 1.5, p_surge: 0.005 }, /: 0.005 N\/mm² is below .* ten times that limit/],
  ["trench-2020", { ...thin, p_vacuum: 0 }, /rests on the typed vacuum of 0 kPa: at 100 kPa/],
  ["bore", { pipes: 4, D_bundle: 120, D_hole: 400 }, /120 mm is milder for a check than the 265.54 mm/],
  ["bore", { flow_pilot: 0.12 }, /: 0.12 l\/min is below 5/],
  ["casing-steel", { sigma_limit: 900, deflection_limit: 20 }, /900 N\/mm² is above 500[^]*20 % is above 10/],
])("%s with %j is warned of", (name, input, words) => {
  expect(warningsOf(name, input)).toMatch(words);
  expect(warningsOf(name, {})).not.toMatch(words);
});
