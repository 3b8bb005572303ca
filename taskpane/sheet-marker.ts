import { type Marker, readMarker } from "../src/sheet/stored/marker";
import type { PaneContext } from "./context";

/** A report's marker is in its first column. Looking there spares reading all of a large sheet that is no report. */
export async function markerOnSheet({ workbook }: PaneContext, sheet: string): Promise<Marker | undefined> {
  const [keys = []] = await workbook.readAreas([{ sheet, row: 0, column: 0, rows: 500, columns: 1 }]);
  return keys.flat().map(readMarker).find(Boolean);
}
export async function isListSheet({ workbook }: PaneContext, sheet: string): Promise<boolean> {
  const [keys = []] = await workbook.readAreas([{ sheet, row: 0, column: 0, rows: 50, columns: 1 }]);
  return keys.flat().some((value) => String(value).startsWith("nen3650 list="));
}
