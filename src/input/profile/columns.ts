import { inBoth, say, type Text } from "../../formula/language";
import { type Fault, faultOn, InputError, quoted } from "../../method/fault";
import { isInNationalGrid } from "../../method/ground/line";
import { chainage } from "../../method/ground/site";
import { ground_level, water_level } from "../../method/hdd/bore-inputs";
import { traffic } from "../../method/pipe/inputs";
import { inUnit, loose, nameAndSuffix } from "../keys";
import { readNamed } from "../named-value";
import type { Column, Header } from "../table/columns";
import { atCell, columnName, type Grid, headerRows } from "../table/grid";
import { headerRefusal, headerScore, type Interpreter, isIndex, readHeader, withWayToSkip } from "../table/header";
import { withUnitRows } from "../table/unit-rows";
import { isKnownUnit, isLevelUnit } from "../units";
import { isBlank } from "../value";
import { easting, isHeightMap, isUnsure, northing, pickable, profileNames } from "./names";

// Which column of a profile is which: by the header, by what bare columns hold, or as the user says.

const groundwater = /^(grondwater(stand|peil|niveau)?|groundwater(level)?|gws)$/;

/** Columns that may not be passed over, with what to say of each. */
const suspects: [looks: RegExp, problem: Text][] = [
  [
    /bodem(?!soort|type)|^bed(level)?$|slib|loding|diepte|depth/,
    [
      "lijkt de bodem van een water; zet die hoogten in de kolom van het maaiveld, of geef ze bij een kruising",
      "looks like the bed of a water; put those levels in the column of the ground, or give them with a crossing",
    ],
  ],
  [
    /water|peil|^(gw[sl]?|g[hlv]g|[zw]p)$|freat|phreat|stijgh/,
    [
      `lijkt een waterpeil; is het een hoogte in NAP, noem de kolom dan "waterpeil" (water_level)`,
      `looks like a water level; if it is a level in NAP, call the column "water level" (water_level)`,
    ],
  ],
  [
    /verkeer|traffic|grafiek/,
    [
      `lijkt verkeer; noem de kolom dan "verkeersbelasting" (traffic)`,
      `looks like traffic; if so, call the column "traffic"`,
    ],
  ],
];

/** Exports have columns that we do not use. Those are skipped, unless they look like water or traffic. */
const profileColumn: Interpreter = (text, all) => {
  const named = profileNames.find(text);
  const isRival = (other: string): boolean =>
    !isUnsure(other) && !isHeightMap(other) && profileNames.find(other)?.quantity === named?.quantity;
  if (named && !(isUnsure(text) && all.some(isRival))) return named;
  const [name = text, unit = ""] = nameAndSuffix(text) ?? [];
  // Without its unit, a "grondwaterstand" is as often a depth.
  if (groundwater.test(loose(name)) && isLevelUnit(unit)) return inUnit(water_level, unit);
  const [, problem] = suspects.find(([looks]) => [name, unit].some((part) => looks.test(loose(part)))) ?? [];
  if (problem) return withWayToSkip({ text: inBoth((language) => `${quoted(text)} ${say(problem, language)}`) });
  const meant = profileNames.meantBy(text);
  return meant === water_level || meant === traffic ? withWayToSkip(profileNames.unknown(text)) : "skipped";
};

/** The column of each quantity, by its key. */
export type Picks = Readonly<Record<string, number | undefined>>;

export const picksOf = ({ columns }: Header): Picks =>
  Object.fromEntries(
    columns.flatMap((named, column) => (typeof named === "object" ? [[named.quantity.key, column]] : [])),
  );

const isPlace = (cell: unknown): boolean => typeof readNamed({ quantity: chainage, shift: 0 }, cell, ".") === "number";

const isValue = (cell: unknown): boolean =>
  !isBlank(cell) && (isPlace(cell) || typeof readNamed({ quantity: traffic, shift: 0 }, cell, ".") === "string");

/** The first row with a number, or a station, that is followed by another number or by such a row. */
export function firstDataRow(grid: Grid): number {
  const count = (cells: readonly unknown[] = []): number => cells.filter(isPlace).length;
  const start = Array.from(grid.slice(0, headerRows));
  return start.findIndex((cells, row) => count(cells) >= 2 || (isPlace(cells?.[0]) && count(grid[row + 1]) >= 1));
}

/** A row with one text is a title. */
const holdsSeveral = (cells: Grid[number] = []): boolean => cells.filter((cell) => !isBlank(cell)).length > 1;

