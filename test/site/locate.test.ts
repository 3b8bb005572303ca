import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { readCase, writeCase } from "../../src/input/case-file";
import { readLayers } from "../../src/input/layers";
import { readProfile } from "../../src/input/profile/read";
import { Profile } from "../../src/method/ground/profile";
import { emptySite, toMillimetre } from "../../src/method/ground/site";
import { soilTypes } from "../../src/method/ground/soil-table";
import { PathLine } from "../../src/method/hdd/path-line";
import { floorRange, segmentsOf } from "../../src/method/hdd/route";
import { calculate } from "../../src/engine/calculate";
import { withInputs } from "../../src/engine/case";
import { alongRoute, routeOf } from "../../src/site/route";
import { locate } from "../../src/site/locate";
import { Probe } from "../../src/site/probe";
import { finish } from "../../src/site/work";
import { reasonOf } from "../../src/engine/result";
import { oneOf, real } from "../support/random-cases";
import { canalCase, canalSite, ductCase, flatRoute, layersFrom, refusalOf, locatedCanal } from "../support/sites";

const located = (input, site) => finish(locate(input, site, "en"));
const unitiesOf = (input) =>
  Object.fromEntries(calculate(input).outcomes.map(({ check, unity }) => [check.definition.key, unity]));

const flat = {
  ...emptySite,
  profile: [0, 120].map((chainage) => ({ chainage, ground_level: 0, water_level: -1, traffic: "geen" })),
  layers: layersFrom([[30, "klei schoon matig"]]),
};
const flatCase = (input = {}) => alongRoute(ductCase(input), flatRoute, "en");

describe("a route", () => {
  const routes = fc
    .record({
      span: real(150, 900),
      level_in: real(-3, 3),
      level_out: real(-3, 3),
      alpha1: real(8, 25),
      alpha2: real(8, 25),
      R1: real(20, 100),
      R2: real(20, 100),
      share: real(0, 1),
    })
    .map(({ share, ...route }) => ({ route, ...floorRange(route), share }))
    .filter(({ highest, lowest }) => highest > lowest)
    .map(({ route, highest, lowest, share }) => ({
      ...route,
      floor: highest - share * (highest - Math.max(lowest, -90)),
    }));

  test("ends where it is asked to, over a floor at its level, and is known again", () =>
    fc.assert(
      fc.property(routes, (route) => {
        const path = new PathLine(route.level_in, route.alpha1, segmentsOf(route, "en"));
        const found = [path.end.chainage, path.end.level, path.lowest().level];
        [route.span, route.level_out, route.floor].forEach((wanted, index) =>
          expect(Math.abs(found[index] - wanted)).toBeLessThan(0.02),
        );
        expect(path.xAt(path.at(path.end.x / 3).chainage)).toBeCloseTo(path.end.x / 3, 6);
        const again = routeOf(alongRoute(ductCase(), route, "en"));
        for (const key of Object.keys(route)) expect(Math.abs(again[key] - route[key])).toBeLessThan(0.03);
      }),
    ));

  test.each([
    [{ floor: -1 }, "floor", /take (\S+) m NAP or lower/],
    [{ floor: -30 }, "floor", /take (\S+) m NAP or higher/],
    [{ floor: -30 }, "span", /a span of (\S+) m/],
    [{ span: 20 }, "span", /take at least (\S+) m/],
  ])("with %j is refused, with a %s that works", (change, key, advice) => {
    const route = { ...flatRoute, ...change };
    const [, value] = advice.exec(refusalOf(() => segmentsOf(route, "en")));
    expect(segmentsOf({ ...route, [key]: Number(value) }, "en").length).toBeGreaterThan(1);
  });
});

