import fc from "fast-check";
import { faultsOf } from "./references";

/** Evenly spread, where fast-check's own doubles crowd around zero. */
export const real = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 10000 })).map((n) => Number((min + ((max - min) * n) / 10000).toPrecision(6)));
export const oneOf = fc.constantFrom;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const pipe = {
  edition: oneOf(2012, 2020),
  S: real(0.75, 1),
  material: oneOf("PE100", "PE100-RC"),
  De: oneOf(63, 110, 160, 250, 315),
  SDR: oneOf(11, 17, 26),
  coating: maybe(real(0, 10)),
  medium: oneOf("vloeistof", "gas", "drukloos"),
  pd: real(0, 0.6),
  dT: real(0, 20),
  alpha: oneOf(0, 30, 90, 180),
  beta: oneOf(0, 30, 70, 120),
  gamma_side: maybe(real(30, 180)),
};

const ground = {
  soil: oneOf("zand", "klei", "veen"),
  gamma_d: real(11, 20),
  gamma_n: real(11, 22),
  phi: real(15, 40),
  c: maybe(real(0, 15)),
  cu: real(10, 200),
  E100: real(0.5, 75),
  side_support: maybe(fc.boolean()),
  traffic: oneOf("I", "II", "1/2 II", "geen"),
  qv: maybe(real(1, 80)),
};

const withoutPressureIfNone = (input) => ({ ...input, pd: input.medium === "drukloos" ? undefined : input.pd });

const trench = fc
  .record({
    ...pipe,
    ...ground,
    H: real(0.5, 4),
    gws: maybe(real(0, 4)),
    R_bend: maybe(real(400, 5000)),
    L: maybe(real(5000, 60000)),
    fv: real(0, 30),
    fz: real(0, 100),
    mu: real(0, 0.2),
    E1: maybe(real(0.5, 20)),
    kv_min: real(0.001, 0.02),
    kv_mean: real(0.02, 0.1),
    H_work: real(0, 4),
    distance: maybe(real(0, 40)),
    with_sigma_pl: maybe(fc.boolean()),
  })
  .map((input) => ({ input: withoutPressureIfNone(input) }));

const shapes = { trench };

/** Valid case files of a report, over all its branches. */
export const randomCase = (report) =>
  fc
    .noBias(shapes[report])
    .map((file) => JSON.parse(JSON.stringify({ format: 1, report, ...file })))
    .filter((file) => faultsOf(file).length === 0);
