import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { callStep } from "../../src/method/call";
import { stepNamed } from "../../src/method/steps";
import { real } from "../support/random-cases";

const call = (fn, ...args) => callStep(stepNamed(fn), args);

test("the ring coefficients are those that the published reports print", () => {
  expect([call("KB", 2012, 180, 70), call("KB", 2020, 180, 70), call("KB", 2012, 30, 30)]).toEqual([
    0.178, 0.177, 0.257,
  ]);
  expect([call("KY", 180, 70), call("KY", 30, 30)]).toEqual([0.102, 0.143]);
  expect([call("KB.IND", 70), call("KB.IND", 30), call("KH", 120)]).toEqual([0.122, 0.179, 0.143]);
});

test("a ring between two line loads has the textbook moment 1/π and deflection π/4 − 2/π", () => {
  expect(call("RING.NABIJ", 0) + call("RING.VER", 0)).toBeCloseTo(1 / Math.PI, 12);
  expect(2 * call("RING.ZAKKING", 0)).toBeCloseTo(Math.PI / 4 - 2 / Math.PI, 12);
  for (const fn of ["RING.NABIJ", "RING.VER", "RING.ZAKKING"]) expect(call(fn, 0.011)).toBeCloseTo(call(fn, 0), 4);
});

test("turning the ring over leaves its largest moment the same", () => {
  fc.assert(
    fc.property(real(0, 180), real(0, 180), (a, b) => void expect(call("KB", 2020, a, b)).toBe(call("KB", 2020, b, a))),
  );
});

test("the thick and the thin wall formula meet at Dg/dn = 20", () => {
  expect(call("SIGMA.P", 1, 210, 10)).toBeCloseTo(10.025, 9);
  expect(call("SIGMA.P", 1, 210.001, 10)).toBeCloseTo(10, 3);
});

test("traffic pressure falls with the cover, and half of graph II is half", () => {
  fc.assert(
    fc.property(real(0.2, 20), real(16, 1000), (H, Do) => {
      for (const graph of ["I", "II"])
        expect(call("QV.DRUK", graph, H + 0.1, Do)).toBeLessThan(call("QV.DRUK", graph, H, Do));
      expect(call("QV.DRUK", "1/2 II", H, Do)).toBeCloseTo(call("QV.DRUK", "II", H, Do) / 2, 9);
    }),
  );
});

test("regression: the provisional graph I gives 72.5 kPa where 71.24 is published", () => {
  expect(call("QV.DRUK", "I", 0.8, 315)).toBeCloseTo(72.5, 1);
});

test("groundwater at or below the pipe changes nothing, and above it buoys the soil", () => {
  expect(call("QN.DRUK", 2, 1.1, 17, 2)).toBe(call("QN.DRUK", 2, 1.1, 17));
  expect(call("QN.DRUK", 2, 1.1, 17, 0.5, 20)).toBeCloseTo(1.1 * (17 * 0.5 + 20 * 1.5) - 15, 12);
  expect(() => call("QN.DRUK", 2, 1.1, 17, 0.5)).toThrow(/gamma_n/);
});

test("a result that cannot be is refused, with its arguments", () => {
  expect(() => call("IB", 100, 120)).toThrow(/120 mm bij een uitwendige middellijn van 100 mm kan niet/);
  expect(() => call("WANDDIKTE", 32, 26)).toThrow(/geen geldige uitkomst.*De = 32/);
});

test("published: graph I at depth, where the 2024 drilling prints 5.71, 5.36 and 4.82 kPa", () => {
  const fitted = [8.11, 8.49, 9.16].map((H) => call("QV.DRUK", "I", H, 110));
  [5.71, 5.36, 4.82].forEach((printed, index) => expect(Math.abs(fitted[index] / printed - 1)).toBeLessThan(0.003));
});

test("regression: the bedding constants of the 2024 drilling, printed as 0.43452 and 0.00219", () => {
  const kv = (E100, phi) => call("KV", E100, call("NU.GROND", call("K0.NEUTRAAL", phi)), 110, 55, 120, 975, 3966260.73);
  expect([kv(75, 35).toPrecision(4), kv(0.5, 15).toPrecision(4)]).toEqual(["0.4358", "0.002167"]);
});

test("the modulus of sand follows the root of the pressure, and a call without a soil keeps the power 0.8", () => {
  expect([call("E100.NORM", 10, 25, "zand"), call("E100.NORM", 10, 25, "klei")]).toEqual([
    5,
    call("E100.NORM", 10, 25),
  ]);
  expect(call("E100.NORM", 10, 25)).toBeCloseTo(10 * 0.25 ** 0.8, 12);
});

test("open water adds to the water pressure, and not to the soil's", () => {
  expect(call("QN.DRUK", 2, 1.1, 17, -3, 20)).toBe(call("QN.DRUK", 2, 1.1, 17, 0, 20));
  expect([call("HD", 2, -3), call("HN", 2, -3), call("WATERKOLOM", 2, -3)]).toEqual([0, 2, 5]);
});
