import { describe, expect, test } from "@jest/globals";
import { calculate, locate, release } from "../../src";
import { outcomesAt } from "../../src/document/main/crossings";
import { calculate as calculateCase } from "../../src/engine/calculate";
import { readCase } from "../../src/input/case-file";
import { placingFor } from "../../src/site/measure";
import { alongRoute, lostBends, routeIn, segmentsAfter } from "../../src/site/route";
import { crossingFile, flatFile, flatSite, refusalOf } from "../support/sites";

// Slips in a drilling's ground that once passed without a word.

const scanned = (input = {}, rest = {}) => locate(flatFile(input, rest), { language: "en" });
const resultOf = (file) => calculate(file, { language: "en" });
const warningsOf = (input, rest) => resultOf(scanned(input, rest)).warnings.join("\n");
const profileOf = (...points) =>
  points.map(([chainage, ground_level]) => ({ chainage, ground_level, water_level: -1, traffic: "geen" }));

describe("a dike from 50 to 70 m in the profile", () => {
  const site = { profile: profileOf([-5, 0], [50, 0], [58, 3], [62, 3], [70, 0], [125, 0]) };
  const atDike = { flood_defence: true, S: 0.85, H_work: 3, crater_factor: 1 };
  const marked = (from, to, kind = "waterkering") => ({
    site,
    crossings: [{ name: "dike", kind, from, to, H_min: 5 }],
  });
  const doubts = /no flood defence is marked there|the profile is level|Beyond the toe/g;

  test.each([
    ["at its toes", atDike, marked(50, 70), null],
    ["as a road", {}, marked(55, 65, "weg"), ["no flood defence is marked there"]],
    ["as a railway", {}, marked(55, 65, "spoor"), null],
    ["as something else", {}, marked(50, 70, "overig"), ["no flood defence is marked there"]],
    ["elsewhere", atDike, marked(30, 45), ["no flood defence is marked there", "the profile is level"]],
    ["by its crest", atDike, marked(58, 62), ["Beyond the toe", "Beyond the toe"]],
  ])("that is marked %s", (_, input, rest, expected) =>
    expect(warningsOf(input, rest).match(doubts)).toEqual(expected),
  );
});

describe("a second dike, whose toe lies 4 m beyond the exit", () => {
  const profile = profileOf([-5, 0], [50, 0], [58, 3], [70, 0], [124, 0], [132, 3], [136, 3], [144, 0], [170, 0]);
  const rest = { site: { profile }, crossings: [{ name: "dike", kind: "waterkering", from: 50, to: 70, H_min: 5 }] };
  const withDistance = (distance) =>
    resultOf(scanned({ flood_defence: true, S: 0.85, H_work: 3, crater_factor: 1, distance }, rest));
  const endsOf = ({ checks }) => checks.find(({ key }) => key === "ends_outside_zone");

  test.each([undefined, 0])("is doubted at a distance of %s", (distance) => {
    const result = withDistance(distance);
    expect(endsOf(result).value).toBeCloseTo(50, 2);
    expect(result.warnings.join()).toContain("Beyond an end of the bore, at chainage 134 m");
  });

  test("counts by its typed distance", () => {
    const result = withDistance(4);
    expect(endsOf(result)).toMatchObject({ value: 4, status: "voldoet niet" });
    expect(result.warnings.join()).toContain("the toe of another flood defence");
    expect(result.warnings.join()).not.toContain("Beyond an end");
  });
});

test("a dike that is not crossed leaves the ends unchecked within its zone, and says so", () => {
  const at = (distance) => resultOf(scanned({ flood_defence: true, S: 0.85, H_work: 3, distance }));
  expect(at(4).warnings.join()).toContain("4 m from a flood defence that it does not cross");
  expect(at(4).unchecked.join()).toContain("the entry and the exit lie outside");
  expect(JSON.stringify([at(40).warnings, at(40).unchecked])).not.toMatch(/does not cross|lie outside/);
});

