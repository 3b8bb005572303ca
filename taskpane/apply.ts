import type { Text } from "../src/formula/language";
import { describeChange, type InputChange } from "../src/sheet/edits/change-inputs";
import { InputError } from "../src/method/fault";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { changedMeanwhile, reopened } from "./active-report";
import type { PaneContext } from "./context";

interface Proposal {
  readonly changes: readonly InputChange[];
  readonly notes?: readonly Text[];
}

/** Shows what will change in a report's inputs, and writes it once the user agrees. */
export async function applyChanges(
  pane: PaneContext,
  sheet: OpenedSheet,
  propose: (sheet: OpenedSheet) => Proposal,
): Promise<Text | void> {
  const described = ({ changes }: Proposal): string[] => changes.map((change) => describeChange(change, pane.language));
  const proposal = propose(sheet);
  const { changes, notes = [] } = proposal;
  if (changes.length === 0 && notes.length > 0) throw new InputError(notes.map((text) => ({ text })));
  if (changes.length === 0) return ["Het blad heeft deze waarden al.", "The sheet already has these values."];
  const { name } = sheet.snapshot;
  const details = [...notes.map((note) => `⚠ ${pane.say(note)}`), ...described(proposal)];
  if (
    !(await pane.confirm([`Dit wijzigt in "${name}":`, `This changes in "${name}":`], ["Wijzigen", "Change"], details))
  )
    return;

  const now = propose(await reopened(pane, sheet));
  if (described(now).join() !== described(proposal).join()) throw changedMeanwhile;
  await pane.workbook.editSheet(name, { contents: now.changes });
  return ["De invoer is gewijzigd.", "The inputs are changed."];
}
