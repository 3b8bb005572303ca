import type { Text } from "../src/formula/language";
import { someOf } from "../src/formula/wording";
import { InputError } from "../src/method/fault";
import { describeChange, type InputChange } from "../src/sheet/edits/change-inputs";
import type { SheetEdit } from "../src/sheet/model/snapshot";
import type { OpenedSheet } from "../src/sheet/stored/open";
import { changedMeanwhile, reopened } from "./active-report";
import type { Details, PaneContext } from "./context";

interface Proposal {
  readonly changes: readonly InputChange[];
  /** Hidden cells that go with them. */
  readonly marks?: SheetEdit["contents"];
  readonly notes?: readonly Text[];
}

const mostLines = 4;

/** A few lines as they are, and more behind a heading that counts them. */
export const foldedBeyond = (lines: readonly string[], title: string, shown = mostLines): Details =>
  lines.length <= shown ? lines : [{ title: `${title} (${lines.length})`, lines, isFolded: true }];

/** What is chosen from a list says most about a change, so those lines stay in view. */
function summedUp(pane: PaneContext, changes: readonly InputChange[], notes: readonly string[]): Details {
  const lines = changes.map((change) => describeChange(change, pane.language));
  const headlines =
    lines.length <= mostLines
      ? []
      : lines.filter((_, index) => changes[index]?.quantity.options).slice(0, mostLines - 1);
  return [
    ...headlines,
    ...foldedBeyond(
      notes.map((note) => `⚠ ${note}`),
      `⚠ ${pane.say(["Opmerkingen", "Remarks"])}`,
      mostLines - 1,
    ),
    ...foldedBeyond(lines, pane.say(["Alle wijzigingen", "All changes"])),
  ];
}

/** A line for a question that names the user's formulas which will be lost, if any. */
export function overwriting({ say }: PaneContext, addresses: readonly string[]): string[] {
  const cells = someOf(addresses, ", ");
  const text: Text = [`Uw formules in ${cells} worden overschreven.`, `Your formulas in ${cells} are overwritten.`];
  return cells ? [`⚠ ${say(text)}`] : [];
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
  const details = summedUp(pane, changes, notes.map(pane.say));
  if (
    !(await pane.confirm([`Dit wijzigt in "${name}":`, `This changes in "${name}":`], ["Wijzigen", "Change"], details))
  )
    return;

  const now = propose(await reopened(pane, sheet));
  if (described(now).join() !== described(proposal).join()) throw changedMeanwhile;
  await pane.workbook.editSheet(name, { contents: [...now.changes, ...(now.marks ?? [])] });
  return ["De invoer is gewijzigd.", "The inputs are changed."];
}
