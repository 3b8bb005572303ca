import { listMarker } from "../src/input/list-markers";
import { type Marker, readMarker } from "../src/sheet/stored/marker";
import type { Workbook } from "./workbook";

export interface SheetKind {
  /** Of a report. */
  readonly marker?: Marker;
  readonly isList?: boolean;
}

/** A sheet's marker is in its first column. Looking there spares reading all of a large sheet that is not ours. */
export async function sheetKindOf(workbook: Workbook, sheet: string): Promise<SheetKind> {
  const [rows = []] = await workbook.readAreas([{ sheet, row: 0, column: 0, rows: 500, columns: 1 }]);
  const keys = rows.flat();
  return { marker: keys.map(readMarker).find(Boolean), isList: keys.some((key) => String(key).startsWith(listMarker)) };
}
