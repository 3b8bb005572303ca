import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { readArguments } from "../../src/input/arguments";
import { callStep } from "../../src/method/call";
import { stepNamed } from "../../src/method/steps";
import { real } from "../support/random-cases";
import { changed, resultFor } from "../support/references";

const call = (fn, ...args) => callStep(stepNamed(fn), readArguments(stepNamed(fn), args));
const range = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);

describe("the pressure under a vehicle agrees with summing Boussinesq's point load", () => {
  /** A loaded rectangle as point loads, one in the middle of each small square. */
  function pointLoads(x, y, length, width, load, size) {
    const [along, across] = [length, width].map((side) => {
      const count = Math.ceil(side / size);
      return range(1, count, 1).map((index) => ((index - 0.5) / count - 0.5) * side);
    });
    return along.flatMap((dx) => across.map((dy) => [x + dx, y + dy, load / along.length / across.length]));
  }
  const pressure = (loads, x, y, z) =>
    loads.reduce(
      (sum, [px, py, P]) => sum + (3 * P * z ** 3) / (2 * Math.PI * ((px - x) ** 2 + (py - y) ** 2 + z * z) ** 2.5),
      0,
    );

  const underTrack = (axles, y, z) => {
    const loads = axles.flatMap(([x, load]) =>
      [8, 24, 36, 24, 8].flatMap((share, index) =>
        pointLoads(x + (index - 2) * 0.55, y, 0.25, 2.6, (load * share) / 100, z / 15),
      ),
    );
    return Math.max(...range(-1, 7, z / 30).map((x) => pressure(loads, x, 0, z)));
  };

  test("on rail, with one track and with two", () => {
    fc.assert(
      fc.property(
        real(0.4, 5),
        fc.array(fc.tuple(real(0, 6), real(100, 600)), { minLength: 1, maxLength: 4 }),
        (H, axles) => {
          const single = underTrack(axles, 0, H);
          expect(call("CORUS.SPOOR", H, axles) / single).toBeCloseTo(1, 2);
          expect(call("CORUS.SPOOR", H, axles, "ja") / (single + underTrack(axles, 4.5, H))).toBeCloseTo(1, 2);
        },
      ),
      { numRuns: 12 },
    );
  });

  test("on a road, wherever the worst position is", () => {
    const wheel = fc.tuple(real(0, 2), real(0, 2), real(0.1, 0.6), real(0.1, 0.4), real(20, 150));
    fc.assert(
      fc.property(real(0.5, 4), fc.array(wheel, { minLength: 1, maxLength: 5 }), (H, wheels) => {
        const loads = wheels.flatMap(([x, y, width, length, load]) =>
          pointLoads(x, y, length + 0.25, width + 0.25, load, H / 15),
        );
        const grid = range(0, 2, 2 / Math.ceil(40 / H));
        const highest = Math.max(...grid.flatMap((x) => grid.map((y) => pressure(loads, x, y, H))));
        expect(call("CORUS.WEG", H, wheels) / highest).toBeCloseTo(1, 2);
      }),
      { numRuns: 12 },
    );
  });
});

test("a range may hold blank rows, as desktop Excel and the sheet each pass them, but no half-filled row", () => {
  const axles = [
    [0, 200],
    [1.5, 200],
  ];
  expect(call("CORUS.SPOOR", 2, [[0, 0], ...axles, ["", ""], [null, null]])).toBe(call("CORUS.SPOOR", 2, axles));
  expect(() => call("CORUS.SPOOR", 2, [...axles, [3, 0]])).toThrow(
    "eigen assen, rij 3: last (load): 0 is niet toegestaan",
  );
  expect(() => call("CORUS.WEG", 2, axles)).toThrow(
    "2 kolommen; nodig zijn: along, across, print_width, print_length, load",
  );
});

describe("the results along the pipe agree with a numerical beam on springs", () => {
  const { values } = resultFor(changed("casing-steel", { rigid_support: true }));
  const [EI, bed] = [values.E * values.I_long, (values.Di + 2 * values.dn) * values.k0];
  const [h, nodes] = [values.l_min / 200, 1601];

  /** Solves EI y'''' + k y = q by finite differences, with both ends clamped. */
  function beam(loadAt) {
    const rows = range(0, nodes - 1, 1).map((index) => {
      const isEnd = index === 0 || index === nodes - 1;
      const mirrored = index === 1 || index === nodes - 2 ? 1 : 0;
      return isEnd
        ? { band: [0, 0, 1, 0, 0], load: 0 }
        : { band: [1, -4, 6 + mirrored + (bed * h ** 4) / EI, -4, 1], load: (loadAt(index) * h ** 4) / EI };
    });
    rows.forEach((pivot, index) =>
      [1, 2].forEach((below) => {
        const row = rows[index + below];
        if (!row) return;
        const factor = row.band[2 - below] / pivot.band[2];
        for (const offset of [0, 1, 2]) row.band[2 - below + offset] -= factor * pivot.band[2 + offset];
        row.load -= factor * pivot.load;
      }),
    );
    const y = [];
    for (let index = nodes - 1; index >= 0; index--) {
      const { band, load } = rows[index];
      y[index] = (load - band[3] * (y[index + 1] ?? 0) - band[4] * (y[index + 2] ?? 0)) / band[2];
    }
    const M = y.map(
      (own, index) => (-EI * ((y[index - 1] ?? y[1]) - 2 * own + (y[index + 1] ?? y[nodes - 2]))) / h ** 2,
    );
    const V = M.slice(1).map((next, index) => (next - M[index]) / h);
    return Object.fromEntries(Object.entries({ y, M, V }).map(([name, all]) => [name, Math.max(...all.map(Math.abs))]));
  }

  test("under a surface load of the worst length", () => {
    const beams = range(10, 250, 5).map((half) =>
      beam((index) => (Math.abs(index - 800) <= half ? values.Q_surface : 0)),
    );
    for (const name of ["M", "V", "y"])
      expect(Math.max(...beams.map((each) => each[name])) / values[`${name}_long`]).toBeCloseTo(1, 2);
  });

  test("at a rigid support", () => {
    const { M, V } = beam(() => values.B);
    expect(M / values.M_support).toBeCloseTo(1, 2);
    // The difference gives the shear half a step from the wall, where that much load has already come off.
    expect((V + (values.B * h) / 2) / values.V_support).toBeCloseTo(1, 2);
  });
});
