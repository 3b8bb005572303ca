import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { readCase } from "../../src/input/case-file";
import { wallsFor } from "../../src/method/pipe/catalogue";
import { scan } from "../../src/design/scan";
import { size } from "../../src/design/sizing";
import { attempt, companionsOf } from "../../src/design/trial";
import { nen3650, scratchFile } from "../support/cli";
import { randomCase } from "../support/random-cases";
import { changed, unsafeCase } from "../support/references";

const sized = (file, key) => size(readCase(file), "en", [key])[0];
const failsOn = ({ calculation }, check) =>
  calculation?.outcomes.some((outcome) => outcome.check.definition.key === check && outcome.status === "voldoet niet");

/** Random cases that often can pass: a casing needs its limits, and a drilling some depth. */
const adjusted = {
  trench: (file) => file,
  casing: (file) => ({
    ...file,
    input: { sigma_limit: 150, deflection_limit: 3, ...file.input, vehicle: file.input.surface === "weg" ? "II" : "a" },
  }),
  hdd: (file) => ({
    ...file,
    locations: file.locations.map((row) => ({
      ...row,
      H: 5 + row.H / 4,
      soil: "zand",
      gamma_n: 20,
      E100: 30 + row.E100,
      arching: true,
      qv: undefined,
    })),
  }),
};
const sizable = (report) => randomCase(report).map((file) => readCase(adjusted[report](file)));

describe.each([
  ["trench", 60],
  ["hdd", 25],
])("on random %s cases", (report, runs) => {
  const answers = fc
    .sample(sizable(report), runs)
    .flatMap((input) => size(input).map((answer) => ({ input, ...answer })));

  test("each answer passes, and the next step beyond it fails on the check that it names", () => {
    const single = answers.filter(({ changes }) => changes);
    for (const { input, question, value, changes, governing, quantity } of single) {
      expect(attempt(input, changes).passes).toBe(true);
      const step = 10 ** -question.decimals * (question.wanted === "highest" ? 1 : -1);
      const beyond =
        question.wanted === "catalogue"
          ? wallsFor(input.input.De).findLast(({ dn }) => dn < value)?.dn
          : Number((value + step).toFixed(question.decimals));
      if (!(beyond >= quantity.range.min && beyond <= quantity.range.max)) continue;
      const trial = attempt(input, {
        ...changes,
        [question.key]: beyond,
        ...(question.key === "dn" && { SDR: undefined }),
      });
      expect([trial.passes, governing.check === null || failsOn(trial, governing.check)]).toEqual([false, true]);
    }
    expect(single.length).toBeGreaterThan(5);
  });

  test("nothing passes beyond the answer, or anywhere if there is none", () => {
    for (const { input, question, value, quantity, changes } of answers.filter(
      ({ question }) => question.wanted === "highest" || question.wanted === "smallest",
    )) {
      const { min, max } = quantity.range;
      const [from, to] = question.wanted === "highest" ? [value ?? min, max] : [min, value ?? max];
      const others = Array.from({ length: 30 }, (_, index) =>
        Number((from + (to - from) * ((index + 0.5) / 30) ** 3).toFixed(question.decimals)),
      );
      expect(
        others.filter(
          (other) => other !== value && changes && attempt(input, { ...changes, [question.key]: other }).passes,
        ),
      ).toEqual([]);
    }
    expect(answers.every(({ governing }) => governing.label)).toBe(true);
  });
});

test.each([
  ["trench", 60],
  ["casing", 24],
])("on random %s cases the ranges of cover are exactly the centimetres that pass", (report, runs) => {
  const covers = fc.sample(sizable(report), runs).map((input) => ({ input, ...size(input, "nl", ["H"])[0] }));
  expect(covers.filter(({ ranges }) => ranges.length).length).toBeGreaterThan(5);
  for (const { input, ranges } of covers) {
    const { start } = companionsOf(input, "H");
    const ends = ranges.flatMap(({ from, to }) => [from - 0.01, from, to, to + 0.01].map((H) => Math.round(100 * H)));
    const centimetres = [...Array.from({ length: 600 }, (_, index) => 20 + index), ...ends].filter(
      (each) => each >= 100 * (input.input.H_min ?? 0.6) - 1e-9 && each <= 10000,
    );
    const wrong = centimetres.filter(
      (each) =>
        attempt(start, { H: each / 100 }).passes !==
        ranges.some(({ from, to }) => from <= each / 100 && each / 100 <= to),
    );
    expect(wrong).toEqual([]);
  }
});

