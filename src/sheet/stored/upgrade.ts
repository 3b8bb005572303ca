import type { Text } from "../../formula/language";
import { buildSheet, draftOf, type ReportSheet } from "../build";
import { withReferences } from "../formulas/text";
import { markerKey } from "../layout/report";
import { addressLike, addressOf, areaBetween, type Position, positionOf } from "../model/address";
import type { Cell, SheetModel } from "../model/sheet";
import { StoredLayout } from "./layout";
import type { OpenedSheet } from "./open";
import { type OwnCell, ownCells, rowKeys } from "./own-cells";
import { recordOf } from "./recorder";

export interface Upgrade {
  /** Today's report on the same inputs. */
  readonly model: SheetModel;
  readonly carried: readonly OwnCell[];
  /** What could not come along, each with the reason. */
  readonly leftBehind: readonly Text[];
}

const ownRowHeight = 16;
/** The report's first row stays at the top, since it is frozen and repeated on each page. */
const firstAnchor = "standing";

/** Today's rows, with each row of the user's below the report's row that it stood under. */
function placeRows(
  sheet: OpenedSheet,
  own: readonly OwnCell[],
): { positions: Map<string, number>; moved: Map<number, number> } {
  const keys = draftOf(sheet.input, { ...sheet.options, positions: undefined }).rows.map(({ key }) => key);
  const [before, known] = [rowKeys(sheet), new Set(keys)];
  const filled = new Set(own.filter(({ key }) => key === undefined).map(({ row }) => row));
  const below = new Map<string, number[]>();
  let anchor = firstAnchor;
  for (let row = 0; row < sheet.snapshot.cells.length; row++) {
    const key = before.get(row);
    if (key !== undefined && known.has(key) && key !== markerKey) anchor = key;
    // A blank row between two of the user's keeps their ranges whole.
    const isBetween = key === undefined && filled.has(row - 1) && filled.has(row + 1);
    if (filled.has(row) || isBetween) below.set(anchor, [...(below.get(anchor) ?? []), row]);
  }
  const [positions, moved] = [new Map<string, number>(), new Map<number, number>()];
  for (const key of keys) {
    positions.set(key, positions.size + moved.size);
    for (const row of below.get(key) ?? []) moved.set(row, positions.size + moved.size);
  }
  return { positions, moved };
}

/** Where a cell of the old sheet stands in the new one, if it has a place there. */
function follower(
  sheet: OpenedSheet,
  fresh: StoredLayout,
  moved: ReadonlyMap<number, number>,
): (position: Position) => Position | undefined {
  const { layout } = sheet;
  const keys = rowKeys(sheet);
  return ({ row, column }) => {
    const key = keys.get(row);
    const target = key === undefined ? moved.get(row) : fresh.positions.get(key);
    if (column >= layout.record.width)
      return target === undefined
        ? undefined
        : { row: target, column: column - layout.record.width + fresh.record.width };
    if (key === undefined)
      return target !== undefined && column > 0 && column < Math.min(layout.record.edge, fresh.record.edge)
        ? { row: target, column }
        : undefined;
    const id = layout.cellsIn(key).find((cell) => cell.column === column)?.id;
    return id ? fresh.find(id.replace(/^shown:/, "")) : undefined;
  };
}

/** A range comes along only if it keeps its size, since it would otherwise take in other cells. */
function followed(formula: string, sheet: string, follow: ReturnType<typeof follower>): string | undefined {
  return withReferences(formula, sheet, (corners) => {
    const before = corners.map(positionOf);
    const after = before.flatMap((position) => follow(position) ?? []);
    if (after.length < before.length) return undefined;
    const [a, b] = [before, after].map((ends) => areaBetween(ends[0] as Position, ends.at(-1) as Position));
    if (a?.rows !== b?.rows || a?.columns !== b?.columns) return undefined;
    return corners.map((corner, index) => addressLike(corner, after[index] as Position)).join(":");
  });
}

function whyLeft({ content, place, ...position }: OwnCell, hasPlace: boolean): Text {
  const lead = `${addressOf(position)}: ${content.formula ?? content.value}`;
  if (!hasPlace)
    return [`${lead} staat tussen de cellen van het rapport.`, `${lead} stands among the report's own cells.`];
  const [nl, en] = place === "input" ? [" Alleen de waarde gaat mee.", " Only its value comes along."] : ["", ""];
  return [
    `${lead} verwijst naar een cel die het nieuwe blad niet zo heeft.${nl}`,
    `${lead} refers to a cell that the new sheet does not have like that.${en}`,
  ];
}

/** Lays an older sheet's inputs out as today's report, with the user's own rows and formulas in their places. */
export function upgrade(sheet: OpenedSheet, form = sheet.options.form): Upgrade {
  const { input, snapshot, marker } = sheet;
  const own = ownCells(sheet);
  // A table that has lost all its rows starts afresh.
  const rowIds = Object.fromEntries(Object.entries(sheet.options.rowIds).filter(([, ids]) => ids.length > 0));
  const options = { ...sheet.options, rowIds, form };
  const { positions, moved } = placeRows({ ...sheet, options }, own);
  const report: ReportSheet = buildSheet(input, { ...options, positions });
  const fresh = new StoredLayout(recordOf(input.report, marker.language).record, positions, form, "");
  const follow = follower(sheet, fresh, moved);

  const cells = new Map(report.cells.map((cell) => [addressOf(cell), cell]));
  const [carried, leftBehind]: [OwnCell[], Text[]] = [[], []];
  const lost = new Set<string>();
  const movedFormula = ({ content: { formula } }: OwnCell): string | undefined =>
    formula &&
    followed(formula, snapshot.name, (position) => (lost.has(addressOf(position)) ? undefined : follow(position)));
  // A formula that refers to a cell which stays behind would read a blank there, so it stays behind too.
  for (let count = -1; count !== lost.size;) {
    count = lost.size;
    for (const cell of own)
      if (cell.place !== "input" && cell.content.formula && !movedFormula(cell)) lost.add(addressOf(cell));
  }

  for (const cell of own) {
    const [target, formula] = [cell.place === "among" ? undefined : follow(cell), movedFormula(cell)];
    if (!target || (cell.content.formula && !formula)) {
      leftBehind.push(whyLeft(cell, target !== undefined));
      continue;
    }
    const { value } = cell.content;
    const content = formula
      ? { formula, value: undefined }
      : typeof value === "boolean"
        ? { formula: `=${String(value).toUpperCase()}` }
        : { value };
    const base: Cell = cells.get(addressOf(target)) ?? { ...target, span: 1, style: "own" };
    cells.set(addressOf(target), { ...base, ...content });
    carried.push(cell);
  }

  const ownRows = [...moved.values()].map((index) => ({
    key: `own:${index}`,
    index,
    height: ownRowHeight,
    hidden: false,
  }));
  const rows = [...report.rows, ...ownRows].sort((a, b) => a.index - b.index);
  return { model: { ...report, name: snapshot.name, rows, cells: [...cells.values()] }, carried, leftBehind };
}
