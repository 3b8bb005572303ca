import { Workbook } from "../../src/sheet/xlsx/library";

/** Objects as a header and rows. A missing value is empty text. */
export function asGrid(objects) {
  const keys = [...new Set(objects.flatMap(Object.keys))];
  return [keys, ...objects.map((object) => keys.map((key) => object[key] ?? ""))];
}

export const asCsv = (grid, delimiter = ";") =>
  grid
    .map((row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter))
    .join("\r\n");

export async function asXlsx(...grids) {
  const book = new Workbook();
  grids.forEach((grid, index) =>
    book.addWorksheet(`Blad${index + 1}`).addRows(grid.map((row) => row.map((cell) => (cell === "" ? null : cell)))),
  );
  return new Uint8Array(await book.xlsx.writeBuffer({ validate: false }));
}
