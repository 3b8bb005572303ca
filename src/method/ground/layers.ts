import { inBoth, say, type Text } from "../../formula/language";
import { cu, E100 } from "../pipe/inputs";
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
  /** Below 1 where qc stays under that of the weakest row: the share of the table's E100 and cu that counts. */
  readonly scale?: number;
  /** It was classed by qc alone. */
  readonly lacksFriction?: boolean;
}

export type Soil = Pick<Layer, "type" | "scale" | "lacksFriction">;

const threeDigits = (value: number): number => Number(value.toPrecision(3));

/** The stiffness and the undrained strength, never below what a report takes. */
export const modulusOf = ({ type, scale = 1 }: Soil): number =>
  Math.max(threeDigits((type?.E100 ?? 0) * scale), E100.range.min as number);

export const strengthOf = ({ type, scale = 1 }: Soil): number | undefined =>
  type?.cu && Math.max(threeDigits(type.cu * scale), cu.range.min as number);

export const isWeaker = (a: Soil, b: Soil): boolean =>
  (modulusOf(a) - modulusOf(b) || (a.type?.phi ?? 0) - (b.type?.phi ?? 0)) < 0;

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

const [clay, peat] = groups.slice(-2) as [(typeof groups)[number], (typeof groups)[number]];

function groupOf(qc: number, Rf?: number): (typeof groups)[number] | undefined {
  if (Rf === undefined) return qc < 1 ? clay : undefined;
  // Dutch peat often plots as clay.
  if ((Rf > 5 && qc < 1.5) || (Rf > 7 && qc < 5)) return peat;
  const index = behaviourIndex(qc, Rf);
  const group = groups.find(({ upTo }, place) => (place === 0 ? index < upTo : index <= upTo));
  return qc < 1 && group?.types[0]?.soil === "zand" ? clay : group;
}

/** The soil of one reading, under an effective stress in kPa. Without friction, only soft soil can be told. */
export function classify(qc: number, Rf: number | undefined, stress: number): Soil {
  const types = groupOf(qc, Rf)?.types ?? [];
  const [first] = types;
  if (!first) return {};
  const scaled = first.soil === "zand" ? qc * (100 / Math.max(stress, 20)) ** 0.67 : qc;
  const reached = types.findLast((type) => type.qc <= Math.max(scaled, first.qc));
  return {
    type: reached,
    ...(scaled < first.qc && { scale: scaled / first.qc }),
    ...(Rf === undefined && { lacksFriction: true }),
  };
}

const thinnestLayer = 0.2;
const noise = 1e-9;
/** Only to scale the qc of the sand below it: soil that was not measured weighs as medium clean sand does. */
const unmeasuredWeight = { gamma_d: 18, gamma_n: 20 };

const thickness = ({ top, bottom }: Layer): number => bottom - top;

/** Adds a layer, or lengthens the last one if it has the same soil. Their scale is then the mean. */
function extend(layers: Layer[], layer: Layer): void {
  const last = layers.at(-1);
  if (!last || last.type !== layer.type || !last.scale !== !layer.scale || last.lacksFriction !== layer.lacksFriction)
    return void layers.push(layer);
  const scale =
    last.scale &&
    (last.scale * thickness(last) + (layer.scale as number) * thickness(layer)) / (layer.bottom - last.top);
  layers[layers.length - 1] = { ...last, bottom: layer.bottom, ...(scale && { scale }) };
}

/** A longer step between two readings is a gap. */
function longestStep(readings: readonly Reading[]): number {
  const steps = readings.slice(1).map(({ depth }, index) => depth - (readings[index] as Reading).depth);
  const usual = steps.filter((step) => step > 0).sort((a, b) => a - b);
  return Math.max(thinnestLayer, 3 * (usual[Math.floor((usual.length - 1) / 2)] ?? 0)) + noise;
}

/** In very soft soil a cone that has drifted reads 0 or just below. Above the first true reading it is still in the air. */
function withDriftAsSoftest(readings: readonly Reading[]): Reading[] {
  const isTrue = ({ qc = 0 }: Reading): boolean => qc > 0;
  const [first, last] = [readings.findIndex(isTrue), readings.findLastIndex(isTrue)];
  return readings.map((reading, index) => {
    const { depth, qc = 1 } = reading;
    return index > first && index < last && qc <= 0 && qc > -0.5 ? { depth, qc: 0.001 } : reading;
  });
}

