import type { Case } from "../../engine/case";
import type { ChartDefinition, Follows, RowPoints, SeriesDefinition } from "../../engine/definition";
import { drawnGround } from "../../figures/drawn-ground";
import { toMillimetre } from "../../method/ground/site";
import { type Area, areaBetween } from "../model/address";
import type { Series } from "../model/sheet";
import { Draft } from "./draft";
import { addHeading, addTableHead, single } from "./headings";

// A view from the side draws the ground that the sheet keeps. Without one, it joins the rows of its table.

const pointCount = 80;
const block = "ground";
const parts = ["x", "ground", "water", "mark x", "mark level", "mark name"] as const;
type Part = (typeof parts)[number];

const keptId = (part: Part, index: number): string => `${block}:kept:${part}:${index}`;
const shownId = (column: string, index: number): string => `${block}:${column}:${index}`;

/** The value of each hidden cell, by its id. */
export function groundCells(input: Case): Map<string, number | string | undefined> {
  const { points, marks } = drawnGround(input, pointCount);
  const cells = Array.from({ length: pointCount }, (_, index) => {
    // A chart needs a number in each row, so the last one is repeated.
    const [point, mark] = [points[index] ?? points.at(-1), marks[index] ?? marks.at(-1)];
    const numbers = [point?.x, point?.ground, point?.water, mark?.x, mark?.level].map(
      (each) => each && toMillimetre(each),
    );
    return [...numbers, mark?.name || undefined].map(
      (value, part) => [keptId(parts[part] as Part, index), value] as const,
    );
  });
  return new Map(cells.flat());
}

export function groundAreas(draft: Draft, follows: Follows): Pick<Series, "x" | "y" | "labels"> {
  const down = (column: string): Area =>
    areaBetween(draft.position(shownId(column, 0)), draft.position(shownId(column, pointCount - 1)));
  return follows === "crossings"
    ? { x: down("mark x"), y: down(follows), labels: down("mark name") }
    : { x: down("x"), y: down(follows) };
}

/** `sorted` gives the range with a column of the table's rows, in the order of x. */
export function addGroundPoints(draft: Draft, chart: ChartDefinition, sorted: (key: string) => string): void {
  const kept = groundCells(draft.input);
  const series = chart.series.filter(({ follows }) => follows) as (SeriesDefinition & {
    follows: Follows;
    points: RowPoints;
  })[];
  const { x } = series[0]?.points as RowPoints;
  const heads = ["x", ...series.map(({ name }) => draft.say(name)), "x", ""];
  addHeading(draft, block, `${draft.say(chart.title)}: ${draft.say(["het terrein", "the terrain"])}`, "subheading");
  addTableHead(
    draft,
    block,
    heads.map((text, index) => ({ span: single(index + 1), runs: [{ text }], unit: "" })),
  );

  for (let index = 0; index < pointCount; index++) {
    const row = draft.addRow(`${block}:${index}`);
    for (const part of parts) row.constant(keptId(part, index), kept.get(keptId(part, index)));
    const own = (part: Part): string => draft.ref(keptId(part, index));
    const ofRows = (key: string, place = index): string =>
      `INDEX(${sorted(key)},1+ROUND(${place}*MAX(COUNT(${sorted(x)})-1,0)/${pointCount - 1},0))`;
    const orRows = (formula: string, key: string): string => `IF(${own("x")}="",${ofRows(key)},${formula})`;
    // Without crossings the marks hide under the first of the table's own.
    const orFirst = (part: Part, key: string): string => `IF(${own(part)}="",${ofRows(key, 0)},${own(part)})`;
    const formulas: Record<Follows, (key: string) => string> = {
      ground: (key) => orRows(own("ground"), key),
      groundwater: (key) => orRows(`MIN(${own("ground")},${own("water")})`, key),
      "open water": (key) => orRows(`MAX(${own("ground")},${own("water")})`, key),
      crossings: (key) => orFirst("mark level", key),
    };
    const columns: [string, () => string][] = [
      ["x", () => orRows(own("x"), x)],
      ...series.map(({ follows, points }): [string, () => string] => [follows, () => formulas[follows](points.y)]),
      ["mark x", () => orFirst("mark x", x)],
      ["mark name", () => `${own("mark name")}&""`],
    ];
    columns.forEach(([column, formula], place) =>
      row.put(single(place + 1), "number", { id: shownId(column, index), formula, format: "0.00" }),
    );
  }
}