describe("a dike with a high foreland", () => {
  const profile = profileOf([-5, 0], [50, 0], [55, 2], [70, -2], [100, -2], [110, 0], [125, 0]).map((point) => ({
    ...point,
    water_level: -2.5,
  }));
  const crossings = [{ name: "dike", kind: "waterkering", from: 50, to: 70 }];
  const atDike = { flood_defence: true, S: 0.85, H_work: 2, crater_factor: 1 };

  test("is as high as it stands above the polder", () =>
    expect(warningsOf(atDike, { site: { profile }, crossings })).toContain("rises 4 m above its lower toe"));

  test("is not measured from a bed", () => {
    const canal = { name: "canal", kind: "water", from: 70, to: 105, water_level: -1 };
    expect(warningsOf(atDike, { site: { profile }, crossings: [...crossings, canal] })).not.toContain("rises");
  });
});

test("a dike's height or position without a dike is named", () => {
  for (const input of [{ position: "kruisend" }, { distance: 0 }]) expect(warningsOf(input)).toContain("A position or");
  expect(warningsOf({})).not.toContain("A position or");
  expect(warningsOf({ H_work: 2.5 })).toContain("A height of 2.5");
  expect(warningsOf({})).not.toContain("A height of");
});

test("toes that are marked on a berm are doubted", () => {
  const profile = profileOf(
    [-5, 0],
    [35, 0],
    [38, 1],
    [48, 1.3],
    [58, 4],
    [62, 4],
    [72, 1.3],
    [82, 1],
    [85, 0],
    [125, 0],
  );
  const crossings = [{ name: "dike", kind: "waterkering", from: 48, to: 72, H_min: 5 }];
  expect(
    warningsOf({ flood_defence: true, S: 0.85, H_work: 4, crater_factor: 1 }, { site: { profile }, crossings }),
  ).toContain("Beyond the toe");
});

test("a canal's bed does not count as the ground at the toe of the dike beside it", () => {
  const crossings = [
    { name: "dike", kind: "waterkering", from: 45, to: 55, H_min: 5 },
    { name: "canal", kind: "water", from: 55, to: 75, water_level: -0.4, bed_level: -3, H_min: 3 },
  ];
  const result = resultOf(scanned({ flood_defence: true, S: 0.85, H_work: 0, crater_factor: 1 }, { crossings }));
  // The axis lies at -8 m, and the pipe is 160 mm wide.
  expect([result.crossings.dike.cover_least, result.crossings.canal.cover_least]).toEqual([
    expect.closeTo(7.92, 3),
    expect.closeTo(4.92, 3),
  ]);
});

describe("typed rows", () => {
  const typed = (rest, change = (row) => row) => {
    const { site: _, input, locations, ...file } = release(scanned());
    const rows = locations.map(({ axis_scanned: _, ...row }) => change(row));
    return resultOf({
      ...file,
      ...rest,
      input: { ...input, ...rest.input, scan_site: undefined },
      locations: rows,
    }).warnings.join();
  };

  test("that miss the edges of a crossing are not taken for its least cover", () =>
    expect(typed({ crossings: [{ name: "road", kind: "weg", from: 50, to: 97, H_min: 3 }] })).toContain(
      "is often less at an edge",
    ));

  test("that stand at both edges of a crossing are", () => {
    const [from, to] = [2, 6].map((row) => Object.values(resultOf(scanned()).locations)[row].chainage);
    expect(typed({ crossings: [{ name: "road", kind: "weg", from, to, H_min: 1 }] })).not.toContain("at an edge");
  });

  test("that are dry under a water are doubted", () => {
    const crossings = [{ name: "canal", kind: "water", from: 30, to: 80 }];
    expect(typed({ crossings })).toContain("no location under it has open water");
    const wet = (row) => ({ ...row, gws: -1, water_level: undefined });
    expect(typed({ crossings }, wet)).not.toContain("no location under it has open water");
  });

  test("at a flood defence say that none is marked, or that its crest has no row", () => {
    const atDike = { flood_defence: true, S: 0.85, H_work: 3, crater_factor: 1, position: "kruisend" };
    const crossings = [{ name: "dike", kind: "waterkering", from: 30, to: 80 }];
    expect(typed({ input: atDike })).toContain("no crossing is one");
    expect(typed({ input: atDike, crossings })).toContain("no location lies under the crest");
  });

  test.each([
    [{ gws: -2, water_level: undefined }, "Is the cover measured from the bed?"],
    [{ soil: "veen", soil_type: undefined, gamma_d: 12, gamma_n: 18, phi: 15, cu: 20, E100: 1 }, "Peat is lighter"],
  ])("with %j are doubted", (values, words) => expect(typed({}, (row) => ({ ...row, ...values }))).toContain(words));

  test("whose cover puts the ground far above both ends are doubted", () => {
    expect(typed({}, (row) => ({ ...row, H: 14, ground_level: undefined }))).toContain("Is the cover too large?");
    expect(typed({})).not.toContain("Is the cover too large?");
  });
});

