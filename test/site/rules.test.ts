// The rules of docs/route.md, each on a made-up site. The expected values follow from those rules by hand.
import { describe, expect, test } from "@jest/globals";
import { calculate, locate, release } from "../../src";
import { flatFile, flatSite, refusalOf } from "../support/sites";

const english = { language: "en" };
const scanned = (input, rest) => locate(flatFile(input, rest), english);
const judged = (input, rest) => calculate(scanned(input, rest), english);
const warningsOf = (input, rest) => judged(input, rest).warnings.join("\n");
const checkOf = ({ checks }, key) => checks.find((check) => check.key === key);
const road = { name: "road", kind: "weg", from: 55, to: 65, H_min: 1.5 };
const atDike = { flood_defence: true, S: 0.85, H_work: 2, crater_factor: 1 };
const dike = { name: "dike", kind: "waterkering", from: 55, to: 65, H_min: 5 };
const clay = "klei schoon matig";
const testAt = (chainage, rest = {}) => ({
  name: `S${chainage}`,
  chainage,
  level: 0,
  layers: [{ bottom: 30, soil_type: clay }],
  ...rest,
});
const withTests = (...cone_tests) => ({ site: { layers: [], cone_tests } });
const points = (...rows) =>
  rows.map(([chainage, ground_level, water_level, traffic]) => ({ chainage, ground_level, water_level, traffic }));

describe("a crossing", () => {
  test("puts its bed, its water and its traffic in the place of the profile's", () => {
    const ditch = { name: "ditch", kind: "water", from: 40, to: 46, water_level: -0.5, bed_level: -2, H_min: 3 };
    const file = scanned({}, { crossings: [ditch, road] });
    const result = calculate(file);
    const rowsUnder = ({ from, to }) =>
      file.locations.filter(
        ({ name }) => result.locations[name].chainage > from && result.locations[name].chainage < to,
      );
    expect(rowsUnder(ditch)[0]).toMatchObject({ ground_level: -2, water_level: -0.5, traffic: "geen" });
    expect(rowsUnder(road)[0]).toMatchObject({ ground_level: 0, water_level: -1, traffic: "I" });
    expect(checkOf(result, "crossing_cover")).toMatchObject({ at: "ditch", value: expect.closeTo(5.92, 2), limit: 3 });
  });

  test.each([
    [{ ...road, to: 130 }, {}, "up to the end of the bore, 120 m"],
    [{ ...road, from: 70 }, {}, "after the start, 70 m"],
    [dike, {}, "set that to yes"],
    [dike, { ...atDike, position: "evenwijdig" }, "allowed: crossing"],
    [{ ...road, water_level: 0 }, {}, "for water only"],
    [{ ...road, kind: "water" }, {}, "nowhere has 0.5 m of water"],
  ])("%j is refused", (crossing, input, words) =>
    expect(refusalOf(() => scanned(input, { crossings: [crossing] }))).toContain(words),
  );

  test("of a flood defence asks 10 m of cover, and warns of less", () => {
    expect(checkOf(judged(atDike, { crossings: [{ ...dike, H_min: null }] }), "crossing_cover").limit).toBe(10);
    expect(warningsOf(atDike, { crossings: [dike] })).toContain("less than the 10 m");
  });

  test("must be marked at a flood defence, unless the bore runs beside it", () =>
    expect([atDike, { ...atDike, distance: 20 }].map((input) => judged(input).verdict)).toEqual([
      "onvolledig",
      "voldoet",
    ]));

  test("without a row under it leaves no verdict", () => {
    const typed = release(scanned());
    const result = calculate({ ...typed, crossings: [{ ...road, from: 60, to: 61 }] }, english);
    expect([result.verdict, result.warnings[0]]).toEqual([
      "onvolledig",
      expect.stringContaining("no location lies under"),
    ]);
  });

  test("is held against typed rows: its bed, its water and its traffic", () => {
    const canal = { name: "canal", kind: "water", from: 40, to: 46, water_level: -0.5, bed_level: -2 };
    const typed = release(scanned({}, { crossings: [canal] }));
    const after = (changes) => calculate({ ...typed, crossings: [{ ...canal, ...changes }] }, english);
    expect([after({}).verdict, after({ bed_level: -7 }).verdict]).toEqual(["voldoet", "onvolledig"]);
    expect(after({}).warnings.join()).not.toContain("no location under it");
    expect(after({ water_level: 1 }).warnings.join()).toContain("has the water level of 1 m NAP");
    expect(after({ traffic: "II" }).warnings.join()).toContain("has traffic of graph II");
  });

  test("is named with an accepted excess only if one lies under it", () => {
    const input = { accept_breakout: "A vacuum truck stands by" };
    const [accepted] = judged(input, { crossings: [road, { ...road, name: "lane", from: 100, to: 105 }] }).warnings;
    expect([accepted.includes("lane: lies above"), accepted.includes("road")]).toEqual([true, false]);
  });

  test("of a flood defence is doubted where the profile is higher than typed", () => {
    const profile = points([-5, 0, -1, "geen"], [55, 0], [60, 3], [65, 0], [125, 0, -1]);
    expect(warningsOf(atDike, { crossings: [dike], site: { profile } })).toContain("rises 3 m above its lower toe");
  });

  test("of rail lists the trains as unchecked", () =>
    expect(judged({}, { crossings: [{ ...road, kind: "spoor", H_min: null }] }).unchecked).toEqual(
      expect.arrayContaining(["the load of the trains", "the cover under a crossing that has no required one"]),
    ));

  test("of a flood defence takes no accepted breakout", () => {
    const input = {
      flow_pilot: 1500,
      accept_breakout: "A vacuum truck stands by",
      zone_in: 25,
      zone_out: 25,
      tau_y: 30,
    };
    const statusUnder = (crossing, more) =>
      checkOf(judged({ ...input, ...more }, { crossings: [crossing] }), "p_min_pilot_strict").status;
    expect([statusUnder(road), statusUnder(dike, atDike)]).toEqual(["aanvaard", "voldoet niet"]);
    expect(warningsOf({ ...input, ...atDike }, { crossings: [dike] })).toContain("cannot be accepted");
  });
});