/** A header from the user's picks. A unit in a text above a column counts. */
function pickedHeader(grid: Grid, picks: Picks): Header {
  const first = Math.max(firstDataRow(grid), 0);
  const isUnits = first >= 2 && grid[first - 1]?.some((cell) => isKnownUnit(String(cell).replace(/[[\]()]/g, "")));
  const row = first - (isUnits ? 2 : 1);
  const hasHeader = holdsSeveral(grid[row]);
  const titles = Array.from((hasHeader && grid[row]) || [], (cell) => (isBlank(cell) ? "" : String(cell).trim()));
  const [faults, unused] = [[] as Fault[], [] as string[]];
  const data = grid.slice(first);
  const width = data.reduce((most, cells) => Math.max(most, cells?.length ?? 0), titles.length);
  const columns = Array.from({ length: width }, (_, column): Column => {
    const [title = "", [quantity, other]] = [titles[column], pickable.filter(({ key }) => picks[key] === column)];
    if (other)
      faults.push(
        faultOn(other, (language) => say(["heeft een eigen kolom nodig", "needs a column of its own"], language)),
      );
    if (!quantity) {
      if (title || data.some((cells) => !isBlank(cells?.[column])))
        unused.push(title ? quoted(title) : columnName(column));
      return "skipped";
    }
    const unit = nameAndSuffix(title)?.[1] ?? "";
    const named = quantity.unit && isKnownUnit(unit) ? inUnit(quantity, unit) : { quantity, shift: 0 };
    if (named.fault) faults.push(atCell(named.fault, row, column));
    return named;
  });
  const header = withUnitRows(
    grid,
    { firstRow: hasHeader ? row : row + 1, row, firstDataRow: row + 1, columns, unused },
    faults,
  );
  if (faults.length) throw new InputError(faults);
  return header;
}

/** A chainage or two coordinates, and then a level, with or without a point number before them or a code after. */
function barePicks(grid: Grid): Picks | undefined {
  const first = firstDataRow(grid);
  const rows = grid.slice(first).filter((cells) => cells !== undefined);
  const filled = new Set<number>();
  for (const cells of rows.slice(0, headerRows)) cells.forEach((cell, column) => isBlank(cell) || filled.add(column));
  // Water and traffic are blank in most rows.
  const valued = new Set<number>();
  for (const cells of rows)
    cells.forEach((cell, column) => valued.has(column) || (isValue(cell) && valued.add(column)));
  for (const column of valued) filled.add(column);
  const [a = 0, b = 0, c = 0, d = 0] = [...filled].sort((one, other) => one - other);
  // What stands right above them is a header that we do not know, and may say that they are depths.
  if (first < 0 || holdsSeveral(grid[first - 1])) return undefined;
  if (filled.size === 2) return { chainage: a, ground_level: b };

  const numberAt = (cells: Grid[number], column: number): number => Number(String(cells?.[column]).replace(",", "."));
  const areCoordinates = (x: number, y: number): boolean =>
    isInNationalGrid({ x: numberAt(rows[0], x), y: numberAt(rows[0], y) });
  // A survey ends each point with a code, such as MV.
  const hasCode = !valued.has(Math.max(...filled));
  if (filled.size === (hasCode ? 5 : 4) && areCoordinates(b, c)) return { x: b, y: c, ground_level: d };
  if (filled.size === 4 && hasCode && areCoordinates(a, b)) return { x: a, y: b, ground_level: c };
  if (filled.size !== 3) return undefined;
  if (areCoordinates(a, b)) return { x: a, y: b, ground_level: c };
  // A chainage per metre counts up too, but no ground rises half a metre at each.
  const isSteep = Math.abs(numberAt(rows.at(-1), b) - numberAt(rows[0], b)) >= 0.5 * rows.length;
  return isIndex(grid, first, a) && isSteep ? { chainage: b, ground_level: c } : undefined;
}

/** A chart's table calls the chainage x, and may call the level y. */
function withAxesRead(header: Header): Header {
  const picks = picksOf(header);
  const isPair = picks.ground_level === undefined && header.unused.length === 0;
  const isChart = picks.chainage === undefined && (picks.y === undefined || isPair);
  if (!isChart) return header;
  const meant = new Map([
    [easting, chainage],
    [northing, picks.ground_level === undefined ? ground_level : northing],
  ]);
  const columns = header.columns.map((named, column) => {
    if (typeof named !== "object") return named;
    const quantity = meant.get(named.quantity) ?? named.quantity;
    const { fault } = named.unit === undefined ? named : inUnit(quantity, named.unit);
    if (fault) throw headerRefusal([atCell(fault, header.row, column)], profileNames);
    return { ...named, quantity };
  });
  return { ...header, columns };
}

/** Throws an InputError, with headers that work, where the columns cannot be told. */
export function profileHeader(grid: Grid, picked?: Picks): Header {
  const picks = picked ?? (headerScore(grid, profileNames) < 2 ? barePicks(grid) : undefined);
  const header = picks ? pickedHeader(grid, picks) : withAxesRead(readHeader(grid, profileNames, profileColumn));
  const found = picksOf(header);
  const hasCoordinates = found.x !== undefined && found.y !== undefined;
  const lacking = [ground_level, ...(hasCoordinates ? [] : [chainage])].filter(({ key }) => found[key] === undefined);
  const faults = lacking.map((quantity) =>
    faultOn(quantity, (language) =>
      say(["het profiel heeft er geen kolom voor", "the profile has no column for it"], language),
    ),
  );
  if (faults.length) throw picked ? new InputError(faults) : headerRefusal(faults, profileNames);
  return header;
}
