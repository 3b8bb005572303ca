import type { Case, Entries } from "../engine/case";
import type { Text } from "../formula/language";
import { worded } from "../formula/wording";
import { Unreadable } from "../method/fault";
import { asSurveyed, fromEntry, inMeasure, isSameMeasure, measureOf } from "../method/ground/measure";
import { emptySite, type Measure } from "../method/ground/site";
import { routeTablesOf } from "./route-tables";

/** A crossing's row, from one measure to another. Its start stays the end that is nearer the entry. */
function crossingIn(row: Entries, before: Measure, measure: Measure): Entries {
  if (isSameMeasure(before, measure)) return row;
  const [from, to] = [row.from, row.to].map((at) =>
    typeof at === "number" ? fromEntry(measure, asSurveyed(before, at)) : at,
  );
  const isTurned = !before.reverse !== !measure.reverse && Number(from) > Number(to);
  return isTurned ? { ...row, from: to, to: from } : { ...row, from, to };
}

/** A crossing as the user gives it, in the survey's chainages. An end before the entry is quoted as it was given. */
export function surveyedCrossing(row: Entries, measure: Measure): Entries {
  const placed = crossingIn(row, { entry: 0 }, measure);
  const early = [row.from, row.to].find((at) => typeof at === "number" && fromEntry(measure, at) < 0);
  const problem = worded((n) => [
    `ligt vóór de intrede, die op ${n(measure.entry, 3)} m ligt`,
    `lies before the entry, which is at ${n(measure.entry, 3)} m`,
  ]);
  return early === undefined ? placed : { ...placed, from: new Unreadable(String(early), problem) };
}

/** The case with its entry elsewhere in the survey. The ground and the crossings stay where they are. */
export function withEntry(base: Case, measure: Measure): Case {
  const { site = emptySite, tables } = base;
  const { crossings } = routeTablesOf(base.report);
  const rows = (tables[crossings] ?? []).map((row) => crossingIn(row, measureOf(site), measure));
  return { ...base, tables: { ...tables, [crossings]: rows }, site: inMeasure(site, measure) };
}

/** Says how the report's chainages differ from the survey's, if they do. */
export function measureNotes(measure: Measure): Text[] {
  const [nl, en] = measure.reverse ? ["lagere", "lower"] : ["hogere", "higher"];
  const text = worded((n) => [
    `De intrede ligt op ${n(measure.entry, 3)} m van het profiel, en de boring loopt naar ${nl} metreringen. In het rapport telt de metrering vanaf de intrede.`,
    `The entry lies at ${n(measure.entry, 3)} m of the profile, and the bore runs toward ${en} chainages. In the report the chainage counts from the entry.`,
  ]);
  return isSameMeasure(measure, { entry: 0 }) ? [] : [text];
}

/** Brings the rows that a user gives for one of a case's tables to the report's own chainages. */
export function placingFor(
  { report, site = emptySite }: Case,
  table: string,
  tell: (note: Text) => void,
): (row: Entries) => Entries {
  const measure = measureOf(site);
  if (table !== report.route?.crossings || isSameMeasure(measure, { entry: 0 })) return (row) => row;
  tell(
    worded((n) => [
      `De kruisingen zijn gelezen in de metrering van het profiel, met de intrede op ${n(measure.entry)} m. Het rapport telt vanaf de intrede.`,
      `The crossings are read in the profile's chainages, with the entry at ${n(measure.entry)} m. The report counts from the entry.`,
    ]),
  );
  return (row) => surveyedCrossing(row, measure);
}
