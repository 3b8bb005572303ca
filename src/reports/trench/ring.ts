import { either, type Item, line, section, type Section, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import { Kh } from "../../method/pipe/ring";
import * as stress from "../../method/pipe/stress";
import { strictVariant } from "../../method/quantity";
import * as settlement from "../../method/trench/settlement";
import { inInstallation } from "../common/groups";
import {
  beddingAngle,
  emptyPipe,
  isPeat,
  loadAngle,
  momentCoefficients,
  sideSupport,
  sideSupportAngle,
  wideBedding,
} from "../common/ring";
import { early, late, type Period } from "./periods";

function ringStress(number: number, period: Period, ...first: Item[]): Section {
  const { Mq, Mqd, sigma_q } = stress;
  const moments = period.own("Mq", "Mqd");
  return section(
    number,
    period.titled(["Momenten en spanningen door bovenbelasting", "Moments and stresses from the top load"]),
    ...first,
    line(Mq, { as: period.of(Mq), with: period.own("Qs") }),
    line(Mq, {
      as: strictVariant(period.of(Mq), ["zonder steundruk", "without side support"]),
      when: isPeat,
      with: { ...period.own("Qs"), relief: "0" },
      basis: "extension",
    }),
    line(settlement.indirectMoment, { as: period.of(Mqd), with: period.own("Qd") }),
    line(sigma_q, { as: period.of(sigma_q), with: moments }),
    either(
      line(sigma_q, {
        as: strictVariant(period.of(sigma_q), emptyPipe),
        when: isPeat,
        with: { ...moments, Mq: `Mq_${period.suffix}_strict`, frr: "1" },
        basis: "extension",
      }),
      line(sigma_q, { with: { ...moments, frr: "1" }, basis: "extension" }),
    ),
  );
}

export const ringStresses: Topic = {
  inputs: [
    inInstallation(loadAngle, beddingAngle, sideSupport, { ...sideSupportAngle, applies: "side_support == 'ja'" }),
  ],
  sections: [
    ringStress(
      14,
      early,
      ...momentCoefficients,
      line(Kh, { when: "side_support == 'ja'" }),
      either(
        line(stress.relief, { when: "side_support == 'ja'", with: { K: "K0" }, basis: "extension" }),
        value(stress.relief, "0"),
      ),
    ),
    ringStress(15, late),
  ],
  safeguards: [wideBedding()],
};
