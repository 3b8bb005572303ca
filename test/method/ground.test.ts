import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { step } from "../../src";
import { soilAt } from "../../src/method/ground/at-pipe";
import { behaviourIndex, classify, fromLowerGround, proposeLayers } from "../../src/method/ground/layers";
import { soilTypes } from "../../src/method/ground/soil-table";
import { real } from "../support/random-cases";
import { changed, faultsOf, resultFor } from "../support/references";

const type = (name) => soilTypes.find((each) => each.name === name);

test("the behaviour index follows Robertson's formula", () => {
  expect(behaviourIndex(10, 1)).toBeCloseTo(Math.sqrt(1.47 ** 2 + 1.22 ** 2), 12);
});

test.each([
  [30, 0.2, 100, "grind zwak siltig vast"],
  [16, 0.7, 100, "zand schoon matig"],
  [10, 0.7, 100, "zand schoon los"],
  [10, 0.7, 40, "zand schoon matig"],
  [8, 0.7, 1, "zand schoon matig"],
  [4, 1.5, 100, "zand sterk siltig kleiig"],
  [1.6, 3, 100, "klei zwak zandig matig"],
  [0.6, 4, 100, "klei organisch matig"],
  [0.3, 4, 100, "klei organisch slap"],
  [0.6, 6, 100, "veen matig voorbelast matig"],
  [2, 10, 100, "veen matig voorbelast matig"],
  [0.9, 0.1, 100, "klei organisch matig"],
  [0.05, 8, 100, "veen niet voorbelast slap"],
])("qc %d and Rf %d under %d kPa is %s", (qc, Rf, stress, name) =>
  expect(classify(qc, Rf, stress).type.name).toBe(name),
);

test("layers run from ground level without a break, and none that is measured is thinner than 0.2 m", () => {
  const stretch = fc.tuple(fc.integer({ min: 1, max: 30 }), real(0.1, 25), real(0.3, 9));
  fc.assert(
    fc.property(
      fc.array(stretch, { minLength: 15, maxLength: 60 }),
      fc.constantFrom(0, 0.06),
      (stretches, predrilled) => {
        const readings = stretches
          .flatMap(([count, qc, Rf]) => new Array(count).fill({ qc, Rf }))
          .map((reading, index) => ({ ...reading, depth: index / 50 }));
        const layers = proposeLayers(readings, predrilled);
        expect(layers.map(({ top }) => top)).toEqual([0, ...layers.slice(0, -1).map(({ bottom }) => bottom)]);
        expect(layers.at(-1).bottom).toBe(readings.at(-1).depth);
        expect(layers.filter((layer) => layer.type && layer.bottom - layer.top < 0.2 - 1e-9)).toEqual([]);
      },
    ),
  );
});

test("a stretch without readings is a gap, and is not guessed", () => {
  const readings = [0, 0.2, 0.4, 1.4, 1.6, 1.8].map((depth) => ({ depth, qc: 1, Rf: 4 }));
  expect(proposeLayers(readings, 0).map(({ top, type }) => [top, type?.soil])).toEqual([
    [0, "klei"],
    [0.4, undefined],
    [1.4, "klei"],
  ]);
});

const profile = [
  { top: 0, bottom: 2, type: type("klei schoon slap") },
  { top: 2, bottom: 10, type: type("zand schoon matig") },
];

test("the weights are means over the dry and the wet cover, and the strength is that at the pipe", () => {
  expect(soilAt(profile, { H: 5, Do: 160, gws: 1 }).entries).toMatchObject({
    soil: "zand",
    phi: 32.5,
    E100: 45,
    gamma_d: 14,
    gamma_n: (14 + 3 * 20) / 4,
  });
});

test("arching is proposed only where sand reaches 8 B1 above the pipe", () => {
  expect([3.6, 3.8].map((H) => soilAt(profile, { H, Do: 160, gws: 1, R0: 0.2125 }).entries.arching)).toEqual([
    "nee",
    "ja",
  ]);
});

test("what was not measured is reported, and not filled in", () => {
  const predrilled = [{ top: 0, bottom: 2 }, profile[1]];
  const { entries, notes } = soilAt(predrilled, { H: 5, Do: 160, gws: 3 });
  expect([entries.gamma_d, entries.gamma_n, notes[0][1]]).toEqual([
    undefined,
    20,
    "From 0.00 to 2.00 m the soil is not known, so the dry unit weight stays as it is.",
  ]);
  expect(entries).toHaveProperty("soil_type", undefined);
  for (const H of [1, 12])
    expect(soilAt(predrilled, { H, Do: 160 })).toMatchObject({
      entries: {},
      notes: [[expect.any(String), expect.stringContaining("not known")]],
    });
});

test("the soil table works on its own: as a function, and as an input that can be typed over", () => {
  expect([
    step("GROND.PHI", "zand zwak siltig, kleiig"),
    step("GROND.SOORT", "loam very sandy"),
    step("GROND.GAMMA.D.MAX", "klei schoon vast"),
  ]).toEqual([27, "klei", 20]);
  const blank = { soil: undefined, gamma_d: undefined, c: undefined, cu: undefined, E100: undefined };
  const { values, warnings } = resultFor(changed("trench-2020", { ...blank, soil_type: "klei schoon vast" }));
  expect(values).toMatchObject({ gamma_d: 19, gamma_d_upper: 20, cu: 100, E100: 4, phi: 22.5 });
  expect(warnings.join()).toContain("bovenwaarde");
  expect(faultsOf(changed("trench-2020", { ...blank, soil_type: "klei sterk zandig" }))).toEqual([
    expect.stringContaining("(cu): is missing"),
  ]);
});

test("a weaker layer near the pipe is named, and taken when asked", () => {
  const site = { H: 2.3, Do: 160, gws: 1 };
  expect(soilAt(profile, site).notes.join()).toContain("weaker layer lies within 0.5 m");
  expect([site, { ...site, takesWeakest: true }].map((each) => soilAt(profile, each).entries.soil)).toEqual([
    "zand",
    "klei",
  ]);
  expect(soilAt(profile, { ...site, H: 2.6 }).notes.join()).not.toContain("weaker layer");
});

test("layers are lined up with another ground level", () => {
  const shape = (lower) => fromLowerGround(profile, lower).map(({ top, bottom, type }) => [top, bottom, type?.soil]);
  expect(shape(3)).toEqual([[0, 7, "zand"]]);
  expect(shape(-1)).toEqual([
    [0, 1, undefined],
    [1, 3, "klei"],
    [3, 11, "zand"],
  ]);
});
