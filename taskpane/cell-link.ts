import type { Position } from "../src/sheet/model/address";
import type { OpenedSheet } from "../src/sheet/stored/open";
import type { PaneContext } from "./context";
import { link } from "./controls";
import type { Child } from "./dom";

/** Words that lead to a cell of a report, where it has that cell. */
export const cellLink = (pane: PaneContext, { snapshot }: OpenedSheet, words: string, position?: Position): Child =>
  position ? link(words, () => pane.act(() => pane.workbook.select(snapshot.name, position))) : words;
