// Made-up designs that release 0.2.0 judged wrongly. Their figures came with them, and were worked out apart from this code.
import { expect, test } from "@jest/globals";
import { calculate, locate } from "../../src";
import { writeCase } from "../../src/input/case-file";
import { crossingFile, locatedCanal, refusalOf } from "../support/sites";

const english = { language: "en" };
const checkOf = ({ checks }, key) => checks.find((check) => check.key === key);
const judged = (name, input) => calculate(locate(crossingFile(name, input), english), english);
const under = ({ locations }, from, to) =>
  Object.values(locations).filter(({ chainage }) => chainage > from - 0.01 && chainage < to + 0.01);
const highest = (rows, unity) => Math.max(...rows.map(unity));

test("a dike is not hidden in the exit's zone", () => {
  const result = judged("dike-in-the-zone");
  const [toe] = under(result, 186, 186);
  expect([result.verdict, result.values.zone_out]).toEqual(["voldoet niet", 3]);
  expect(checkOf(result, "ends_outside_zone")).toMatchObject({
    value: expect.closeTo(14, 2),
    limit: expect.closeTo(17, 0),
  });
  expect([toe.H, toe.in_zone]).toEqual([expect.closeTo(2.89, 1), 0]);
  expect([Math.floor(toe.p_min_pilot_strict), Math.round(toe.p_allow_pilot)]).toEqual([190, 93]);
});

test("a road near the exit gets a row", () => {
  const result = judged("road-in-the-zone");
  const { value, limit, at } = checkOf(result, "sigma_y2");
  expect([result.verdict, Math.round(value), limit]).toEqual(["voldoet niet", 9, 8]);
  expect(result.locations[at].H).toBeLessThan(0.6);
  expect(under(result, 108, 117)).toContain(result.locations[at]);
});

test("a pipe that runs through a ditch is refused", () =>
  expect(refusalOf(() => judged("ditch-in-the-zone"))).toMatch(/chainage 113 m.*comes out of the ground.*-0\.59 m/));

test("a floor 5 cm into sand gets the clay above it", () => {
  const result = judged("floor-just-in-the-sand");
  expect([result.verdict, checkOf(result, "p_min_pilot_strict").unity]).toEqual([
    "voldoet niet",
    expect.closeTo(1.5, 1),
  ]);
});

test("a short cone test still gives the peat that it found", () => {
  const result = judged("short-cone-test");
  expect(result.verdict).toBe("voldoet niet");
  expect(highest(under(result, 60, 90), (row) => row.p_min_pilot_strict / row.p_allow_pilot)).toBeGreaterThan(1.29);
  expect(result.warnings.join()).toContain("Cone test canal ends above the pipe");
});

test("sand that nobody measured gives no verdict, until layers are typed", () => {
  const file = crossingFile("bore-in-the-predrilled-top");
  const typed = { ...file, site: { ...file.site, layers: [{ bottom: 6, soil_type: "zand schoon matig" }] } };
  expect([file, typed].map((each) => calculate(locate(each)).verdict)).toEqual(["onvolledig", "voldoet"]);
});

test("a river's water outweighs the mud", () => {
  const result = judged("river-outweighs-the-mud");
  expect([result.verdict, checkOf(result, "mud_column").status]).toEqual(["voldoet niet", "voldoet niet"]);
  const deepest = Object.values(result.locations).reduce((a, b) => (b.depth > a.depth ? b : a));
  expect([deepest.u_head, deepest.p_column]).toEqual([expect.closeTo(223, 0), expect.closeTo(207, 0)]);
});

test.each([undefined, 10])("a deep bore under a dike passes, with a required cover of %s m", (H_min) => {
  const result = judged("deep-under-a-dike", { H_min });
  expect([result.verdict, checkOf(result, "crossing_cover").unity]).toEqual(["voldoet", expect.closeTo(0.72, 2)]);
});

test("a duct in soft clay fails on the strict pressure alone, and passes with a reason", () => {
  const result = judged("duct-in-soft-clay");
  const road = under(result, 44, 56);
  expect([result.verdict, result.verdict_without_strict]).toEqual(["voldoet niet", "voldoet"]);
  expect(
    ["p_min_pilot_strict", "p_min_pilot"].map((key) => highest(road, (row) => row[key] / row.p_allow_pilot)),
  ).toEqual([expect.closeTo(1.33, 1), expect.closeTo(0.85, 1)]);

  const accepted = judged("duct-in-soft-clay", { accept_breakout: "A vacuum truck stands by" });
  expect([accepted.verdict, accepted.values.zone_in, accepted.values.zone_out]).toEqual(["voldoet", 1, 14]);
  expect(checkOf(accepted, "p_min_pilot_strict").status).toBe("aanvaard");
  expect(accepted.warnings[0]).toMatch(/^Accepted risk: “A vacuum truck stands by”.*between chainage.*Dorpsweg/);
});

test("a thin main in sand has two verdicts, and passes with a reason", () => {
  const result = calculate(crossingFile("thin-main-in-sand"));
  const unityOf = (isStrict) =>
    highest(
      result.checks.filter(({ key }) => key.startsWith("sigma_y2") && key.endsWith("_strict") === isStrict),
      ({ unity }) => unity,
    );
  expect([result.verdict, result.verdict_without_strict, unityOf(true), unityOf(false)]).toEqual([
    "voldoet niet",
    "voldoet",
    expect.closeTo(1.1, 2),
    expect.closeTo(0.74, 2),
  ]);
  expect(calculate(crossingFile("thin-main-in-sand", { accept_empty: "It is never drained" })).verdict).toBe("voldoet");
});

const edited = (file, input) => ({ ...file, input: { ...file.input, ...input } });
const pilot = (file) => checkOf(calculate(file), "p_min_pilot_strict").unity;

test("a longer zone that is typed afterwards leaves no verdict", async () => {
  const file = writeCase(await locatedCanal({ zone_in: 3, zone_out: 15 }));
  const longer = edited(file, { zone_out: 15.1 });
  expect([file, longer, locate(longer)].map((each) => calculate(each).verdict)).toEqual([
    "voldoet niet",
    "onvolledig",
    "voldoet niet",
  ]);
  // Release 0.2.0 gives 1.17, in the clay at the axis. The peat within 0.5 m of the hole now counts too.
  expect(pilot(locate(longer))).toBeGreaterThan(1.17);
});

test("nor do rows that are deleted", async () => {
  const file = writeCase(await locatedCanal({ flow_pilot: 200, zone_out: 20.5 }));
  expect(pilot(file)).toBeCloseTo(1.01, 2);
  const fewer = { ...file, locations: file.locations.slice(2, -2) };
  expect([file, fewer, locate(fewer)].map((each) => calculate(each).verdict)).toEqual([
    "voldoet niet",
    "onvolledig",
    "voldoet niet",
  ]);
});

test("nor does a bed that is lowered", async () => {
  const file = writeCase(await locatedCanal());
  const profile = file.site.profile.map((point) =>
    point.ground_level === -3.6 ? { ...point, ground_level: -9 } : point,
  );
  const dredged = { ...file, site: { ...file.site, profile } };
  expect([file, dredged].map((each) => calculate(each).verdict)).toEqual(["voldoet", "onvolledig"]);
  const failing = calculate(locate(dredged)).checks.filter(({ status }) => status === "voldoet niet");
  expect(failing.filter(({ key }) => key.startsWith("p_min"))).toHaveLength(6);
});