describe("the required cover of a scanned bore", () => {
  const dip = { site: { profile: points([-5, 0, -4, "geen"], [58, 0], [60, -3], [62, 0], [125, 0, -4]) } };

  test("holds at the greatest cover, and not at the ends", () =>
    expect(checkOf(judged({ H_min: 6 }), "H_min")).toMatchObject({
      value: expect.closeTo(7.92, 2),
      status: "voldoet",
    }));

  test("holds in a dry ditch between", () =>
    expect(checkOf(judged({ H_min: 6 }, dip), "H_min")).toMatchObject({
      value: expect.closeTo(4.92, 2),
      status: "voldoet niet",
    }));

  test("never lengthens a zone", () => expect(scanned({ H_min: 6 }).input.zone_out).toBe(scanned().input.zone_out));
});

describe("a zone", () => {
  const nearExit = { crossings: [{ ...road, from: 108, to: 113 }] };

  test("that is proposed stops short of a crossing, and says so", () => {
    const result = judged({}, nearExit);
    expect([result.verdict, result.values.zone_out]).toEqual(["voldoet niet", 7]);
    expect(result.warnings.join()).toContain("The zone at the exit had to stop at road");
  });

  test("that is typed into one leaves no verdict, and cannot be released", () => {
    const file = scanned({ zone_out: 20 }, nearExit);
    expect([calculate(file).verdict, calculate(file).warnings[0]]).toEqual([
      "onvolledig",
      expect.stringContaining("road"),
    ]);
    expect(refusalOf(() => release(file))).toContain("cannot be released");
  });

  test("names the road traffic above it", () =>
    expect(warningsOf({}, { site: { profile: points([-5, 0, -1, "II"], [125, 0, -1]) } })).toContain(
      "traffic of graph II",
    ));

  test("is scanned for the other checks from 1 m of cover", () => {
    const result = judged(
      { zone_in: 10, zone_out: 10, traffic_elsewhere: "I" },
      { route: { floor: -3.5 }, site: { profile: points([-5, 0, -1], [125, 0, -1]) } },
    );
    const covers = Object.values(result.locations).map(({ H }) => H);
    expect(Math.min(...covers)).toBeGreaterThanOrEqual(1);
    expect(Math.min(...covers)).toBeLessThan(1.1);
  });
});

