import type { Calculation } from "../engine/calculate";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import { arc, area, type Figure, inks, line, measure, type Point, type Shape, text } from "./figure";
import { atLeastCover } from "./spots";

/** The slope is no input, so it is only drawn. */
const drawnSlope = 2;
const [mostGroundHeight, lineHeight] = [130, 28];

/** The flood defence with its safety zone and the pipe, to scale. Nothing without such a zone, or where a profile shows the crossing. */
export function dikeFigure(calculation: Calculation, language: Language, width: number): Figure | undefined {
  const values = atLeastCover(calculation);
  const numbers = (...keys: string[]): (number | undefined)[] => keys.map((key) => values.number(key));
  const [zone, stability_zone = 0, disturbance_zone = 0] = numbers("safety_zone", "stability_zone", "disturbance_zone");
  const [H_work = 0, H = 0, Do = 0, distance] = numbers("H_work", "H", "Do", "distance");
  const crosses = values.get("position") === "kruisend";
  if (zone === undefined || (crosses && calculation.report.route)) return undefined;
  const reach = Math.max(zone, distance ?? 0, 2) * 1.08;
  const behind = drawnSlope * H_work + 0.12 * reach;
  const depth = H + Do / 1000 + 0.5;
  const scale = Math.min(width / (behind + reach), mostGroundHeight / (H_work + depth));
  const at = (x: number, level: number): Point => [(behind + x) * scale, 22 + (H_work - level) * scale];
  const [[toe, ground], [, floor]] = [at(0, 0), at(0, -depth)];
  const named = (name: Text, value: number): string => `${say(name, language)} ${formatNumber(value, language, 2)} m`;
  const surface: Point[] = [[0, 22], at(-drawnSlope * H_work, H_work), [toe, ground], [width, ground]];
  const axis = at(distance ?? 0, -H - Do / 2000);
  const radius = Math.max((Do / 2000) * scale, 2.5);

  const pipe: Shape[] = crosses
    ? [
        line(
          [
            [0, axis[1]],
            [width, axis[1]],
          ],
          { width: 2 * radius },
        ),
      ]
    : distance === undefined
      ? [
          line(
            [
              [toe, axis[1]],
              [width, axis[1]],
            ],
            { isDashed: true },
          ),
        ]
      : [line(arc(axis, radius), { fill: inks.dark })];
  const place = crosses
    ? say(["de leiding kruist het werk", "the pipe crosses the work"], language)
    : distance === undefined
      ? say(["leiding: afstand niet opgegeven", "pipe: distance not given"], language)
      : named(["leiding op", "pipe at"], distance);
  const spans: [from: number, to: number, name: Text][] = [
    [0, stability_zone, ["stabiliteitszone", "stability zone"]],
    [stability_zone, stability_zone + disturbance_zone, ["verstoringszone", "disturbance zone"]],
    [0, zone, ["veiligheidszone", "safety zone"]],
  ];
  const shown = spans.filter(([from, to], index) => to > from || index === 2);

  return {
    title: say(["Veiligheidszone; het talud is schematisch", "Safety zone; the slope is schematic"], language),
    width,
    height: floor + 8 + lineHeight * shown.length,
    shapes: [
      area([...surface, [width, floor], [0, floor]], inks.soil),
      area([[toe, ground], at(zone, 0), at(zone, -depth), [toe, floor]], inks.safetyZone),
      line(surface, { colour: inks.ground, width: 2 }),
      ...pipe,
      text(
        [0, 10],
        H_work ? named(["hoogte", "height"], H_work) : say(["verheeld", "level with the land"], language),
        "start",
        inks.ground,
      ),
      text([width, 10], place, "end"),
      ...shown.flatMap(([from, to, name], index) => {
        const [y, [left], [right]] = [floor + 10 + lineHeight * index, at(from, 0), at(to, 0)];
        const middle = Math.min(Math.max((left + right) / 2, 70), width - 70);
        return [...measure([left, y], [right, y], ""), text([middle, y + 10], named(name, to - from))];
      }),
    ],
  };
}
