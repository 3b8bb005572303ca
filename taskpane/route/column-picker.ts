import { capitalised } from "../../src/formula/language";
import { firstDataRow, type Picks } from "../../src/input/profile/columns";
import { pickable } from "../../src/input/profile/names";
import { columnName, type Grid } from "../../src/input/table/grid";
import { isBlank } from "../../src/input/value";
import type { PaneContext } from "../context";
import { button, buttonRow, labelled, select } from "../controls";
import { type Child, element } from "../dom";

/** A list per quantity, in which the user says which column of a profile holds it. */
export function columnPicker(pane: PaneContext, grid: Grid, picks: Picks, use: (picks: Picks) => void): Child {
  const { say } = pane;
  const first = Math.max(firstDataRow(grid), 0);
  const [titles = [], values = []] = [grid[first - 1], grid[first]];
  const columns = Array.from({ length: Math.max(titles.length, values.length) }, (_, column) => {
    const sample = [titles[column], values[column]].filter((cell) => !isBlank(cell)).join(": ");
    return [String(column), `${columnName(column)} · ${sample.slice(0, 30)}`] as const;
  });
  const lists = pickable.map(({ key, label }) => {
    const list = select([["", ""], ...columns]);
    list.value = String(picks[key] ?? "");
    return { key, list, node: labelled(capitalised(say(label)), list) };
  });
  const picked = (): Picks =>
    Object.fromEntries(lists.flatMap(({ key, list }) => (list.value ? [[key, Number(list.value)]] : [])));
  return [
    element(
      "div",
      { class: "pairs" },
      lists.map(({ node }) => node),
    ),
    buttonRow(button(say(["Lees deze kolommen", "Read these columns"]), () => use(picked()))),
  ];
}
