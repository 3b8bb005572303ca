import type { Case, Entries } from "../engine/case";
import type { Report } from "../engine/report";

/** A case from the answers to a report's guide. What is offered and not confirmed stays marked as assumed. */
export function guidedCase(report: Report, answers: Entries, confirmed: readonly string[] = []): Case {
  const offered = Object.entries(report.guide?.offers(answers) ?? {}).filter(([key]) => answers[key] === undefined);
  return {
    report,
    input: { ...answers, ...Object.fromEntries(offered) },
    tables: {},
    assumed: Object.fromEntries(offered.filter(([key]) => !confirmed.includes(key))),
  };
}
