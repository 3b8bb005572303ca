import type { Entries } from "../engine/case";
import { type Fault, InputError, refusal, Unreadable, valueFault } from "../method/fault";
import type { Layer } from "../method/ground/layers";
import { mostProfilePoints, profileColumns, type ProfilePoint, toMillimetre } from "../method/ground/site";
import { soil_type, soilTypes } from "../method/ground/soil-table";
import { accepts, between, number, type Quantity, yesNo } from "../method/quantity";
import { Names } from "./keys";
import type { Grid } from "./table/header";
import { readTable } from "./table/rows";

/** A row with the way to name its cells in a fault. */
export interface PlacedRow {
  readonly entries: Entries;
  locate(fault: Fault): Fault;
}

const mostFaults = 20;

/** The faults of rows whose first `required` columns must be filled. */
function refuseBadRows(rows: readonly PlacedRow[], columns: readonly Quantity[], required: number): void {
  const faults: Fault[] = [];
  for (const { entries, locate } of rows) {
    columns.forEach((quantity, index) => {
      const value = entries[quantity.key];
      const isBad = value === undefined ? index < required : value instanceof Unreadable || !accepts(quantity, value);
      if (isBad) faults.push(locate(valueFault(quantity, value)));
    });
    if (faults.length >= mostFaults) break;
  }
  if (faults.length) throw new InputError(faults);
}

function rowsIn(grid: Grid, names: Names): PlacedRow[] {
  const table = readTable(grid, [], names);
  return table.filled.map((row) => {
    const { entries, faults } = table.rowAt(row);
    if (faults.length) throw new InputError(faults);
    return { entries, locate: (fault) => table.locate(fault, row) };
  });
}

export const profileNames = new Names(profileColumns);

export const storedProfileNames = new Names([
  ...profileColumns,
  yesNo("no_data_after", ["geen gegevens hierna", "no data after this"]),
]);

/** As height maps write a point that they have no level for. One that gives water or traffic cannot be passed over. */
function hasNoData({ entries: { ground_level: level, water_level, traffic } }: PlacedRow): boolean {
  const isNoLevel =
    typeof level === "number" ? level === -9999 || Math.abs(level) > 1e38 : /^(nan)?$/i.test(String(level ?? ""));
  return isNoLevel && water_level === undefined && traffic === undefined;
}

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
  const points = rows.map(({ entries: { chainage, ground_level, water_level, traffic } }, index): ProfilePoint => ({
    chainage: toMillimetre(chainage as number),
    ground_level: toMillimetre(ground_level as number),
    ...(water_level !== undefined && { water_level: toMillimetre(water_level as number) }),
    ...(traffic !== undefined && { traffic: traffic as string }),
    ...(beforeGap.has(rows[index] as PlacedRow) && { no_data_after: true }),
  }));
  const back = points.findIndex(({ chainage }, index) => chainage < (points[index - 1]?.chainage ?? -Infinity));
  if (back < 0) return points;
  const [own, before] = [points[back]?.chainage, points[back - 1]?.chainage];
  const text = [
    `metrering (chainage): ${own} m komt na ${before} m; toegestaan: oplopend, van de intrede naar de uittrede`,
    `chainage: ${own} m comes after ${before} m; allowed: rising, from the entry to the exit`,
  ] as const;
  throw new InputError([(rows[back] as PlacedRow).locate({ text, key: "chainage" })]);
}

export const readProfile = (grid: Grid): ProfilePoint[] => profileOf(rowsIn(grid, profileNames));

const bottom = number("bottom", "", "m", ["onderkant", "bottom"], between(0.001, 1000));
const scale = number("scale", "", "", ["deel van E100 en cu", "share of E100 and cu"], { min: 0, open: true, max: 1 });

export const layerNames = new Names([
  bottom,
  soil_type,
  scale,
  yesNo("lacks_friction", ["zonder wrijving", "without friction"]),
]);

/** Layers from the top down, each with the depth of its bottom. One without a soil is not measured. */
export function layersOf(rows: readonly PlacedRow[]): Layer[] {
  refuseBadRows(rows, [bottom, soil_type, scale], 1);
  return rows.map(({ entries, locate }, index) => {
    const [top, own] = [(rows[index - 1]?.entries.bottom ?? 0) as number, entries.bottom as number];
    if (own <= top) {
      const text = [
        `onderkant (bottom): ${own} m moet dieper liggen dan ${top} m`,
        `bottom: ${own} m must be deeper than ${top} m`,
      ] as const;
      throw new InputError([locate({ text, key: bottom.key })]);
    }
    return {
      ...{ top, bottom: own, type: soilTypes.find(({ name }) => name === entries.soil_type) },
      ...(entries.scale !== undefined && { scale: entries.scale as number }),
      ...(entries.lacks_friction === "ja" && { lacksFriction: true }),
    };
  });
}

export const readLayers = (grid: Grid): Layer[] => layersOf(rowsIn(grid, layerNames));
