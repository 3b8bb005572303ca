import type { Subject } from "../model/sheet";
import type { PlacedCell } from "./layout";
import { splitRow } from "./record";

/** What a stored cell is about. In a table its id says so, and elsewhere the key of its row. */
export function subjectOf({ key, id }: Pick<PlacedCell, "key" | "id">): Subject | undefined {
  const [bare, rowId] = splitRow(key.includes("#") ? id : key);
  const [, check] = /^check:([^:]+)/.exec(bare) ?? [];
  if (check) return { name: check, rowId, isCheck: true };
  const name = key.includes("#") ? bare.replace(/^(typed|shown):/, "") : /^(?:input|line):(.*)$/.exec(key)?.[1];
  return name ? { name, rowId } : undefined;
}
