import type { Text } from "../src/formula/language";
import type { Names } from "../src/input/keys";
import { checkFileSize } from "../src/input/limits";
import type { Grid } from "../src/input/table/grid";
import type { Tell } from "../src/input/table/skipped";
import { refusal } from "../src/method/fault";
import { gridIn, gridOf } from "../src/sheet/files";
import type { PaneContext } from "./context";
import { button, buttonRow, labelled } from "./controls";
import { type Child, element } from "./dom";
import { bytesOf, fileButton } from "./files";

/** Gives the table's cells, once it is known which names its header may have. */
export type TableSource = (names: Names, tell?: Tell) => Promise<Grid>;

/** A box to paste a table in, and a button to open one. A pane may not read the clipboard unasked. */
export function tableSource(
  pane: PaneContext,
  use: (source: TableSource) => Promise<Text | void>,
  caption: Text = ["Plak hier een tabel met kopregel", "Paste a table with its header here"],
  onPending?: (isPending: boolean) => void,
): Child {
  const { say } = pane;
  const box = element<HTMLTextAreaElement>("textarea", { rows: "2", wrap: "off", spellcheck: "false" });
  box.addEventListener("input", () => onPending?.(box.value.trim() !== ""));
  const pasted: TableSource = (names) => {
    if (box.value.trim() === "") throw refusal(["Plak eerst een tabel in het vak.", "Paste a table in the box first."]);
    checkFileSize(box.value.length);
    return gridOf(box.value, names);
  };
  return [
    labelled(say(caption), box),
    buttonRow(
      button(say(["Overnemen", "Take over"]), () => pane.act(() => use(pasted))),
      fileButton(say(["CSV of xlsx…", "CSV or xlsx…"]), ".csv,.tsv,.txt,.xyz,.xlsx", (file) =>
        pane.act(() => use(async (names, tell = pane.tell) => gridIn(await bytesOf(file), names, tell))),
      ),
    ),
  ];
}