describe("a canal that stands above the polder", () => {
  const profile = profileOf(
    [-5, -2],
    [35, -2],
    [42, 0.5],
    [46, 0.5],
    [50, -3],
    [70, -3],
    [74, 0.5],
    [78, 0.5],
    [85, -2],
    [125, -2],
  ).map((point) => ({ ...point, water_level: -2.6 }));
  const canal = { name: "canal", kind: "water", from: 47, to: 73, water_level: -0.4, H_min: 3 };
  const dikes = [
    [35, 47],
    [73, 85],
  ].map(([from, to], index) => ({ name: `K${index}`, kind: "waterkering", from, to }));
  const atDike = { flood_defence: true, S: 0.85, H_work: 2.5, crater_factor: 1 };

  test.each([0, 1, 2])("needs both its embankments marked, and has %i", (count) => {
    const rest = {
      site: { profile },
      route: { level_in: -2, level_out: -2, floor: -10 },
      crossings: [canal, ...dikes.slice(0, count)],
    };
    expect(warningsOf(count ? atDike : {}, rest).includes("above the land beside it")).toBe(count < 2);
  });
});

describe("water with a bed level and no level of its own", () => {
  const canal = (water_level) => ({
    crossings: [{ name: "canal", kind: "water", from: 50, to: 70, bed_level: -3, H_min: 3 }],
    site: { profile: flatSite.profile.map(({ chainage }) => ({ chainage, ground_level: 0 })) },
    input: { groundwater_level: water_level },
  });
  const run = ({ input, ...rest }) => warningsOf(input, rest);

  test("is not calculated as dry", () => expect(refusalOf(() => run(canal(-3.2)))).toContain("type its water level"));
  test("says which level it takes", () =>
    expect(run(canal(-1))).toContain("No water level is given for canal; -1 m NAP"));
});

test("an end that lies metres under the ground leaves no verdict, and one in a pit warns", () => {
  const under = (depth) =>
    resultOf(scanned({}, { site: { profile: profileOf([-5, depth], [5, depth], [30, 0], [125, 0]) } }));
  expect([under(4).verdict, under(4).warnings[0]]).toEqual([
    "onvolledig",
    expect.stringContaining("put the pit in the profile"),
  ]);
  expect([under(1).verdict === "onvolledig", under(1).warnings.join()]).toEqual([
    false,
    expect.stringContaining("but the profile at 1 m NAP"),
  ]);
});

test("typed layers that are weaker than the cone test which overrules them are named", () => {
  const cone_tests = [{ name: "S", chainage: 60, layers: [{ bottom: 30, soil_type: "zand schoon matig" }] }];
  expect(warningsOf({}, { site: { cone_tests } })).toContain("the typed layers give weaker soil than the cone tests");
  expect(warningsOf({}, { site: { cone_tests, layers: cone_tests[0].layers } })).not.toContain("typed layers");
});

test("a gap in a cone test just above the hole is named", () => {
  const layers = [
    { bottom: 7.2, soil_type: "zand schoon matig" },
    { bottom: 7.7 },
    { bottom: 30, soil_type: "zand schoon matig" },
  ];
  expect(warningsOf({}, { site: { cone_tests: [{ name: "S", chainage: 60, layers }] } })).toContain(
    "Cone test S has a part within 1 m",
  );
});

