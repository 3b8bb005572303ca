import {
  check,
  input,
  printedAs,
  remark,
  type RowTable,
  section,
  unchecked,
  value,
  warning,
} from "../../../engine/definition";
import { group, type Topic } from "../../../engine/topic";
import * as bore from "../../../method/hdd/bore-inputs";
import * as crossing from "../../../method/hdd/crossing";
import { reach } from "../../../method/hdd/path";
import * as q from "../../../method/pipe/inputs";
import { between, table } from "../../../method/quantity";
import type { Rule } from "../../../method/step";
import * as trench from "../../../method/trench/inputs";
import { requiredCover } from "../../common/cover";
import { isAtDike } from "../../common/flood-defence";
import { trafficHelp } from "../../common/traffic";
import { nameColumn } from "../common/locations";
import { strictHoopCheck } from "../common/service";
import { underAcceptedExcess } from "./breakout";
import { flag, metres } from "./geometry";
import { strictMudChecks } from "./mud";
import { isScanned } from "./scan";
import { zoneEdgeLines, zoneReaches } from "./zones";

export const crossings = "crossings";

const isDike = `kind == '${crossing.floodDefenceKind}'`;
export const crossesDike = `any(${isDike})`;

const columns = [
  nameColumn(),
  input(crossing.kind, {
    help: {
      safe: "fact",
      source: "design",
      meaning: ["Wat hier boven de boring ligt.", "What lies above the bore here."],
    },
  }),
  input(crossing.from, {
    hint: ["metrering; van een waterkering de teen", "chainage; of a flood defence, its toe"],
    help: {
      safe: "lower",
      source: "survey",
      meaning: [
        "De metrering waarop het begint, vanaf de intrede; van een waterkering de teen.",
        "The chainage at which it starts, from the entry; of a flood defence, its toe.",
      ],
      drawing: "bore",
    },
  }),
  input(crossing.to, {
    hint: ["metrering; van een waterkering de teen", "chainage; of a flood defence, its toe"],
    help: {
      safe: "higher",
      source: "survey",
      meaning: [
        "De metrering waarop het eindigt; van een waterkering de andere teen.",
        "The chainage at which it ends; of a flood defence, its other toe.",
      ],
      drawing: "bore",
    },
  }),
  {
    ...requiredCover,
    default: `${isDike} ? ${crossing.coverUnderFloodDefence} : report.H_min`,
    hint: [
      `leeg: ${crossing.coverUnderFloodDefence} m voor een waterkering, anders die van het rapport`,
      `blank: ${crossing.coverUnderFloodDefence} m for a flood defence, else the report's`,
    ],
  } as const,
  input(q.traffic, {
    required: false,
    default: "kind == 'weg' || kind == 'spoor' ? 'I' : kind == 'water' ? 'geen' : none",
    hint: [
      "leeg: I voor weg en spoor, geen voor water, anders als het profiel",
      "blank: I for road and rail, none for water, else as the profile",
    ],
    help: trafficHelp,
  }),
  input(bore.water_level, {
    required: false,
    hint: ["alleen van water; leeg: als het profiel", "of water only; blank: as the profile"],
    help: {
      safe: "both",
      source: "authority",
      meaning: [
        "Het peil van dit water; bij het afzoeken gaat het voor op het profiel.",
        "The level of this water; in a scan it goes before the profile.",
      ],
    },
  }),
  input(crossing.bed_level, {
    required: false,
    hint: ["leeg: als het profiel", "blank: as the profile"],
    help: {
      safe: "lower",
      source: "authority",
      meaning: [
        "De bodem van het water, of anders het laagste maaiveld. Een hoogtebestand heeft onder water niets.",
        "The bed of the water, or else the lowest ground. A height map holds nothing under water.",
      ],
    },
  }),
];

const crossingTable = input(
  table(
    crossings,
    ["kruisingen", "crossings"],
    columns.map(({ quantity }) => quantity),
    between(0, 20),
  ),
  {
    columns,
    required: false,
    blankRows: 3,
    rowLabel: ["kruising", "crossing"],
    help: {
      safe: "fact",
      source: "design",
      meaning: [
        "De dijken, wateren en wegen boven de boring, waar de vergunning over gaat.",
        "The dikes, waters and roads above the bore, which the permit is about.",
      ],
    },
  },
);

