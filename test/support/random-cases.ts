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
  SDR: oneOf(9, 11, 17, 26),
  coating: maybe(real(0, 10)),
  medium: oneOf("vloeistof", "gas", "drukloos"),
  pd: real(0, 0.6),
  dT: real(0, 20),
  alpha: oneOf(0, 30, 90, 180),
  beta: oneOf(0, 30, 70, 120),
  gamma_side: maybe(real(30, 180)),
  p_vacuum: maybe(real(0, 100)),
  velocity: maybe(real(0.1, 3)),
  p_test: maybe(real(0.1, 2)),
  H_min: maybe(real(0.3, 1)),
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
    gws: maybe(real(-1, 4)),
    gws_low: maybe(real(1, 6)),
    ballast: maybe(real(0, 1)),
    stays_full: maybe(fc.boolean()),
    flood_defence: maybe(fc.boolean()),
    soil_type: maybe(oneOf("zand zwak siltig kleiig", "klei schoon vast", "veen niet voorbelast slap")),
    phi: maybe(ground.phi),
    soil: maybe(ground.soil),
    R_bend: maybe(real(400, 5000)),
    L: maybe(real(5000, 60000)),
    fv: real(0, 30),
    fz: real(0, 100),
    mu: real(0, 0.2),
    E1: maybe(real(0.5, 20)),
    bedding: maybe(fc.record({ kv_min: real(0.001, 0.02), kv_mean: real(0.02, 0.1) })),
    H_work: real(0, 4),
    distance: maybe(real(0, 40)),
    with_sigma_pl: maybe(fc.boolean()),
  })
  .map(({ bedding, ...input }) => ({ input: withoutPressureIfNone({ ...input, ...bedding }) }));

const location = fc.record({
  ...ground,
  H: real(0.4, 12),
  gws: real(-2, 4),
  arching: maybe(fc.boolean()),
  kv_mean: real(0.005, 0.1),
});

/** Five locations, not in the order of x: one in each bend, one at a bend's end, and two on the straights. */
const hdd = fc
  .record({
    input: fc.record({
      ...pipe,
      ...{
        D_hole: real(400, 700),
        D_rod: real(50, 120),
        f: real(1.4, 1.8),
        fill_roller: maybe(real(0, 100)),
        fill_hole: maybe(real(0, 100)),
      },
      ...{ L1: real(5, 30), L3: fc.oneof(oneOf(0), real(10, 200)), L5: real(5, 30) },
      ...{ Rr: real(30, 100), R1: real(25, 150), R2: real(25, 150), alpha1: real(10, 22), alpha2: real(10, 22) },
    }),
    rows: fc.array(location, { minLength: 5, maxLength: 5 }),
  })
  .map(({ input, rows }) => {
    const { L1, L3, L5, R1, R2, alpha1, alpha2 } = input;
    const rise = (length, radius, degrees) =>
      length * Math.sin((degrees * Math.PI) / 180) + radius * (1 - Math.cos((degrees * Math.PI) / 180));
    const exit_height = Number((rise(L5, R2, alpha2) - rise(L1, R1, alpha1)).toFixed(2));
    const [L2, L4] = [R1 * alpha1, R2 * alpha2].map((arc) => (arc * Math.PI) / 180);
    const xs = [L1 + L2 / 2, L1 / 2, L1 + L2, L1 + L2 + L3 + L4 + 2, L1 + L2 + L3 + L4 / 2];
    return {
      input: withoutPressureIfNone({ ...input, exit_height }),
      locations: rows.map((row, index) => ({ name: `P${index}`, x: Number(xs[index].toFixed(3)), ...row })),
    };
  });