describe("artesian water", () => {
  const above = (aquifer_top) => resultOf(scanned({ head_level: 3, aquifer_top }));

  test("counts where the hole cuts the aquifer, though the axis does not", () =>
    expect(above(-8.05).checks.find(({ key }) => key === "mud_column").status).toBe("voldoet niet"));

  test("is doubted where the bore lies in sand above it", () =>
    expect(
      warningsOf(
        { head_level: 3, aquifer_top: -12 },
        { site: { layers: [{ bottom: 30, soil_type: "zand schoon matig" }] } },
      ),
    ).toContain("Does that aquifer start higher?"));

  test.each([-3, -12])("with a low head, and its top at %d m, does not hide a river that outweighs the mud", (top) => {
    const { warnings } = resultOf(
      locate(crossingFile("river-outweighs-the-mud", { head_level: -2, aquifer_top: top })),
    );
    expect(warnings.join()).toContain("but only the head of -2");
  });

  test("stays listed as unchecked where the bore keeps above it", () =>
    expect(above(-12).unchecked.join()).toContain("the bore stays above the aquifer"));
});

describe("releasing a scan", () => {
  const deeper = (file) => ({ ...file, segments: flatFile({}, { route: { floor: -10 } }).segments });

  test("is refused once anything has changed", () =>
    expect(refusalOf(() => release(deeper(scanned())))).toContain("has changed since the scan"));

  test("does not let its rows stand for other ground", () => {
    const file = release(scanned());
    const site = { ...file.site, layers: [{ bottom: 30, soil_type: "veen niet voorbelast slap" }] };
    expect([file, { ...file, site }].map((each) => resultOf(each).verdict)).toEqual(["voldoet", "onvolledig"]);
  });

  test("does not let its rows' soil go to another depth", () => {
    const file = release(scanned());
    const locations = file.locations.map((row) => ({ ...row, axis_scanned: row.axis_scanned + 2 }));
    const { verdict, warnings } = resultOf({ ...file, locations });
    expect([verdict, warnings[0]]).toEqual([
      "onvolledig",
      expect.stringContaining("the soil was chosen for an axis at"),
    ]);
  });
});

test("another entry angle lays out a route's segments anew, and leaves the user's own", () => {
  const file = flatFile();
  const renamed = { ...file, segments: file.segments.map((row, index) => ({ ...row, name: `S${index}` })) };
  expect([file, renamed].map((each) => segmentsAfter(readCase(each), { alpha1: 16 }, "en")?.length)).toEqual([
    5,
    undefined,
  ]);
});

test("crossings that are given as a table count in the survey's chainages", () => {
  const input = readCase(flatFile({}, { site: { source_measure: { entry: 10 } } }));
  expect(["crossings", "segments"].map((table) => placingFor(input, table, () => {})({ from: 65, to: 75 }))).toEqual([
    { from: 55, to: 65 },
    { from: 65, to: 75 },
  ]);
});

test("a path that is turned in the sheet still gives the form its radii", () => {
  const file = flatFile({}, { route: { R1: 62, R2: 70 } });
  const turned = readCase({ ...file, input: { ...file.input, alpha1: 20 } });
  expect(routeIn(turned)).toEqual({ level_in: 0, level_out: 0, alpha1: 20, R1: 62, R2: 70 });
});

describe("rows that are released", () => {
  const profile = [-5, 125].map((chainage) => ({ chainage, ground_level: 0 }));
  const file = release(scanned({ groundwater_level: -3, traffic_elsewhere: "1/2 II" }, { site: { profile } }));
  const doubtsWith = (change) =>
    resultOf({ ...file, input: { ...file.input, ...change } }).warnings.filter((each) => each.includes("on land"));

  test.each([{}, { traffic_elsewhere: "geen" }])("are not doubted with %j", (change) =>
    expect(doubtsWith(change)).toEqual([]),
  );

  test.each([
    [{ groundwater_level: -0.5 }, "groundwater level of -0.5 m NAP"],
    [{ traffic_elsewhere: "II" }, "lighter traffic than graph II"],
    [{ traffic_elsewhere: "I" }, "lighter traffic than graph I"],
  ])("say that they do not follow %j", (change, words) =>
    expect(doubtsWith(change)).toEqual([expect.stringContaining(words)]),
  );
});

