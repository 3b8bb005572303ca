import * as bore from "../../../method/hdd/bore-inputs";
import * as hdd from "../../../method/hdd/inputs";
import { radiusHasSize } from "../../../method/hdd/path";
import * as pipe from "../../../method/pipe/inputs";
import type { Rule } from "../../../method/step";
import { drillingRules } from "../common/inputs";
import { coverFromLevels, groundwaterFromLevels, locationTable } from "./inputs";
import { segments } from "./path";

const pathRules: Rule[] = [
  radiusHasSize(bore.Rv),
  radiusHasSize(bore.Rh),
  {
    blames: bore.Rv,
    violated: "given(Rv) && abs(slope_end) >~ 60",
    message: [
      "met {Rv} m eindigt het segment onder {round(slope_end, 1)}°; toegestaan: een helling van ten hoogste 60°",
      "with {Rv} m the segment ends at {round(slope_end, 1)}°; allowed: a slope of at most 60°",
    ],
  },
  {
    blames: bore.length,
    violated: "(given(Rv) || given(Rh)) && angle >~ 90",
    message: [
      "{length} m geeft een bocht van {round(angle, 1)}°; toegestaan: ten hoogste 90° per segment",
      "{length} m gives a bend of {round(angle, 1)}°; allowed: at most 90° in a segment",
    ],
  },
];

const lacksRow = `(given(segments.Rv) || given(segments.Rh)) && segments.has_row == 0`;
const [from, to] = ["x_start", "x_end"].map((end) => `{smallest(${lacksRow} ? segments.${end} : none)}`);

const locationRules: Rule[] = [
  {
    blames: pipe.H,
    violated: `given(ground_level) && abs(${coverFromLevels} - H) >~ 0.05`,
    message: [
      `{H} m wijkt meer dan 0,05 m af van de {round(${coverFromLevels}, 2)} m die uit het maaiveld volgt; wis een van beide`,
      `{H} m is more than 0.05 m off the {round(${coverFromLevels}, 2)} m that the ground level gives; clear one of the two`,
    ],
  },
  {
    blames: pipe.H,
    violated: "H < 0.05 || H > 100",
    message: [
      "het maaiveld op {ground_level} m NAP geeft {round(H, 2)} m, met de as op {round(axis_level, 2)} m NAP; toegestaan: 0,05 t/m 100 m",
      "the ground at {ground_level} m NAP gives {round(H, 2)} m, with the axis at {round(axis_level, 2)} m NAP; allowed: 0.05 to 100 m",
    ],
  },
  {
    blames: pipe.gws,
    violated: `given(water_level) && abs(${groundwaterFromLevels} - gws) >~ 0.05`,
    message: [
      `{gws} m wijkt meer dan 0,05 m af van de {round(${groundwaterFromLevels}, 2)} m die uit het waterpeil volgt; wis een van beide`,
      `{gws} m is more than 0.05 m off the {round(${groundwaterFromLevels}, 2)} m that the water level gives; clear one of the two`,
    ],
  },
  {
    blames: pipe.gws,
    violated: "gws < -50 || gws > 100",
    message: [
      "het waterpeil op {water_level} m NAP geeft {round(gws, 2)} m; toegestaan: -50 t/m 100 m",
      "the water level at {water_level} m NAP gives {round(gws, 2)} m; allowed: -50 to 100 m",
    ],
  },
  {
    blames: locationTable.quantity,
    violated: `any(${lacksRow})`,
    message: [`de bocht van ${from} tot ${to} m heeft geen rij`, `the bend from ${from} to ${to} m has no row`],
  },
];

export const rules: Rule[] = [
  ...pathRules.map((rule) => ({ ...rule, table: segments })),
  ...drillingRules,
  ...locationRules,
  {
    blames: bore.pipes,
    violated: "pipes != round(pipes, 0)",
    message: ["{pipes} is geen geheel getal; toegestaan: 1 t/m 50", "{pipes} is not a whole number; allowed: 1 to 50"],
  },
  {
    blames: bore.D_bundle,
    violated: "D_bundle <~ Do",
    message: [
      "{D_bundle} mm mag niet kleiner zijn dan één buis, Do = {Do} mm",
      "{D_bundle} mm may not be less than one pipe, Do = {Do} mm",
    ],
  },
  {
    blames: hdd.D_hole,
    violated: "D_hole <= D_bundle",
    message: [
      "{D_hole} mm moet groter zijn dan de buis of de bundel, {D_bundle} mm",
      "{D_hole} mm must be more than the pipe or the bundle, {D_bundle} mm",
    ],
  },
  {
    blames: bore.D_pilot,
    violated: "D_pilot <= D_rod || D_pilot > D_hole",
    message: [
      "{D_pilot} mm is niet toegestaan; toegestaan: meer dan de boorstang, {D_rod} mm, t/m de ruimer, {D_hole} mm",
      "{D_pilot} mm is not allowed; allowed: more than the rod, {D_rod} mm, up to the reamer, {D_hole} mm",
    ],
  },
];