const rules: Rule[] = [
  {
    blames: crossing.to,
    violated: "to <= from || to > L_horizontal + 0.01",
    message: [
      "{to} m is niet toegestaan; toegestaan: na het begin, {from} m, t/m het einde van de boring, {round(L_horizontal, 2)} m. Van een waterkering voorbij het einde vult u de afstand tot de teen in",
      "{to} m is not allowed; allowed: after the start, {from} m, up to the end of the bore, {round(L_horizontal, 2)} m. For a flood defence beyond the end, type the distance to its toe",
    ],
  },
  {
    blames: crossing.kind,
    violated: `${isDike} && flood_defence == 'nee'`,
    message: [
      "een waterkering kan niet terwijl het rapport geen waterstaatswerk heeft; zet dat op ja",
      "a flood defence is not possible while the report has none; set that to yes",
    ],
  },
  {
    blames: bore.water_level,
    violated: "given(water_level) && kind != 'water'",
    message: [
      "{water_level} m NAP kan niet bij {kind}; toegestaan: alleen bij water",
      "{water_level} m NAP is not possible for {kind}; allowed: for water only",
    ],
  },
  {
    blames: crossing.bed_level,
    violated: "given(bed_level) && given(water_level) && bed_level >= water_level",
    message: [
      "{bed_level} m NAP moet onder het waterpeil liggen, {water_level} m NAP",
      "{bed_level} m NAP must lie below the water level, {water_level} m NAP",
    ],
  },
];

const liesUnder = `locations.chainage >= from - ${reach}, locations.chainage <= to + ${reach}`;
const inverseCover = `largest(1 / locations.H, ${liesUnder})`;
const hasTypedRows = `!${isScanned} && given(cover_least)`;
const levelTolerance = 0.05;
const noneUnder = (flagged: string, more?: string): string =>
  `largest(${flagged}, ${liesUnder}${more ? `, ${more}` : ""}) == 0`;
const lacksGraph = (graph: string): string =>
  noneUnder(`given(locations.traffic) && locations.traffic == '${graph}' ? 1 : 0`);
const lacksEdge = ["<= from + 1", ">= to - 1"].map((test) => noneUnder("1", `locations.chainage ${test}`)).join(" || ");
const extension = { basis: "extension" } as const;

const coverCheck = check("added", "crossing_cover", ["dekking onder een kruising", "cover under a crossing"], "H_min", {
  value: "cover_least",
  when: "any(given(crossings.H_min))",
  exempt: "no_limit",
  atLeast: true,
});

