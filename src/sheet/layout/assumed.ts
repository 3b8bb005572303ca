import { assumedLead } from "../../engine/case";
import { type Input, scalarInputs } from "../../engine/report";
import { excelText } from "../../formula/print-excel";
import type { Scalar } from "../../formula/tree";
import type { Draft, DraftRow } from "./draft";
import { ids } from "./formulas";
import { spelled } from "./input-formulas";

const flagId = ({ name }: Input): string => `is assumed:${name}`;

export const isAssumed = (draft: Draft, input: Input): string => `${draft.ref(flagId(input))}=1`;

/** The test for whether an input still has the value in one of its hidden marks. */
function hasMarkedValue(draft: Draft, { name }: Input, mark: "assumed" | "confirmed"): string {
  const [marked, typed] = [ids[mark], ids.typed].map((id) => draft.ref(id(name)));
  return `IFERROR(AND(${marked}<>"",TRIM(${typed})<>"",${typed}=${marked}),FALSE)`;
}

export const isConfirmed = (draft: Draft, input: Input): string => hasMarkedValue(draft, input, "confirmed");

/** Adds hidden cells with the value that was assumed or confirmed, if any, and one that is 1 while it is assumed. Gives that one's column. */
export function addAssumption(draft: Draft, row: DraftRow, input: Input): number {
  for (const mark of ["assumed", "confirmed"] as const) {
    const value = draft.input[mark]?.[input.quantity.key] as Scalar | undefined;
    row.constant(ids[mark](input.name), value === undefined ? undefined : spelled(draft, value));
  }
  return row.helper(flagId(input), () => `IF(${hasMarkedValue(draft, input, "assumed")},1,0)`);
}

/** The line that lists them, or empty text. */
export function assumedLine(draft: Draft): string {
  const inputs = scalarInputs(draft.report).filter(({ quantity }) => quantity.kind !== "text");
  const labels = inputs.map(
    (input) => `IF(${isAssumed(draft, input)},${excelText(`; ${draft.say(input.quantity.label)}`)},"")`,
  );
  const count = `SUM(${inputs.map((input) => draft.ref(flagId(input))).join()})`;
  return `IF(${count}=0,"",${excelText(`! ${draft.say(assumedLead)}`)}&MID(${labels.join("&")},3,999)&"."&CHAR(10))`;
}
