import { input, type LineDefinition, remark, unchecked, value, warning } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import { inBoth, say, type Text } from "../../../formula/language";
import * as bore from "../../../method/hdd/bore-inputs";
import { metres } from "./geometry";
import { isScanned } from "./scan";

// Mud always breaks out near the surface. A containment zone exempts the mud pressures there, and nothing else.

export const outsideZones = "in_zone == 0 && ";

/** A scan makes a zone as short as it can be, so the margin at its edge is always small. */
export const atScannedEdge = `${isScanned} && (x < zone_in + 1 || L_bore - x < zone_out + 1)`;

const options = {
  default: 0,
  isNeverAdvised: true,
  hint: ["waar uitstroming wordt opgevangen; leeg: 0", "where a breakout is contained; blank: 0"],
} as const;

export const zoneInputs = [
  input(bore.zone_in, {
    ...options,
    help: {
      safe: "lower",
      source: "contractor",
      meaning: [
        "De lengte vanaf de intrede waar uitstromende boorvloeistof wordt opgevangen.",
        "The length from the entry over which escaping drilling fluid is contained.",
      ],
      drawing: "bore",
    },
  }),
  input(bore.zone_out, {
    ...options,
    help: {
      safe: "lower",
      source: "contractor",
      meaning: [
        "De lengte voor de uittrede waar uitstromende boorvloeistof wordt opgevangen.",
        "The length before the exit over which escaping drilling fluid is contained.",
      ],
      drawing: "bore",
    },
  }),
];

export const inZoneLine = value(bore.in_zone, "x <~ zone_in || L_bore - x <~ zone_out ? 1 : 0", { basis: "extension" });

const chainageAt = (x: string): string =>
  `pick(advance(segments.slope_start, min(max(${x} - segments.x_start, 0), segments.length), segments.Rv), segments.length >= 0)`;

export const zoneEdgeLines = (when: string): LineDefinition[] => [
  value(
    metres("zone_in_end", "a_in", [
      "metrering waar de zone bij de intrede eindigt",
      "chainage at which the entry's zone ends",
    ]),
    chainageAt("zone_in"),
    { when },
  ),
  value(
    metres("zone_out_start", "a_uit", [
      "metrering waar de zone bij de uittrede begint",
      "chainage at which the exit's zone starts",
    ]),
    chainageAt("L_bore - zone_out"),
    { when },
  ),
];

/** Under level ground, and to the half metre to which a zone is proposed. */
const goesPastFreeCover = (zone: string, angle: string): string =>
  `(${zone} - 0.5) * sind(${angle}) - D / 2 > ${bore.coverOfAnyZone}`;

/** The test for whether a zone reaches in between two chainages, by more than any zone may. */
export const zoneReaches = (from: string, to: string): string =>
  `(${goesPastFreeCover("zone_in", "alpha1")} && zone_in_end >~ ${from} || ${goesPastFreeCover("zone_out", "alpha2")} && zone_out_start <~ ${to})`;

const inZone = (test: string): string => `any(in_zone == 1 && ${test})`;

const named: Text = [
  "Binnen {zone_in} m van de intrede en {zone_out} m van de uittrede is de boorspoeldruk niet getoetst: daar moet uitstroming worden opgevangen.",
  "Within {zone_in} m of the entry and {zone_out} m of the exit the mud pressure is not checked: a breakout must be contained there.",
];

export const containmentZones: Topic = {
  safeguards: [
    remark("incomplete", inZone("locations.depth ==~ depth_checked"), [
      "De diepste locatie ligt in een opvangzone, en is dus niet op boorspoeldruk getoetst. Maak de zone korter.",
      "The deepest location lies in a containment zone, so its mud pressure is not checked. Shorten the zone.",
    ]),
    // A scan knows the water, and names such a zone itself.
    remark("incomplete", `!${isScanned} && ${inZone("gws < 0")}`, [
      "Een locatie onder open water ligt in een opvangzone, maar daar is uitstroming niet op te vangen. Maak de zone korter.",
      "A location under open water lies in a containment zone, but a breakout cannot be contained there. Shorten the zone.",
    ]),
    warning("assumed", "zone_in + zone_out > 0 && !given(scan_zones)", named),
    warning(
      "assumed",
      "zone_in + zone_out > 0 && given(scan_zones)",
      inBoth((language) => `${say(named, language)} {scan_zones}`),
    ),
    unchecked(
      ["de dekking in de opvangzones", "the cover in the containment zones"],
      `given(H_min) && zone_in + zone_out > 0 && !${isScanned}`,
    ),
  ],
};