describe("the ground", () => {
  const soilsAtFloor = (...layers) =>
    scanned({}, withTests(testAt(60, { layers: layers.map(([bottom, soil_type]) => ({ bottom, soil_type })) })))
      .locations.filter(({ axis_scanned }) => axis_scanned === -8)
      .map(({ soil_type }) => soil_type);
  const peat = "veen matig voorbelast matig";

  // The hole of 230 mm reaches 0.115 m from the axis.
  test.each([
    [8.6, true],
    [8.63, false],
  ])("has peat from %d m down at a floor of 8 m: %s", (top, counts) =>
    expect(soilsAtFloor([top, clay], [30, peat]).includes(peat)).toBe(counts),
  );

  test("in sand reaches as far up as the plastic zone", () => {
    const dense = "zand schoon vast";
    expect([
      soilsAtFloor([7.2, peat], [30, dense]).includes(peat),
      soilsAtFloor([4, peat], [30, dense]).includes(peat),
    ]).toEqual([true, false]);
  });

  test("is that of every test at one chainage, in any order", () => {
    const tests = [testAt(60, { layers: [{ bottom: 30, soil_type: peat }] }), testAt(60), testAt(60)];
    const verdicts = [0, 1, 2].map(
      (turn) => judged({}, withTests(...tests.slice(turn), ...tests.slice(0, turn))).verdict,
    );
    expect(verdicts).toEqual(["voldoet niet", "voldoet niet", "voldoet niet"]);
  });

  test("that has got a gap since the scan keeps it from being released", () => {
    const file = scanned({}, withTests(testAt(60)));
    const raised = { ...file, site: { ...file.site, cone_tests: [testAt(60, { level: 3 })] } };
    expect(refusalOf(() => release(raised))).toContain("starts at 3 m NAP");
  });

  test("that one test has not measured is that of the other side", () => {
    const predrilled = testAt(50, { layers: [{ bottom: 12 }, { bottom: 30, soil_type: "zand schoon vast" }] });
    const file = scanned({}, withTests(testAt(-20), predrilled, testAt(130)));
    expect([calculate(file).verdict, new Set(file.locations.map(({ soil_type }) => soil_type))]).toEqual([
      "voldoet",
      new Set([clay]),
    ]);
  });

  test("of a test that starts too high gives no verdict, until that is confirmed", () => {
    const [high, confirmed] = [{}, { level_confirmed: true }].map((more) =>
      judged({}, withTests(testAt(60, { level: 2.5, ...more }))),
    );
    expect([high.verdict, high.warnings[0], confirmed.verdict]).toEqual([
      "onvolledig",
      expect.stringMatching(/2\.5 m NAP.*0 m NAP/),
      "voldoet",
    ]);
  });

  test.each([
    [withTests(testAt(60, { level: -1.5 })), "does not fall below 0 m NAP"],
    [{ ...withTests(testAt(0)), crossings: [road] }, "lies 55 m from road"],
    [withTests(testAt(-40)), "At chainage 120 m the nearest cone test lies 160 m away"],
    [{ site: { profile: points([-5, 0.6, -1, "geen"], [125, 0, -1]) } }, "At the entry the path lies at 0 m NAP"],
    [
      {
        site: {
          profile: points(
            [-5, 0, -2, "geen"],
            [20, 0],
            [25, -1],
            [55, -1],
            [56, 1],
            [58, 1],
            [60, -2, 0.5],
            [64, -2, 0.5],
            [66, 1, -2],
            [125, 0, -2],
          ),
        },
      },
      "interpolated water level puts land under water",
    ],
  ])("is doubted: %#", (rest, words) => {
    expect(warningsOf({}, rest)).toContain(words);
    expect(calculate(release(scanned({}, rest))).warnings.join()).toContain(words);
  });

  test.each([
    [withTests(testAt(700)), "chainage 700 m lies more than 500 m"],
    [{ site: { profile: points([-5, 0, 0.3], [125, 0, -1]) } }, "at the entry the water"],
  ])("is refused: %#", (rest, words) => expect(refusalOf(() => scanned({}, rest))).toContain(words));

  test("takes the typed groundwater and traffic where the profile has heights only", () => {
    const site = { profile: points([-5, 0], [125, 0]) };
    const { locations, input } = scanned({ groundwater_level: -2, traffic_elsewhere: "geen" }, { site });
    expect([locations[3].water_level, locations[3].traffic, input.scan_assumed]).toEqual([-2, "geen", undefined]);
    expect(scanned({}, { site }).input.scan_assumed).toMatch(
      /no water level.*graph I assumed|graph I assumed.*no water level/,
    );
  });
});

