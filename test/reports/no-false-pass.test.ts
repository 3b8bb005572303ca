import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { readCase } from "../../src/input/case-file";
import { attempt } from "../../src/design/trial";
import { reports } from "../../src/reports/reports";
import { resultOf, warningsOf } from "../../src/engine/result";
import { randomCase } from "../support/random-cases";

// The exceptions in this file are those of docs/safeguards.md.

function outcome(file) {
  const { calculation } = attempt(readCase(file));
  if (!calculation) return undefined;
  const result = resultOf(calculation, "en");
  const unities = Object.fromEntries(calculation.outcomes.map(({ check, unity }) => [check.definition.key, unity]));
  return { ...result, unities, warnings: warningsOf(calculation, "en", false) };
}

/** The case with a key changed wherever it is typed: once, or in every row of a table. */
function varied(file, key, change) {
  const [table, column] = key.includes(".") ? key.split(".") : [];
  const inRow = (row, name) => (row[name] === undefined ? row : { ...row, [name]: change(row[name]) });
  if (table) return { ...file, input: { ...file.input, [table]: file.input[table]?.map((row) => inRow(row, column)) } };
  return {
    ...file,
    input: inRow(file.input, key),
    ...(file.locations && { locations: file.locations.map((row) => inRow(row, key)) }),
  };
}

const samples = Object.fromEntries(
  reports.map(({ id }) => [
    id,
    fc.sample(randomCase(id), id === "trench" ? 150 : 50).map((file) => ({ file, before: outcome(file) })),
  ]),
);

const more = (value) => 1.3 * value + 0.01;
const higher = (depth) => depth - 0.4;
const everyCheck = /./;
const drillings = reports.filter(({ inputs }) => inputs.some(({ name }) => name === "locations")).map(({ id }) => id);

test.each([
  ["trench", "qv", more, everyCheck],
  ["trench", "traffic", (graph) => ({ geen: "1/2 II", "1/2 II": "II" })[graph] ?? "I", everyCheck],
  ["trench", "fv", more, everyCheck],
  ["trench", "fz", more, everyCheck],
  ["trench", "mu", more, everyCheck],
  ["trench", "dT", more, everyCheck],
  ["trench", "p_vacuum", (value) => Math.min(more(value), 100), everyCheck],
  ["trench", "pd", more, /^(H3D5|Phi|sigma_y1|sigma_y2_\w+_strict)$/],
  ["trench", "gamma_d", (value) => value + 1, /^(sigma_y2|deflection)/],
  ["trench", "gws", higher, /^(implosion|uplift)/],
  ...drillings.flatMap((id) => [
    [id, "qv", more, everyCheck],
    [id, "dT", more, everyCheck],
    [id, "p_vacuum", (value) => Math.min(more(value), 100), everyCheck],
    [id, "pd", more, /^(?!sigma_y2$)/],
    [id, "f", more, everyCheck],
    [id, "gws", higher, /^implosion/],
    [id, "gamma_d", (value) => value + 1, /^(sigma_y2|deflection)/],
  ]),
  ["casing", "q_surface", more, everyCheck],
  ["casing", "g_soil", more, everyCheck],
  ["casing", "axles.load", more, everyCheck],
  ["casing", "wheels.load", more, everyCheck],
  ["casing", "rail_class", (value) => Math.min(more(value), 1.46), everyCheck],
  ["casing", "gws", higher, everyCheck],
])("in a %s, more %s never improves a check that it feeds", (report, key, change, checks) => {
  const pairs = samples[report]
    .map(({ file, before }) => ({ file, before, after: outcome(varied(file, key, change)) }))
    .filter(({ after }) => after);
  const improved = pairs.flatMap(({ file, before, after }) =>
    Object.keys(before.unities)
      .filter((check) => checks.test(check) && after.unities[check] < before.unities[check] * (1 - 1e-9))
      .map((check) => ({ check, file })),
  );
  expect(improved.slice(0, 1)).toEqual([]);
  expect(pairs.some(({ before, after }) => JSON.stringify(before.unities) !== JSON.stringify(after.unities))).toBe(
    true,
  );
});

describe("where the published method rewards more pressure or water, a fail becomes no silent pass:", () => {
  const fails = ({ unities }, checks) => Object.entries(unities).some(([key, unity]) => checks.test(key) && unity > 1);

  test("the design pressure stiffens a trench's bend", () => {
    const bent = samples.trench
      .filter(({ file }) => file.input.R_bend && file.input.pd)
      .map(({ file }) => varied(file, "fz", (fz) => 15 * fz));
    const cured = bent.filter(
      (file) => fails(outcome(varied(file, "pd", () => 0)), /^sigma_x/) && !fails(outcome(file), /^sigma_x/),
    );
    for (const file of cured) expect(outcome(file).warnings.join()).toContain("stiffens the bend");
    expect(bent.length).toBeGreaterThan(10);
  });

  test("groundwater lightens the soil on a trench", () => {
    const wet = samples.trench.filter(({ file }) => file.input.gws < file.input.H && file.input.gws_low === undefined);
    const failsDry = wet.filter(({ file, before }) => {
      const dry = outcome({ ...file, input: { ...file.input, gws_low: file.input.H } });
      return Object.entries(dry?.unities ?? {}).some(([key, unity]) => unity > 1 && before.unities[key] <= 1);
    });
    for (const { before } of failsDry) expect(before.warnings.join()).toContain("lightens the soil load");
    expect(failsDry.length).toBeGreaterThan(2);
  });

  const marginIn = ({ p_allow, p_allow_pilot, p_min_strict, ...row }) =>
    p_min_strict === undefined
      ? Math.min(
          p_allow_pilot - row.p_min_pilot_strict,
          p_allow - row.p_min_ream_strict,
          p_allow - row.p_min_pull_strict,
        )
      : p_allow - p_min_strict;

  test.each(drillings)("pore pressure holds the mud in a %s", (report) => {
    const near = samples[report].flatMap(({ before }) =>
      Object.values(before.locations)
        .filter(({ u, in_zone, ...row }) => u > 10 && !in_zone && marginIn(row) > 0 && marginIn(row) < 10)
        .map(() => before.warnings.join()),
    );
    for (const warnings of near) expect(warnings).toContain("rests on the pore pressure");
    expect(near.length).toBeGreaterThan(0);
  });
});

