import { isExempt, type Outcome, outcomeOf } from "../../engine/calculate";
import type { Values } from "../../engine/values";
import { inBoth, say, type Text } from "../../formula/language";
import { optionLabel } from "../../formula/print-text";
import { worded } from "../../formula/wording";
import type { Span } from "../../method/ground/holes";
import { kind as kindOfCrossing } from "../../method/hdd/crossing";
import { reach } from "../../method/hdd/path";
import { traffic } from "../../method/pipe/inputs";
import { isMudCheck, Probe } from "../../site/probe";
import { isScanned } from "../../site/release";
import { routeTablesOf } from "../../site/route-tables";
import { type Crossing, crossingOf, liesIn } from "../../site/terrain";
import { type Block, paragraph } from "../model";
import type { Subject } from "../subject";
import { checksTable } from "./checks";

function described(
  { kind, from, to, guard, H_min, water_level, bed_level, traffic: graph }: Crossing,
  searched: Span,
  least?: number,
): Text[] {
  const name = inBoth((language) => optionLabel(kindOfCrossing, kind, language));
  const sentences: (Text | false)[] = [
    worded((n) => [
      `Soort: ${name[0]}, van metrering ${n(from)} tot ${n(to)} m.`,
      `Kind: ${name[1]}, from chainage ${n(from)} to ${n(to)} m.`,
    ]),
    guard.from < from &&
      worded((n) => [
        `Met de veiligheidszone: van ${n(guard.from)} tot ${n(guard.to)} m.`,
        `With its safety zone: from ${n(guard.from)} to ${n(guard.to)} m.`,
      ]),
    searched.from < guard.from - reach &&
      worded((n) => [
        `De boorspoeldruk is die van ${n(searched.from)} tot ${n(searched.to)} m, de breedste zone die deze gasleiding kan hebben.`,
        `The mud pressure is that from ${n(searched.from)} to ${n(searched.to)} m, the widest zone that this gas pipe can have.`,
      ]),
    water_level !== undefined &&
      worded((n) => [`Waterpeil: ${n(water_level)} m NAP.`, `Water level: ${n(water_level)} m NAP.`]),
    bed_level !== undefined && worded((n) => [`Bodem: ${n(bed_level)} m NAP.`, `Bed: ${n(bed_level)} m NAP.`]),
    graph !== undefined &&
      inBoth((language) => `${say(["Verkeer", "Traffic"], language)}: ${optionLabel(traffic, graph, language)}.`),
    least === undefined
      ? [
          "Er ligt geen locatie onder, dus de dekking is niet bekend.",
          "No location lies under it, so the cover is not known.",
        ]
      : H_min === undefined &&
        worded((n) => [
          `De kleinste dekking is ${n(least)} m; een vereiste dekking is niet opgegeven.`,
          `The least cover is ${n(least)} m; no required cover is given.`,
        ]),
  ];
  return sentences.filter((sentence) => sentence !== false);
}

/** The stretch whose worst spot has a row. For gas a scan takes the widest safety zone, since it does not know the least cover yet. */
function searchedStretch({ input }: Subject, row: Values): Span {
  const { name, guard, from } = crossingOf(row);
  if (guard.from === from || !input.site?.profile.length || !isScanned(input)) return guard;
  return new Probe(input, input.site).terrain.crossings.find((each) => each.name === name)?.guard ?? guard;
}

/** The crossing's own checks, and the mud pressures in its protected stretch. */
export function outcomesAt(subject: Subject, row: Values): Outcome[] {
  const { report, values, outcomes } = subject.calculation;
  const guard = searchedStretch(subject, row);
  const stretch = { from: guard.from - reach, to: guard.to + reach };
  const under = values
    .placesIn(routeTablesOf(report).locations)
    .filter((location) => liesIn(stretch, location.number("chainage") as number));
  return outcomes.flatMap(({ check }) => {
    if (isMudCheck(check)) return outcomeOf(check, values, under);
    return check.table === row.table && !isExempt(check, row)
      ? { ...outcomeOf(check, values, [row]), at: undefined }
      : [];
  });
}

const lead: Text = [
  "Per kruising staan hier de dekking, en de boorspoeldruk op de maatgevende locatie eronder of in haar veiligheidszone. UC is de unity check.",
  "For each crossing this gives the cover, and the mud pressure at the governing location under it or in its safety zone. UC is the unity check.",
];

export function crossingBlocks(subject: Subject): Block[] {
  const { calculation, language } = subject;
  const { report, values } = calculation;
  const rows = report.route ? values.placesIn(report.route.crossings) : [];
  const blocks = rows.flatMap((row) => {
    const crossing = crossingOf(row);
    const sentences = described(crossing, searchedStretch(subject, row), row.number("cover_least")).map((text) =>
      say(text, language),
    );
    const caption: Text = [`Toetsen onder ${crossing.name}`, `Checks under ${crossing.name}`];
    return [
      paragraph("heading3", crossing.name),
      { ...paragraph("body", sentences.join(" ")), keepsNext: true },
      ...checksTable(say(caption, language), outcomesAt(subject, row), language),
    ];
  });
  return blocks.length
    ? [
        paragraph("heading1", say(["Kruisingen", "Crossings"], language)),
        { ...paragraph("body", say(lead, language)), keepsNext: true },
        ...blocks,
      ]
    : [];
}
