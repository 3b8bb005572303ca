import { isExempt, unityAt } from "../../engine/calculate";
import type { Values } from "../../engine/values";
import type { Text } from "../../formula/language";
import { routeTablesOf } from "../../site/route-tables";
import { outcomesAt } from "../main/crossings";
import type { Subject } from "../subject";

/** With more locations than this, a drilling's report would run past 24 pages. */
const mostInFull = 18;

/** The locations that a long scan's result tables leave out: those that pass, and govern no check, nor one under a crossing. */
export function rowsLeftOut(subject: Subject): Values[] {
  const { report, values, outcomes } = subject.calculation;
  if (!subject.samples) return [];
  const { locations, crossings } = routeTablesOf(report);
  const rows = values.placesIn(locations);
  if (rows.length <= mostInFull) return [];
  const own = [...outcomes, ...values.placesIn(crossings).flatMap((row) => outcomesAt(subject, row))].filter(
    ({ check }) => check.table === locations,
  );
  const setsGasCriterion = (row: Values): boolean =>
    values.number("Phi") !== undefined && row.number("H") === values.number("H_least");
  return rows.filter(
    (row) =>
      !setsGasCriterion(row) &&
      !own.some(
        ({ check, at }) => at?.[0] === row.name || (!isExempt(check, row) && !((unityAt(check, row) as number) <= 1)),
      ),
  );
}

export function leftOutSentence(rows: readonly Values[]): Text[] {
  const names = rows.map(({ name }) => name).join(", ");
  const sentence: Text = [
    `Deze locaties voldoen en zijn nergens maatgevend: ${names}. Hun invoer staat hieronder; hun uitkomsten staan in het werkblad.`,
    `These locations pass, and govern nowhere: ${names}. Their inputs stand below; their results are in the worksheet.`,
  ];
  return rows.length ? [sentence] : [];
}
