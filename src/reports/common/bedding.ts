import { input, line, type LineDefinition, printedAs } from "../../engine/definition";
import { worded } from "../../formula/wording";
import { firstShape, kvForShape, m_bed, n_bed } from "../../method/pipe/bedding";
import * as q from "../../method/pipe/inputs";
import { type Quantity, variant } from "../../method/quantity";
import type { Step } from "../../method/step";

export const beddingInput = input(q.kv_mean, {
  help: {
    safe: "higher",
    source: "advice",
    meaning: [
      "De druk onder de buis per millimeter zakking, gemiddeld.",
      "The pressure under the pipe per millimetre that it sinks, on average.",
    ],
  },
});

const inRound = ({ result }: Step, round: number): Quantity =>
  variant(result, String(round), String(round), [`ronde ${round}`, `round ${round}`]);

const byIteration = worded((shown) => [
  `in twee ronden bij de beddingconstante gezocht, vanaf ${shown(firstShape)}`,
  `found with the bedding constant in two rounds, from ${shown(firstShape)}`,
]);

/** The three rounds that give `kv_calc`. */
export function beddingLines(when: string): LineDefinition[] {
  const shapeBefore = (round: number): Record<string, string> => ({
    m_bed: round === 1 ? String(firstShape) : `m_bed_${round - 1}`,
  });
  return [
    ...[1, 2].flatMap((round) => [
      printedAs("never", line(kvForShape, { as: inRound(kvForShape, round), when, with: shapeBefore(round) })),
      printedAs("never", line(n_bed, { as: inRound(n_bed, round), when, with: { kv: `kv_${round}` } })),
      printedAs(
        round === 1 ? "never" : byIteration,
        line(m_bed, { as: inRound(m_bed, round), when, with: { n_bed: `n_bed_${round}` } }),
      ),
    ]),
    line(kvForShape, {
      as: variant(kvForShape.result, "calc", "ber", ["berekend", "calculated"]),
      when,
      with: shapeBefore(3),
    }),
  ];
}
