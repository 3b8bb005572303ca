import type { Calculation } from "../engine/calculate";
import type { Case } from "../engine/case";
import { type Language, say, type Text } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import type { Scalar } from "../formula/tree";

const graphs: Readonly<Record<string, Text>> = {
  I: ["grafiek I (Load Model 3)", "graph I (Load Model 3)"],
  II: ["grafiek II (Fatigue Load Model 2, lorry 4)", "graph II (Fatigue Load Model 2, lorry 4)"],
  "1/2 II": [
    "de helft van grafiek II (Fatigue Load Model 2, lorry 4)",
    "half of graph II (Fatigue Load Model 2, lorry 4)",
  ],
  geen: ["geen verkeer", "no traffic"],
};

const readOff: Text = [
  "een afgelezen druk, die voorgaat op de berekende",
  "a pressure that is read off, which overrules the calculated one",
];

/** The inputs that name a load other than by a choice. */
const ownLoads: Readonly<Record<string, Text>> = {
  axles: ["eigen assen", "own axles"],
  wheels: ["eigen wielen", "own wheels"],
  qv_typed: readOff,
  q_surface_typed: readOff,
};

export function loadModels({ report, values }: Calculation, language: Language): string {
  const inputs = report.inputs.flatMap((input) => [input, ...input.columns]);
  const names = inputs.flatMap((input) =>
    values.placesIn(input.table).flatMap((place) => {
      const { name, quantity } = input;
      const value = place.of(input);
      if (value === undefined || !place.holds(input.applies)) return [];
      const text = quantity.key === "traffic" ? graphs[value as string] : ownLoads[name.replace(/.*\./, "")];
      if (text) return [say(text, language)];
      return quantity.key === "vehicle"
        ? [`${say(quantity.label, language)} ${optionLabel(quantity, value as Scalar, language)}`]
        : [];
    }),
  );
  return `${say(["Belastingmodel", "Load model"], language)}: ${[...new Set(names)].join("; ")}.`;
}

export function soilInvestigation({ input, site }: Case, language: Language): string {
  const tests = input.cpt_file ?? site?.soundings.map(({ name }) => name).join(", ");
  const [report, cones] = [input.soil_report, tests].map((each) => String(each ?? ""));
  const sentences: Text[] = [
    ...(report ? [[`Grondonderzoek: ${report}.`, `Soil investigation: ${report}.`] as const] : []),
    ...(cones
      ? [
          [
            `Sondering: ${cones}. De grondwaarden zijn daarbij uit de grondtabel voorgesteld, en kunnen zijn aangepast.`,
            `Cone test: ${cones}. The soil values were proposed with it from the soil table, and may have been changed.`,
          ] as const,
        ]
      : []),
  ];
  const none: Text = ["Er is geen grondonderzoek vermeld.", "No soil investigation is stated."];
  return (sentences.length ? sentences : [none]).map((text) => say(text, language)).join(" ");
}
