import { type CheckDefinition, input, remark, type RemarkDefinition, warning } from "../../engine/definition";
import { group, type Topic } from "../../engine/topic";
import { capitalised, inBoth, say, type Text } from "../../formula/language";
import { freeText, type Quantity } from "../../method/quantity";

// The strict mechanics are right, but the published method asks less. That choice belongs to the engineer who signs.

/** Shorter text would let "nee" accept a risk. */
const shortestReason = 10;

export const reasonFor = (key: string, label: Text): Quantity => ({
  ...freeText(key, label),
  range: { min: shortestReason },
});

export const reasonOptions = { required: false, countsAs: "presence" } as const;

interface Terms {
  readonly reason: Quantity;
  /** The test for whether an excess may be accepted. */
  readonly where: string;
  readonly isPerRow: boolean;
}

/** The test for the places in which a check of one key fails. */
export const excessOf = ({ value, limit, exempt }: CheckDefinition): string =>
  `${exempt ? `${exempt} == 0 && ` : ""}${value as string} > ${limit}`;

/** The check is accepted where there is a reason, and each of its excesses may be accepted. */
export function acceptable(definition: CheckDefinition, { reason, where, isPerRow }: Terms): CheckDefinition {
  const excess = excessOf(definition);
  const when = isPerRow ? `any(${excess}) && !any(${excess} && !(${where}))` : `${excess} && ${where}`;
  return { ...definition, acceptance: { reason: reason.key, where, when } };
}

export const isAccepted = ({ acceptance }: CheckDefinition): string =>
  `(given(${acceptance?.reason}) && ${acceptance?.when})`;

/** States the reason, and each check that it accepts. `limits` says what it cannot accept, and `place` where a check that is made per row fails. */
export function acceptedRemarks(
  reason: Quantity,
  limits: Text,
  checks: readonly CheckDefinition[],
  place?: (check: CheckDefinition) => Text,
): RemarkDefinition[] {
  const lead: Text = [`Aanvaard risico: “{${reason.key}}”.`, `Accepted risk: “{${reason.key}}”.`];
  const excesses = checks.map((check) => {
    const ratio = `${check.value as string} / ${check.limit}`;
    // An excess never reads as 1.
    const unity = `{max(round(${place ? `largest(${excessOf(check)} ? ${ratio} : none)` : ratio}, 2), 1.01)}`;
    const words = inBoth(
      (language) =>
        `${capitalised(say(check.label, language))}: unity check ${unity}${place ? ` ${say(place(check), language)}` : ""}.`,
    );
    return remark("accepted", isAccepted(check), words);
  });
  const isRefused = (check: CheckDefinition): string => {
    const test = `${excessOf(check)} && !(${check.acceptance?.where})`;
    return place ? `any(${test})` : `(${test})`;
  };
  return [
    remark("accepted", checks.map(isAccepted).join(" || "), lead),
    ...excesses,
    warning("failure", `given(${reason.key}) && (${checks.map(isRefused).join(" || ")})`, limits),
  ];
}

const accept_empty = reasonFor("accept_empty", [
  "reden om de drukloze toestand te aanvaarden",
  "reason to accept the pressureless state",
]);

export const inAcceptedRisks = group([
  "Aanvaard risico: alleen met een reden, en alleen voor een strikte waarde",
  "Accepted risk: only with a reason, and only for a strict value",
]);

/** A strict hoop stress may be accepted up to the short-term limit, but not where peat is counted on for support. */
export const acceptableWhenEmpty = (definition: CheckDefinition, isPerRow: boolean): CheckDefinition =>
  acceptable(definition, {
    reason: accept_empty,
    where: `${definition.value as string} <= S * MRS && (side_support == 'nee' || soil != 'veen')`,
    isPerRow,
  });

export const emptyPipeRisk = (checks: readonly CheckDefinition[], place?: (check: CheckDefinition) => Text): Topic => ({
  inputs: [
    inAcceptedRisks(
      input(accept_empty, {
        ...reasonOptions,
        help: {
          safe: "blank",
          source: "operator",
          meaning: [
            "Waarom de strikte omtrekspanning, die van de leiding zonder druk, te hoog mag zijn; nooit boven S·MRS.",
            "Why the strict hoop stress, that of the pipe without pressure, may be too high; never above S·MRS.",
          ],
        },
      }),
    ),
  ],
  safeguards: acceptedRemarks(
    accept_empty,
    [
      "De strikte omtrekspanning is niet te aanvaarden: ze ligt boven S·MRS, of de leiding rekent op steun van veen.",
      "The strict hoop stress cannot be accepted: it lies above S·MRS, or the pipe counts on peat for support.",
    ],
    checks,
    place,
  ),
});
