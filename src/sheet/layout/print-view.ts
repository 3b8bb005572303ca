import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import type { Draft, DraftCell, DraftRow } from "./draft";

// A sheet cannot tell that it is being printed, so one cell switches its prompts and its boxes off.

export const printViewId = "printView";

export const isPrintView = (draft: Draft): string => `${draft.ref(printViewId, "$")}<>""`;

/** Words that only help in filling in. */
export const whileFillingIn = (
  draft: Draft,
  text: Text | string,
): Pick<DraftCell, "formula"> & { expected: string[] } => {
  const words = typeof text === "string" ? text : draft.say(text);
  return { formula: () => `IF(${isPrintView(draft)},"",${excelText(words)})`, expected: [words] };
};

/** Call it once the row has its visible cells. */
export function unboxInPrint(draft: Draft, row: DraftRow): void {
  const column = row.helper(`view:${row.key}`, () => `IF(${isPrintView(draft)},1,0)`);
  row.share({ highlights: [{ column, test: "=1", tone: "unboxed" }] });
}
