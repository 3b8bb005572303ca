import type { Text } from "../formula/language";

export type Words = Readonly<Record<string, readonly string[]>>;

/** What people and their programs call an input, by its key. */
export const everyday: Words = {
  De: ["diameter", "buitendiameter", "uitwendige diameter", "middellijn", "du", "od", "outerdiameter", "Ø", "⌀"],
  Di: ["binnendiameter", "inwendige diameter", "innerdiameter"],
  dn: ["wand", "wall", "wt"],
  material: ["buistype", "buismateriaal"],
  pd: ["druk", "werkdruk", "pressure", "mop"],
  p_test: ["proefdruk", "testdruk"],
  p_surge: ["waterslag"],
  H: ["gronddekking", "depth of cover"],
  H_min: ["minimale dekking"],
  gws: ["grondwater", "grondwaterstand", "grondwaterdiepte", "groundwater"],
  traffic: ["verkeer"],
  flood_defence: ["dijk", "dike", "waterkering"],
  name: [
    "leiding",
    "streng",
    "pipe",
    "segment",
    "kruising",
    "crossing",
    "locatie",
    "location",
    "leidingnr",
    "leidingnr.",
    "leidingnummer",
    "line no.",
    "pipe id",
  ],
  soil_type: ["grondsoort", "grond", "soil", "grondtype"],
  length: ["lengte", "segmentlengte"],
  Rv: ["straal verticaal", "radius vertical"],
  Rh: ["straal horizontaal", "radius horizontal"],
  kind: ["type"],
  from: ["van", "beginmetrering"],
  to: ["tot", "eind", "eindmetrering"],
  bed_level: ["bodem", "bodempeil", "bodemniveau", "bed"],
  ground_level: ["maaiveldhoogte", "maaiveldniveau", "hoogte maaiveld", "hoogte mv", "ground elevation"],
  water_level: ["peil", "waterstand", "waterniveau", "waterhoogte"],
};

/** Words that could mean more than one thing, with the inputs to suggest for them. */
export const vague: Words = {
  diameter: ["Di"],
  diepte: ["H"],
  depth: ["H"],
  straal: ["Rv"],
  radius: ["Rv"],
  ghg: ["gws"],
  glg: ["gws_low"],
  zetting: ["fz"],
  temperatuur: ["dT"],
  afstand: ["x", "distance"],
  metrering: ["x"],
  dekking: ["H_min"],
  "min.dekking": ["H_min"],
  hoogtewaterkering: ["H_work"],
  dijkhoogte: ["H_work"],
  kruisingwaterkering: ["flood_defence"],
};

const pressureClass: Text = [
  "een drukklasse noemt geen soort PE en geen wand: geef het materiaal, en de SDR-klasse of de wanddikte",
  "a pressure class names no grade of PE and no wall: give the material, and the SDR class or the wall thickness",
];

/** Words that name no input, with what to give in their place. */
export const noInputs: Readonly<Record<string, Text>> = { pn: pressureClass, drukklasse: pressureClass };

const toTheTop: Text = ["Die telt tot de bovenkant van de buis.", "That counts to the top of the pipe."];

const aboveTheLand: Text = [
  "Die telt vanaf het maaiveld, niet vanaf NAP.",
  "That counts from the ground, not from NAP.",
];

/** Words that may mean something else than the input that is suggested for them, with what to mind. */
export const cautions: Readonly<Record<string, Text>> = {
  diepte: toTheTop,
  depth: toTheTop,
  metrering: ["Die telt langs de buis, niet horizontaal.", "That counts along the pipe, not horizontally."],
  hoogtewaterkering: aboveTheLand,
  dijkhoogte: aboveTheLand,
  diameter: ["Trek van een uitwendige maat tweemaal de wand af.", "From an outside size, take off twice the wall."],
};

/** Words that are read as an input, though some mean another quantity by them. */
export const nearWords: readonly string[] = ["werkdruk", "mop"];
