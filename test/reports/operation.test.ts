import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { buildDocument } from "../../src/document/build";
import { size, step } from "../../src/index";
import { readCase } from "../../src/input/case-file";
import { PipeList } from "../../src/input/pipe-list";
import { reportWithId } from "../../src/reports/reports";
import { real } from "../support/random-cases";
import { changed, faultsOf, resultFor } from "../support/references";
import { uncheckedInAny } from "../../src/engine/result";

const main = { De: 160, dn: 9.5, pd: 0.4, medium: "vloeistof" };

/** A made-up PE100 rising main, which passes while surge and the test are not typed. */
const risingMain = (input = {}) =>
  JSON.parse(
    JSON.stringify({
      ...{ format: 1, report: "trench" },
      input: {
        ...{
          ...main,
          edition: 2020,
          S: 1,
          material: "PE100",
          dT: 5,
          H: 1,
          alpha: 180,
          beta: 120,
          flood_defence: false,
        },
        ...{ fv: 5, fz: 5, mu: 0.02, soil_type: "zand schoon matig", traffic: "1/2 II", ...input },
      },
    }),
  );

const checkOf = ({ checks }, key) => checks.find((check) => check.key === key);

test("published: the Plastics Pipe Institute's 78.8 psi at 7 ft/s in SDR 17, within 2.5%", () => {
  const surge = step("DRUKSTOOT", 1000, step("GOLFSNELHEID", 1000, 0.1, 1034, 150, 10), 2.134);
  expect(Math.abs(surge / 0.543 - 1)).toBeLessThan(0.025);
});

describe.each([
  ["a trench", risingMain],
  ["a drilling in five parts", (input) => changed("hdd", { ...main, material: "PE100", E_short: undefined, ...input })],
  ["a drilling along any path", (input) => changed("bore", { ...main, dT: 5, SDR: undefined, D_hole: 400, ...input })],
])("in %s", (_, fileWith) => {
  test("regression: PE100 160 × 9.5 at 0.4 N/mm² and 1.5 m/s", () => {
    const result = resultFor(fileWith({ velocity: 1.5 }));
    const { wave_speed, p_surge, sigma_surge, p_vacuum, S, MRS } = result.values;
    expect([wave_speed.toFixed(1), p_surge.toFixed(3), sigma_surge.toFixed(2), p_vacuum]).toEqual([
      "274.5",
      "0.412",
      "6.46",
      100,
    ]);
    expect(checkOf(result, "surge")).toMatchObject({ value: sigma_surge, limit: S * MRS });
  });

  test("the stresses are those of a design pressure that is as high", () => {
    const { values, ...result } = resultFor(fileWith({ p_surge: 0.25, p_test: 0.9 }));
    expect(values.sigma_surge).toBeCloseTo(resultFor(fileWith({ pd: 0.65 })).values.sigma_y1, 9);
    expect(values.sigma_test).toBeCloseTo(resultFor(fileWith({ pd: 0.9 })).values.sigma_y1, 9);
    expect(checkOf(result, "test_pressure")).toMatchObject({
      value: values.sigma_test,
      limit: 1.5 * values.sigma_allow,
    });
  });

  test("an item leaves 'not checked' exactly when its check is made", () => {
    const items = { surge: "waterslag", test_pressure: "de beproevingsdruk", implosion_vacuum: "onderdruk" };
    for (const input of [{}, { velocity: 1 }, { p_surge: 0 }, { p_test: 0.6 }, { p_vacuum: 10 }]) {
      const result = resultFor(fileWith(input));
      for (const [key, item] of Object.entries(items))
        expect([input, item, result.unchecked.includes(item)]).toEqual([input, item, !checkOf(result, key)]);
    }
  });
});

test("the inside of a moulded bend counts, as it does for the design pressure", () => {
  const { values } = resultFor(risingMain({ R_bend: 240, p_surge: 0.25, p_test: 0.9 }));
  const atPressure = (pd) => resultFor(risingMain({ R_bend: 240, pd })).values.sigma_p_in;
  expect(values.sigma_surge).toBeCloseTo(atPressure(0.65), 9);
  expect(values.sigma_test).toBeCloseTo(atPressure(0.9), 9);
});

test("either check can fail a pipe that passes without it", () => {
  const failing = (input) =>
    resultFor(risingMain(input)).checks.flatMap(({ key, status }) => (status === "voldoet" ? [] : key));
  expect([failing({}), failing({ velocity: 4, p_vacuum: 0 }), failing({ p_test: 1.6 })]).toEqual([
    [],
    ["surge"],
    ["test_pressure"],
  ]);
});

test("a faster flow or a higher test never gives a milder check", () =>
  fc.assert(
    fc.property(real(0.01, 5), real(0.4, 7), real(1, 2), (velocity, p_test, factor) => {
      const [low, high] = [1, factor].map((by) =>
        resultFor(risingMain({ velocity: by * velocity, p_test: by * p_test })),
      );
      for (const { key, unity } of low.checks) expect(checkOf(high, key).unity).toBeGreaterThanOrEqual(unity);
    }),
  ));

