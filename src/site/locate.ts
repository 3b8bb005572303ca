import { type Case, type Entries, withInputs } from "../engine/case";
import { sealed } from "../engine/fingerprint";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import { someOf } from "../formula/wording";
import type { Site } from "../method/ground/site";
import { doubtsOf, gapsOf } from "./doubts";
import { Probe, type Spot } from "./probe";
import { refuseEmptySite } from "./refusals";
import { routeTablesOf } from "./route-tables";
import { assumedAt, rowOf } from "./rows";
import { Survey, type SurveyOptions, typedZone } from "./survey";
import type { Work } from "./work";
import { zoneGaps, zoneNotes, type Zones } from "./zones";

export interface Located {
  /** With its locations, its zones, its site, and what the scan doubts. */
  readonly input: Case;
  /** As typed, or else the shortest. */
  readonly zones: Zones;
  /** The shortest that the mud needs, whatever was typed. */
  readonly shortest: Zones;
}

/** What a scan writes among the inputs, and no other scan builds on. */
export const noScan: Entries = Object.fromEntries(
  ["from", "to", "cover", "digest", "site", "gaps", "doubts", "assumed", "zones"].map((key) => [
    `scan_${key}`,
    undefined,
  ]),
);

/** The case on this site, without what an earlier scan wrote. */
export function onSite(base: Case, site: Site): Case {
  routeTablesOf(base.report);
  refuseEmptySite(site);
  return { ...withInputs(base, noScan), site };
}

export const probeOf = (input: Case): Probe => new Probe(input, input.site as Site);

/** All that was assumed, in one line. */
function assumptions(probe: Probe, spots: readonly Spot[], names: readonly string[], language: Language): string[] {
  const rows = new Map<string, string[]>();
  spots.forEach((spot, index) => {
    for (const text of assumedAt(probe, spot, language))
      rows.set(text, [...(rows.get(text) ?? []), names[index] as string]);
  });
  const items = [...rows].map(([text, where]) => (where.length < names.length ? `${text} (${someOf(where)})` : text));
  return items.length ? [`${say(["Bij het afzoeken", "In the scan"], language)}: ${items.join("; ")}.`] : [];
}

/** The case with the rows that a survey has found so far. */
export function caseOf(survey: Survey, language: Language): Case {
  const { base, probe, findings, zones } = survey;
  const { site } = probe;
  const spots = survey.chosen();
  const names = spots.map((_, index) => `L${index + 1}`);
  // A sheet trims what it reads, and the digest counts these texts by their length.
  const line = (texts: readonly string[]): string | undefined => texts.join(" ").replace(/\s+/g, " ") || undefined;
  const said = (texts: readonly Text[]): string | undefined => line(texts.map((text) => say(text, language)));
  const proposed = Object.fromEntries(
    zones.filter(({ end }) => typedZone(base, end.key) === undefined).map(({ end, length }) => [end.key, length]),
  );
  const files = site.soundings.map(({ name, chainage }) => `${name} (${formatNumber(chainage, language)} m)`);
  const rows = spots.map((spot, index) => rowOf(probe, spot, names[index] as string, language));
  return sealed({
    ...withInputs(base, {
      ...proposed,
      scan_from: survey.from,
      scan_to: survey.to,
      scan_cover: survey.cover?.x,
      scan_gaps: said([...zoneGaps(zones), ...gapsOf(probe, findings)]),
      scan_doubts: said(doubtsOf(probe, findings)),
      scan_assumed: line(assumptions(probe, spots, names, language)),
      scan_zones: said(zoneNotes(zones)),
      cpt_file: files.join("; ") || undefined,
    }),
    tables: { ...base.tables, [routeTablesOf(base.report).locations]: rows },
    site: { ...site, proposed },
  });
}

export function locatedBy(survey: Survey, language: Language): Located {
  const [entry, exit] = survey.zones;
  return {
    input: caseOf(survey, language),
    zones: { zone_in: entry.length, zone_out: exit.length },
    shortest: { zone_in: entry.end.shortest().length, zone_out: exit.end.shortest().length },
  };
}

export const fullSurvey = (input: Case, probe: Probe, decides?: SurveyOptions["decides"]): Survey =>
  new Survey(input, probe, { propose: (end) => end.shortest(), decides });

/** Chooses a bore's locations so that they give the same highest unity checks as a scan of the whole bore. */
export function* locate(base: Case, site: Site, language: Language): Work<Located> {
  const input = onSite(base, site);
  const survey = fullSurvey(input, probeOf(input));
  yield* survey.scan();
  return locatedBy(survey, language);
}
