import { type SoilType, soilTypes } from "./soil-table";

/** One reading of a cone penetration test. Depth is in m below its ground level, qc in MPa and Rf in %. */
export interface Reading {
  readonly depth: number;
  readonly qc?: number;
  readonly Rf?: number;
}

/** A stretch of depth. It has no type where nothing was measured. */
export interface Layer {
  readonly top: number;
  readonly bottom: number;
  readonly type?: SoilType;
}

/** The rows of the soil table to choose from, up to each value of the behaviour index. */
const groups = (
  [
    [1.31, /^grind/],
    [2.05, /^zand schoon/],
    [2.6, /^zand .* siltig/],
    [2.95, /^leem|^klei .* zandig/],
    [3.6, /^klei (schoon|organisch)/],
    [Infinity, /^veen/],
  ] as const
).map(([upTo, names]) => ({
  upTo,
  // Of two rows with the same qc the weaker comes last, and is the one that is taken.
  types: soilTypes
    .filter(({ name }) => names.test(name))
    .sort((a, b) => a.qc - b.qc || b.phi - a.phi || (b.cu ?? 0) - (a.cu ?? 0)),
}));

/** Robertson's non-normalised soil behaviour type index. */
export const behaviourIndex = (qc: number, Rf: number): number =>
  Math.hypot(3.47 - Math.log10(qc / 0.1), Math.log10(Rf) + 1.22);

/** The row of the soil table for one reading, under an effective stress in kPa. */
export function classify(qc: number, Rf: number, stress: number): SoilType {
  // Dutch peat often plots as clay.
  const index = Rf > 5 && qc < 1.5 ? Infinity : behaviourIndex(qc, Rf);
  const { types } = groups.find(({ upTo }, place) =>
    place === 0 ? index < upTo : index <= upTo,
  ) as (typeof groups)[number];
  const scaled = types[0]?.soil === "zand" ? qc * (100 / Math.max(stress, 20)) ** 0.67 : qc;
  return types.findLast((type) => type.qc <= scaled) ?? (types[0] as SoilType);
}

const thinnestLayer = 0.2;
const noise = 1e-9;
/** Only to scale the qc of the sand below it: soil that was not measured weighs as medium clean sand does. */
const unmeasuredWeight = { gamma_d: 18, gamma_n: 20 };

const thickness = ({ top, bottom }: Layer): number => bottom - top;
const isThick = (layer: Layer): boolean => thickness(layer) >= thinnestLayer - noise;

function extend(layers: Layer[], layer: Layer): void {
  const last = layers.at(-1);
  if (last && last.type === layer.type) layers[layers.length - 1] = { ...last, bottom: layer.bottom };
  else layers.push(layer);
}

/** A layer per run of readings of one type, from ground level down. */
function runsOf(readings: readonly Reading[], predrilled: number, gws: number): Layer[] {
  const usable = readings.filter(({ depth, qc = 0, Rf = 0 }) => depth >= predrilled - noise && qc > 0 && Rf > 0);
  const runs: Layer[] = [];
  let [reached, stress] = [0, 0];
  const add = (bottom: number, type?: SoilType): void => {
    if (bottom <= reached) return;
    const { gamma_d, gamma_n } = type ?? unmeasuredWeight;
    const dry = Math.max(0, Math.min(bottom, gws) - reached);
    stress += gamma_d * dry + (gamma_n - 10) * (bottom - reached - dry);
    extend(runs, { top: reached, bottom, type });
    reached = bottom;
  };
  usable.forEach(({ depth, qc = 0, Rf = 0 }, index) => {
    // A reading stands for the soil down to the next one, unless a whole layer could lie in between.
    if (depth - reached > thinnestLayer + noise || (index === 0 && predrilled > 0)) add(depth);
    const next = usable[index + 1]?.depth ?? depth;
    add(next - depth > thinnestLayer + noise ? depth : next, classify(qc, Rf, stress));
  });
  return runs;
}

/** Thin runs as one layer, of the type that fills most of it. */
function joined(runs: readonly Layer[]): Layer {
  const shares = new Map<SoilType | undefined, number>();
  for (const run of runs) shares.set(run.type, (shares.get(run.type) ?? 0) + thickness(run));
  const [type] = [...shares].reduce((most, next) => (next[1] > most[1] + noise ? next : most));
  return { top: (runs[0] as Layer).top, bottom: (runs.at(-1) as Layer).bottom, type };
}

/**
 * Proposes layers of at least 0.2 m from readings in the order of depth. Thinner runs are gathered until they are that
 * thick, and a rest goes to the layer above. `gws` only scales the qc of sand; left out, the soil is taken to be dry.
 */
export function proposeLayers(readings: readonly Reading[], predrilled: number, gws = Infinity): Layer[] {
  const layers: Layer[] = [];
  let thin: Layer[] = [];
  const flush = (): void => {
    if (thin.length)
      extend(layers, {
        ...joined(thin),
        ...(layers.at(-1)?.type && !isThick(joined(thin)) && { type: layers.at(-1)?.type }),
      });
    thin = [];
  };
  for (const run of runsOf(readings, predrilled, gws)) {
    if (run.type && !isThick(run)) {
      thin.push(run);
      if (isThick({ top: (thin[0] as Layer).top, bottom: run.bottom })) flush();
      continue;
    }
    // With no measured layer above it, a rest goes to the layer below.
    const top = run.type && !layers.at(-1)?.type && thin.length ? (thin.splice(0)[0] as Layer).top : run.top;
    flush();
    extend(layers, { ...run, top });
  }
  flush();
  return layers;
}
