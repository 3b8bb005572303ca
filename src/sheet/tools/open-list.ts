import { type Case, type Entries, withInputs } from "../../engine/case";
import type { Report } from "../../engine/report";
import type { Language } from "../../formula/language";
import { askedResults, resultsAt } from "../../input/list-results";
import { listNames, listReports, PipeList, pipeName } from "../../input/pipe-list";
import { refusal } from "../../method/fault";
import { type Area, areaAddress, areaBetween, positionOf } from "../model/address";
import { cellAt, type SheetEdit, type Snapshot } from "../model/snapshot";
import { heightFor, listColumns, shownInList } from "./list-sheet";

/** A list sheet of any release, known by the ranges that its own call checks. */
export interface OpenedList {
  readonly snapshot: Snapshot;
  /** Its rows are those of `area`, of which the first is the header. */
  readonly list: PipeList;
  readonly area: Area;
}

export function openList(snapshot: Snapshot): OpenedList {
  const calls = snapshot.cells
    .flat()
    .flatMap((cell) => (cell?.formula && /NEN\.LIJST\(/i.test(cell.formula) ? cell.formula.replaceAll("$", "") : []));
  const [call = ""] = calls;
  const areaIn = (pattern: RegExp, formula = call): Area | undefined => {
    const [, first, last] = pattern.exec(formula) ?? [];
    return first && last ? areaBetween(positionOf(first), positionOf(last)) : undefined;
  };
  const table = /LIJST\((?:IF\()?([A-Z]+\d+):([A-Z]+\d+)/i;
  const first = areaIn(table);
  // A block names the header in its last argument, and its last row is not its own.
  const header = first && `${areaAddress({ ...first, rows: 1 })}))`;
  const blocks =
    first && call.endsWith(header as string) ? calls.filter((each) => each.endsWith(header as string)) : [];
  const last = blocks.length ? areaIn(table, blocks.at(-1)) : undefined;
  const area = first && last ? { ...first, rows: last.row + last.rows - 1 - first.row } : first;
  if (!area)
    throw refusal([
      `Het blad "${snapshot.name}" is geen leidingenlijst.`,
      `The sheet "${snapshot.name}" is not a pipe list.`,
    ]);
  const report = listReports.find(({ id }) => call.includes(`"${id}"`)) ?? (listReports[0] as Report);
  const valuesIn = ({ row, column, rows, columns }: Area): unknown[][] =>
    Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (__, c) => cellAt(snapshot, { row: row + r, column: column + c }).value),
    );

  const grid = valuesIn(area);
  const sharedArea = areaIn(new RegExp(`"${report.id}",\\s*(?:IF\\()?([A-Z]+\\d+):([A-Z]+\\d+)`, "i"));
  const shared =
    sharedArea &&
    new PipeList([...(sharedArea.rows > 1 ? [] : [grid[0]]), ...valuesIn(sharedArea)], report).entries()[0];
  return { snapshot, area, list: new PipeList(grid, report, shared) };
}

const nameAt = ({ snapshot, area }: OpenedList, row: number): string | undefined =>
  String(cellAt(snapshot, { row: area.row + row, column: listColumns.name }).value) || undefined;

/** Each pipe's own values, with its name. */
export const pipesIn = (opened: OpenedList): Entries[] =>
  opened.list.entries().map((entries, index) => ({
    [pipeName.key]: nameAt(opened, opened.list.table.filled[index] as number),
    ...entries,
  }));

/** The case in a row of a list. Its name becomes the part. */
export function caseInList(snapshot: Snapshot, row: number): Case {
  const opened = openList(snapshot);
  const own = row - opened.area.row;
  if (!opened.list.table.filled.includes(own))
    throw refusal(["Selecteer eerst een cel in de rij van een leiding.", "Select a cell in a pipe's row first."]);
  const input = opened.list.caseAt(own);
  return withInputs(input, { part: input.input.part ?? input.input[pipeName.key] ?? nameAt(opened, own) });
}

/** Puts pipes below the last row that holds anything. */
export function addPipes(opened: OpenedList, pipes: readonly Entries[], language: Language): SheetEdit {
  const { list, area } = opened;
  const named = Array.from({ length: area.rows }, (_, row) => nameAt(opened, row)).findLastIndex(Boolean);
  const first = Math.max(list.table.filled.at(-1) ?? 0, named) + 1;
  if (first + pipes.length > area.rows)
    throw refusal([
      `De open lijst heeft nog ${area.rows - first} lege rijen, voor ${pipes.length} leidingen. Voeg rijen in boven de laatste, of ga naar een ander blad voor een nieuwe lijst.`,
      `The open list has ${area.rows - first} blank rows left, for ${pipes.length} pipes. Insert rows above the last one, or go to another sheet for a new list.`,
    ]);
  const quantities = list.table.header.columns.map((each) =>
    typeof each === "object" && each.shift === 0 ? each.quantity : undefined,
  );
  const homeless = [...new Set(pipes.flatMap(Object.keys))].filter(
    (key) => key !== pipeName.key && !quantities.some((each) => each?.key === key),
  );
  if (homeless.length) {
    const [nl, en] = [0, 1].map((index) =>
      homeless.map((key) => listNames(list.report).find(key)?.quantity.label[index]).join("; "),
    );
    throw refusal([
      `De open lijst heeft geen kolom voor: ${nl}. Ga naar een ander blad voor een nieuwe lijst.`,
      `The open list has no column for: ${en}. Go to another sheet for a new list.`,
    ]);
  }

  const grid = [
    quantities.map((each) => each?.key),
    ...pipes.map((pipe) => quantities.map((each) => each && pipe[each.key])),
  ];
  const added = new PipeList(grid, list.report, list.shared);
  const top = area.row + first;
  return {
    contents: pipes.flatMap((pipe, index) => [
      { row: top + index, column: listColumns.name, value: pipe[pipeName.key] as string | undefined },
      ...quantities.flatMap((each, place) =>
        each && pipe[each.key] !== undefined
          ? [{ row: top + index, column: area.column + place, value: shownInList(each, pipe[each.key], language) }]
          : [],
      ),
    ]),
    heights: pipes.map((_, index) => ({
      row: top + index,
      height: heightFor(resultsAt(added, index + 1, askedResults(list.report, []), language)),
    })),
  };
}
