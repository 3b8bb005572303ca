import { say } from "../../formula/language";
import { worded } from "../../formula/wording";
import { faultOn, InputError, refusal } from "../../method/fault";
import { turned } from "../../method/ground/measure";
import { chainage, mostProfilePoints, profileColumns, type ProfilePoint, toMillimetre } from "../../method/ground/site";
import { type PlacedRow, refuseBadRows } from "../table/placed-rows";

const noDataWords = /^(nan|-nan|null|none|no ?data|n\/?a|#n\/[ab]|-)?$/i;
/** -99.99 m is -9999 under a header in cm. */
const isNoDataNumber = (level: number): boolean =>
  Math.abs(level) > 1e34 || [-9999, -999, -99.99, -32_768].includes(level);

/** As height maps write a point that they have no level for. One that gives water or traffic cannot be passed over. */
export function hasNoData({ entries: { ground_level: level, water_level, traffic } }: PlacedRow): boolean {
  const isNoLevel = typeof level === "number" ? isNoDataNumber(level) : noDataWords.test(String(level ?? ""));
  return isNoLevel && water_level === undefined && traffic === undefined;
}

export const runsBackward = (rows: readonly PlacedRow[]): boolean =>
  Number(rows.at(-1)?.entries.chainage) < Number(rows[0]?.entries.chainage);

function refuseDisorder(points: readonly ProfilePoint[], rows: readonly PlacedRow[]): void {
  // Most steps set the direction, so that the fault names the row that is out of place.
  const steps = points.map((point, index) => point.chainage - (points[index - 1] ?? point).chainage);
  const direction = Math.sign(steps.reduce((sum, step) => sum + Math.sign(step), 0) || (steps.find(Boolean) ?? 0));
  const back = steps.findIndex((step) => step * direction < 0);
  if (back < 0) return;
  const [own, before] = [points[back]?.chainage, points[back - 1]?.chainage] as [number, number];
  const text = worded((n) => [
    `${n(own, 3)} m komt na ${n(before, 3)} m; toegestaan: de punten van één lijn of laag, oplopend of aflopend`,
    `${n(own, 3)} m comes after ${n(before, 3)} m; allowed: the points of one line or layer, rising or falling`,
  ]);
  throw new InputError([(rows[back] as PlacedRow).locate(faultOn(chainage, (language) => say(text, language)))]);
}

/** The points in the order of chainage. */
export function profileOf(all: readonly PlacedRow[]): ProfilePoint[] {
  const isSkipped = all.map(hasNoData);
  const rows = all.filter((_, index) => !isSkipped[index]);
  const beforeGap = new Set(all.filter(({ entries }, index) => isSkipped[index + 1] || entries.no_data_after === "ja"));
  if (rows.length < 2 || rows.length > mostProfilePoints)
    throw refusal([
      `het profiel heeft ${rows.length} punten; toegestaan: 2 t/m ${mostProfilePoints}`,
      `the profile has ${rows.length} points; allowed: 2 to ${mostProfilePoints}`,
    ]);
  refuseBadRows(rows, profileColumns, 2);
  const points = rows.map(({ entries }, index): ProfilePoint => ({
    chainage: toMillimetre(entries.chainage as number),
    ground_level: toMillimetre(entries.ground_level as number),
    ...(entries.water_level !== undefined && { water_level: toMillimetre(entries.water_level as number) }),
    ...(entries.traffic !== undefined && { traffic: entries.traffic as string }),
    ...(beforeGap.has(rows[index] as PlacedRow) && { no_data_after: true }),
  }));
  refuseDisorder(points, rows);
  return runsBackward(rows) ? turned(points) : points;
}
