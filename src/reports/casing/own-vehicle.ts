import { input, type InputOptions, warning } from "../../engine/definition";
import { group, type Topic } from "../../engine/topic";
import { axles, wheels } from "../../method/casing/inputs";
import type { Quantity } from "../../method/quantity";
import { suspiciouslyHigh, suspiciouslyLow, typedIn } from "../common/plausibility";
import { isRail, isRoad } from "./surface-load";

const columnOf = ({ columns }: Quantity, key: string): Quantity =>
  columns?.find((column) => column.key === key) as Quantity;

const tonnes = typedIn("ton", "tonnes");
const hasWheels = `${isRoad} && given(wheels)`;

const loadHelp: Pick<InputOptions, "help"> = {
  help: {
    safe: "higher",
    source: "authority",
    meaning: [
      "De last van deze as of dit wiel. 1 ton is ongeveer 10 kN.",
      "The load of this axle or wheel. A tonne is about 10 kN.",
    ],
  },
};

const ownAxles = input(axles, {
  required: false,
  blankRows: 4,
  loadModel: () => ["eigen assen", "own axles"],
  help: {
    safe: "heavier",
    source: "authority",
    meaning: [
      "De assen van een eigen trein, in de plaats van een voertuig uit de lijst.",
      "The axles of a train of your own, in the place of a vehicle from the list.",
    ],
  },
  columns: [
    input(columnOf(axles, "position"), {
      help: {
        safe: "fact",
        source: "authority",
        meaning: [
          "De plaats van deze as, gemeten langs het spoor.",
          "The place of this axle, measured along the track.",
        ],
      },
    }),
    input(columnOf(axles, "load"), loadHelp),
  ],
});

const ownWheels = input(wheels, {
  applies: isRoad,
  required: false,
  blankRows: 4,
  loadModel: () => ["eigen wielen", "own wheels"],
  help: {
    safe: "heavier",
    source: "authority",
    meaning: [
      "De wielen van een eigen voertuig, in de plaats van een uit de lijst.",
      "The wheels of a vehicle of your own, in the place of one from the list.",
    ],
  },
  columns: [
    input(columnOf(wheels, "along"), {
      help: {
        safe: "fact",
        source: "authority",
        meaning: ["De plaats van dit wiel in de rijrichting.", "The place of this wheel in the direction of travel."],
      },
    }),
    input(columnOf(wheels, "across"), {
      help: {
        safe: "fact",
        source: "authority",
        meaning: [
          "De plaats van dit wiel dwars op de rijrichting.",
          "The place of this wheel across the direction of travel.",
        ],
      },
    }),
    input(columnOf(wheels, "print_width"), {
      help: {
        safe: "lower",
        source: "authority",
        meaning: [
          "De breedte van het vlak waarmee het wiel de weg raakt.",
          "The width of the patch where the wheel touches the road.",
        ],
      },
    }),
    input(columnOf(wheels, "print_length"), {
      help: {
        safe: "lower",
        source: "authority",
        meaning: [
          "De lengte van het vlak waarmee het wiel de weg raakt.",
          "The length of the patch where the wheel touches the road.",
        ],
      },
    }),
    input(columnOf(wheels, "load"), loadHelp),
  ],
});

/** Axles or wheels that the user types, in the place of a vehicle from the list. */
export const ownVehicle: Topic = {
  inputs: [
    group(["Spoor: eigen assen, in plaats van een voertuig", "Rail: own axles, instead of a vehicle"])(ownAxles),
    group(["Weg: eigen wielen, in plaats van een voertuig", "Road: own wheels, instead of a vehicle"])(ownWheels),
  ],
  safeguards: [
    warning("suspect", `${isRoad} && given(axles)`, [
      "De eigen assen zijn niet gebruikt: die gelden alleen onder spoor. Geef een last op een weg als eigen wielen.",
      "The own axles are not used: they hold under rail only. Give a load on a road as own wheels.",
    ]),
    warning("suspect", `${isRail} && given(wheels)`, [
      "De eigen wielen zijn niet gebruikt: die gelden alleen onder een weg. Geef een last op spoor als eigen assen.",
      "The own wheels are not used: they hold under a road only. Give a load on rails as own axles.",
    ]),
    warning("suspect", `given(vehicle) && (${hasWheels} || ${isRail} && given(axles))`, [
      "Het gekozen voertuig is niet gebruikt: de eigen assen of wielen gaan voor.",
      "The vehicle that is chosen is not used: the own axles or wheels go before it.",
    ]),
    suspiciouslyLow({ ...columnOf(axles, "load"), label: ["lichtste aslast", "lightest axle load"] }, 30, tonnes, {
      when: `${isRail} && given(axles)`,
      value: "smallest(axles.load)",
    }),
    suspiciouslyLow({ ...columnOf(wheels, "load"), label: ["lichtste wiellast", "lightest wheel load"] }, 5, tonnes, {
      when: hasWheels,
      value: "smallest(wheels.load)",
    }),
    suspiciouslyHigh(columnOf(wheels, "print_width"), 3, typedIn("cm"), {
      when: hasWheels,
      value: "largest(wheels.print_width)",
    }),
  ],
};
