import { readFileSync } from "node:fs";
import { readCase } from "../../src/input/case-file";
import { calculate } from "../../src/engine/calculate";
import { published } from "../../src/reports/published/all";
import { figuresOf, matchesPrinted } from "../../src/reports/published/figures";
import { resultOf } from "../../src/engine/result";

/** Published calculations: their inputs, and the figures that they print. */
export const references = Object.entries(published).map(([name, reference]) => ({ name, ...reference }));

export const referenceNamed = (start) => references.find(({ name }) => name.startsWith(start));

/** A reference's case file with some inputs changed. Undefined removes one. */
export function changed(start, input = {}, rest = {}) {
  const file = referenceNamed(start).case;
  return JSON.parse(JSON.stringify({ ...file, ...rest, input: { ...file.input, ...input } }));
}

export const resultFor = (file, language = "nl") => resultOf(calculate(readCase(file)), language);

/** The lines of the error that a case file is refused with. */
export function faultsOf(file, language = "en") {
  try {
    resultFor(file);
  } catch (error) {
    if (error.lines) return error.lines(language);
    throw error;
  }
  return [];
}

export { matchesPrinted };

/** The printed figures that `valueOf(key, row, table)` does not give. */
export function misprints(reference, valueOf) {
  const figures = figuresOf(reference);
  if (figures.length === 0) throw new Error("The reference prints nothing");
  return figures
    .map(({ id, key, row, table, expected }) => ({ id, expected, value: valueOf(key, row, table) }))
    .filter(({ value, expected }) => !matchesPrinted(value, expected));
}

export const inResult =
  (result) =>
  (key, row, table = "locations") =>
    (row ? result[table][row] : result.values)[key];

/** The published drilling with this many locations, spread along the bore. */
export function drillingWith(count) {
  const file = referenceNamed("hdd").case;
  const rows = Array.from({ length: count }, (_, index) => ({
    ...file.locations[1],
    name: `L${index}`,
    x: Number(((150 * index) / count).toFixed(2)),
  }));
  return { ...file, locations: rows };
}

/** A made-up case that the first release passed, though it should not have. */
export function unsafeCase(name, input = {}, rest = {}) {
  const file = JSON.parse(readFileSync(`test/cases/${name}.json`, "utf8"));
  return JSON.parse(JSON.stringify({ ...file, ...rest, input: { ...file.input, ...input } }));
}

/** The published bore, cut into this many segments, with this many locations along it. */
export function boreWith(segmentCount, locationCount) {
  const file = referenceNamed("bore").case;
  const [start, level, end] = [file.segments.slice(0, 2), file.segments.slice(2, 4), file.segments.slice(4)];
  const pieces = segmentCount - start.length - end.length;
  const middle = Array.from({ length: pieces }, (_, index) => ({
    name: `C${index}`,
    length: (2 * level[0].length) / pieces,
  }));
  const more = Array.from({ length: locationCount - file.locations.length }, (_, index) => ({
    ...{
      name: `L${index}`,
      x: Number((5 + (45 * index) / locationCount).toFixed(2)),
      ground_level: 1,
      water_level: -1,
    },
    ...{ soil_type: "zand schoon matig", traffic: "II" },
  }));
  return { ...file, segments: [...start, ...middle, ...end], locations: [...file.locations, ...more] };
}
