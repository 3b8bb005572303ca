import { describe, expect, test } from "@jest/globals";
import { readCase } from "../../src/input/case-file";
import { calculate } from "../../src/engine/calculate";
import { warningsOf } from "../../src/engine/result";
import { changed, faultsOf, referenceNamed, resultFor, unsafeCase } from "../support/references";

const street = (input = {}) => unsafeCase("street-main-no-dike", { pd: 0.2, gws: 2, ...input });
const clay = (input = {}) => unsafeCase("compaction-as-percent", { mu: 0.02, SDR: 11, gws: 2, ...input });
const casing = (input = {}) =>
  changed("casing-steel", {
    dn: 10,
    q_surface: undefined,
    vehicle: "LM71",
    rail_class: 1.21,
    gws: 1,
    sigma_limit: 200,
    deflection_limit: 3,
    ...input,
  });
const { locations } = referenceNamed("hdd").case;
const drilling = (input = {}, rows = {}) =>
  changed(
    "hdd",
    { S: 1, ...input },
    { locations: locations.flatMap((row) => (rows[row.name] === null ? [] : { ...row, ...rows[row.name] })) },
  );
const warnings = (file) => warningsOf(calculate(readCase(file)), "en", false);
const checkOf = (file, key) => resultFor(file).checks.find((check) => check.key === key);
const wheel = { along: 0, across: 0, print_width: 0.3, print_length: 0.3, load: 50 };

test("a sound project gets two warnings at most", () => {
  expect(
    [street(), clay(), casing(), drilling(), changed("hdd"), changed("trench-2020"), changed("trench-2012")].map(
      (file) => warnings(file).length,
    ),
  ).toEqual([0, 0, 0, 1, 2, 1, 2]);
});

test.each([
  [street({ gws: undefined }), "no groundwater is assumed, so flotation and water pressure are not checked"],
  [casing({ gws: undefined }), "no groundwater is assumed"],
  [street({ gws: 0.5, H: 1.5 }), "Type the lowest groundwater too"],
  [street({ De: 160, SDR: 17.6, dn: 9.5 }), "The typed wall of 9.5 mm is used, which is thicker than the 9.1 mm"],
  [street({ De: 900, SDR: 17, dn: undefined }), "SDR 17 is not in our catalogue for 900 mm: the wall of 53 mm"],
  [changed("trench-2020", { pd: 8 }), "Was the design pressure typed in bar?"],
  [
    changed("trench-2020", { De: 315, dn: undefined, t_bend: 30, SDR: 11, pd: 1, distance: 500 }),
    "the work does not count at 500 m",
  ],
  [street({ H: 0.5 }), "Cover: 0.5 m is below 0.6 m, our plausibility limit"],
  [casing({ H: 0.5 }), "Cover: 0.5 m is below 0.6 m"],
  [clay({ side_support: true }), "Side support is counted in clay"],
  [street({ R_bend: 4000 }), "Bend radius: 4000 mm is above 10·De = 3150 mm"],
  [street({ gamma_d: 1.7 }), "Dry unit weight: 1.7 kN/m³ is below 9 kN/m³"],
  [clay({ E100: 30 }), "Modulus of the subsoil: 30 MPa is above 25 MPa"],
  [clay({ soil_type: "veen matig voorbelast matig", E100: 6 }), "6 MPa is above 5 MPa"],
  [street({ fv: 0.01 }), "Construction subsidence difference: 0.01 mm is below 1 mm"],
  [street({ fz: 0.015 }), "Settlement difference: 0.015 mm is below 1 mm"],
  [street({ p_vacuum: 0.8 }), "Was it typed in bar?"],
  [street({ gws: 0, gws_low: 2, ballast: 50 }), "Was it typed in kg/m?"],
  [street({ traffic: undefined, qv: 20 }), "20 kPa, is compared with no graph or vehicle."],
  [street({ traffic: undefined, qv: 2 }), "is below half of the lightest graph"],
  [casing({ vehicle: undefined, q_surface: 0.5 }), "is below half of the lightest graph"],
  [
    casing({
      axles: [
        { position: 0, load: 22.5 },
        { position: 2, load: 225 },
      ],
    }),
    "Lightest axle load: 22.5 kN is below 30 kN",
  ],
  [casing({ surface: "weg", wheels: [{ ...wheel, load: 4 }] }), "Lightest wheel load: 4 kN is below 5 kN"],
  [casing({ dn: 6 }), "a thinner wall lowers the stress"],
  [casing({ dn: 60, E: 300 }), "the NEN report for an open trench is far stricter"],
  [
    street({ MRS: 10.3 }),
    "Long-term tensile strength: 10.3 N/mm² is milder for a check than the 10 N/mm² of the material",
  ],
  [street({ alpha_g: 0.00015 }), "0.00015 1/K is milder for a check than the 0.00016 1/K"],
  [clay({ cu: 100 }), "100 kPa is milder for a check than the 50 kPa of the soil chosen from the table"],
  [street({ gamma_f: 1 }), "1 is milder for a check than the 1.1 that is usual"],
  [street({ fm: 0.1 }), "Marston factor: 0.1"],
  [clay({ crater_factor: 0.5 }), "Factor on the crater radius: 0.5"],
  [street({ medium: "gas", pd: 0.01, V_gas: 8 }), "8 is milder for a check than the 11"],
  [casing({ Eg: 20 }), "Stiffness of the soil: 20 N/mm²"],
  [casing({ gamma_soil: 12 }), "Unit weight of the soil: 12 kN/m³"],
  ...Object.entries({ f: 1, fkb: 1, fko: 1, f1: 0.01, f2: 0.00001, f3: 0.1, contact: 2 }).map(([key, value]) => [
    drilling({ [key]: value }),
    new RegExp(`: ${value}.* is milder for a check`),
  ]),
  [drilling({ D_hole: 180 }), "Reamer diameter: 180 mm is below 1.2 times the pipe, 192 mm"],
  [drilling({}, { D: null, 1: null, 2: null, 3: null, 4: null }), "C: the next location lies 68.89 m further"],
  [drilling({}, { D: { H: 1 } }), "D: with a cover of 1 m the ground lies 7.68 m below both ends"],
  [drilling({ dn: 6 }), "Full vacuum would implode the pipe"],
  [drilling({}, { B: { gamma_d: 1.6 }, C: { gamma_d: 1.6 } }), "B, C: Dry unit weight: 1.6"],
])("warning %#", (file, expected) => expect(warnings(file).join("\n")).toMatch(expected));

