import type { Outcome } from "../../engine/calculate";
import { outcomeName } from "../../engine/result";
import { unityText } from "../../engine/unity-text";
import { capitalised, formatNumber, say } from "../../formula/language";
import { listOf, type Subject } from "../subject";
import { outcomesAt } from "./crossings";

const fails = ({ status }: Outcome): boolean => status === "voldoet niet";

/** Each check that fails, with its place along a bore, and the crossings under which it fails too. */
export function failureLines(subject: Subject): string[] {
  const { calculation, language } = subject;
  const { report, values, outcomes } = calculation;
  const crossings = (report.route ? values.placesIn(report.route.crossings) : []).map(
    (row) => [row.name, outcomesAt(subject, row).filter(fails)] as const,
  );
  return outcomes.filter(fails).map((outcome) => {
    const { check, at } = outcome;
    const unityOf = ({ unity }: Outcome): string => unityText(check.definition, unity, language);
    const row =
      check.table === report.route?.locations && values.placesIn(check.table).find(({ name }) => name === at?.[0]);
    const chainage = row ? row.number("chainage") : undefined;
    const place =
      chainage === undefined
        ? ""
        : `, ${say(["op metrering", "at chainage"], language)} ${formatNumber(chainage, language, 1)} m`;
    const under = crossings.flatMap(([name, own]) =>
      own.filter((each) => each.check === check).map((each) => `${name} (${unityOf(each)})`),
    );
    const also = under.length ? ` ${say(["Voldoet niet bij", "Fails at"], language)} ${listOf(under, language)}.` : "";
    return `${capitalised(outcomeName(outcome, language))}: unity check ${unityOf(outcome)}${place}.${also}`;
  });
}