const stretches: RowTable = {
  kind: "rowTable",
  table: crossings,
  id: "crossings",
  title: ["Beschermde strook en dekking", "Protected stretch and cover"],
  columns: [
    "from",
    "to",
    printedAs(
      "value",
      value(
        metres("guard_from", "b_van", ["begin van de beschermde strook", "start of the protected stretch"]),
        `${isDike} ? from - safety_zone : from`,
        extension,
      ),
    ),
    printedAs(
      "value",
      value(
        metres("guard_to", "b_tot", ["einde van de beschermde strook", "end of the protected stretch"]),
        `${isDike} ? to + safety_zone : to`,
        extension,
      ),
    ),
    value(metres("cover_least", "H_kl", ["kleinste dekking", "least cover"]), `1 / ${inverseCover}`, {
      when: `${inverseCover} > 0`,
    }),
    "H_min",
    printedAs(
      "never",
      value(
        flag("no_limit", "vrij", ["1 zonder vereiste dekking", "1 without a required cover"]),
        "given(H_min) ? 0 : 1",
      ),
    ),
    coverCheck,
  ],
  remarks: [
    remark("incomplete", "!given(cover_least)", [
      "onder deze kruising ligt geen locatie. Voeg er een toe tussen metrering {from} en {to} m, of kies de locaties bij Invoer.",
      "no location lies under this crossing. Add one between chainage {from} and {to} m, or choose the locations under Input.",
    ]),
    // A scan puts a crossing's levels and traffic in its rows. Typed rows may contradict them.
    remark(
      "incomplete",
      `${hasTypedRows} && given(bed_level) && ${noneUnder("1", `locations.z_ground <= bed_level + ${levelTolerance}`)}`,
      [
        "geen locatie ligt onder de bodem van {bed_level} m NAP: overal onder deze kruising is met meer dekking gerekend. Voeg er een toe, of kies de locaties bij Invoer.",
        "no location lies under the bed at {bed_level} m NAP: all under this crossing count on more cover. Add one, or choose the locations under Input.",
      ],
    ),
    warning(
      "suspect",
      `${hasTypedRows} && given(water_level) && ${noneUnder("1", `locations.z_open >= water_level - ${levelTolerance}, locations.z_open <= water_level + ${levelTolerance}`)}`,
      [
        "geen locatie eronder rekent met het waterpeil van {water_level} m NAP.",
        "no location under it has the water level of {water_level} m NAP.",
      ],
    ),
    warning(
      "suspect",
      `${hasTypedRows} && kind == 'water' && !given(water_level) && ${noneUnder("1", `locations.gws <= -${levelTolerance}`)}`,
      [
        "geen locatie eronder heeft open water. Is de dekking vanaf de bodem gemeten?",
        "no location under it has open water. Is the cover measured from the bed?",
      ],
    ),
    warning(
      "suspect",
      `${hasTypedRows} && given(traffic) && (traffic == 'I' && ${lacksGraph("I")} || traffic == 'II' && ${lacksGraph("I")} && ${lacksGraph("II")})`,
      [
        "geen locatie eronder rekent met verkeer van grafiek {traffic}.",
        "no location under it has traffic of graph {traffic}.",
      ],
    ),

    warning("suspect", `${hasTypedRows} && given(H_min) && (${lacksEdge})`, [
      "de dekking is alleen op de locaties getoetst, en is aan een rand vaak kleiner. Voeg locaties toe op metrering {from} en {to} m, of kies ze bij Invoer.",
      "the cover is checked at the locations only, and is often less at an edge. Add locations at chainage {from} and {to} m, or choose them under Input.",
    ]),
    warning(
      "suspect",
      `${hasTypedRows} && ${isDike} && ${noneUnder("1", "locations.z_ground >= min(level_in, level_end) + H_work - 1")}`,
      [
        "geen locatie ligt onder de kruin, {H_work} m boven het maaiveld, waar de grondbelasting het grootst is.",
        "no location lies under the crest, {H_work} m above the ground, where the soil load is greatest.",
      ],
    ),
    warning("suspect", "(kind == 'weg' || kind == 'spoor') && traffic == 'geen'", [
      "er is zonder verkeer gerekend. Klopt dat?",
      "no traffic is counted. Is that right?",
    ]),
    // A scan knows the ground, and names such a zone itself.
    remark("incomplete", `!${isScanned} && ${zoneReaches("guard_from", "guard_to")}`, [
      "een opvangzone reikt in de beschermde strook, van metrering {round(guard_from, 1)} tot {round(guard_to, 1)} m. Maak de zone korter.",
      "a containment zone reaches into the protected stretch, from chainage {round(guard_from, 1)} to {round(guard_to, 1)} m. Shorten the zone.",
    ]),
    warning("suspect", `${isDike} && H_min < ${crossing.coverUnderFloodDefence}`, [
      `de vereiste dekking van {H_min} m is minder dan de ${crossing.coverUnderFloodDefence} m die Helpdesk Water onder een waterkering geeft, naar NEN 3651, 9.6.2 a, opmerking 1.`,
      `the required cover of {H_min} m is less than the ${crossing.coverUnderFloodDefence} m that Helpdesk Water gives under a flood defence, after NEN 3651, 9.6.2 a, note 1.`,
    ]),
    remark("accepted", underAcceptedExcess([...strictMudChecks, strictHoopCheck], liesUnder), [
      "ligt boven ten minste één van die overschrijdingen.",
      "lies above at least one of those excesses.",
    ]),
  ],
};

const markedToe = `smallest(${isDike} ? min(from, L_horizontal - to) : none)`;
/** A flood defence beyond an end is no crossing, so its distance is typed. A distance of 0 says only that the bore crosses. */
const hasOtherToe = "given(distance) && distance > 0";

/** The distance is that of the nearest point, which need not be an end. */
const besideDike = `${isAtDike} && !${crossesDike} && position == 'evenwijdig' && given(distance) && distance < safety_zone`;

/** A scan cannot be released while this holds. */
const unmarkedDike = `${isAtDike} && !${crossesDike} && !(position == 'evenwijdig' && given(distance))`;