describe("on random profiles and layers", () => {
  const layers = fc.array(fc.tuple(real(0.2, 3), oneOf(...soilTypes.map(({ name }) => name))), {
    minLength: 2,
    maxLength: 8,
  });
  const sites = fc.noBias(
    fc.record({
      points: fc.array(fc.tuple(real(25, 95), real(-2.5, 2.5), oneOf(undefined, "I", "II", "geen")), {
        minLength: 2,
        maxLength: 15,
      }),
      water: oneOf(undefined, -0.5, -2),
      tests: fc.array(fc.tuple(real(0, 120), real(-1, 1), layers, oneOf("zand schoon matig", "klei schoon vast")), {
        minLength: 1,
        maxLength: 3,
      }),
      floor: real(-12, -7),
      ditch: real(45, 75),
    }),
  );

  function build({ points, water, tests, floor }) {
    const profile = [[0, 0, "1/2 II"], [20, 0], ...points, [100, 0], [120, 0]]
      .map(([chainage, level, traffic]) => ({
        chainage: toMillimetre(chainage),
        ground_level: toMillimetre(level),
        water_level: water,
        traffic,
      }))
      .sort((a, b) => a.chainage - b.chainage);
    const soundings = tests.map(([chainage, level, upper, deep], index) => ({
      name: `S${index}`,
      chainage,
      level,
      level_confirmed: true,
      layers: layersFrom([...upper, [30, deep]]),
    }));
    const input = alongRoute(ductCase({ H_min: 0.5, p_vacuum: 20 }), { ...flatRoute, floor }, "en");
    return { input, site: { ...emptySite, profile, soundings } };
  }

  test("a ditch of 1 m is never missed", () =>
    fc.assert(
      fc.property(sites, (drawn) => {
        const { input, site } = build(drawn);
        const [middle, ground] = [toMillimetre(drawn.ditch), new Profile(site.profile)];
        const banks = [middle - 0.5, middle + 0.5].map((chainage) => ({
          chainage,
          ground_level: toMillimetre(ground.groundAt(chainage)),
        }));
        const bed = { chainage: middle, ground_level: toMillimetre(drawn.floor + 0.38) };
        const profile = [
          ...site.profile.filter(({ chainage }) => Math.abs(chainage - middle) > 0.5),
          ...banks,
          bed,
        ].sort((a, b) => a.chainage - b.chainage);
        const chosen = located(input, { ...site, profile }).input;
        expect(
          chosen.tables.locations.some(({ ground_level }) => Math.abs(ground_level - bed.ground_level) < 0.02),
        ).toBe(true);
        expect(calculate(chosen).verdict).toBe("voldoet niet");
      }),
      { numRuns: 25 },
    ));
});

describe("the rows", () => {
  test("hold the zones' edges, the ends of the segments and the deepest point", () => {
    const { input } = located(flatCase({ zone_in: 3, zone_out: 4 }), flat);
    const { pieces, end } = new Probe(input, flat).path;
    const xs = input.tables.locations.map(({ x }) => x);
    for (const x of [3, ...pieces.slice(1).map((piece) => piece.x), end.x - 4])
      expect(xs.some((own) => Math.abs(own - x) < 0.002)).toBe(true);
    expect([Math.min(...xs), input.site.proposed]).toEqual([3, {}]);
  });

  test("get the shortest zones that hold the mud, where those are blank", () => {
    const { input } = located(flatCase(), flat);
    const { zone_in, zone_out } = input.input;
    const mud = (zones) =>
      Math.max(
        ...Object.entries(unitiesOf(located(flatCase(zones), flat).input))
          .filter(([key]) => key.startsWith("p_min"))
          .map(([, unity]) => unity),
      );
    expect([
      mud({ zone_in, zone_out }) <= 1,
      mud({ zone_in, zone_out: zone_out - 0.5 }) > 1,
      mud({ zone_in: zone_in - 0.5, zone_out }) > 1,
    ]).toEqual([true, true, true]);
  });

  test("keep the test on the other side where it is worse, and name it", () => {
    const soundings = [
      ["firm", 59, "zand schoon vast"],
      ["soft", 119, "veen matig voorbelast matig"],
    ].map(([name, chainage, soil]) => ({ name, chainage, level: 0, layers: layersFrom([[30, soil]]) }));
    const { input } = located(flatCase({ zone_in: 5, zone_out: 5 }), { ...flat, soundings });
    const between = input.tables.locations.filter(({ x }) => x > 62 && x < 88);
    expect(between.map(({ origin }) => origin)).toContain("soft (other side, worse)");
    expect(input.tables.locations[0].origin).toBe("firm");
  });

  test("line a test up by its level in NAP", () => {
    const soundings = [
      {
        name: "dike",
        chainage: 60,
        level: 5,
        layers: layersFrom([
          [12, "klei schoon vast"],
          [20, "zand schoon vast"],
        ]),
      },
    ];
    const rows = located(flatCase(), { ...flat, soundings }).input.tables.locations;
    const inSand = rows
      .filter(({ soil_type }) => soil_type === "zand schoon vast")
      .map(({ axis_scanned }) => axis_scanned);
    // The sand starts at -7 m NAP, and counts from 0.5 m below the hole.
    expect(inSand).not.toEqual([]);
    expect(Math.max(...inSand)).toBeLessThan(-6.38);
  });

  test("give a bend inside a zone a row", () => {
    const base = alongRoute(ductCase({ zone_in: 25, zone_out: 5 }), { ...flatRoute, floor: -4 }, "en");
    const { input } = located(base, flat);
    const inZone = input.tables.locations.filter(({ x }) => x < 25);
    expect(inZone.map(({ axis_scanned }) => axis_scanned)).toContain(-4);
  });

  test.each([
    ["a deeper floor", (input) => ({ ...alongRoute(input, { ...flatRoute, floor: -8.1 }, "en") })],
    ["a shorter zone", (input) => withInputs(input, { zone_out: 1 })],
    ["another entry level", (input) => withInputs(input, { level_in: 0.2 })],
  ])("no longer hold after %s", (_, change) => {
    const after = calculate(change(located(flatCase(), flat).input));
    expect([after.verdict, reasonOf(after, "en")]).toEqual([
      "onvolledig",
      expect.stringContaining("Choose them again"),
    ]);
  });

  test("come back the same from the case file alone", async () => {
    const first = writeCase(located(canalCase(), await canalSite()).input);
    const kept = readCase(JSON.parse(JSON.stringify(first)));
    expect(writeCase(located(kept, kept.site).input)).toEqual(first);
  });
});

