import type { Text } from "../../src/formula/language";
import type { SheetModel } from "../../src/sheet/model/sheet";
import type { Workbook } from "../workbook";

export interface Outcome {
  /** "noted" is neither good nor bad: this Excel lacks something that the product can do without, or cannot tell. */
  readonly status: "passes" | "fails" | "noted";
  readonly what: Text;
  readonly found: string;
}

export const outcome = (what: Text, isGood: boolean | undefined, found: unknown = ""): Outcome => ({
  status: isGood === undefined ? "noted" : isGood ? "passes" : "fails",
  what,
  found: String(found),
});

/** How long a scratch sheet may take to calculate, in ms. */
export const patience = 30_000;

/** Removes the sheet again, whatever happens. */
export async function inScratchSheet<T>(
  workbook: Workbook,
  model: SheetModel,
  use: (sheet: string) => Promise<T>,
): Promise<T> {
  const sheet = await workbook.insertSheet({ ...model, name: "nen3650 zelftest" });
  try {
    return await use(sheet);
  } finally {
    await workbook.deleteSheet(sheet);
  }
}
