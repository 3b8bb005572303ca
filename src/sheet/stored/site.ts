import { siteCodeOf } from "../../engine/fingerprint";
import { readSite, writeSite } from "../../input/site";
import { InputError, refusal } from "../../method/fault";
import type { ProfilePoint, Site } from "../../method/ground/site";
import type { Position } from "../model/address";
import { cellAt, type Snapshot } from "../model/snapshot";
import { digest, layoutDigits, longestPart } from "./record";

// A sheet keeps its site as text in a block of hidden rows: a digest with the site's code, and JSON in which the profile is packed.

export const siteKeys = Array.from({ length: 16 }, (_, index) => `site:${index}`);
export const siteColumns = 20;

/** The formula for the site's code, from the block's first cell. */
export const siteCodeFormula = (cell: string): string => `IFERROR(VALUE(MID(${cell},${layoutDigits + 3},9)),0)`;

/** Per point its steps from the one before, in mm: chainage, ground and water. Then its traffic, and a 1 before skipped points. */
function packed(profile: readonly ProfilePoint[]): string {
  const last = [0, 0, 0];
  const step = (value: number | undefined, index: number): number | undefined => {
    if (value === undefined) return undefined;
    const before = last[index] as number;
    return (last[index] = Math.round(value * 1000)) - before;
  };
  return profile
    .map(({ chainage, ground_level, water_level, traffic, no_data_after }) =>
      [...[chainage, ground_level, water_level].map(step), traffic, no_data_after ? 1 : undefined]
        .join()
        .replace(/,+$/, ""),
    )
    .join(";");
}

function unpacked(text: string): ProfilePoint[] {
  const last = [0, 0, 0];
  return (text ? text.split(";") : []).map((point) => {
    const parts = point.split(",");
    const [chainage, ground_level, water_level] = last.map((before, index) =>
      parts[index] ? (last[index] = before + Number(parts[index])) / 1000 : undefined,
    );
    return {
      chainage,
      ground_level,
      ...(water_level !== undefined && { water_level }),
      ...(parts[3] && { traffic: parts[3] }),
      ...(parts[4] && { no_data_after: true }),
    } as ProfilePoint;
  });
}

/** The text of each cell of the block, row by row. */
export function siteParts(site?: Site): string[] {
  if (!site) return [];
  // Escaped, so that no cut falls inside a character and no cell ends in a space.
  const json = JSON.stringify({ ...writeSite(site), profile: packed(site.profile) }).replace(
    /[^!-~]|_(?=x)/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const parts = [
    `#${digest(json, layoutDigits)}:${siteCodeOf(site)}`,
    ...(json.match(new RegExp(`.{1,${longestPart - 1}}`, "g")) ?? []).map((part) => `~${part}`),
  ];
  if (parts.length <= siteKeys.length * siteColumns) return parts;
  throw refusal([
    "het profiel is te groot om in het blad te bewaren; dun het uit",
    "the profile is too large to keep in the sheet; thin it out",
  ]);
}

export const sitePositions = (rows: ReadonlyMap<string, number>): Position[] =>
  siteKeys.flatMap((key) =>
    rows.has(key)
      ? Array.from({ length: siteColumns }, (_, index) => ({ row: rows.get(key) as number, column: 1 + index }))
      : [],
  );

export const siteIn = (snapshot: Snapshot, rows: ReadonlyMap<string, number>): Site | undefined =>
  siteInCells(sitePositions(rows).map((position) => cellAt(snapshot, position).value));

/** From the block's cells, row by row. Nothing where it keeps none, or they have been changed. */
export function siteInCells(cells: readonly unknown[]): Site | undefined {
  const [seal, ...parts] = cells.map((cell) => (typeof cell === "string" ? cell.slice(1) : ""));
  const json = parts.join("");
  if (!json || digest(json, layoutDigits) !== seal?.split(":")[0]) return undefined;
  const { profile, ...rest } = JSON.parse(json) as { profile: string };
  try {
    return { ...readSite(rest), profile: unpacked(profile) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
