import published from "../../../../examples/bore-2020-duct.json";
import { type Answers, type Guide, offersFrom } from "../../../engine/guide";
import type { Text } from "../../../formula/language";
import { craterOffer, diameterQuestion, dikeQuestions, fromPublishedMain, pipeQuestions } from "../../common/questions";

const duct = published.input;
const ofDuct: Text = [
  "Van een gepubliceerde boring met Ø110; geen normwaarde.",
  "Of a published drilling of Ø110; no norm value.",
];

/** The published bundle has this radius, in m, for this diameter, in mm. */
const bundle = { radius: 50, De: 160 };
/** The share of the span that each bend may take. Our own rule. */
const shareOfBend = 0.3;

const numberOr = (value: unknown, otherwise: number): number => (typeof value === "number" ? value : otherwise);

function radiusFor({ De, span }: Answers): number {
  const forPipe = Math.max(duct.Rr, (bundle.radius * numberOr(De, 0)) / bundle.De);
  const fitting = (shareOfBend * numberOr(span, Infinity)) / Math.sin((duct.alpha1 * Math.PI) / 180);
  return Math.max(Math.floor(Math.min(forPipe, fitting)), 1);
}

const reamerFor = ({ De }: Answers): number =>
  Math.max(duct.D_hole, 5 * Math.ceil((numberOr(De, 0) * duct.D_hole) / duct.De / 5));

/** What an engineer knows of a drilling before the contractor does. The pane adds the span, the crossings and the ground. */
export const guide: Guide = {
  invitation: [
    "Geef de leiding, wat u kruist en de grond. Het paneel stelt de boring voor, en zoekt een diepte die voldoet.",
    "Give the pipe, what you cross and the ground. The pane proposes the bore, and looks for a depth that passes.",
  ],
  questions: [
    ...pipeQuestions,
    [diameterQuestion, { key: "groundwater_level", label: ["grondwater", "groundwater"] }],
    [
      {
        key: "traffic_elsewhere",
        label: ["verkeer buiten de kruisingen", "traffic outside the crossings"],
        isNeeded: true,
      },
    ],
    ...dikeQuestions,
  ],
  offers: (answers) => ({
    ...offersFrom(ofDuct, { edition: duct.edition }),
    ...(answers.flood_defence !== "nee" && fromPublishedMain("S")),
    ...(answers.medium !== "drukloos" && fromPublishedMain("dT")),
    ...craterOffer(answers),
    ...offersFrom(
      [`${ofDuct[0]} De uittredehoek is even groot genomen.`, `${ofDuct[1]} The exit angle is taken to be the same.`],
      { alpha1: duct.alpha1 },
    ),
    ...offersFrom(
      [
        "Onze regel: de 50 m van gepubliceerde boringen, meer boven Ø160, en minder in een korte boring. Beide bochten hebben dezelfde straal gekregen.",
        "Our rule: the 50 m of published drillings, more above Ø160, and less in a short bore. Both bends were given the same radius.",
      ],
      { Rr: radiusFor(answers) },
    ),
    ...offersFrom(
      [
        "Anderhalf maal de buis, als in een gepubliceerde boring.",
        "One and a half times the pipe, as in a published drilling.",
      ],
      { D_hole: reamerFor(answers) },
    ),
    ...offersFrom(
      ofDuct,
      Object.fromEntries(
        (["D_rod", "D_pilot", "gamma_mud", "tau_y", "eta", "flow_pilot", "flow_ream", "flow_pull"] as const).map(
          (key) => [key, duct[key]],
        ),
      ),
    ),
  }),
};
