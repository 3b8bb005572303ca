import { readFileSync } from "node:fs";
import { readCase } from "../../src/input/case-file";
import { calculate } from "../../src/reports/calculate";
import { published } from "../../src/reports/published/all";
import { figuresOf, matchesPrinted } from "../../src/reports/published/figures";
import { resultOf } from "../../src/reports/result";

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
