import { type CheckDefinition, input, printedAs, value } from "../../../engine/definition";
import type { Topic } from "../../../engine/topic";
import { reach } from "../../../method/hdd/path";
import {
  acceptable,
  acceptedRemarks,
  excessOf,
  inAcceptedRisks,
  isAccepted,
  reasonFor,
  reasonOptions,
} from "../../common/accepted-risk";
import { isAtDike } from "../../common/flood-defence";
import { stretchOf } from "../common/service";
import { flag } from "./geometry";

// Accepting an excess of the strict mud pressures, where a breakout would do no harm to a flood defence.

const accept_breakout = reasonFor("accept_breakout", [
  "maatregel tegen uitbraak van boorvloeistof",
  "measure against a breakout of drilling fluid",
]);

const isDike = "crossings.kind == 'waterkering'";

/** At a flood defence that is not marked, it is not known where the stretch is, so it may be anywhere. */
export const atDikeLine = printedAs(
  "never",
  value(
    flag("at_dike", "kering", [
      "1 in de beschermde strook van een waterkering",
      "1 in a flood defence's protected stretch",
    ]),
    `any(${isDike}) ? largest(${isDike} ? 1 : 0, crossings.guard_from <= chainage + ${reach}, crossings.guard_to >= chainage - ${reach}) : ${isAtDike} ? 1 : 0`,
  ),
);

export const acceptableBreakout = (definition: CheckDefinition): CheckDefinition =>
  acceptable(definition, { reason: accept_breakout, where: `at_dike == 0 && ${definition.limit} > 0`, isPerRow: true });

export const alongChainage = stretchOf("chainage", ["metrering", "chainage"]);

export const breakoutRisk = (checks: readonly CheckDefinition[]): Topic => ({
  inputs: [
    inAcceptedRisks(
      input(accept_breakout, {
        ...reasonOptions,
        help: {
          safe: "blank",
          source: "contractor",
          meaning: [
            "Wat er wordt gedaan tegen uitbraak waar de strikte boorspoeldruk te hoog is; nooit bij een waterkering.",
            "What is done against a breakout where the strict mud pressure is too high; never at a flood defence.",
          ],
        },
      }),
    ),
  ],
  safeguards: acceptedRemarks(
    accept_breakout,
    [
      "De strikte boorspoeldruk is niet te aanvaarden: ze is ook te hoog in de beschermde strook van een waterkering, of waar de formules niet gelden.",
      "The strict mud pressure cannot be accepted: it is also too high in a flood defence's protected stretch, or where the formulas do not hold.",
    ],
    checks,
    alongChainage,
  ),
});

/** The test for whether any of these checks has an accepted excess in the rows that `filters` leave. */
export const underAcceptedExcess = (checks: readonly CheckDefinition[], filters: string): string =>
  checks.map((each) => `(${isAccepted(each)} && largest(${excessOf(each)} ? 1 : 0, ${filters}) > 0)`).join(" || ");
