import { say, type Text } from "../../formula/language";
import { worded } from "../../formula/wording";
import type { Sounding } from "../../method/ground/site";
import { traffic } from "../../method/pipe/inputs";
import { cpt_file, soil_report } from "../../method/project";
import { columnsUsed, graphsMet, type Samples } from "../../site/samples";
import type { Subject } from "../subject";
import { fromConeTest } from "./origins";

// The loads and the soil that a calculation rests on.

export function loadModels({ calculation: { report, values }, samples, language }: Subject): string {
  const inputs = report.inputs.flatMap((input) => [input, ...input.columns]);
  const names = inputs.flatMap((input) => {
    const used = values.placesIn(input.table).flatMap((place) => (place.holds(input.applies) ? [place.of(input)] : []));
    const met = samples && input.quantity === traffic ? graphsMet(samples) : [];
    return [...used, ...met].flatMap((value) => {
      const model = value !== undefined && input.definition.loadModel?.(value);
      return model ? [say(model, language)] : [];
    });
  });
  return `${say(["Belastingmodel", "Load model"], language)}: ${[...new Set(names)].join("; ")}.`;
}

function soilOfScan(samples: Samples): Text[] {
  const used = columnsUsed(samples);
  const named = (lead: Text, tests: readonly Sounding[]): Text[] =>
    tests.length === 0
      ? []
      : [
          worded((n) => [
            `${lead[0]}: ${tests.map(({ name, chainage }) => `${name} op metrering ${n(chainage, 1)} m`).join("; ")}.`,
            `${lead[1]}: ${tests.map(({ name, chainage }) => `${name} at chainage ${n(chainage, 1)} m`).join("; ")}.`,
          ]),
        ];
  const { soundings } = samples.probe.site;
  const typed: Text = ["Er is gerekend met ingevulde grondlagen.", "Typed soil layers are used."];
  return [
    ...named(
      ["Gebruikte sonderingen", "Cone tests used"],
      soundings.filter(({ name }) => used.has(name)),
    ),
    ...named(
      ["Wel opgegeven, maar niet gebruikt", "Given, but not used"],
      soundings.filter(({ name }) => !used.has(name)),
    ),
    ...(used.has(undefined) ? [typed] : []),
    [
      "De grondwaarden komen uit de grondtabel, behalve waar de bijlage bij de herkomst van een locatie iets anders zegt.",
      "The soil values come from the soil table, except where the annex says otherwise of a location's origin.",
    ],
  ];
}

function soilOfInputs({ input }: Subject): Text[] {
  const file = input.input[cpt_file.key];
  if (file === undefined) return [];
  return [
    fromConeTest(input).length > 0
      ? [
          `Sondering: ${file}. De waarden met de herkomst “bij de sondering” zijn daarbij uit de grondtabel voorgesteld.`,
          `Cone test: ${file}. The values whose origin is “with the cone test” were proposed with it from the soil table.`,
        ]
      : [
          `Als sondering is vermeld: ${file}. Dat de grondwaarden daaruit komen, ligt niet vast.`,
          `The cone test that is named: ${file}. It is not on record that the soil values come from it.`,
        ],
  ];
}

export function soilInvestigation(subject: Subject): string {
  const { input, samples, language } = subject;
  const report = input.input[soil_report.key];
  const sentences: Text[] = [
    ...(report ? [[`Grondonderzoek: ${report}.`, `Soil investigation: ${report}.`] as const] : []),
    ...(samples ? soilOfScan(samples) : soilOfInputs(subject)),
  ];
  const none: Text = ["Er is geen grondonderzoek vermeld.", "No soil investigation is stated."];
  return (sentences.length ? sentences : [none]).map((text) => say(text, language)).join(" ");
}
