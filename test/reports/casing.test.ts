import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { step } from "../../src/index";
import { randomCase } from "../support/random-cases";
import { changed, faultsOf, matchesPrinted, resultFor } from "../support/references";
import { sharedReport } from "../support/sheets";

const concrete = (input = {}) => changed("casing-concrete", input);
const steel = (input = {}) => changed("casing-steel", input);
const statuses = (file) => Object.fromEntries(resultFor(file).checks.map(({ key, status }) => [key, status]));

test.each([
  ["g_soil", concrete({ g_soil: undefined }), "70.3"],
  ["q_surface", concrete({ q_surface: undefined, vehicle: "i" }), "61.6"],
  ["c_bedding", concrete({ c_bedding: undefined, beta: 60 }), "1.52"],
  ["l_min", steel(), "7637"],
  ["y_long", steel(), "3.37"],
  ["sigma_strict", steel(), "82.1"],
  ["p_outside", steel(), "105.6"],
  ["p_buckle", steel(), "462.4"],
])("regression: %s", (key, file, expected) => expect(matchesPrinted(resultFor(file).values[key], expected)).toBe(true));

test("regression: M_long of the steel example is 36.8e6 Nmm", () => {
  expect(matchesPrinted(resultFor(steel()).values.M_long / 1e6, "36.8")).toBe(true);
});

test("published: the six test set-ups, whose k is 0.287 over their m", () => {
  const setups = [1, 2, 3, 4, 5, 6].map((test_setup) => resultFor(concrete({ k_test: undefined, test_setup })).values);
  expect(setups.map(({ k_test }) => k_test)).toEqual([0.9, 0.97, 0.99, 1, 1.04, 1.06]);
  for (const { k_test, m_test } of setups) expect(0.287 / m_test).toBeCloseTo(k_test, 2);
});

test("a result with no limit is not checked, and never passes", () => {
  expect(statuses(steel({ sigma_limit: 200 }))).toEqual({
    sigma: "voldoet",
    sigma_strict: "voldoet",
    deflection: "niet getoetst",
    sigma_long: "voldoet",
    buckling: "voldoet",
  });
  expect(resultFor(steel({ sigma_limit: 200 }))).toMatchObject({
    verdict: "onvolledig",
    warnings: expect.arrayContaining([expect.stringContaining("Niet getoetst")]),
  });
  expect(resultFor(steel({ sigma_limit: 200, deflection_limit: 3 })).verdict).toBe("voldoet");
  expect(resultFor(steel({ sigma_limit: 50 })).verdict).toBe("voldoet niet");
});

test("for a stony pipe either limit is enough, and both count when both are typed", () => {
  expect(statuses(concrete())).toEqual({ safety: "niet getoetst", sigma: "niet getoetst" });
  expect(statuses(concrete({ safety_required: 1.5 }))).toEqual({ safety: "voldoet" });
  expect(statuses(concrete({ sigma_limit: 5 }))).toEqual({ sigma: "voldoet" });
  expect(statuses(concrete({ safety_required: 2, sigma_limit: 5 }))).toEqual({
    safety: "voldoet niet",
    sigma: "voldoet",
  });
});

test("from n = 1500 the formulas do not apply", async () => {
  const file = steel({ Di: 990, dn: 10, E: 1000, Eg: 1.5, sigma_limit: 200, deflection_limit: 3 });
  const { values, verdict, warnings } = resultFor(file);
  expect([values.n, values.M, values.sigma, values.deflection]).toEqual([1500, undefined, undefined, undefined]);
  expect([verdict, warnings[0]]).toEqual([
    "methode niet van toepassing",
    expect.stringContaining("gelden de formules niet"),
  ]);
  expect((await (await sharedReport(file)).values())("verdict")).toBe(verdict);
});

test("provisional values say so beside the verdict, until they are replaced", async () => {
  const provisional = (file) => resultFor(file).warnings.filter((warning) => warning.startsWith("Voorlopig"));
  const unread = concrete({ g_soil: undefined, q_surface: undefined, vehicle: "i" });
  expect(provisional(unread)).toHaveLength(2);
  expect(provisional(concrete({ vehicle: "i" }))).toEqual([]);
  expect(provisional(steel({ q_surface: undefined, axles: [{ position: 0, load: 465 }] }))).toEqual([]);
  expect((await (await sharedReport(unread)).values())("warnings").split("\n")).toEqual(
    expect.arrayContaining(provisional(unread).map((warning) => `! ${warning}`)),
  );
});