export const crossed = (number: number): Topic => ({
  inputs: [group(["Kruisingen", "Crossings"])(crossingTable)],
  rules: [
    ...rules.map((rule) => ({ ...rule, table: crossings })),
    {
      blames: trench.position,
      violated: `${isAtDike} && position == 'evenwijdig' && ${crossesDike}`,
      message: [
        "{position} kan niet, want een van de kruisingen is een waterkering; toegestaan: kruisend",
        "{position} is not possible, since one of the crossings is a flood defence; allowed: crossing",
      ],
    },
  ],
  sections: [
    section(
      number,
      ["Kruisingen", "Crossings"],
      stretches,
      ...zoneEdgeLines(`given(${crossings}) && !${isScanned}`),
      value(
        metres("toe_distance", "a_teen", [
          "kleinste afstand van intrede of uittrede tot een teen",
          "least distance from the entry or the exit to a toe",
        ]),
        `${hasOtherToe} ? min(${markedToe}, distance) : ${markedToe}`,
        { when: crossesDike, ...extension },
      ),
    ),
  ],
  checks: [
    coverCheck,
    check(
      "added",
      "ends_outside_zone",
      ["intrede en uittrede buiten de veiligheidszone", "entry and exit outside the safety zone"],
      "safety_zone",
      { value: "toe_distance", when: crossesDike, atLeast: true },
    ),
  ],
  safeguards: [
    {
      ...remark("incomplete", `${isScanned} && ${unmarkedDike}`, [
        "De boring ligt bij een waterstaatswerk, maar geen kruising is een waterkering. Voeg die toe, of geef bij een evenwijdige ligging de afstand, en kies de locaties opnieuw.",
        "The bore lies at a flood defence, but no crossing is one. Add it, or give the distance where the bore runs parallel, and choose the locations again.",
      ]),
      outlastsScan: true,
    },
    warning("suspect", `!${isScanned} && ${unmarkedDike}`, [
      "De boring ligt bij een waterstaatswerk, maar geen kruising is een waterkering: de dekking eronder en de afstand van de einden zijn niet getoetst. Voeg haar toe, of geef bij een evenwijdige ligging de afstand.",
      "The bore lies at a flood defence, but no crossing is one: the cover under it and the distance of the ends are not checked. Add it, or give the distance where the bore runs parallel.",
    ]),
    warning("failure", `${crossesDike} && ${hasOtherToe} && distance < min(safety_zone, ${markedToe})`, [
      "De ingevulde afstand van {distance} m telt als die van een einde tot de teen van een andere waterkering. Is die er niet, maak de afstand dan leeg.",
      "The typed distance of {distance} m counts as that from an end to the toe of another flood defence. If there is none, clear the distance.",
    ]),
    warning("failure", besideDike, [
      "De boring ligt op {distance} m van een waterkering die zij niet kruist, binnen de veiligheidszone van {round(safety_zone, 2)} m. Leg de intrede, de uittrede en de opvangzones erbuiten: dat is niet getoetst.",
      "The bore lies {distance} m from a flood defence that it does not cross, within the safety zone of {round(safety_zone, 2)} m. Keep the entry, the exit and the containment zones out of it: that is not checked.",
    ]),
    warning("assumed", `${isScanned} && !given(${crossings})`, [
      "Er is geen kruising gemarkeerd: alleen open water en zwaarder verkeer zijn beschermd. Voeg toe wat de boring kruist.",
      "No crossing is marked: only open water and heavier traffic are protected. Add what the bore crosses.",
    ]),
    unchecked(["de vereiste dekking", "the required cover"], `!given(H_min) && !given(${crossings})`, "H_min"),
    unchecked(
      ["de dekking onder een kruising zonder vereiste dekking", "the cover under a crossing that has no required one"],
      "any(!given(crossings.H_min))",
      "crossing_cover",
    ),
    unchecked(
      ["de vereiste dekking buiten de kruisingen", "the required cover outside the crossings"],
      `!given(H_min) && given(${crossings})`,
      "H_min",
    ),
    unchecked(
      [
        "de ligging van intrede en uittrede buiten de veiligheidszone",
        "that the entry and the exit lie outside the safety zone",
      ],
      besideDike,
    ),
    unchecked(["de belasting door treinen", "the load of the trains"], "any(kind == 'spoor')"),
  ],
});
