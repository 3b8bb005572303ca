import { check, line, section } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import * as buckling from "../../method/casing/buckling";
import { Hw } from "../../method/pipe/soil";
import { isFlexible } from "./pipe";

export const wallBuckling: Topic = {
  sections: [
    section(
      7,
      ["Knik", "Buckling"],
      ...[Hw, buckling.p_outside, buckling.Rw, buckling.Be, buckling.F_buckle, buckling.p_buckle].map((step) =>
        line(step, { when: isFlexible }),
      ),
    ),
  ],
  checks: [check("added", "buckling", ["knik", "buckling"], "p_buckle", { value: "p_outside", when: isFlexible })],
};