describe("a height map", () => {
  const heights = (from, to, missing) =>
    Array.from({ length: 131 }, (_, index) => ({
      chainage: index - 5,
      ground_level: index - 5 > from && index - 5 < to ? missing : 0.25,
    })).filter(({ ground_level }) => ground_level !== "skipped");
  const verdictOn = (profile, site = {}, crossings = []) =>
    judged({ groundwater_level: -1, traffic_elsewhere: "geen" }, { site: { profile, ...site }, crossings }).verdict;

  test.each([null, "nan", -9999, 3.4e38, 0, "skipped"])("has a hole where it gives %s", (missing) => {
    const profile = heights(50, 62, missing);
    const canal = { name: "canal", kind: "water", from: 51, to: 61, water_level: -1, bed_level: -1.8 };
    expect([
      verdictOn(profile),
      verdictOn(profile, { profile_confirmed: true }),
      verdictOn(profile, {}, [canal]),
    ]).toEqual(["onvolledig", "voldoet", "voldoet"]);
  });

  test("has none over 3 m", () => expect(verdictOn(heights(50, 53, -9999))).toBe("voldoet"));
  test("is no survey with wide steps", () => expect(verdictOn(flatSite.profile)).toBe("voldoet"));
});

describe("water under pressure", () => {
  test("adds to the pore pressure, and must be held by the mud", () => {
    const result = judged({ head_level: 1, aquifer_top: -7.5 });
    const floor = Object.values(result.locations).find(({ axis_level }) => axis_level < -7.999);
    // 10 (1 + 8 - 0.08), and 11.5 × 8.
    expect([floor.u_head, floor.u, floor.p_column]).toEqual([89.2, 89.2, 92].map((value) => expect.closeTo(value, 1)));
    expect(checkOf(result, "mud_column").status).toBe("voldoet niet");
    expect(result.unchecked).not.toContain("artesian water");
  });

  test("is held by the weight that the warning names", () => {
    const input = { head_level: 1, aquifer_top: -7.5 };
    const [, weight] = /a weight of (\S+) kN/.exec(warningsOf(input));
    const statuses = [0, -0.2].map(
      (less) => checkOf(judged({ ...input, gamma_mud: Number(weight) + less }), "mud_column").status,
    );
    expect(statuses).toEqual(["voldoet", "voldoet niet"]);
  });

  test("makes no check above the aquifer", () =>
    expect(judged({ head_level: 1, aquifer_top: -12 }).verdict).toBe("voldoet"));
});

test("a scan that is released has typed rows, and says so", () => {
  const file = scanned();
  const edited = (each) => calculate({ ...each, input: { ...each.input, flow_pilot: 100 } }, english);
  expect([edited(file).verdict, edited(release(file)).verdict]).toEqual(["onvolledig", "voldoet"]);
  expect(edited(release(file)).warnings.join()).toContain("Only the locations are checked");
});
