import { type Case, emptyCase, type Entries, withInputs } from "../engine/case";
import type { GuidedQuestion, Offer } from "../engine/guide";
import type { Input, Report } from "../engine/report";
import { validate } from "../engine/validate";

/** The questions of a report's guide that apply, given the answers so far. */
export function openQuestions(report: Report, answers: Entries): GuidedQuestion[] {
  const { values } = validate(withInputs(emptyCase(report), answers));
  return (report.guide?.questions.flat() ?? []).filter(({ key, when }) => {
    const { applies } = report.inputs.find(({ quantity }) => quantity.key === key) as Input;
    return values.holds(applies) && (when?.(answers) ?? true);
  });
}

/** What the guide offers for the inputs that are blank. */
export const offersFor = (report: Report, answers: Entries): Record<string, Offer> =>
  Object.fromEntries(Object.entries(report.guide?.offers(answers) ?? {}).filter(([key]) => answers[key] === undefined));

/** A case from the answers to a report's guide. What is offered is marked, as confirmed or else as assumed. */
export function guidedCase(report: Report, answers: Entries, confirmed: readonly string[] = []): Case {
  const offered = Object.entries(offersFor(report, answers)).map(([key, { value }]) => [key, value] as const);
  const marked = (isConfirmed: boolean): Entries =>
    Object.fromEntries(offered.filter(([key]) => confirmed.includes(key) === isConfirmed));
  const input = Object.entries(answers).filter(([key]) => report.variables.find(key));
  return {
    report,
    input: Object.fromEntries([...input, ...offered]),
    tables: {},
    assumed: marked(false),
    confirmed: marked(true),
  };
}
