import type { Text } from "../../formula/language";
import type { Rows, Value } from "../../formula/tree";
import { H } from "../pipe/inputs";
import { choice, number, positive, word, type Quantity } from "../quantity";
import { optional, type Step, step } from "../step";
import { highestPressure, type Patch } from "./boussinesq";
import { axles, double_track, rail_class, sleeper_length, sleeper_width, wheels } from "./inputs";

const catalogue: [letter: string, nl: string, en: string, axles: number, load: number][] = [
  ["a", "Cockerill loco 41 t", "Cockerill loco 41 t", 2, 205],
  ["b", "O&K loco 90 t", "O&K loco 90 t", 4, 225],
  ["c", "GE loco 92½ t", "GE loco 92½ t", 4, 231.25],
  ["d", "gietwagen 100 t", "casting car 100 t", 4, 300],
  ["e", "platte wagen 100 t", "flat car 100 t", 4, 355],
  ["f", "platte wagen 140 t (6-assig)", "flat car 140 t (6 axles)", 6, 290],
  ["g", "platte wagen 140 t (4-assig)", "flat car 140 t (4 axles)", 4, 435],
  ["h", "platte wagen 200 t", "flat car 200 t", 4, 602.5],
  ["i", "hete-rollenwagen 140 t", "hot coil car 140 t", 4, 465],
  ["j", "hete-rollenwagen 200 t", "hot coil car 200 t", 4, 592.5],
  ["k", "hete-plakkenwagen Rowagg 200 t", "hot slab car Rowagg 200 t", 4, 590],
  ["l", "hete-plakkenwagen De Vries 200 t", "hot slab car De Vries 200 t", 4, 590],
  ["m", "menger 200 t", "torpedo car 200 t", 8, 465],
  ["n", "menger 450 t", "torpedo car 450 t", 16, 515.625],
];

const letters = catalogue.map(([letter]) => letter);

const railVehicle = choice(
  "vehicle",
  ["railvoertuig", "rail vehicle"],
  catalogue.map(([letter, nl, en]) => ({ value: letter, label: [`${letter}: ${nl}`, `${letter}: ${en}`] })),
  "voertuig",
);

/** Choices ignore case, so a bare "I" is the rail vehicle i, and graph I needs a longer name. */
export const graphs = { I: "grafiek I", II: "grafiek II" };

export const vehicle = choice(
  "vehicle",
  ["voertuig", "vehicle"],
  [
    word("LM1", "LM1", "LM 1"),
    word(graphs.I, "graph I"),
    word(graphs.II, "graph II", "II"),
    word("LM71", "LM71", "LM 71"),
    ...(railVehicle.options ?? []),
  ],
  "voertuig",
);

const fromCatalogue = (fn: string, result: Quantity, column: 3 | 4): Step =>
  step({
    fn,
    result,
    args: [railVehicle],
    formula: { kind: "lookup", keys: [letters], cells: [catalogue.map((row) => row[column])] },
  });

export const axle_count = fromCatalogue(
  "CORUS.ASSEN",
  number("axle_count", "n_as", "", ["aantal assen", "number of axles"], positive, 0),
  3,
);
export const axle_load = fromCatalogue("CORUS.ASLAST", number("axle_load", "F_as", "kN", ["aslast", "axle load"]), 4);

// Lengths are in m.
const sleeperShares = [0.08, 0.24, 0.36, 0.24, 0.08];
const sleeperSpacing = 0.55;
const trackSpacing = 4.5;
/** The guideline's drawings are lost, so this is fitted to its one example. */
const assumedAxleSpacing = 1.5;
const pavementSpread = 0.25;

const track = { length: 2.6, width: 0.25 };
const trackArgs = [
  optional(double_track, "nee"),
  optional(sleeper_length, track.length),
  optional(sleeper_width, track.width),
];

/** Under the middle of the first track. A vehicle on the second stands at its own worst position. */
function underRail(
  depth: number,
  rows: Rows,
  [isDouble, across = track.length, along = track.width]: readonly Value[],
  strips: readonly Omit<Patch, "y" | "width">[] = [],
): number {
  const sleepers = (y: number): Patch[] =>
    rows.flatMap(([position = 0, load = 0]) =>
      sleeperShares.map((share, index) => ({
        x: position + (index - 2) * sleeperSpacing,
        y,
        length: along as number,
        width: across as number,
        load: share * load,
      })),
    );
  return (isDouble === "ja" ? [0, trackSpacing] : [0]).reduce(
    (total, y) =>
      total +
      highestPressure(
        [...sleepers(y), ...strips.map((strip) => ({ ...strip, y, width: across as number }))],
        depth,
        true,
      ),
    0,
  );
}

const pressureUnder = (key: string, label: Text): Quantity => number(key, "q_ber", "kPa", label);

