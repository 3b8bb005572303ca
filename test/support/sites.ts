import { readFileSync } from "node:fs";
import { readCase } from "../../src/input/case-file";
import { readConeTest } from "../../src/input/cpt/read";
import { profileNames, readProfile } from "../../src/input/profile";
import { soundingOf } from "../../src/input/site";
import { emptySite, toMillimetre } from "../../src/method/ground/site";
import { soilTypes } from "../../src/method/ground/soil-table";
import { alongRoute } from "../../src/site/floor";
import { gridOf } from "../../src/sheet/files";

export const canalFile = (name) => `examples/canal/${name}`;

export const canalCase = (input = {}) => {
  const file = JSON.parse(readFileSync(canalFile("case.json"), "utf8"));
  return readCase({ ...file, input: { ...file.input, ...input } });
};

export async function canalSite() {
  const profile = readProfile(await gridOf(readFileSync(canalFile("profile.csv"), "utf8"), profileNames));
  const soundings = [
    ["S1.gef", 35],
    ["S2.gef", 85],
  ].map(([name, at]) => soundingOf(name, readConeTest(readFileSync(canalFile(name))), at, profile));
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

/** A bore of 500 m under rolling ground, with four tests of twenty layers. */
export function longBore(pointCount) {
  const route = { span: 500, level_in: 1, level_out: 1, alpha1: 15, alpha2: 15, R1: 150, R2: 150, floor: -18 };
  const profile = Array.from({ length: pointCount }, (_, index) => {
    const chainage = toMillimetre((500 * index) / (pointCount - 1));
    const river = 5 * Math.exp(-(((chainage - 250) / 40) ** 2));
    return {
      chainage,
      ground_level: toMillimetre(1 + 0.3 * Math.sin(chainage / 7) + 0.02 * Math.sin(index) - river),
      water_level: -0.5,
      traffic: "II",
    };
  });
  const kinds = ["klei schoon matig", "zand schoon los", "veen matig voorbelast matig", "zand schoon matig"];
  const soundings = [50, 180, 320, 450].map((chainage, test) => ({
    ...{ name: `S${test}`, chainage, level: 1 },
    layers: layersFrom([
      ...Array.from({ length: 19 }, (_, index) => [0.6, kinds[(index + test) % 4]]),
      [25, "zand schoon vast"],
    ]),
  }));
  return { route, input: alongRoute(canalCase(), route, "nl"), site: { ...emptySite, profile, soundings } };
}
