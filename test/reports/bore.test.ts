import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { size, step } from "../../src";
import { readCase, writeCase } from "../../src/input/case-file";
import { conversions } from "../../src/reports/conversions";
import { randomCase, real } from "../support/random-cases";
import { changed, faultsOf, matchesPrinted, referenceNamed, resultFor } from "../support/references";

const reference = referenceNamed("bore");
const edited = (rows, changes) =>
  rows.flatMap((row) => (changes[row.name] === null ? [] : { ...row, ...changes[row.name] }));
const duct = (input = {}, locations = {}, segments = {}) =>
  changed("bore", input, {
    locations: edited(reference.case.locations, locations),
    segments: edited(reference.case.segments, segments),
  });
const checkOf = (file, wanted) => resultFor(file).checks.find(({ key }) => key === wanted);
const everyRow = (change) => Object.fromEntries(reference.case.locations.map(({ name }) => [name, change]));

describe("the published duct", () => {
  test("has the strict figures that were computed with the method (not published)", () => {
    const { locations, segments } = resultFor(duct());
    const found = [...["1", "3", "6"].map((name) => locations[name].p_min_pilot_strict), segments.A.Ttot_strict];
    expect(["49.6", "90.5", "76.5", "4488"].map((figure, index) => matchesPrinted(found[index], figure))).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test("gets its bedding constants and traffic pressures within 1.5% where they are left blank", () => {
    const { locations } = resultFor(duct({}, everyRow({ kv_mean: undefined, qv: undefined })));
    const ratios = reference.case.locations.flatMap((row) =>
      ["kv_mean", "qv"].filter((key) => key in row).map((key) => locations[row.name][key] / row[key]),
    );
    expect([ratios.length, ratios.filter((ratio) => !(Math.abs(ratio - 1) < 0.015))]).toEqual([8, []]);
  });

  test("is written back as it was read", () => expect(writeCase(readCase(duct()))).toMatchObject(duct()));
});

describe("the path", () => {
  /** Walks along the pipe in small steps, knowing nothing of arcs. */
  function walked({ input, segments }, until = Infinity) {
    let [slope, depth, chainage, deepest, x] = [(input.alpha1 * Math.PI) / 180, 0, 0, 0, 0];
    for (const { length, Rv = Infinity } of segments) {
      const ds = Math.max(Math.min(length, until - x), 0) / 2000;
      for (let index = 0; index < 2000; index++) {
        const middle = slope - ds / Rv / 2;
        [depth, chainage, slope] = [depth + ds * Math.sin(middle), chainage + ds * Math.cos(middle), slope - ds / Rv];
        deepest = Math.max(deepest, depth);
      }
      x += length;
    }
    return { depth, chainage, deepest, exit: (-slope * 180) / Math.PI };
  }

  test("agrees with numerical integration", () =>
    fc.assert(
      fc.property(randomCase("bore"), (file) => {
        const [{ values, locations }, end] = [resultFor(file), walked(file)];
        const pairs = [
          [values.level_end, file.input.level_in - end.depth],
          [values.L_horizontal, end.chainage],
          [values.depth_max, end.deepest],
          [values.alpha2, end.exit],
          ...file.locations.flatMap(({ name, x }) =>
            ["depth", "chainage"].map((key) => [locations[name][key], walked(file, x)[key]]),
          ),
        ];
        for (const [found, expected] of pairs) expect(found).toBeCloseTo(expected, 4);
      }),
      { numRuns: 30 },
    ));

  test("gives a row on a boundary the tightest radius, and combines two radii", () => {
    const { locations, segments } = resultFor(duct({}, {}, { D2: { Rh: -35 } }));
    expect([locations[3].R, locations[4].R]).toEqual([undefined, 35]);
    for (const R of [segments.D2.R, locations[5].R]) expect(R).toBeCloseTo(35 / Math.SQRT2, 9);
  });

  test("takes levels in the place of a cover and a groundwater depth", () => {
    const { z_ground } = resultFor(duct()).locations[5];
    const { H, gws } = resultFor(
      duct({}, { 5: { H: undefined, gws: undefined, ground_level: z_ground, water_level: z_ground + 2 } }),
    ).locations[5];
    expect([H, gws].map((value) => value.toFixed(6))).toEqual(["5.280000", "-2.000000"]);
  });
});

test("the strict gradient is that of a Bingham fluid in a slot, integrated numerically", () =>
  fc.assert(
    fc.property(
      real(120, 600),
      real(40, 100),
      real(1, 2000),
      real(0.002, 0.1),
      real(2, 60),
      (hole, inner, flow, eta, tau_y) => {
        const gradient = 1000 * step("HDD.DRUKVERVAL.STRIKT", hole, inner, flow, eta, tau_y);
        const [half, slices] = [(hole - inner) / 4000, 20_000];
        let [speed, total] = [0, 0];
        // From the wall inward, the speed grows by what the shear stress exceeds the yield stress.
        for (let index = slices; index > 0; index--) {
          const gain = ((Math.max((gradient * half * (index - 0.5)) / slices - tau_y, 0) / eta) * half) / slices;
          total += speed + gain / 2;
          speed += gain;
        }
        expect(((total / slices) * (Math.PI / 4) * (hole ** 2 - inner ** 2) * 0.06) / flow).toBeCloseTo(1, 3);
      },
    ),
  ));

test("without flow the strict gradient is the five-part report's", () =>
  expect(step("HDD.DRUKVERVAL.STRIKT", 165, 52, 0, 0.009, 13.4)).toBeCloseTo(step("HDD.DP", 13.4, 1, 165, 52), 6));

test("the strict pull force is the recursion over the bends", () =>
  fc.assert(
    fc.property(randomCase("bore"), (file) => {
      const { segments, values } = resultFor(file);
      let carried = 0;
      for (const { name } of file.segments.toReversed()) {
        const { T1, T2, T3b_sum, angle = 0, Ttot, Ttot_strict } = segments[name];
        carried += 2 * (T1 + T2 + T3b_sum + carried) * Math.sin((angle * Math.PI) / 360) * values.f3;
        expect(Ttot_strict / (T1 + T2 + T3b_sum + carried)).toBeCloseTo(1, 10);
        expect(Ttot_strict * (1 + 1e-12)).toBeGreaterThanOrEqual(Ttot);
      }
    }),
    { numRuns: 30 },
  ));

test("the five-part example, converted, keeps its service-phase stresses, except where B and G now lie in their bend", () => {
  const file = changed("hdd");
  const answers = {
    flood_defence: "nee",
    level_in: 0,
    D_pilot: 200,
    eta: 0.01,
    flow_pilot: 100,
    flow_ream: 100,
    flow_pull: 100,
  };
  const [before, after] = [file, writeCase(conversions[0].convert(readCase(file), answers))].map((each) =>
    resultFor(each),
  );
  const differing = Object.keys(before.locations).filter((name) =>
    ["sigma_q", "sigma_y2", "sigma_y2_strict", "sigma_x"].some(
      (key) => !(Math.abs(after.locations[name][key] / before.locations[name][key] - 1) < 0.002),
    ),
  );
  expect([differing, after.values.f1, after.verdict === "onvolledig"]).toEqual([["B", "G"], before.values.f1, false]);
});

test.each([
  [duct({}, { 1: null, 2: null }), "the bend from 10.64 to 21.63 m has no row"],
  [duct({}, {}, { B: { Rv: -10 } }), "allowed: a slope of at most 60°"],
  [duct({}, {}, { C1: { Rh: 5 } }), "allowed: at most 90° in a segment"],
  [duct({}, {}, { B: { Rv: 0 } }), "(Rv): 0 m is not allowed"],
  [duct({}, { 1: { ground_level: 0.5 } }), "more than 0.05 m off"],
  [duct({}, { 1: { water_level: 0.5 } }), "that the water level gives"],
  [duct({}, { 1: { H: undefined, ground_level: -9 } }), "allowed: 0.05 to 100 m"],
  [duct({}, { 1: { H: undefined } }), "(H): is missing"],
  [duct({ flood_defence: true, H_work: 2 }), "(S): is missing"],
  [duct({ pipes: 8 }), "(D_bundle): is missing"],
  [duct({ pipes: 2 }), "more than the pipe or the bundle, 220 mm"],
  [duct({ pipes: 1.5, D_bundle: 120 }), "not a whole number"],
  [duct({ D_pilot: 52 }), "more than the rod"],
  [{ ...duct(), segments: [] }, "(segments): 0 filled in"],
])("bad input %# is refused", (file, words) => expect(faultsOf(file).join()).toContain(words));

test.each([
  [duct({ level_out: -2 }), "ends at -1.42 m NAP"],
  [duct({ zone_out: 30 }), "deepest location lies in a containment zone"],
  [duct({}, { 6: { gws: -1 } }), "under open water"],
  [duct({}, { 2: null, 3: null, 4: null }), "between x = 33.8 and 42.1 m"],
])("case %# is onvolledig", (file, words) =>
  expect(resultFor(file, "en")).toMatchObject({
    verdict: "onvolledig",
    warnings: expect.arrayContaining([expect.stringContaining(words)]),
  }),
);

test("a zone exempts a row from the mud and the cover, and not from its stresses", () => {
  expect(checkOf(duct({ zone_out: 0 }), "p_min_pilot")).toMatchObject({ status: "voldoet niet", at: "6" });
  expect(checkOf(duct({ H_min: 1 }), "H_min").status).toBe("voldoet");
  expect(checkOf(duct(), "sigma_y2").at).toBe("6");
});

test("the rig and the rods are checked where they are given, and else listed", () => {
  expect(resultFor(duct(), "en").unchecked).toEqual(expect.arrayContaining(["the rig", "the rods"]));
  const file = duct({ rig_force: 10, R_rod: 40, pipes: 2, D_hole: 300, f: 1.4, zone_out: 3 });
  expect(["rig_force", "R_rod"].map((key) => checkOf(file, key).status)).toEqual(["voldoet niet", "voldoet niet"]);
  expect(checkOf(file, "rig_force").value).toBeCloseTo((2 * 2 * 4488) / 1.4 / 1000, 2);
});

test("at a flood defence the safety zone is a trench's, at the least cover", () => {
  const atDike = { flood_defence: true, S: 0.75, H_work: 2, medium: "gas", pd: 0.4, dT: 5 };
  const trench = resultFor(
    changed("trench-2020", {
      ...atDike,
      De: 110,
      dn: 10,
      coating: 0,
      H: 0.3,
      SDR: undefined,
      qv: undefined,
      R_bend: undefined,
    }),
  );
  expect(resultFor(duct(atDike, { 6: { H: 0.3 } })).values.safety_zone).toBe(trench.values.safety_zone);
});

test("sizing finds the least ballast that passes the pull-in", () => {
  const long = { C1: { length: 250 }, C2: { length: 250 } };
  const file = (input) => ({
    ...duct({ De: 160, dn: 6.2, D_hole: 250, f2: 0.00001, rollers: true, f1: 0.1, Rr: 100, ...input }, {}, long),
    locations: reference.case.locations.map((row) => ({ ...row, x: row.x > 25 ? row.x + 2 * (250 - 8.15) : row.x })),
  });
  const { fill_hole, ...others } = size(file());
  const passes = (fill) => checkOf(file({ fill_hole: fill }), "sigma_a_strict").status;
  expect([passes(fill_hole - 1), passes(fill_hole)]).toEqual(["voldoet niet", "voldoet"]);
  expect(Object.keys(others)).toEqual(expect.arrayContaining(["dn", "Rr"]));
});