test("groundwater gets no warning where the pipe passes without it too", () =>
  expect(warnings(street({ gws: 0.5 })).join()).not.toContain("groundwater"));

test("a value within 2% of its catalogue's, or a stricter one, gets no warning", () => {
  expect(warnings(street({ MRS: 10.2, gamma_M: 1.3, gamma_f: 1.08, gamma_d: 17.5 }))).toEqual([]);
  expect(warnings(drilling({}, { D: { H: 1, gws: -2 } })).join()).not.toContain("below both ends");
});

test.each([
  [street({ soil: "klei", cu: 50 }), "(soil): clay does not match sand clean loose from the soil table"],
  [street({ De: 300, dn: 20 }), "20 mm is more than 10% off the 17.6 mm of SDR 17"],
  [street({ gws_low: 1 }), "(gws_low): 1 m must be at least as deep as the highest level, 2 m"],
  [street({ gws: undefined, gws_low: 1 }), "(gws): is missing"],
  [street({ flood_defence: true }), "(H_work): is missing"],
  [street({ kv_min: undefined }), "(kv_min): is missing"],
  [street({ kv_min: undefined, kv_mean: undefined, De: 32, E100: 400 }), "is above the allowed 5; type a value"],
])("refusal %#", (file, expected) => expect(faultsOf(file)).toEqual([expect.stringContaining(expected)]));

describe("in a trench", () => {
  test("the loads take the lowest groundwater, and bearing, water pressure and flotation the highest", () => {
    const [both, high, low] = [{ gws: 0.2, gws_low: 2 }, { gws: 0.2 }, { gws: 2 }].map(
      (input) => resultFor(street(input)).values,
    );
    expect([both.Qn, both.Qk, both.sigma_y2_late]).toEqual([low.Qn, low.Qk, low.sigma_y2_late]);
    expect([both.Pwe, both.u, both.hold_down]).toEqual([high.Pwe, high.u, high.hold_down]);
    expect([both.Qn > high.Qn, both.Pwe < low.Pwe, low.uplift]).toEqual([true, true, undefined]);
  });

  test("only a liquid that stays in the pipe holds it down", () => {
    const contents = (input) => resultFor(street({ gws: 0, ...input })).values.contents;
    expect([contents({}), contents({ stays_full: true, medium: "gas", pd: 0.01 })]).toEqual([0, 0]);
    expect(contents({ stays_full: true })).toBeCloseTo((1e-5 * Math.PI * (315 - 2 * 18.7) ** 2) / 4, 12);
  });

  test("a blank bedding constant is twice the calculated one, also as the lowest", () => {
    const { kv_mean, kv_min, kv_calc } = resultFor(street({ kv_mean: undefined, kv_min: undefined })).values;
    expect([kv_mean, kv_min]).toEqual([2 * kv_calc, 2 * kv_calc]);
  });

  test("without a flood defence there is no safety zone, and only gas keeps its scope", () => {
    expect(resultFor(street()).values.safety_zone).toBeUndefined();
    expect([checkOf(street(), "H3D5"), checkOf(street({ medium: "gas" }), "Phi").status]).toEqual([
      undefined,
      "voldoet",
    ]);
  });
});