/** A dip, a crest and a bend in plan, with rows by cover and by level, not in the order of x. */
const bore = fc
  .record({
    input: fc.record({
      ...pipe,
      ...{
        alpha: maybe(pipe.alpha),
        beta: maybe(pipe.beta),
        pipes: maybe(oneOf(1, 2, 3)),
        rollers: maybe(fc.boolean()),
        f: maybe(real(1.4, 1.8)),
      },
      ...{
        flood_defence: fc.boolean(),
        H_work: real(0, 4),
        level_in: real(-5, 10),
        alpha1: real(12, 22),
        Rr: real(30, 100),
      },
      ...{ D_hole: real(750, 900), D_rod: real(50, 100), D_pilot: real(120, 300), eta: real(0.005, 0.04) },
      ...{
        flow_pilot: real(0, 400),
        flow_ream: real(0, 800),
        flow_pull: real(0, 800),
        tau_y_pilot: maybe(real(5, 30)),
      },
      ...{ zone_out: maybe(real(0, 8)), rig_force: maybe(real(10, 300)), R_rod: maybe(real(20, 100)) },
      ...{ head_level: maybe(real(-6, 10)), aquifer_top: real(-12, 4) },
      ...{ fill_roller: maybe(real(2, 100)), fill_hole: maybe(real(2, 100)) },
    }),
    shape: fc.record({ first: real(10, 30), R: real(40, 150), middle: real(10, 100), Rh: maybe(oneOf(-300, 200)) }),
    rows: fc.array(fc.tuple(location, fc.boolean(), fc.boolean()), { minLength: 6, maxLength: 6 }),
  })
  .map(({ input, shape: { first, R, middle, Rh }, rows }) => {
    const angle = (input.alpha1 * Math.PI) / 180;
    const arc = Number((R * angle).toFixed(2));
    const lengths = [first, arc, middle, arc, first, 2];
    const radii = [{}, { Rv: R }, { Rh }, { Rv: R, Rh }, {}, { Rv: -R }];
    const at = (count, share) => lengths.slice(0, count).reduce((a, b) => a + b, 0) + share * lengths[count];
    const places = [at(1, 0.5), at(0, 0.5), at(2, 0), at(2, 0.5), at(5, 0), at(3, 0.5)];
    const floor = input.level_in - first * Math.sin(angle) - R * (1 - Math.cos(angle));
    const locations = rows.map(([{ H, gws, kv_mean, ...row }, isTyped, isByLevel], index) => ({
      ...{ name: `P${index}`, x: Number(places[index].toFixed(3)), ...row, kv_mean: isTyped ? kv_mean : undefined },
      ...(isByLevel && index === 3
        ? { ground_level: floor + H + 0.2, water_level: floor + H - gws, qv: undefined }
        : { H, gws }),
    }));
    return {
      input: withoutPressureIfNone({ ...input, level_out: Number((input.level_in + 2 * Math.sin(angle)).toFixed(2)) }),
      segments: lengths.map((length, index) => ({ name: `S${index}`, length, ...radii[index] })),
      crossings: [{ name: "weg", kind: "weg", from: 2, to: Math.round(first + 20), H_min: Rh && 1.5 }],
      locations,
    };
  });

const rows = (row) => fc.array(fc.record(row), { minLength: 4, maxLength: 4 });

const casing = fc.record({
  input: fc.record({
    ...{
      Di: real(200, 1200),
      dn: fc.oneof(real(4, 15), real(40, 120)),
      dn_corroded: maybe(real(3, 4)),
      E: oneOf(300, 25000, 210000),
    },
    ...{
      stony: fc.boolean(),
      jointed: maybe(fc.boolean()),
      rigid_support: maybe(fc.boolean()),
      H: real(0.5, 6),
      Eg: maybe(real(2, 40)),
      gws: maybe(real(-1, 6)),
      H_min: maybe(real(0.3, 1)),
    },
    ...{
      P_test: real(30, 200),
      test_setup: oneOf(1, 2, 3, 4, 5, 6),
      k_test: maybe(real(0.9, 1.1)),
      beta: real(0, 180),
      c_bedding: maybe(real(1, 3)),
    },
    ...{ safety_required: maybe(real(1, 2)), sigma_limit: maybe(real(5, 400)), deflection_limit: maybe(real(1, 8)) },
    ...{
      surface: oneOf("spoor", "weg"),
      q_surface: maybe(real(5, 100)),
      g_soil: maybe(real(20, 100)),
      vehicle: oneOf(..."afin", "LM71", "LM1", "grafiek I", "II"),
      rail_class: real(0.75, 1.46),
      double_track: maybe(fc.boolean()),
    },
    axles: maybe(rows({ position: real(0, 12), load: real(100, 600) })),
    wheels: maybe(
      rows({
        along: real(0, 5),
        across: real(0, 3),
        print_width: real(0.2, 0.6),
        print_length: real(0.1, 0.4),
        load: real(20, 200),
      }),
    ),
  }),
});

const shapes = { trench, bore, hdd, casing };

/** Valid case files of a report, over all its branches. */
export const randomCase = (report) =>
  fc
    .noBias(shapes[report])
    .map((file) => JSON.parse(JSON.stringify({ format: 1, report, ...file })))
    .filter((file) => faultsOf(file).length === 0);
