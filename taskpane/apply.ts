import type { Text } from "../src/formula/language";
import { describeChange, type InputChange } from "../src/sheet/change-inputs";
import { refusal } from "../src/method/fault";
import type { OpenedSheet } from "../src/sheet/read";
import { reopened } from "./active-report";
import type { PaneContext } from "./context";

/** Shows what will change in a report's inputs, and writes it once the user agrees. */
export async function applyChanges(
  pane: PaneContext,
  sheet: OpenedSheet,
  changesIn: (sheet: OpenedSheet) => InputChange[],
): Promise<Text | void> {
  const described = (changes: InputChange[]): string[] =>
    changes.map((change) => describeChange(change, pane.language));
  const shown = described(changesIn(sheet));
  if (shown.length === 0) return ["Het blad heeft deze waarden al.", "The sheet already has these values."];
  const { name } = sheet.snapshot;
  if (!(await pane.confirm([`Dit wijzigt in "${name}":`, `This changes in "${name}":`], ["Wijzigen", "Change"], shown)))
    return;

  const contents = changesIn(await reopened(pane, sheet));
  if (described(contents).join() !== shown.join())
    throw refusal([
      "Het blad is intussen gewijzigd. Probeer het opnieuw.",
      "The sheet has changed meanwhile. Try again.",
    ]);
  await pane.workbook.editSheet(name, { contents });
  return ["De invoer is gewijzigd.", "The inputs are changed."];
}
