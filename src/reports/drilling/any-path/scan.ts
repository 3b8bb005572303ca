import { input, type InputDefinition, remark, unchecked, warning } from "../../../engine/definition";
import { digestKey, siteCodeKey } from "../../../engine/report";
import { group, type Topic } from "../../../engine/topic";
import type { Text } from "../../../formula/language";
import * as crossing from "../../../method/hdd/crossing";
import * as scan from "../../../method/hdd/scan-record";
import type { Quantity } from "../../../method/quantity";
import { trafficHelp } from "../../common/traffic";

/** Release 0.2.0 recorded no digest. */
export const isScanned = "(given(scan_digest) || given(scan_to))";

export const filledByScan: Text = ["wordt ingevuld door het taakvenster", "is filled in by the task pane"];

export const inGround = group(["Water en verkeer", "Water and traffic"]);

const recorded = (quantity: Quantity, meaning: Text): InputDefinition =>
  input(quantity, {
    required: false,
    hint: filledByScan,
    countsAs: quantity.kind === "text" ? "length" : undefined,
    help: { safe: "none", source: "product", meaning },
  });

/** Comes before the path's own faults, which often follow from the same change. */
export const staleScan: Topic = {
  safeguards: [
    remark("incomplete", "given(scan_to) && !given(scan_digest)", [
      "De locaties zijn gekozen door een eerdere versie, die kruisingen, zones en slappe lagen kon missen. Kies ze opnieuw, bij Invoer of met nen3650 locate, of geef ze daar vrij als ingevulde rijen.",
      "The locations were chosen by an earlier version, which could miss crossings, zones and weak layers. Choose them again, under Input or with nen3650 locate, or release them there as typed rows.",
    ]),
    remark("incomplete", `given(scan_digest) && scan_digest != ${digestKey}`, [
      "De invoer, de grond of een rij is gewijzigd sinds de locaties zijn gekozen. Kies ze opnieuw, bij Invoer of met nen3650 locate. Wilt u zelf rijen wijzigen, geef ze dan daarna vrij.",
      "The inputs, the ground or a row has changed since the locations were chosen. Choose them again, under Input or with nen3650 locate. To change rows yourself, release them after that.",
    ]),
    remark("incomplete", `given(scan_site) && ${siteCodeKey} != 0 && scan_site != ${siteCodeKey}`, [
      "Het profiel of de grond is gewijzigd sinds de locaties zijn vrijgegeven. Kies ze opnieuw, of werk de rijen zelf bij en wis het controlegetal van de grond.",
      "The profile or the soil has changed since the locations were released. Choose them again, or update the rows yourself and clear the checksum of the ground.",
    ]),
    { ...remark("incomplete", "given(scan_gaps)", ["{scan_gaps}", "{scan_gaps}"]), outlastsScan: true },
  ],
};

const checked = "in_zone == 0 ? locations.x : none";
const [first, last] = [`{round(smallest(${checked}), 1)}`, `{round(L_bore - largest(${checked}), 1)}`];

const anyOnLand = (test: string): string => `any(locations.gws >= 0 && ${test})`;
const isLighter = [
  "traffic_elsewhere == 'I' && locations.traffic != 'I'",
  "traffic_elsewhere == 'II' && locations.traffic == '1/2 II'",
  "traffic_elsewhere != 'geen' && locations.traffic == 'geen'",
].join(" || ");

/** Only a scan reads these two inputs, so typed or released rows do not follow them. */
const unfollowed = [
  warning(
    "suspect",
    `!${isScanned} && given(groundwater_level) && !${anyOnLand("abs(locations.z_water - groundwater_level) <= 0.05")}`,
    [
      "Geen locatie op het land rekent met de grondwaterstand van {groundwater_level} m NAP: die telt alleen bij het kiezen van de locaties. Kies ze opnieuw, of werk de rijen zelf bij.",
      "No location on land has the groundwater level of {groundwater_level} m NAP: that counts only when the locations are chosen. Choose them again, or update the rows yourself.",
    ],
  ),
  warning(
    "suspect",
    `!${isScanned} && given(traffic_elsewhere) && ${anyOnLand(`given(locations.traffic) && (${isLighter})`)}`,
    [
      "Een locatie op het land rekent met lichter verkeer dan grafiek {traffic_elsewhere}: die telt alleen bij het kiezen van de locaties. Kies ze opnieuw, of werk de rijen zelf bij.",
      "A location on land has lighter traffic than graph {traffic_elsewhere}: that counts only when the locations are chosen. Choose them again, or update the rows yourself.",
    ],
  ),
];