test("a low quay that the bore crosses is doubted, though it is typed as lying alongside", () => {
  const site = { profile: profileOf([-5, 0], [50, 0], [55, 1.3], [58, 1.3], [63, 0], [125, 0]) };
  const alongside = (H_work) => warningsOf({ flood_defence: true, S: 0.85, H_work, distance: 50 }, { site });
  expect(alongside(1.3)).toContain("stands out by more than 1.05 m, but no flood defence is marked there");
  expect(alongside(0)).not.toContain("stands out");
});

test("a route that replaces a path with a horizontal bend says so", () => {
  const straight = readCase(flatFile());
  const segments = straight.tables.segments.map((row, index) => (index === 2 ? { ...row, Rh: 150 } : row));
  const bent = { ...straight, tables: { ...straight.tables, segments } };
  expect(lostBends(bent, alongRoute(bent, routeIn(straight), "en")).join()).toContain("horizontal bends (Rh) are gone");
  expect([lostBends(bent, bent), lostBends(straight, straight)]).toEqual([[], []]);
});

describe("a gas pipe under a dike", () => {
  const gas = { De: 400, D_hole: 580, Rr: 80, medium: "gas", dT: 10, flow_pilot: 40 };
  const underDike = (input, from) =>
    scanned(
      { ...gas, flood_defence: true, S: 0.85, H_work: 3, crater_factor: 1, ...input },
      {
        route: { span: 200, floor: -12, R1: 120, R2: 120 },
        crossings: [{ name: "dike", kind: "waterkering", from, to: from + 20, H_min: 5 }],
        site: {
          layers: [{ bottom: 30, soil_type: "klei schoon matig" }],
          profile: profileOf([-5, 0], [from, 0], [from + 8, 3], [from + 12, 3], [from + 20, 0], [205, 0]),
        },
      },
    );

  test.each([8, 16])("does not come into scope by a containment zone of %d m", (zone_in) => {
    const { verdict, values } = resultOf(underDike({ pd: 0.8, zone_in }, 90));
    // One step of the scan, 0.25 m along a slope of under 20°, adds less than 0.09 m.
    expect(values.H_least).toBeLessThan(1.09);
    expect(verdict).toBe("methode niet van toepassing");
  });

  test("with rows that were chosen for a liquid says that they lie too deep", () => {
    const file = release(underDike({ medium: "vloeistof", pd: 0.05, zone_in: 16, zone_out: 16 }, 90));
    const asGas = resultOf({ ...file, input: { ...file.input, medium: "gas" } });
    expect(asGas.warnings.join()).toContain("The gas criterion and the safety zone take the least cover");
    expect(resultOf(underDike({ pd: 0.05 }, 90)).warnings.join()).not.toContain("take the least cover");
  });

  test("has the failure at the edge of its safety zone in the dike's own table", () => {
    const input = readCase(underDike({ pd: 0.5, crater_factor: 3, zone_in: 8 }, 144));
    const calculation = calculateCase(input);
    const outcomes = outcomesAt({ input, calculation }, calculation.values.placesIn("crossings")[0]);
    expect(outcomes.find(({ check }) => check.definition.key === "p_min_pilot_strict").status).toBe("voldoet niet");
  });
});

test.each([
  [9, true],
  [4, false],
])("typed clay down to %d m that a dike of 3 m lifts off the pipe is doubted: %s", (bottom, isDoubted) => {
  const profile = profileOf([-5, 0], [50, 0], [58, 3], [62, 3], [70, 0], [125, 0]);
  const layers = [
    { bottom, soil_type: "klei schoon matig" },
    { bottom: 30, soil_type: "zand schoon matig" },
  ];
  expect(warningsOf({}, { site: { profile, layers } }).includes("The typed layers follow the ground")).toBe(isDoubted);
});
