import { excelText } from "../../formula/print-excel";
import type { Scalar } from "../../formula/tree";
import { assumedLead } from "../../engine/case";
import { type Input, scalarInputs } from "../../engine/report";
import type { Draft, DraftRow } from "./draft";
import { ids } from "./formulas";
import { spelled } from "./input-formulas";

const flagId = ({ name }: Input): string => `is assumed:${name}`;

export const isAssumed = (draft: Draft, input: Input): string => `${draft.ref(flagId(input))}=1`;

/** Adds a hidden cell with the value that was assumed, if any, and one that is 1 while the input has it. Gives that one's column. */
export function addAssumption(draft: Draft, row: DraftRow, input: Input): number {
  const value = draft.input.assumed?.[input.quantity.key] as Scalar | undefined;
  row.constant(ids.assumed(input.name), value === undefined ? undefined : spelled(draft, value));
  return row.helper(flagId(input), () => {
    const [assumed, typed] = [ids.assumed, ids.typed].map((id) => draft.ref(id(input.name)));
    return `IFERROR(IF(AND(${assumed}<>"",TRIM(${typed})<>"",${typed}=${assumed}),1,0),0)`;
  });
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
