import { readFileSync } from "node:fs";
import { readCase, writeCase } from "../../src/input/case-file";
import { readConeTest } from "../../src/input/cpt/read";
import { profileNames } from "../../src/input/profile/names";
import { readProfile } from "../../src/input/profile/read";
import { soundingOf } from "../../src/input/cpt/placing";
import { emptySite, toMillimetre } from "../../src/method/ground/site";
import { soilTypes } from "../../src/method/ground/soil-table";
import { locate } from "../../src/site/locate";
import { alongRoute } from "../../src/site/route";
import { finish } from "../../src/site/work";
import { gridOf } from "../../src/sheet/files";

export const canalFile = (name) => `examples/canal/${name}`;

export const canalCase = (input = {}) => {
  const file = JSON.parse(readFileSync(canalFile("case.json"), "utf8"));
  return readCase({ ...file, input: { ...file.input, ...input } });
};

/** The canal's pipe and rig, for another path over other ground. */
export const ductCase = (input = {}) => {
  const { tables, ...rest } = canalCase({ S: null, flood_defence: false, H_work: null, crater_factor: null, ...input });
  return { ...rest, tables: { ...tables, crossings: [] } };
};

export async function canalSite() {
  const { profile } = readProfile(await gridOf(readFileSync(canalFile("profile.csv"), "utf8"), profileNames), () => {});
  const soundings = [
    ["S1.gef", 35],
    ["S2.gef", 85],
  ].map(([name, at]) => soundingOf(name, readConeTest(readFileSync(canalFile(name))), at, { profile }));
  return { ...emptySite, profile, soundings };
}

/** From pairs of a thickness and a soil's name. */
export function layersFrom(pairs) {
  let bottom = 0;
  return pairs.map(([thickness, name]) => ({
    top: bottom,
    bottom: (bottom += thickness),
    type: soilTypes.find((type) => type.name === name),
  }));
}

/** A long bore under rolling ground, with four tests of twenty layers. */
export function longBore(pointCount, span = 500) {
  const route = { span, level_in: 1, level_out: 1, alpha1: 15, alpha2: 15, R1: 150, R2: 150, floor: -18 };
  const profile = Array.from({ length: pointCount }, (_, index) => {
    const chainage = toMillimetre((span * index) / (pointCount - 1));
    const river = 5 * Math.exp(-(((chainage - span / 2) / (0.08 * span)) ** 2));
    return {
      chainage,
      ground_level: toMillimetre(1 + 0.3 * Math.sin(chainage / 7) + 0.02 * Math.sin(index) - river),
      water_level: -0.5,
      traffic: "II",
    };
  });
  const kinds = ["klei schoon matig", "zand schoon los", "veen matig voorbelast matig", "zand schoon matig"];
  const soundings = [0.1, 0.36, 0.64, 0.9].map((share, test) => ({
    ...{ name: `S${test}`, chainage: share * span, level: 1, level_confirmed: true },
    layers: layersFrom([
      ...Array.from({ length: 19 }, (_, index) => [0.6, kinds[(index + test) % 4]]),
      [25, "zand schoon vast"],
    ]),
  }));
  return { route, input: alongRoute(ductCase(), route, "nl"), site: { ...emptySite, profile, soundings } };
}

/** A made-up design that release 0.2.0 judged wrongly. It holds its site, and no locations. */
export function crossingFile(name, input = {}, rest = {}) {
  const file = JSON.parse(readFileSync(`test/fixtures/crossings/${name}.json`, "utf8"));
  return JSON.parse(JSON.stringify({ ...file, ...rest, input: { ...file.input, ...input } }));
}

export const located = (input, site = input.site, language = "en") => finish(locate(input, site, language)).input;

export const locatedCanal = async (input = {}) => located(canalCase(input), await canalSite(), "nl");

/** The English lines of the error that some work ends in. */
export function refusalOf(work) {
  try {
    return void work();
  } catch (error) {
    if (!error.lines) throw error;
    return error.lines("en").join();
  }
}

export const flatRoute = { span: 120, level_in: 0, level_out: 0, alpha1: 18, alpha2: 18, R1: 50, R2: 50, floor: -8 };

/** Level clay, as a case file has it. */
export const flatSite = {
  profile: [-5, 125].map((chainage) => ({ chainage, ground_level: 0, water_level: -1, traffic: "geen" })),
  layers: [{ bottom: 30, soil_type: "klei schoon matig" }],
};

/** The file of a duct of 120 m, at 8 m under that clay. */
export function flatFile(input = {}, { site = {}, route = {}, ...rest } = {}) {
  const file = writeCase(alongRoute(ductCase(input), { ...flatRoute, ...route }, "en"));
  return JSON.parse(JSON.stringify({ ...file, ...rest, site: { ...flatSite, ...site } }));
}
