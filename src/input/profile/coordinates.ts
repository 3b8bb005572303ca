import type { Text } from "../../formula/language";
import { worded } from "../../formula/wording";
import { InputError, refusal } from "../../method/fault";
import {
  distanceBetween,
  isInNationalGrid,
  type LinePoint,
  type Position,
  thinnedLine,
} from "../../method/ground/line";
import { toMillimetre } from "../../method/ground/site";
import { type PlacedRow, refuseBadRows } from "../table/placed-rows";
import { easting, northing } from "./names";

/** A point may lie this far back, as two that were surveyed at one wall do. */
const mostBack = 1;
const largestLocal = 10_000;

const positionOf = ({ entries }: PlacedRow): Position => ({ x: entries.x as number, y: entries.y as number });
const isInDegrees = ({ x, y }: Position): boolean =>
  [x, y].some((each) => each > 49 && each < 55) && Math.min(x, y) > 2 && Math.min(x, y) < 8;

/** In another grid a metre may be no metre: the web's maps stretch ours by 1.6. */
function refuseOtherGrids(rows: readonly PlacedRow[]): void {
  const positions = rows.map(positionOf);
  const isLocal = positions.every(({ x, y }) => Math.hypot(x, y) < largestLocal) && !positions.every(isInDegrees);
  const outside = isLocal ? -1 : positions.findIndex((position) => !isInNationalGrid(position));
  if (outside < 0) return;
  const { x, y } = positions[outside] as Position;
  const text = worded((n) => [
    `x = ${n(x, 5)} en y = ${n(y, 5)} liggen niet in het RD-stelsel; toegestaan: RD-coördinaten in m (EPSG:28992), of een kolom met de metrering`,
    `x = ${n(x, 5)} and y = ${n(y, 5)} do not lie in the national grid; allowed: RD coordinates in m (EPSG:28992), or a column with the chainage`,
  ]);
  throw new InputError([(rows[outside] as PlacedRow).locate({ text, key: easting.key })]);
}

/** A drawing in two dimensions has z = 0 everywhere. */
function refuseFlatDrawing(rows: readonly PlacedRow[]): void {
  if (rows.some(({ entries }) => entries.ground_level !== 0)) return;
  throw refusal([
    "elke hoogte is precies 0, als in een platte tekening. Is x de metrering en y de hoogte, haal dan de kolom z weg. Ligt het maaiveld echt op NAP, schrijf dan 0,001",
    "every level is exactly 0, as in a flat drawing. If x is the chainage and y the level, remove the column z. If the ground really lies at NAP, write 0.001",
  ]);
}

/** Points out of order would make the line longer than it is. */
function refuseTurningBack(rows: readonly PlacedRow[]): void {
  const positions = rows.map(positionOf);
  const first = positions[0] as Position;
  const far = positions.reduce((a, b) => (distanceBetween(first, b) > distanceBetween(first, a) ? b : a));
  let reached = 0;
  const back = positions.findIndex(({ x, y }) => {
    const along = ((x - first.x) * (far.x - first.x) + (y - first.y) * (far.y - first.y)) / distanceBetween(first, far);
    reached = Math.max(reached, along);
    return along < reached - mostBack;
  });
  const text: Text = [
    "de lijn keert hier om; toegestaan: de punten van één lijn, op volgorde",
    "the line turns back here; allowed: the points of one line, in order",
  ];
  if (back >= 0) throw new InputError([(rows[back] as PlacedRow).locate({ text, key: easting.key })]);
}

/** Our own limits: no bore turns so sharply, and a shorter detour is the scatter of a survey. */
const sideShot = { degrees: 45, detour: 1 };

