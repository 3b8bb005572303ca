import { either, line, linesWhen, section, value } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as stress from "../../method/pipe/stress";
import * as bend from "../../method/trench/bend";
import { designPressure } from "../common/pressure";
import { deflectionCoefficient } from "../common/ring";
import { hasBend } from "./bend";

export const internalPressure: Topic = {
  ...designPressure,
  sections: [
    section(
      4,
      ["Inwendige druk", "Internal pressure"],
      line(stress.sigma_p),
      ...linesWhen(hasBend, bend.sigma_p_in, bend.sigma_p_out),
      either(value(stress.sigma_y1, "sigma_p_in", { when: hasBend }), value(stress.sigma_y1, "sigma_p")),
      line(stress.sigma_pl),
      line(stress.sigma_allow),
    ),
    section(5, ["Reroundingfactor", "Rerounding factor"], ...deflectionCoefficient, line(stress.frr)),
  ],
};