test("the search finds a window far narrower than its samples, and a narrow gap", () => {
  const trialWith = (unity) => ({
    passes: unity <= 1,
    calculation: {
      verdict: String(unity <= 1),
      outcomes: [{ check: { definition: { key: "k" } }, unity, status: String(unity <= 1) }],
    },
  });
  const bowl = (index) => 0.9999 + ((index - 4321) / 250) ** 2;
  const shallowBowl = (index) => Math.min(bowl(index), 1.2 + Math.abs(index - 4321) / 1e5);
  const where = (unityAt, passes) =>
    scan(20, 10000, (index) => trialWith(unityAt(index)))
      .filter((trial) => trial.passes === passes)
      .map(({ index }) => index);
  for (const found of [where(shallowBowl, true), where((index) => 2 - shallowBowl(index), false)])
    expect([found[0], found.at(-1)]).toEqual([4319, 4323]);
});

test("too shallow and too deep both fail, and a reading gives way to the calculated pressure", () => {
  const { ranges, notes } = sized(changed("trench-2012", { H_min: 0.2 }), "H");
  expect(ranges).toMatchObject([
    { below: { check: "sigma_y2_early_strict" }, above: { check: "sigma_y2_early_strict" } },
  ]);
  expect(notes).toEqual(["In varying the cover, the typed traffic pressure is set aside, and calculated."]);
});

test("when nothing passes, the answer says which check is in the way", () => {
  expect(sized(changed("trench-2020", { cu: 2 }), "dn")).toMatchObject({
    value: null,
    isUndecided: false,
    governing: { check: "Qsum_early" },
  });
  expect(sized(changed("casing-steel", { vehicle: "i" }), "H")).toMatchObject({
    ranges: [],
    isUndecided: true,
    governing: { check: "sigma" },
  });
  expect(sized(changed("trench-2020", { De: 126 }), "dn")).toMatchObject({
    value: null,
    isUndecided: true,
    notes: [expect.stringContaining("only these diameters")],
  });
});

test("an applied wall is a class alone, so that no typed wall stays beside it", () => {
  expect(sized(changed("trench-2020"), "dn").changes).toStrictEqual({ SDR: 13.6, dn: undefined, t_bend: undefined });
});

test("the cover starts at the required one, else at 0.6 m", () => {
  const starts = [undefined, 0.8, 0.2].map((H_min) => sized(changed("trench-2020", { H_min }), "H").ranges[0].from);
  expect(starts).toEqual([0.6, 0.8, 0.2]);
});

test("a tighter bend cures no blow-out, and its radius cannot be applied", () => {
  expect(sized(unsafeCase("mud-under-shallow-clay"), "R1")).toMatchObject({
    value: null,
    governing: { check: "p_min_strict" },
  });
  expect(sized(changed("hdd"), "R1")).toMatchObject({ value: expect.any(Number), changes: undefined });
});

describe("the command", () => {
  const run = (file, ...flags) => nen3650("size", scratchFile(file), ...flags);

  test("regression: the 2020 example, whose SDR 17 fails empty, needs SDR 13.6", () => {
    const result = JSON.parse(run(changed("trench-2020"), "--json").stdout);
    expect(result).toMatchObject({
      dn: 9.2,
      SDR: 13.6,
      pd: 1.1,
      cover: [{ from: 0.6, to: 1.52 }],
      governing: { dn: { check: "sigma_y2_early_strict" } },
    });
  });

  test("sizes a pipe whose wall is left blank, and a drilling's radii", () => {
    expect(run(changed("trench-2020", { dn: undefined, t_bend: undefined })).stdout).toContain("9,2 mm (SDR 13,6)");
    expect(Object.keys(JSON.parse(run(changed("hdd"), "--json").stdout))).toEqual([
      "dn",
      "SDR",
      "pd",
      "R1",
      "R2",
      "Rr",
      "governing",
      "notes",
    ]);
  });

  test("gives null and exit code 1 when nothing passes, and 2 for bad input", () => {
    const { status, stdout } = run(changed("trench-2020", { cu: 1 }), "--json");
    expect([status, JSON.parse(stdout).dn]).toEqual([1, null]);
    expect(run(changed("trench-2020", { H: 800 })).status).toBe(2);
  });
});
