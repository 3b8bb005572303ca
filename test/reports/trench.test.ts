import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { trench } from "../../src/reports/trench/report";
import { randomCase } from "../support/random-cases";
import { changed, faultsOf, matchesPrinted, resultFor } from "../support/references";

const liquid = (input = {}) => changed("trench-2020", input);
const gas = (input = {}) => changed("trench-2012", input);
const failing = ({ checks }) => checks.filter(({ status }) => status !== "voldoet").map(({ key }) => key);

test("the sections are numbered 1 to 24 as reviewers know them, and flotation and surge follow", () => {
  expect(trench.sections.map(({ number }) => Number(number))).toEqual(
    Array.from({ length: 26 }, (_, index) => index + 1),
  );
});

test("published: the note with the 2020 report has zones of 6.80 and 13.73 m for a work of 1.70 m", () => {
  const { values } = resultFor(liquid({ H_work: 1.7 }));
  expect([matchesPrinted(values.stability_zone, "6.80"), matchesPrinted(values.safety_zone, "13.73")]).toEqual([
    true,
    true,
  ]);
});

test("with SDR 17 the 2020 example passes as published, and fails empty", () => {
  const result = resultFor(liquid({ dn: undefined, t_bend: undefined, SDR: 17 }));
  expect(result.values.dn).toBe(7.4);
  expect(result.verdict).toBe("voldoet niet");
  expect(failing(result)).toEqual(["sigma_y2_early_strict"]);
});

test("a material fills in what is not typed", () => {
  const { values } = resultFor(liquid({ material: "pe 80", MRS: undefined, nu: undefined }));
  expect([values.MRS, values.nu, values.E_short]).toEqual([8, 0.4, 975]);
  expect(faultsOf(liquid({ material: "PE80", E_long: undefined }))).toEqual([
    expect.stringContaining("(E_long): is missing"),
  ]);
});

test("a result holds only what applies", () => {
  const keys = (file) => Object.keys(resultFor(file).values);
  expect(keys(gas())).toEqual(expect.arrayContaining(["Phi", "GB", "Nq", "E1", "qv", "ix"]));
  for (const key of ["H3D5", "RB", "dc", "r_bend", "E100_norm"]) expect(keys(gas())).not.toContain(key);
  const pressureless = resultFor(liquid({ medium: "drukloos", pd: undefined }));
  expect(pressureless.values).toMatchObject({ pd: 0, frr: 1, disturbance_zone: 0 });
  expect(pressureless.checks.map(({ key }) => key)).not.toContain("H3D5");
});

describe("the verdict", () => {
  test("is that the method does not apply beyond its scope", () => {
    const { verdict, warnings } = resultFor(
      liquid({ De: 630, dn: 57.2, R_bend: undefined, t_bend: undefined, pd: 0.8 }),
    );
    expect(verdict).toBe("methode niet van toepassing");
    expect(warnings[0]).toContain("Buiten het bereik");
  });

  test("is withheld while a reading belongs to another cover", () => {
    expect(resultFor(gas({ H: 1.2, H_read: 0.8 })).verdict).toBe("onvolledig");
    expect(resultFor(gas({ H: 1.2 })).verdict).toBe("voldoet");
  });

  test("fails where the soil cannot bear the load", () => {
    expect(failing(resultFor(liquid({ cu: 5 })))).toEqual(["Qsum_early", "Qsum_late"]);
  });
});

test.each([
  [gas({ qv: undefined }), "Voorlopig: de verkeersdruk van grafiek I"],
  [gas(), "Voorlopig: V = 11"],
  [gas({ qv: 50 }), /verkeersdruk van 50 kPa ligt meer dan 15% onder de berekende 72,\d+ kPa/],
  [gas({ L: 5000 }), "ligt onder 20"],
  [liquid(), "is begrensd op de passieve"],
  [liquid({ distance: 5 }), "binnen de veiligheidszone"],
  [liquid({ distance: 8 }), "buiten de veiligheidszone"],
  [liquid({ position: "kruisend", crater_factor: 2 }), "kruist het werk"],
])("warning %#", (file, expected) => {
  expect(resultFor(file).warnings.join("\n")).toMatch(expected);
});

test.each([
  [{ H: 800 }, "cover (H): 800 is not allowed; allowed: 0.2 to 100 m"],
  [{ H: undefined }, "cover (H): is missing; allowed: 0.2 to 100 m"],
  [{ soil: "grind" }, 'soil (soil): "grind" is not allowed; allowed: sand, clay or peat'],
  [{ dn: 70, t_bend: undefined }, "wall thickness (dn): 70 mm must be less than De/2 = 62.5 mm"],
  [{ E_long: 1000 }, "(E_long): 1000 N/mm² may not exceed the short-term modulus, 975"],
  [{ medium: "drukloos" }, "(pd): 0.3 N/mm² must be 0"],
  [{ R_bend: 100 }, "(R_bend): 100 mm must be at least De = 125 mm"],
  [{ t_bend: 10 }, "(t_bend): 10 mm must be at least dn = 11.4 mm"],
  [{ kv_min: 0.1 }, "(kv_min): 0.1 N/mm³ may not exceed the mean, 0.06"],
  [{ L: 1000, kv_mean: 0.001, kv_min: 0.001 }, "the method needs a λL of 3 or more"],
  [{ gws: 0.5 }, "(gamma_n): is missing"],
  [{ gws: 0.82, soil: "zand" }, "(gamma_n): is missing"],
  [{ gws: 0.5, gamma_n: 9 }, "(gamma_n): 9 must be 10 kN/m³ or more"],
  [{ gamma_d: 0 }, "(gamma_d): 0 must be more than 0"],
  [{ gws: 0, gamma_n: 10, gamma_f: 1 }, "the soil floats"],
  [{ position: "kruisend" }, "(crater_factor): is missing"],
  [{ cu: undefined }, "(cu): is missing"],
])("%j is refused", (input, expected) => {
  expect(faultsOf(liquid(input))).toEqual([expect.stringContaining(expected)]);
});

describe("on random cases", () => {
  const holds = (property) =>
    fc.assert(
      fc.property(randomCase("trench"), (file) => void property(resultFor(file), file)),
      { numRuns: 300 },
    );
  const varied = (file, input) => resultFor({ ...file, input: { ...file.input, ...input } }).values;

  test("the real soil load lies between the neutral and the passive one", () => {
    holds(({ values: { Qn, Qk, Qp } }) => expect([Qn <= Qk, Qk <= Qp]).toEqual([true, true]));
  });

  test("a strict value is never below the published one", () => {
    holds(({ values }) => {
      for (const key of Object.keys(values).filter((name) => name.endsWith("_strict"))) {
        expect(values[key]).toBeGreaterThanOrEqual(values[key.replace("_strict", "")]);
      }
    });
  });

  test("the verdict is voldoet exactly when every unity check is at most 1", () => {
    holds(({ checks, verdict }) => expect(verdict === "voldoet").toBe(checks.every(({ unity }) => unity <= 1)));
  });

  test("more traffic adds stress, and side support relieves it", () => {
    holds(({ values }, file) => {
      expect(varied(file, { qv: values.qv + 1 }).sigma_y2_early).toBeGreaterThan(values.sigma_y2_early);
      expect(varied(file, { side_support: true }).Mq_late).toBeLessThan(varied(file, { side_support: false }).Mq_late);
    });
  });
});