test.each([
  [
    "trench",
    (input) => clay({ soil_type: "veen matig voorbelast matig", ...input }),
    ({ values }) => [values.sigma_y2_late, values.sigma_y2_late_strict, values.deflection, values.deflection_strict],
  ],
  [
    "hdd",
    (input) => drilling({}, { D: { soil: "veen", cu: 20, phi: 15, ...input } }),
    ({ locations: { D } }) => [D.sigma_y2, D.sigma_y2_strict, D.deflection, D.deflection_strict],
  ],
])("in peat the strict values of a %s take no side support", (_, file, pick) => {
  const [without, supported] = [false, true].map((side_support) => pick(resultFor(file({ side_support }))));
  expect([supported[0] < without[0], supported[1], supported[3] > 2 * supported[2]]).toEqual([true, without[1], true]);
});

test.each([
  [street, "implosion_vacuum", { p_vacuum: 100, SDR: 26 }, "vacuum"],
  [(input) => drilling({ dn: 6, ...input }), "implosion_vacuum", { p_vacuum: 100 }, "vacuum"],
  [street, "H_min", { H_min: 1.2 }, "the required cover"],
  [casing, "H_min", { H_min: 3 }, "the required cover"],
  [drilling, "H_min", { H_min: 3 }, "the required cover"],
])("a typed limit is checked, and leaves the list of what is not: %#", (file, key, input, item) => {
  expect([checkOf(file(), key), checkOf(file(input), key).status]).toEqual([undefined, "voldoet niet"]);
  expect([file(), file(input)].map((each) => resultFor(each, "en").unchecked.includes(item))).toEqual([true, false]);
});

describe("in a drilling", () => {
  test("the exit lies where the path ends", () => {
    expect([0.1, 1].map((exit_height) => resultFor(drilling({ exit_height })).verdict)).toEqual([
      "voldoet",
      "onvolledig",
    ]);
    expect(resultFor(drilling({ L5: 40 })).warnings[0]).toContain("m boven de intrede, meer dan 3 m");
  });

  test("clay allows the smaller of the drained and the undrained pressure, and its cohesion counts", () => {
    const row = (entries) =>
      resultFor(drilling({}, { 7: { soil: "klei", phi: 17.5, E100: 4, cu: 100, ...entries } })).locations[7];
    expect(row({}).p_max).toBe(row({}).p_max_drained);
    expect([row({ c: 13 }).p_max > row({}).p_max, row({ cu: 2 }).p_max < row({ cu: 2 }).p_max_drained]).toEqual([
      true,
      true,
    ]);
  });

  test("a plastic zone smaller than the hole, in very soft sand, is no fault", () => {
    const { Rp_max, p_max, pf, u } = resultFor(drilling({}, { D: { E100: 0.5 } })).locations.D;
    expect([Rp_max < 0.2125, p_max > u, p_max < pf + u]).toEqual([true, true, true]);
  });

  test("open water weighs on the pipe, the mud column and the allowed pressure alike", () => {
    const [bed, deep] = [0, -3].map((gws) => resultFor(drilling({}, { D: { gws } })).locations.D);
    expect([deep.Qs, deep.sigma_vert, deep.u, deep.p_max, deep.p_st]).toEqual(
      [bed.Qs, bed.sigma_vert, bed.u + 30, bed.p_max + 30, bed.p_st + 0.981 * 11.5 * 3].map((value) =>
        expect.closeTo(value, 9),
      ),
    );
  });
});

test("an ordinary 10 bar is not taken for a slip where the method does not apply", () => {
  const all = warnings(changed("trench-2020", { De: 315, dn: undefined, t_bend: 30, SDR: 11, pd: 1 })).join();
  expect([all.includes("must stay below 40"), all.includes("typed in bar")]).toEqual([true, false]);
});
