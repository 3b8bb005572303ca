import type { Calculation } from "../engine/calculate";
import type { Case } from "../engine/case";
import { type Language, say, type Text } from "../formula/language";
import { cpt_file, soil_report } from "../method/project";

export function loadModels({ report, values }: Calculation, language: Language): string {
  const inputs = report.inputs.flatMap((input) => [input, ...input.columns]);
  const names = inputs.flatMap((input) =>
    values.placesIn(input.table).flatMap((place) => {
      const value = place.of(input);
      const model = value !== undefined && place.holds(input.applies) && input.definition.loadModel?.(value);
      return model ? [say(model, language)] : [];
    }),
  );
  return `${say(["Belastingmodel", "Load model"], language)}: ${[...new Set(names)].join("; ")}.`;
}

export function soilInvestigation({ input, site }: Case, language: Language): string {
  const tests = input[cpt_file.key] ?? site?.soundings.map(({ name }) => name).join(", ");
  const [report, cones] = [input[soil_report.key], tests].map((each) => String(each ?? ""));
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