const explanation: Text = ["Boussinesq, in de ongunstigste stand", "Boussinesq, at the worst position"];

export const railModel: Text = [
  "Een as rust op 5 dwarsliggers, 0,55 m uit elkaar, met 8, 24, 36, 24 en 8%. Een tweede spoor ligt op 4,5 m. De assen van een railvoertuig uit de lijst staan op 1,5 m.",
  "An axle rests on 5 sleepers, 0.55 m apart, with 8, 24, 36, 24 and 8%. A second track lies 4.5 m away. The axles of a listed rail vehicle are 1.5 m apart.",
];

export const roadModel: Text = [
  "De verharding spreidt elk wiel over (b + 0,25) × (l + 0,25) m.",
  "The pavement spreads each wheel over (b + 0.25) × (l + 0.25) m.",
];

export const q_axles = step({
  fn: "CORUS.SPOOR",
  result: pressureUnder("q_axles", ["gronddruk onder eigen assen", "ground pressure under own axles"]),
  args: [H, axles, ...trackArgs],
  formula: {
    kind: "search",
    run: ([depth, rows, ...rest]) => underRail(depth as number, rows as Rows, rest),
    explanation,
  },
  source: railModel,
  basis: "extension",
});

export const q_train = step({
  fn: "CORUS.SPOOR.VOERTUIG",
  result: pressureUnder("q_train", ["gronddruk onder een railvoertuig", "ground pressure under a rail vehicle"]),
  args: [H, railVehicle, ...trackArgs],
  formula: {
    kind: "search",
    run([depth, letter, ...rest]) {
      const [, , , count = 0, load = 0] = catalogue[letters.indexOf(letter as string)] ?? [];
      return underRail(
        depth as number,
        Array.from({ length: count }, (_, index) => [index * assumedAxleSpacing, load]),
        rest,
      );
    },
    explanation,
  },
  source: railModel,
  basis: "provisional",
});

function underWheels(depth: number, rows: Rows): number {
  const patches = rows.map(([x = 0, y = 0, width = 0, length = 0, load = 0]) => ({
    x,
    y,
    width: width + pavementSpread,
    length: length + pavementSpread,
    load,
  }));
  return highestPressure(patches, depth, false);
}

export const q_wheels = step({
  fn: "CORUS.WEG",
  result: pressureUnder("q_wheels", ["gronddruk onder wielen", "ground pressure under wheels"]),
  args: [H, wheels],
  formula: { kind: "search", run: ([depth, rows]) => underWheels(depth as number, rows as Rows), explanation },
  source: roadModel,
  basis: "extension",
});

const tandem: Rows = [0, 1.2].flatMap((along) => [0, 2].map((across) => [along, across, 0.4, 0.4, 150]));
const lanePressure = 9;

export const publicRoadModel: Text = [
  "LM1 (EN 1991-2): twee assen op 1,2 m, elk met twee wielen van 150 kN op 2,0 m, op prenten van 0,4 × 0,4 m; plus 9 kPa.",
  "LM1 (EN 1991-2): two axles 1.2 m apart, each with two wheels of 150 kN, 2.0 m apart, on prints of 0.4 × 0.4 m; plus 9 kPa.",
];

export const q_LM1 = step({
  fn: "CORUS.WEG.LM1",
  result: pressureUnder("q_LM1", ["gronddruk onder LM1", "ground pressure under LM1"]),
  args: [H],
  formula: { kind: "search", run: ([depth]) => underWheels(depth as number, tandem) + lanePressure, explanation },
  source: publicRoadModel,
  basis: "extension",
});

export const publicRailModel: Text = [
  "LM71 (EN 1991-2): vier assen van 250 kN op 1,6 m, en 80 kN/m vanaf 0,8 m daarbuiten; alles maal de classificatiefactor.",
  "LM71 (EN 1991-2): four axles of 250 kN, 1.6 m apart, and 80 kN/m from 0.8 m beyond them; all times the classification factor.",
];

function underLM71(depth: number, rest: readonly Value[]): number {
  const rows = [-2.4, -0.8, 0.8, 2.4].map((position) => [position, 250]);
  // What lies further off adds less than a ten-thousandth.
  const length = 10 * (depth + trackSpacing);
  const strips = [-1, 1].map((side) => ({ x: side * (2.4 + 0.8 + length / 2), length, load: 80 * length }));
  return underRail(depth, rows, rest, strips);
}

export const q_LM71 = step({
  fn: "CORUS.SPOOR.LM71",
  result: pressureUnder("q_LM71", ["gronddruk onder LM71", "ground pressure under LM71"]),
  args: [H, rail_class, ...trackArgs],
  formula: {
    kind: "search",
    run: ([depth, factor, ...rest]) => (factor as number) * underLM71(depth as number, rest),
    explanation,
  },
  source: publicRailModel,
  basis: "extension",
});