describe("the vacuum", () => {
  const thin = { dn: 4.9, pd: 0.2 };

  test("follows the surge while it is blank, and a typed one goes first", () => {
    const used = (input) => resultFor(risingMain(input)).values.p_vacuum;
    expect([used({}), used({ p_surge: 0.03 }), used({ p_surge: 0.3 }), used({ p_surge: 0.3, p_vacuum: 20 })]).toEqual([
      undefined,
      30,
      100,
      20,
    ]);
  });

  test("says what may lower it, when it fails and was not typed", () => {
    const [derived, typed] = [{}, { p_vacuum: 100 }].map((input) =>
      resultFor(risingMain({ ...thin, velocity: 1, ...input })),
    );
    expect([derived, typed].map((result) => checkOf(result, "implosion_vacuum").status)).toEqual([
      "voldoet niet",
      "voldoet niet",
    ]);
    expect(derived.warnings[0]).toMatch(/100 kPa volgt uit de drukstoot.*beluchter of een waterslagberekening/);
    expect(typed.warnings.join()).not.toContain("beluchter");
  });

  test("is not taken for a slip of the unit when it is small and was not typed", () =>
    expect(resultFor(risingMain({ p_surge: 0.001 })).warnings.join()).not.toContain("bar"));
});

test("a test below the design pressure is refused", () =>
  expect(faultsOf(risingMain({ p_test: 0.3 }))).toEqual([
    "test pressure (p_test): 0.3 N/mm² is below the design pressure; allowed: 0.4 to 15 N/mm²",
  ]));

test("EN 805's test pressure, by hand", () => {
  const offered = [[0.4, 0.412], [0.4], [1]].map((args) => step("PROEFDRUK", ...args).toFixed(3));
  expect(offered).toEqual(["0.912", "0.900", "1.700"]);
});

test("gas and a duct have no surge, and are told that what they typed is not used", () => {
  const [gas, duct] = [{ medium: "gas" }, { medium: "drukloos", pd: 0 }].map((input) =>
    resultFor(risingMain({ ...input, velocity: 2, p_test: 1 })),
  );
  for (const result of [gas, duct]) {
    expect([checkOf(result, "surge"), checkOf(result, "test_pressure"), result.values.p_vacuum]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(result.warnings.join()).toContain("alleen bij een vloeistof");
    expect(result.unchecked).not.toContain("waterslag");
  }
  expect([gas, duct].map(({ unchecked }) => unchecked.includes("de beproevingsdruk"))).toEqual([true, false]);
});

test("sizing calculates the surge anew for each wall", () => {
  const [calm, fast] = [{}, { velocity: 4, p_vacuum: 0 }].map((input) => size(risingMain({ dn: undefined, ...input })));
  expect([fast.dn > calm.dn, fast.governing.dn.check]).toEqual([true, "surge"]);
  expect(resultFor(risingMain({ dn: fast.dn, velocity: 4, p_vacuum: 0 })).verdict).toBe("voldoet");
});

test("in a list, a row's own velocity goes before a shared surge", () => {
  const shared = readCase(risingMain({ p_surge: 0.1 })).input;
  const grid = [
    ["De", "stroomsnelheid [m/s]", "beproevingsdruk [bar]"],
    [160, 1.5, 9],
    [160, "", ""],
  ];
  const list = new PipeList(grid, reportWithId("trench"), shared);
  const [own, other] = [1, 2].map((row) => list.trialAt(row).calculation.values);
  expect([own.number("p_surge").toFixed(3), own.number("p_test"), other.number("p_surge")]).toEqual([
    "0.412",
    0.9,
    0.1,
  ]);
});

test("the document works the section out, or says that it leaves it out", () => {
  const textsOf = (input) =>
    buildDocument(readCase(risingMain(input)), "en")
      .blocks.flatMap(({ words }) => (words ? [words.map(({ text }) => text).join("")] : []))
      .join("\n");
  expect(textsOf({})).toMatch(/Not checked\nSurge; the test pressure[^]*Left out, .*26 Surge and pressure test\.\n/);
  expect(textsOf({ medium: "drukloos", pd: 0 })).toMatch(/Left out, .*26 Surge and pressure test\.\n/);
  expect(textsOf({ velocity: 1.5 })).toMatch(
    /\n26 {2}Surge and pressure test\nSpeed of the pressure wave[^]*Hoop stress in the surge[^]*\nNot checked: the test pressure.$/,
  );
});

test("a list says that surge and the pressure test are not checked unless a row gives them", () =>
  expect(uncheckedInAny(reportWithId("trench"), "en")).toMatch(/surge.*the test pressure/));

test("a typed surge of 0 is warned of", () =>
  expect(resultFor(changed("trench-2020", { velocity: 4, p_surge: 0 }), "en").warnings.join()).toContain(
    "A surge of 0",
  ));