test.each([
  [
    {
      ...flat,
      profile: [
        [0, 0],
        [59, 0],
        [60, -7.9],
        [61, 0],
        [120, 0],
      ].map(([chainage, ground_level]) => ({ chainage, ground_level })),
    },
    "at chainage 60 m",
  ],
  [{ ...flat, layers: layersFrom([[5, "klei schoon matig"]]) }, "not known that deep"],
  [
    { ...flat, profile: flat.profile.map((point) => ({ ...point, chainage: point.chainage / 2 })) },
    "the profile runs from 0 to 60 m",
  ],
  [{ ...flat, layers: [] }, "give a cone test"],
])("site %# is refused", (site, words) =>
  expect(refusalOf(() => located(flatCase({ zone_in: 3, zone_out: 3 }), site))).toContain(words),
);

describe("a profile", () => {
  const pointsIn = (grid) => readProfile(grid, () => {}).profile;

  test("is read as it was written, with any header", () =>
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(5000), fc.integer({ min: -9000, max: 9000 })), { minLength: 2 }),
        oneOf(["chainage", "ground_level"], ["Metrering [m]", "maaiveld (m NAP)"], ["afstand", "MAAIVELD [m]"]),
        (steps, head) => {
          let at = 0;
          const points = steps.map(([step, level]) => ({ chainage: (at += step) / 1000, ground_level: level / 1000 }));
          const rows = points.map((point) => Object.values(point).map((value) => value.toFixed(4).replace(".", ",")));
          expect(pointsIn([head, ...rows])).toEqual(points);
        },
      ),
    ));

  test("interpolates its levels, and holds its traffic", () => {
    const profile = new Profile(
      pointsIn([
        ["chainage", "ground_level", "water_level", "traffic"],
        ["0", "0", "-1", "I"],
        ["10", "2"],
        ["20", "2", "0", "geen"],
      ]),
    );
    expect([profile.groundAt(5), profile.waterAt(10), profile.trafficAt(19.9), profile.trafficAt(20)]).toEqual([
      1,
      -0.5,
      "I",
      "geen",
    ]);
  });

  test.each([
    [
      [
        ["0", "1"],
        ["9", "1"],
        ["5", "1"],
      ],
      "A4: chainage (chainage): 5 m comes after 9 m",
    ],
    [
      [
        ["0", "1"],
        ["5", "-9999"],
      ],
      "has 1 points",
    ],
    [
      [
        ["0", "1"],
        ["5", "-500"],
      ],
      "B3: ground level",
    ],
    [[["0", "1"]], "has 1 points"],
  ])("%j is refused", (rows, words) =>
    expect(refusalOf(() => pointsIn([["chainage", "ground_level"], ...rows]))).toContain(words),
  );

  test("typed layers must go down", () =>
    expect(
      refusalOf(() =>
        readLayers([
          ["bottom", "soil_type"],
          ["3", "klei schoon slap"],
          ["2", "zand schoon los"],
        ]),
      ),
    ).toContain("deeper than 3 m"));
});

test("the canal has no two rows that lie centimetres apart", async () => {
  const places = (await locatedCanal()).tables.locations.map(({ x }) => x);
  expect(places.filter((x, index) => x - places[index - 1] < 0.1)).toEqual([]);
});
