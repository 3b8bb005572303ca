import { readdirSync, readFileSync } from "node:fs";
import { readCase } from "../../src/input/case-file";
import { calculate } from "../../src/reports/calculate";
import { reportWithId } from "../../src/reports/reports";
import { resultOf } from "../../src/reports/result";

/** Published calculations: their inputs, and the figures that they print. */
export const references = readdirSync("test/reference")
  .map((file) => ({ name: file.replace(".json", ""), ...JSON.parse(readFileSync(`test/reference/${file}`, "utf8")) }))
  .filter((reference) => reportWithId(reference.case.report));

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

/** Whether a value lies within half a unit of a printed figure's last digit. */
export const matchesPrinted = (value, printed) =>
  Math.abs(value - Number(printed)) <= 0.5 * 10 ** -(printed.split(".")[1]?.length ?? 0);

/** The printed figures that `valueOf(key, location)` does not give. */
export function misprints(reference, valueOf) {
  const figures = [
    ...Object.entries(reference.printed).map(([key, printed]) => ({ key, printed, id: key })),
    ...Object.entries(reference.printed_locations ?? {}).flatMap(([location, row]) =>
      Object.entries(row).map(([key, printed]) => ({ key, printed, location, id: `${location}.${key}` })),
    ),
  ];
  if (figures.length === 0) throw new Error("The reference prints nothing");
  return figures
    .map(({ id, key, location, printed }) => ({
      id,
      expected: reference.differs[id]?.expected ?? printed,
      value: valueOf(key, location),
    }))
    .filter(({ value, expected }) => typeof value !== "number" || !matchesPrinted(value, expected));
}

export const inResult = (result) => (key, location) => (location ? result.locations[location] : result.values)[key];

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