const failing = ({ checks }) => checks.filter(({ status }) => status === "voldoet niet").length;
const said = ({ warnings, unchecked }) => [...warnings, ...unchecked];

test.each([
  ["trench", ["H_min", "p_vacuum", "gws_low", "gws"]],
  ...drillings.map((id) => [id, ["H_min", "p_vacuum"]]),
  ["casing", ["H_min", "gws", "safety_required", "sigma_limit", "deflection_limit"]],
])("in a %s, clearing any of %j never makes a failure vanish without a word", (report, keys) => {
  let vanished = 0;
  for (const { file, before } of samples[report]) {
    for (const key of keys) {
      const after = outcome({ ...file, input: { ...file.input, [key]: undefined } });
      if (!after || failing(after) >= failing(before)) continue;
      // A surge gives a vacuum of its own, which is then checked. A duct has none.
      if (key === "p_vacuum" && (after.unities.implosion_vacuum || file.input.medium === "drukloos")) continue;
      vanished++;
      const isUntested = after.checks.some(({ status }) => status === "niet getoetst");
      expect([key, isUntested || said(after).some((text) => !said(before).includes(text))]).toEqual([key, true]);
    }
  }
  expect(vanished).toBeGreaterThan(0);
});

test.each(drillings)(
  "without one of its rows a %s is refused, onvolledig, or says that only its rows are checked",
  (report) => {
    const seen = new Set();
    for (const { file } of samples[report]) {
      for (const index of file.locations.keys()) {
        const after = outcome({ ...file, locations: file.locations.toSpliced(index, 1) });
        const isWarned = after?.warnings.some((text) => /Only the locations (given )?are checked/.test(text));
        seen.add(!after ? "refused" : after.verdict === "onvolledig" ? "onvolledig" : isWarned ? "warned" : "silent");
      }
    }
    expect([...seen].sort()).toEqual(["onvolledig", "refused", "warned"]);
  },
);

/** What takes a value to its other usual units: bar, mm or m, kPa or MPa, tonnes, and a percentage or a fraction. */
function slipsFor({ key, unit }) {
  if (key === "p_vacuum") return [0.01, 0.001];
  if (key === "pd") return [10, 1000];
  if (["mu", "S", "nu", "alpha_sigma"].includes(key)) return [100, 0.01];
  const byUnit = {
    m: [1000],
    mm: [0.001],
    kPa: [0.001],
    MPa: [1000],
    "N/mm²": [1000],
    "N/mm³": [1e6],
    "N/mm": [100],
    kN: [0.1],
    "kN/m": [0.1],
    "kN/m³": [0.1],
    "kg/m³": [0.001],
    "%": [0.01],
    Pa: [0.001],
    "Pa·s": [1000],
  };
  return byUnit[unit] ?? [];
}

/** Slips that give a value which a real project could have too. */
const cannotBeTold = {
  trench: ["gws 1000"],
  hdd: ["gws 1000"],
  bore: ["gws 1000"],
  casing: ["gws 1000", "axles.load 0.1", "wheels.load 0.1"],
};

test.each(reports)(
  "in a $id, an input in its other usual unit is refused, warned of, or no more favourable",
  ({ id, inputs }) => {
    const numbers = inputs
      .flatMap((input) => (input.columns.length ? input.columns : input))
      .filter(({ quantity }) => quantity.kind === "number");
    const silent = new Set();
    for (const { file, before } of samples[id].slice(0, 40)) {
      for (const { quantity, table } of numbers) {
        const key = table && table !== "locations" ? `${table}.${quantity.key}` : quantity.key;
        // A default is typed too, so that it can be mistyped.
        const typed =
          table || before.values[key] === undefined
            ? file
            : { ...file, input: { [key]: before.values[key], ...file.input } };
        for (const factor of slipsFor(quantity)) {
          const slipped = varied(typed, key, (value) => value * factor);
          const [right, after] =
            JSON.stringify(slipped) === JSON.stringify(typed)
              ? []
              : [typed === file ? before : outcome(typed), outcome(slipped)];
          if (!right || !after || after.verdict === "onvolledig") continue;
          const highest = ({ unities }) => Math.max(...Object.values(unities).filter((unity) => unity !== undefined));
          const isWarned = after.warnings.some(
            (text) =>
              !right.warnings.includes(text) && /plausibility limit|milder|below the calculated|below half/.test(text),
          );
          if (highest(after) < 0.999 * highest(right) && !isWarned) silent.add(`${key} ${factor}`);
        }
      }
    }
    expect([...silent].filter((slip) => !cannotBeTold[id].includes(slip))).toEqual([]);
  },
);