/** A point beside the line would shift all the ground after it. */
function refuseSideShot(rows: readonly PlacedRow[]): void {
  const positions = rows.map(positionOf);
  const detours = positions.map((own, index) => {
    const [before = own, after = own] = [positions[index - 1], positions[index + 1]];
    const [a, b, c] = [distanceBetween(before, own), distanceBetween(own, after), distanceBetween(before, after)];
    const isSharp = c * c < a * a + b * b + 2 * a * b * Math.cos((sideShot.degrees * Math.PI) / 180);
    return isSharp ? a + b - c : 0;
  });
  const longest = detours.reduce((a, b) => Math.max(a, b), 0);
  if (longest <= sideShot.detour) return;
  const text = worded((n) => [
    `dit punt ligt naast de lijn, en maakt haar ${n(longest, 1)} m langer; toegestaan: een knik van ten hoogste ${sideShot.degrees}°. Haal het weg, of geef een kolom met de metrering`,
    `this point lies beside the line, and makes it ${n(longest, 1)} m longer; allowed: a kink of at most ${sideShot.degrees}°. Remove it, or give a column with the chainage`,
  ]);
  throw new InputError([(rows[detours.indexOf(longest)] as PlacedRow).locate({ text, key: easting.key })]);
}

/** Of rows whose chainages were counted along their coordinates. */
export function windingNotes(rows: readonly PlacedRow[]): Text[] {
  const [first, last] = [rows[0], rows.at(-1)] as [PlacedRow, PlacedRow];
  const extra = (last.entries.chainage as number) - distanceBetween(positionOf(first), positionOf(last));
  const note = worded((n) => [
    `Langs de punten is de lijn ${n(extra, 1)} m langer dan recht. Is de boring in bovenaanzicht recht, dan zijn de metreringen te groot.`,
    `Along its points the line is ${n(extra, 1)} m longer than straight. If the bore is straight in plan, the chainages are too large.`,
  ]);
  return extra > sideShot.detour ? [note] : [];
}

/** The rows with their distance along the line, from the first point. */
export function withChainages(rows: readonly PlacedRow[]): PlacedRow[] {
  refuseBadRows(rows, [easting, northing], 2);
  if (rows.length === 0) return [];
  refuseFlatDrawing(rows);
  refuseOtherGrids(rows);
  refuseTurningBack(rows);
  refuseSideShot(rows);
  let along = 0;
  return rows.map((row, index) => {
    along += distanceBetween(positionOf(rows[index - 1] ?? row), positionOf(row));
    return { ...row, entries: { ...row.entries, chainage: along } };
  });
}

/** A column that only looks like a chainage, such as the numbers of the points, would stretch the profile. */
export function refuseOtherLength(line: readonly LinePoint[]): void {
  const onMap = line.slice(1).reduce((sum, point, index) => sum + distanceBetween(line[index] as LinePoint, point), 0);
  const given = Math.abs((line.at(-1)?.chainage ?? 0) - (line[0]?.chainage ?? 0));
  // Points that stray beside the line make it longer than the chainage.
  const straight = distanceBetween(line[0] as LinePoint, line.at(-1) as LinePoint);
  if (given >= 0.9 * straight - 2 && given <= 1.1 * onMap + 2) return;
  throw refusal(
    worded((n) => [
      `de metrering beslaat ${n(given, 1)} m, maar de coördinaten ${n(onMap, 1)} m; toegestaan: 10% verschil. Zet # voor de kop van de kolom die niet klopt`,
      `the chainage spans ${n(given, 1)} m, but the coordinates ${n(onMap, 1)} m; allowed: a difference of 10%. Put # before the header of the column that is wrong`,
    ]),
  );
}

/** Where the profile lies, if all its points are in the national grid. */
export function lineOf(rows: readonly PlacedRow[]): LinePoint[] | undefined {
  const placed = rows.filter(({ entries }) => typeof entries.chainage === "number");
  if (placed.length < 2 || !placed.every((row) => isInNationalGrid(positionOf(row)))) return undefined;
  const line = thinnedLine(placed.map((row) => ({ ...positionOf(row), chainage: row.entries.chainage as number })));

  return line.map(({ chainage, x, y }) => ({
    chainage: toMillimetre(chainage),
    x: toMillimetre(x),
    y: toMillimetre(y),
  }));
}
