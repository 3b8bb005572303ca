import { expect, test } from "@jest/globals";
import { calculate, locate, shallowest, size } from "../../src";
import { leversOf } from "../../src/design/levers";
import { sweep } from "../../src/design/sweep";
import { calculate as calculateCase } from "../../src/engine/calculate";
import { readCase, writeCase } from "../../src/input/case-file";
import { renewing } from "../../src/site/renew";
import { crossingFile, flatFile, locatedCanal, refusalOf } from "../support/sites";

const english = { language: "en" };
const edited = (file, input) => ({ ...file, input: { ...file.input, ...input } });
const verdictAfresh = (file, options) => calculate(locate(file, options)).verdict;
const road = { name: "Dorpsweg", kind: "weg", from: 44, to: 56, H_min: 1.5 };

test("the search finds the shallowest floor that passes, and says what is in the way higher up", async () => {
  const file = writeCase(await locatedCanal());
  const { floor, governing, case: found } = shallowest(file, english);
  expect([floor + 0.1, floor].map((level) => verdictAfresh(file, { route: { floor: level } }))).toEqual([
    "voldoet niet",
    "voldoet",
  ]);
  expect([calculate(found).verdict, governing.check]).toEqual(["voldoet", "p_min_pilot_strict"]);
  expect(governing.label).toMatch(/from chainage 6\d.* at kanaal/);
  expect([found.input.level_in, found.input.level_out]).toEqual([file.input.level_in, file.input.level_out]);
});

test("it finds a narrow range that passes, between a cover that is required and a pipe that implodes", () => {
  const file = flatFile({ SDR: 17, H_min: 6, flow_pilot: 40 });
  const verdicts = [-6, -6.1, -8.5].map((floor) => verdictAfresh(file, { route: { floor } }));
  expect([verdicts, shallowest(file).floor]).toEqual([["voldoet niet", "voldoet", "voldoet niet"], -6.1]);
});

test("where nothing passes it names the stretch, and offers only what does pass", () => {
  const file = crossingFile("duct-in-soft-clay", {}, { crossings: [road] });
  const { floor, governing, remedies, advice } = shallowest(file, english);
  expect([floor, governing.label]).toEqual([
    null,
    expect.stringMatching(/pilot bore, strict, from chainage \d.* at Dorpsweg/),
  ]);
  expect(remedies.map(({ change }) => change)).toContain("a bit of 165 mm");
  expect(new Set(remedies.map((remedy) => verdictAfresh(remedy.case)))).toEqual(new Set(["voldoet"]));
  expect(advice.join(" ")).toMatch(/Without the strict values a floor at .* passes.*accept this as a risk/);
});

test("a road near the exit is passed from the other side, with the site turned round", () => {
  const profile = [
    { chainage: 0, ground_level: 0, water_level: -1, traffic: "geen" },
    { chainage: 108, ground_level: 0, traffic: "II" },
    { chainage: 113, ground_level: 0, traffic: "geen" },
    { chainage: 120, ground_level: 0, water_level: -1 },
  ];
  const file = flatFile({}, { site: { profile }, crossings: [{ ...road, from: 108, to: 113 }] });
  const turned = shallowest(file, english).remedies.find(({ change }) => change.includes("other side")).case;
  expect(turned.crossings[0]).toMatchObject({ from: 7, to: 12 });
  expect(turned.site.profile.map(({ chainage, traffic }) => [chainage, traffic])).toEqual([
    [0, "geen"],
    [7, "II"],
    [12, "geen"],
    [120, undefined],
  ]);
});

test.each([
  [crossingFile("duct-in-soft-clay"), "give the required cover (H_min) under Dorpsweg first"],
  [{ ...flatFile(), segments: [] }, "give a route"],
])("it asks first for what it lacks: %#", (file, words) => expect(refusalOf(() => shallowest(file))).toContain(words));

test("what helps has been located afresh, and is never a longer zone", async () => {
  const input = await locatedCanal({ zone_in: 3, zone_out: 15 });
  const levers = leversOf(renewing(input, "en"), calculateCase(input));
  const offers = levers.flatMap(({ passing }) => passing?.changes ?? []);
  expect(levers.map(({ quantity }) => quantity.key).filter((key) => key.startsWith("zone"))).toEqual([]);
  expect(new Set(offers.map((changes) => verdictAfresh(edited(writeCase(input), changes))))).toEqual(
    new Set(["voldoet"]),
  );
});

test("so have a size and a sweep", () => {
  const file = locate(flatFile());
  const { SDR, Rr } = size(file);
  expect([{ SDR }, { Rr }, { Rr: Rr - 0.1 }].map((input) => verdictAfresh(edited(file, input)))).toEqual([
    "voldoet",
    "voldoet",
    "voldoet niet",
  ]);

  const flows = [100, 900];
  const { trials } = sweep(renewing(readCase(file), "nl"), "flow_pilot", flows);
  expect(trials.map(({ calculation }) => calculation.outcomes.map(({ unity }) => unity))).toEqual(
    flows.map((flow_pilot) => calculate(locate(edited(file, { flow_pilot }))).checks.map(({ unity }) => unity)),
  );
});
