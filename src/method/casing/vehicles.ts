import type { Text } from "../../formula/language";
import type { Rows, Value } from "../../formula/tree";
import { H } from "../pipe/inputs";
import { choice, number, positive, type Quantity } from "../quantity";
import { optional, type Step, step } from "../step";
import { highestPressure, type Patch } from "./boussinesq";
import { axles, double_track, sleeper_length, sleeper_width, wheels } from "./inputs";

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

export const vehicle = choice(
  "vehicle",
  ["railvoertuig", "rail vehicle"],
  catalogue.map(([letter, nl, en]) => ({ value: letter, label: [`${letter}: ${nl}`, `${letter}: ${en}`] })),
  "voertuig",
);

const fromCatalogue = (fn: string, result: Quantity, column: 3 | 4): Step =>
  step({
    fn,
    result,
    args: [vehicle],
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
    (total, y) => total + highestPressure(sleepers(y), depth, true),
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
  args: [H, vehicle, ...trackArgs],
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

export const q_wheels = step({
  fn: "CORUS.WEG",
  result: pressureUnder("q_wheels", ["gronddruk onder wielen", "ground pressure under wheels"]),
  args: [H, wheels],
  formula: {
    kind: "search",
    run([depth, rows]) {
      const patches = (rows as Rows).map(([x = 0, y = 0, width = 0, length = 0, load = 0]) => ({
        x,
        y,
        width: width + pavementSpread,
        length: length + pavementSpread,
        load,
      }));
      return highestPressure(patches, depth as number, false);
    },
    explanation,
  },
  source: roadModel,
  basis: "extension",
});
