import {
  input,
  type InputDefinition,
  type InputOptions,
  type Question,
  type RemarkDefinition,
} from "../../../engine/definition";
import * as hdd from "../../../method/hdd/inputs";
import { milderThanDefault } from "../../common/plausibility";

export const rollerRadius = input(hdd.Rr, {
  help: {
    safe: "lower",
    source: "contractor",
    meaning: [
      "De krapste bocht die de leiding bovengronds maakt.",
      "The tightest bend that the pipe makes above ground.",
    ],
  },
});

/** Those of the published reports, for one pipe on rollers. */
const usualFactors = { f: 1.4, fkb: 1.1, fko: 1.4, f1: 0.1, f2: 0.00005, f3: 0.2 };

type Factor = keyof typeof usualFactors;

/** Per factor, what a report does other than default to the usual value. */
type FactorOptions = Partial<Record<Factor, Partial<InputOptions>>>;

export function factorInputs(options: FactorOptions): InputDefinition[] {
  const factor = (key: Factor, { help }: Pick<InputOptions, "help">): InputDefinition =>
    input(hdd[key], { default: usualFactors[key], ...options[key], help });
  return [
    factor("f", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De factor op alle trekkrachten, voor onzekerheid in model en grond.",
          "The factor on all pull forces, for uncertainty in the model and the soil.",
        ],
      },
    }),
    factor("fkb", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: ["De factor op het buigend moment bovengronds.", "The factor on the bending moment above ground."],
      },
    }),
    factor("fko", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De factor op het buigend moment in de boorgang.",
          "The factor on the bending moment in the borehole.",
        ],
      },
    }),
    factor("f1", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De wrijvingscoëfficiënt van de leiding bovengronds.",
          "The coefficient of friction of the pipe above ground.",
        ],
      },
    }),
    factor("f2", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De schuifspanning tussen de leiding en de boorvloeistof.",
          "The shear stress between the pipe and the drilling fluid.",
        ],
      },
    }),
    factor("f3", {
      help: {
        safe: "higher",
        source: "norm",
        meaning: [
          "De wrijvingscoëfficiënt tussen de leiding en de wand van het gat.",
          "The coefficient of friction between the pipe and the wall of the hole.",
        ],
      },
    }),
  ];
}

/** `usual` has the factors that depend on other inputs. */
export const milderFactors = (usual: Partial<Record<Factor, string>> = {}): RemarkDefinition[] =>
  Object.entries({ ...usualFactors, ...usual }).map(([key, factor]) =>
    milderThanDefault(hdd[key as Factor], "lower", factor),
  );

export const rollerQuestion: Question = {
  key: "Rr",
  label: ["kleinste straal rollenbaan", "smallest radius on the rollers"],
  wanted: "smallest",
  decimals: 1,
};
