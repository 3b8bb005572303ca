import Papa from "papaparse";
import { refusal } from "../../method/fault";
import { limits, tooManyRows } from "../limits";
import { type Grid, headerRows } from "./header";

const delimiters = [";", "\t", ",", "|"];
const previewLength = 100_000;
const mostShared = 50_000;

/**
 * Splits text into cells. The delimiter is the one under which `score` finds the best header, since counting
 * characters is fooled by decimal commas and by a title.
 */
export function gridOfText(text: string, score: (grid: Grid) => number): Grid {
  // Excel's hint for the delimiter is no row. It stays as a blank one, so that the row numbers hold.
  const clean = text.replace(/\r\n?/g, "\n").replace(/^"?sep=."?(?=\n)/i, "");
  const options = (delimiter: string): Papa.ParseConfig<string[]> => ({ delimiter, newline: "\n" });
  const scores = delimiters.map((each) =>
    score(Papa.parse(clean.slice(0, previewLength), { ...options(each), preview: headerRows }).data),
  );
  const delimiter = delimiters[scores.indexOf(Math.max(...scores))] as string;

  const filledLine = /^[;\t,|" ]*[^;\t,|"\s].*$/gm;
  for (let lines = 0; filledLine.test(clean); lines++)
    if (lines > limits.listRows + headerRows) throw tooManyRows(limits.listRows);

  const grid: string[][] = [];
  let line = 0;
  // Most cells of a long list repeat, and one string for all of them saves most of its memory.
  const known = new Map<string, string>();
  const shared = (cell: string): string => known.get(cell) ?? (known.size < mostShared && known.set(cell, cell), cell);
  Papa.parse<string[]>(clean, {
    ...options(delimiter),
    step({ data, errors }) {
      line++;
      if (errors.length)
        throw refusal([
          `rij ${line}: een aanhalingsteken is niet goed gesloten`,
          `row ${line}: a quotation mark is not closed properly`,
        ]);
      if (data.some((cell) => cell !== "")) grid[line - 1] = data.map(shared);
    },
  });
  return grid;
}
