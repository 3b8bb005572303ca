import type { Calculation } from "../engine/calculate";
import type { Values } from "../engine/values";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import { gws as groundwater } from "../method/pipe/inputs";
import { arc, box, type Figure, inks, line, measure, type Point, type Shape, text } from "./figure";
import { governingSpot } from "./spots";

const height = 210;
const [top, bottom] = [34, height - 14];

/** The wall, enlarged, with the angles of load, bedding and side support. */
function ring(centre: Point, values: Values, language: Language): Shape[] {
  const [Do = 0, Di = 0, alpha, beta, gamma_side] = ["Do", "Di", "alpha", "beta", "gamma_side"].map((key) =>
    values.number(key),
  );
  const [radius, [x, y]] = [36, centre];
  const along = (middle: number, angle: number, colour: string): Shape =>
    line(arc(centre, radius + 6, middle - Math.max(angle, 4) / 2, middle + Math.max(angle, 4) / 2), {
      colour,
      width: 3,
    });
  const sides = values.get("side_support") === "ja" && gamma_side !== undefined;
  const shown = (value: number): string => formatNumber(Number(value.toFixed(1)), language);
  return [
    line(arc(centre, radius), { fill: inks.muted }),
    line(arc(centre, (radius * Di) / Do), { fill: "#FFFFFF" }),
    ...(alpha === undefined
      ? []
      : [along(0, alpha, inks.load), text([x, y - 56], `α = ${alpha}°`, "middle", inks.load)]),
    ...(beta === undefined
      ? []
      : [along(180, beta, inks.ground), text([x, y + 56], `β = ${beta}°`, "middle", inks.ground)]),
    ...(sides
      ? [
          ...[90, 270].map((middle) =>
            line(arc(centre, radius + 11, middle - gamma_side / 2, middle + gamma_side / 2), {
              colour: inks.water,
              width: 2,
            }),
          ),
          text([x, y - 72], `${say(["steundruk", "side support"], language)} ${gamma_side}°`, "middle", inks.water),
        ]
      : []),
    text([x, y + 76], `Ø ${shown(Do)} / ${shown(Di)} mm`),
    text([x, y + 90], say(["vergroot", "enlarged"], language), "middle", inks.muted),
  ];
}

/** The pipe in the ground, with its cover and the water, to scale. For a drilling, at its governing location. */
export function crossSection(calculation: Calculation, language: Language, width: number): Figure {
  const { values, outcome } = governingSpot(calculation);
  const [H = 0, Do = 0, gws] = ["H", "Do", "gws"].map((key) => values.number(key));
  const [diameter, right] = [Do / 1000, width - 118];
  const [above, depth] = [Math.max(0, -(gws ?? 0)), (H + diameter) * 1.15];
  const scale = Math.min((bottom - top) / (above + depth), (0.55 * right) / diameter);
  const y = (below: number): number => top + (above + below) * scale;
  const x = right / 2;
  const metres = (value: number): string => `${formatNumber(value, language, 2)} m`;
  const isWaterInView = gws !== undefined && y(gws) <= bottom;
  const water =
    gws === undefined
      ? say(["geen grondwater opgegeven", "no groundwater given"], language)
      : gws === groundwater.range.max
        ? say(["droog aangenomen", "taken as dry"], language)
        : gws < 0
          ? `${say(["open water", "open water"], language)}, ${metres(-gws)}`
          : `${say(["grondwater op", "groundwater at"], language)} ${metres(gws)}`;
  const [nl, en] = outcome?.check.definition.label ?? [];
  const title: Text = outcome
    ? [
        `Dwarsdoorsnede bij ${values.name}, maatgevend voor ${nl}`,
        `Cross-section at ${values.name}, which governs ${en}`,
      ]
    : ["Dwarsdoorsnede", "Cross-section"];
  return {
    title: say(title, language),
    width,
    height,
    shapes: [
      ...(above ? [box([0, top], [right, y(0)], inks.openWater)] : []),
      box([0, y(0)], [right, bottom], inks.soil),
      line(
        [
          [0, y(0)],
          [right, y(0)],
        ],
        { colour: inks.ground, width: 2 },
      ),
      ...(isWaterInView
        ? [
            line(
              [
                [0, y(gws)],
                [right, y(gws)],
              ],
              { colour: inks.water, isDashed: true },
            ),
          ]
        : []),
      line(arc([x, y(H + diameter / 2)], (diameter / 2) * scale), { width: 1.5, fill: "#FFFFFF" }),
      ...measure([x, y(0)], [x, y(H)], `H = ${metres(H)}`),
      text([0, above ? 22 : 8], say(above ? ["bodem", "bed"] : ["maaiveld", "ground"], language), "start", inks.ground),
      text([0, above ? 8 : 22], water, "start", inks.water),
      ...ring([width - 54, 100], values, language),
    ],
  };
}