test("a reading takes precedence, for the cover at which it was read", () => {
  expect(resultFor(steel({ vehicle: "n" })).values.q_surface).toBe(55);
  expect(resultFor(steel({ vehicle: "n" })).warnings.join()).toContain("meer dan 15% onder");
  expect(resultFor(steel({ H: 2, H_read: 2.5, sigma_limit: 200, deflection_limit: 3 })).verdict).toBe("onvolledig");
});

test("the surface load has a floor of 20 kPa, and corrosion raises the stress", () => {
  expect(resultFor(steel({ q_surface: 1 })).values.Q_surface).toBeCloseTo(0.612 * 20, 12);
  expect(resultFor(steel({ dn_corroded: 3 })).values.sigma / resultFor(steel()).values.sigma).toBeCloseTo(4, 12);
});

test.each([
  [steel({ q_surface: undefined }), "(vehicle): is missing"],
  [steel({ q_surface: undefined, surface: "weg" }), "(vehicle): is missing"],
  [steel({ q_surface: undefined, surface: "weg", vehicle: "LM71" }), "LM71 does not run on a road"],
  [steel({ q_surface: undefined, vehicle: "LM1" }), "LM1 does not run on rails"],
  [steel({ q_surface: undefined, vehicle: "LM71" }), "(rail_class): is missing"],
  [steel({ axles: [{ position: 0 }] }), "own axles, row 1: load (load): is missing"],
  [steel({ dn_corroded: 7 }), "7 mm may not exceed dn = 6 mm"],
  [concrete({ P_test: undefined }), "(P_test): is missing"],
])("refusal %#", (file, expected) => expect(faultsOf(file)).toEqual([expect.stringContaining(expected)]));

test("on random cases the impact factor is at least 1, and a second track never lowers the pressure", () => {
  fc.assert(
    fc.property(randomCase("casing"), (file) => {
      const [single, double] = [false, true].map(
        (double_track) => resultFor({ ...file, input: { ...file.input, double_track } }).values,
      );
      expect([
        single.S_impact >= 1,
        double.q_surface >= single.q_surface && (double.q_vehicle ?? 0) >= (single.q_vehicle ?? 0),
      ]).toEqual([true, true]);
    }),
    { numRuns: 50 },
  );
});

test("published: example 4.3 of the American Lifelines Alliance has Be = 0.216, and 178 psi before the factor", () => {
  const [psi, inch] = [0.00689476, 25.4];
  const [dn, Di] = [0.375 * inch, (24 - 0.375) * inch];
  const Be = step("CORUS.KNIK.STEUN", (1.5 * (Di + 2 * dn)) / 1000, Di, dn);
  const pressure = step("CORUS.KNIK", 1, 0.216, 500 * psi, 29e6 * psi, dn, Di, dn, 1) / 1000 / psi;
  expect([matchesPrinted(Be, "0.216"), matchesPrinted(pressure, "178")]).toEqual([true, true]);
});

describe("the loads of public roads and railways", () => {
  const pressure = (input) => resultFor(steel({ q_surface: undefined, ...input })).values.q_surface;

  test("LM1 is its four wheels, plus 9 kPa", () => {
    const wheels = [0, 1.2].flatMap((along) =>
      [0, 2].map((across) => ({ along, across, print_width: 0.4, print_length: 0.4, load: 150 })),
    );
    expect(pressure({ surface: "weg", vehicle: "LM1" })).toBeCloseTo(pressure({ surface: "weg", wheels }) + 9, 9);
  });

  test("LM71 agrees with axles 1.6 m apart that stand for its 80 kN/m, and grows with its class", () => {
    const axles = Array.from({ length: 44 }, (_, index) => ({
      position: 1.6 * index,
      load: index >= 20 && index < 24 ? 250 : 80 * 1.6,
    }));
    for (const H of [2, 4, 8]) {
      expect(pressure({ H, vehicle: "LM71", rail_class: 1 }) / pressure({ H, axles })).toBeCloseTo(1, 2);
      expect(pressure({ H, vehicle: "LM71", rail_class: 1.21 }) / pressure({ H, axles })).toBeCloseTo(1.21, 2);
    }
  });

  test("I is the graph on a road, and stays the rail vehicle i on rails", () => {
    expect(pressure({ surface: "weg", vehicle: "I" })).toBe(step("QV.DRUK", "I", 2.5, 612));
    expect(pressure({ surface: "weg", vehicle: "II" })).toBe(step("QV.DRUK", "II", 2.5, 612));
    expect(pressure({ vehicle: "I" })).toBe(pressure({ vehicle: "i" }));
  });
});
