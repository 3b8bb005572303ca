import fc from "fast-check";
import { expect, test } from "vitest";
import { randomCase } from "../support/random-cases";
import { changed, faultsOf, matchesPrinted, resultFor } from "../support/references";
import { openReport } from "../support/sheets";

const concrete = (input = {}) => changed("casing-concrete", input);
const steel = (input = {}) => changed("casing-steel", input);
const statuses = (file) => Object.fromEntries(resultFor(file).checks.map(({ key, status }) => [key, status]));

test.each([
  ["g_soil", concrete({ g_soil: undefined }), "70.3"],
  ["q_surface", concrete({ q_surface: undefined, vehicle: "i" }), "61.6"],
  ["c_bedding", concrete({ c_bedding: undefined, beta: 60 }), "1.52"],
  ["l_min", steel(), "7637"],
  ["y_long", steel(), "3.37"],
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
    deflection: "niet getoetst",
    sigma_long: "voldoet",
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
  expect((await (await openReport(file)).values())("verdict")).toBe(verdict);
});

test("provisional values say so beside the verdict, until they are replaced", async () => {
  const provisional = (file) => resultFor(file).warnings.filter((warning) => warning.startsWith("Voorlopig"));
  const unread = concrete({ g_soil: undefined, q_surface: undefined, vehicle: "i" });
  expect(provisional(unread)).toHaveLength(2);
  expect(provisional(concrete({ vehicle: "i" }))).toEqual([]);
  expect(provisional(steel({ q_surface: undefined, axles: [{ position: 0, load: 465 }] }))).toEqual([]);
  expect((await (await openReport(unread)).values())("warnings").split("\n")).toEqual(provisional(unread));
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
  [steel({ q_surface: undefined, surface: "weg" }), "wheels (wheels): 0 filled in; allowed: 1 to 128 rows"],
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
      expect([single.S_impact >= 1, double.q_vehicle >= single.q_vehicle]).toEqual([true, true]);
    }),
    { numRuns: 50 },
  );
});