/** A layer per run of readings of one soil, from ground level down. */
function runsOf(readings: readonly Reading[], predrilled: number, gws: number): Layer[] {
  const longest = longestStep(readings);
  const usable = withDriftAsSoftest(readings).filter(
    ({ depth, qc = 0, Rf = 0 }) => depth >= predrilled - noise && qc > 0 && (Rf > 0 || qc < 1),
  );
  const runs: Layer[] = [];
  let [reached, stress] = [0, 0];
  const add = (bottom: number, soil: Soil = {}): void => {
    if (bottom <= reached) return;
    const { gamma_d, gamma_n } = soil.type ?? unmeasuredWeight;
    const dry = Math.max(0, Math.min(bottom, gws) - reached);
    stress += gamma_d * dry + (gamma_n - 10) * (bottom - reached - dry);
    extend(runs, { top: reached, bottom, ...soil });
    reached = bottom;
  };
  usable.forEach(({ depth, qc = 0, Rf = 0 }, index) => {
    // A reading stands for the soil down to the next one, unless there is a gap.
    if (depth - reached > longest || (index === 0 && predrilled > 0)) add(depth);
    const next = usable[index + 1]?.depth ?? depth;
    add(next - depth > longest ? depth : next, classify(qc, Rf > 0 ? Rf : undefined, stress));
  });
  // The friction sleeve trails the cone, so the last readings of every test lack it.
  const end = readings.at(-1)?.depth ?? 0;
  if (end - reached > 2 * longest) add(end);
  return runs;
}

/** Each measured layer that is thinner than `limit` joins the weaker of its measured neighbours. */
function withoutThinner(layers: readonly Layer[], limit: number): Layer[] {
  const kept: Layer[] = [];
  let carriedTop: number | undefined;
  layers.forEach((own, index) => {
    const layer = { ...own, top: carriedTop ?? own.top };
    carriedTop = undefined;
    const [above, below] = [kept.at(-1), layers[index + 1]].map((each) => (each?.type ? each : undefined));
    if (!layer.type || thickness(layer) >= limit - noise || (!above && !below)) extend(kept, layer);
    else if (above && !(below && isWeaker(below, above)))
      extend(kept, { ...above, top: layer.top, bottom: layer.bottom });
    else carriedTop = layer.top;
  });
  return kept;
}

/**
 * Proposes layers of at least 0.2 m from readings in the order of depth. The thinnest runs go first. `gws` only scales
 * the qc of sand; left out, the soil is taken to be dry.
 */
export const proposeLayers = (readings: readonly Reading[], predrilled: number, gws = Infinity): Layer[] =>
  [0.125, 0.25, 0.5, 0.75, 1].reduce(
    (layers, share) => withoutThinner(layers, share * thinnestLayer),
    runsOf(readings, predrilled, gws),
  );

/** Why a layer deserves a second look, if it does. */
export function flagOf({ scale, lacksFriction }: Soil): Text | undefined {
  const percent = Math.round(100 * (scale ?? 1));
  const flags: Text[] = [
    ...(scale
      ? [
          [
            `slapper dan de tabel: E100 en cu op ${percent}% daarvan`,
            `weaker than the table: E100 and cu at ${percent}% of it`,
          ] as const,
        ]
      : []),
    ...(lacksFriction ? [["zonder wrijving gemeten", "measured without friction"] as const] : []),
  ];
  return flags.length ? inBoth((language) => flags.map((flag) => say(flag, language)).join("; ")) : undefined;
}

/** The layers below another ground level, which lies `lower` m under their own. What that adds on top is not measured. */
export const fromLowerGround = (layers: readonly Layer[], lower: number): Layer[] =>
  [{ top: -Infinity, bottom: 0 }, ...layers]
    .map((layer) => ({ ...layer, top: Math.max(layer.top - lower, 0), bottom: layer.bottom - lower }))
    .filter((layer) => thickness(layer) > noise);
