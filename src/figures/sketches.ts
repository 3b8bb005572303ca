import { type Language, say, type Text } from "../formula/language";
import type { Drawing } from "../engine/help";
import { arc, area, type Figure, inks, line, measure, type Point, type Shape, text } from "./figure";

// Small drawings that show what an input means. They are not to scale.

const [width, height] = [290, 130];

type Words = (nl: string, en: string) => string;

const groundAlong = (points: readonly Point[]): Shape[] => [
  area([...points, [width, height], [0, height]], inks.soil),
  line(points, { colour: inks.ground, width: 2 }),
];

const pipe = (centre: Point, radius: number): Shape => line(arc(centre, radius), { width: 2, fill: "#FFFFFF" });

const sketches: Record<Drawing, [title: Text, shapes: (words: Words) => Shape[]]> = {
  cover: [
    [
      "De dekking reikt van het maaiveld tot de bovenkant van de buis",
      "The cover reaches from the ground to the top of the pipe",
    ],
    (words) => [
      ...groundAlong([
        [0, 20],
        [width, 20],
      ]),
      text([4, 10], words("maaiveld", "ground"), "start", inks.ground),
      line(
        [
          [0, 58],
          [width, 58],
        ],
        { colour: inks.water, isDashed: true },
      ),
      pipe([120, 100], 20),
      ...measure([120, 20], [120, 80], words("dekking", "cover"), -1),
      ...measure([170, 20], [170, 58], words("grondwaterdiepte", "groundwater depth")),
      ...measure([170, 80], [170, 120], words("middellijn", "diameter")),
    ],
  ],
  angles: [
    [
      "De last grijpt bovenop aan, de buis rust onderop, en de grond steunt opzij",
      "The load acts on top, the pipe rests below, and the soil supports at the side",
    ],
    (words) => [
      pipe([145, 66], 36),
      line(arc([145, 66], 42, -50, 50), { colour: inks.load, width: 4 }),
      line(arc([145, 66], 42, 145, 215), { colour: inks.ground, width: 4 }),
      ...[60, 240].map((from) => line(arc([145, 66], 42, from, from + 60), { colour: inks.water, width: 4 })),
      text([145, 12], words("belastinghoek α", "load angle α"), "middle", inks.load),
      text([145, 121], words("ondersteuningshoek β", "bedding angle β"), "middle", inks.ground),
      text([194, 66], words("steundrukhoek", "side support"), "start", inks.water),
    ],
  ],
  settlement: [
    [
      "De leiding zakt over de zettingslengte meer dan ernaast",
      "Over the settlement length the pipe sinks more than beside it",
    ],
    (words) => [
      ...groundAlong([
        [0, 14],
        [width, 14],
      ]),
      line(
        [
          [0, 50],
          [width, 50],
        ],
        { colour: inks.muted, isDashed: true },
      ),
      line(
        Array.from({ length: 59 }, (_, index): Point => [
          5 * index,
          50 + (index > 6 && index < 52 ? 18 * (1 - Math.cos(((index - 6) * Math.PI) / 23)) : 0),
        ]),
        { width: 4 },
      ),
      ...measure([145, 50], [145, 84], ""),
      text([145, 39], words("zakkingsverschil", "difference in settlement")),
      ...measure([30, 106], [260, 106], words("zettingslengte", "settlement length")),
    ],
  ],
  zone: [
    ["De veiligheidszone reikt vanaf de teen van het werk", "The safety zone reaches out from the toe of the work"],
    (words) => [
      ...groundAlong([
        [0, 16],
        [36, 16],
        [96, 56],
        [width, 56],
      ]),
      ...measure([18, 16], [18, 56], words("hoogte", "height")),
      pipe([236, 80], 7),
      ...measure([96, 44], [236, 44], words("afstand tot de teen", "distance to the toe"), -1),
      ...measure([96, 106], [180, 106], words("stabiliteit", "stability")),
      ...measure([180, 106], [276, 106], words("verstoring", "disturbance")),
    ],
  ],
  bore: [
    [
      "Een boring gaat van de intrede door twee bochten naar de uittrede",
      "A bore runs from its entry through two bends to its exit",
    ],
    (words) => [
      ...groundAlong([
        [0, 28],
        [width, 28],
      ]),
      line([[14, 28], ...arc([105, 10], 80, 220, 180), ...arc([185, 10], 80, 180, 140), [276, 28]], { width: 3 }),
      text([2, 16], words("intrede", "entry"), "start"),
      text([288, 16], words("uittrede", "exit"), "end"),
      text([34, 36], "α₁", "start"),
      text([256, 36], "α₂", "end"),
      ...[
        [70, 100, words("bocht", "bend")],
        [145, 103, words("vloer", "floor")],
        [220, 100, words("bocht", "bend")],
      ].map(([x, y, name]) => text([x as number, y as number], name as string)),
      text([145, 78], words("x telt langs de leiding →", "x counts along the pipe →"), "middle", inks.muted),
      ...measure([14, 116], [44, 116], ""),
      text([50, 118], words("opvangzone", "containment zone"), "start"),
    ],
  ],
};

export function sketch(drawing: Drawing, language: Language): Figure {
  const [title, shapes] = sketches[drawing];
  return { title: say(title, language), width, height, shapes: shapes((nl, en) => say([nl, en], language)) };
}