/** What a scan of the profile takes from the report, and what it writes in it. */
export const scanned: Topic = {
  inputs: [
    inGround(
      input(crossing.groundwater_level, {
        required: false,
        hint: [
          "voor het afzoeken; leeg: nat en droog worden beide geprobeerd",
          "for a scan; blank: both wet and dry are tried",
        ],
        help: {
          safe: "both",
          source: "survey",
          meaning: [
            "De hoogte van het grondwater, voor een profiel dat alleen hoogten heeft.",
            "The level of the groundwater, for a profile that has heights only.",
          ],
        },
      }),
      input(crossing.traffic_elsewhere, {
        required: false,
        hint: ["voor het afzoeken; leeg: grafiek I", "for a scan; blank: graph I"],
        help: trafficHelp,
      }),
    ),
    group(["Uit het afzoeken van het profiel; niet zelf invullen", "From the scan of the profile; not to be typed"])(
      recorded(scan.scan_from, [
        "Vanaf welke afstand de boorspoeldruk is afgezocht.",
        "From which distance the mud pressure has been scanned.",
      ]),
      recorded(scan.scan_to, [
        "Tot welke afstand de boorspoeldruk is afgezocht.",
        "Up to which distance the mud pressure has been scanned.",
      ]),
      recorded(scan.scan_cover, [
        "Waar de dekking het kleinst is, van de plekken waar de vereiste dekking geldt.",
        "Where the cover is least, of the spots at which the required cover holds.",
      ]),
      recorded(scan.scan_digest, [
        "Een controlegetal van al wat het afzoeken gebruikte en schreef; wijkt het af, dan is het oordeel onvolledig.",
        "A checksum of all that the scan used and wrote; if that differs, the verdict is incomplete.",
      ]),
      recorded(scan.scan_site, [
        "Een controlegetal van het profiel en de grond waar de vrijgegeven rijen bij horen.",
        "A checksum of the profile and the soil that the released rows belong to.",
      ]),
      recorded(scan.scan_gaps, [
        "Wat van de grond niet bekend is, zodat er geen oordeel kan zijn.",
        "What is not known of the ground, so that there can be no verdict.",
      ]),
      recorded(scan.scan_doubts, [
        "Wat aan het profiel of de sonderingen twijfelachtig is.",
        "What is doubtful about the profile or the cone tests.",
      ]),
      recorded(scan.scan_assumed, [
        "Wat over de grond, het water en het verkeer is aangenomen.",
        "What is assumed about the soil, the water and the traffic.",
      ]),
      recorded(scan.scan_zones, [
        "Waarvoor een opvangzone moest stoppen, en welk verkeer erboven rijdt.",
        "What a containment zone had to stop at, and what traffic runs above it.",
      ]),
    ),
  ],
  safeguards: [
    warning("suspect", "given(scan_doubts)", ["{scan_doubts}", "{scan_doubts}"]),
    warning("assumed", "given(scan_assumed)", ["{scan_assumed}", "{scan_assumed}"]),
    ...unfollowed,
    warning("assumed", `!${isScanned} && any(in_zone == 0)`, [
      `Alleen de locaties zijn getoetst: de boorspoeldruk niet over de eerste ${first} m en de laatste ${last} m.`,
      `Only the locations are checked: the mud pressure not over the first ${first} m and the last ${last} m.`,
    ]),
    unchecked(
      [
        "de einden in de opvangzones met minder dan 1 m dekking, die worden opgegraven en herlegd",
        "the ends in the containment zones under less than 1 m of cover, which are dug up and relaid",
      ],
      `${isScanned} && zone_in + zone_out > 0`,
    ),
  ],
};
