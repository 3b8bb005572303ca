import { attempt } from "../src/design/trial";
import { calculate } from "../src/engine/calculate";
import { withInputs } from "../src/engine/case";
import { formatNumber, type Language, say } from "../src/formula/language";
import { nodesOf, type Scalar, type Value } from "../src/formula/tree";
import { readCase } from "../src/input/case-file";
import { callStep } from "../src/method/call";
import { InputError } from "../src/method/fault";
import type { Quantity } from "../src/method/quantity";
import { type Argument, isStep, type Step } from "../src/method/step";
import { steps } from "../src/method/steps";
import { examples } from "../src/reports/examples";

export interface WorkedExample {
  readonly args: readonly unknown[];
  /** Of a function that spills, its first cell below any header. */
  readonly result: Scalar;
}

/** Changes to the published cases that reach the steps which those leave out. */
const variations = [
  {},
  { gws: 0.3, gamma_n: 19, p_vacuum: 50, kv_mean: undefined, kv_min: undefined, E100: 4 },
  {
    q_surface: undefined,
    g_soil: undefined,
    vehicle: "i",
    gws: 1,
    rigid_support: "ja",
    jointed: "nee",
    c_bedding: undefined,
    beta: 90,
    k_test: undefined,
    test_setup: 1,
  },
];

/** For arguments that no case has. */
const spare: Record<string, Value> = {
  material: "PE100",
  SDR: 11,
  soil_type: "klei schoon matig",
  pipes: 3,
  cu: 50,
  d: 1.5,
  s: 0,
  x: 1,
  angle: 18,
  R: 50,
  fill: 50,
  arc: 90,
  rail_class: 1.21,
  axles: [
    [0, 225],
    [1.6, 225],
  ],
  wheels: [
    [0, 0, 0.3, 0.3, 50],
    [2, 0, 0.3, 0.3, 50],
  ],
};

const rounded = (value: Value): Value => (typeof value === "number" ? Number(value.toPrecision(4)) : value);

/** For an input that no case has: a tenth of the way up its range. */
const lowInRange = ({ range: { min = NaN, max = NaN } }: Quantity): Value =>
  Number((min + (max - min) / 10).toPrecision(2)) || undefined;

function tried(step: Step, args: readonly Value[]): WorkedExample | undefined {
  const short = args.map(rounded);
  try {
    return { args: short.slice(0, short.findLastIndex((arg) => arg !== undefined) + 1), result: callStep(step, short) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each step on the numbers that it gets in a published calculation, where it gets any. */
export function workedExamples(): Map<Step, WorkedExample> {
  const found = new Map<Step, WorkedExample>();
  const pool: Record<string, Value> = {};
  for (const changes of variations) {
    for (const { file } of examples) {
      const { report, values } = attempt(withInputs(readCase(file), changes)).calculation ?? calculate(readCase(file));
      for (const variable of report.variables.all().filter(({ quantity }) => !quantity.columns))
        pool[variable.quantity.key] ??= values.placesIn(variable.table)[0]?.of(variable);
      for (const { table, formula } of report.lines) {
        for (const call of nodesOf(formula.tree).filter((node) => node.kind === "call")) {
          for (const place of values.placesIn(table)) {
            if (!isStep(call.callee) || (found.get(call.callee)?.result ?? 0) !== 0) continue;

            const args = call.args.map((arg) => place.evaluate(arg));
            const example = args.some((arg) => typeof arg === "object") ? undefined : tried(call.callee, args);
            if (example) found.set(call.callee, example);
          }
        }
      }
    }
  }
  const argumentFor = ({ quantity, optional }: Argument): Value =>
    optional ? undefined : (spare[quantity.key] ?? pool[quantity.key] ?? lowInRange(quantity));
  // One step's result may be the next one's argument.
  for (let count = -1; count !== found.size;) {
    count = found.size;
    for (const [step, { result }] of found) pool[step.result.key] ??= result;
    for (const step of steps.filter((each) => !found.has(each))) {
      const example = tried(step, step.args.map(argumentFor));
      if (example) found.set(step, example);
    }
  }
  return found;
}

const pipe = {
  edition: 2020,
  S: 0.75,
  material: "PE100",
  De: 125,
  SDR: 11,
  medium: "vloeistof",
  pd: 0.3,
  dT: 10,
  H: 0.8,
  alpha: 180,
  beta: 70,
};
const ground = { fv: 10, fz: 15, mu: 0.075, H_work: 0, soil_type: "klei schoon vast", traffic: "II" };
const asTable = (...rows: object[]): unknown[][] => [
  Object.keys(rows[0] as object),
  ...rows.map((row) => Object.values(row)),
];
const trench = asTable({ ...pipe, ...ground });
const drilling = examples.find(({ file }) => file.report === "hdd")?.file as unknown as {
  input: object;
  locations: Record<string, unknown>[];
};
const locationKeys = [...new Set(drilling.locations.flatMap(Object.keys))];
const locations = drilling.locations
  .filter(({ name }) => name === "C" || name === "F")
  .map((row) => Object.fromEntries(locationKeys.map((key) => [key, row[key] ?? ""])));

/** The arguments for the functions that take whole cases. */
export const rangeArguments: Readonly<Record<string, readonly unknown[]>> = {
  LIJST: [trench],
  "ONTWERP.WAND": [trench],
  "ONTWERP.DEKKING": [trench],
  "ONTWERP.DRUK": [trench],
  "ONTWERP.STRALEN": [asTable(drilling.input), "hdd", asTable(...locations)],
  REEKS: [trench, "H", [[0.8], [1.2]]],
  "HDD.ROUTE": [120, 0, 0, 18, 18, 50, 50, -8],
};

/** As it is typed in Excel in that language. */
export function typedCall(fn: string, args: readonly unknown[], language: Language): string {
  const shown = (arg: unknown): string => {
    if (Array.isArray(arg))
      return `{${arg.map((row: unknown[]) => row.map(shown).join(say(["\\", ","], language))).join(";")}}`;
    return typeof arg === "number" ? formatNumber(arg, language) : arg === undefined ? "" : `"${arg}"`;
  };
  return `=NEN.${fn}(${args.map(shown).join(say([";", ","], language))})`;
}

/** The other steps that give an argument. */
export const suppliersOf = (key: string, asking: Step): Step[] =>
  steps.filter(
    (step) =>
      step !== asking && step.result.key === key && step.fn.startsWith("CORUS.") === asking.fn.startsWith("CORUS."),
  );
