import Papa from "papaparse";
import { refusal } from "../../method/fault";
import { limits, tooManyRows } from "../limits";
import { isNumeral } from "../number";
import { type Grid, headerRows } from "./grid";
import { refuseBlankCells, withTabs } from "./spaced";

const delimiters = [";", "\t", ",", "|"];
const previewLength = 100_000;
const mostShared = 50_000;

const options = (delimiter: string): Papa.ParseConfig<string[]> => ({ delimiter, newline: "\n" });

/** How well a delimiter splits the first rows. Each number counts before the next. */
function fit(text: string, delimiter: string, score: (grid: Grid) => number): [header: number, ...number[]] {
  const { data, errors } = Papa.parse<string[]>(text, { ...options(delimiter), preview: headerRows });
  const split = data.filter((cells) => cells.length > 1);
  const numeric = split.filter((cells) => cells.every((cell) => cell === "" || isNumeral(cell)));
  const header = score(data);
  return [header < 2 ? 0 : header, numeric.length, errors.length ? 0 : split.length];
}

/** Two lone quotation marks, such as ditto marks, make one cell of the rows between them. */
function swallowsRow(cell: string, delimiter: string, width: number): boolean {
  if (!cell.includes("\n")) return false;
  const isSplit = cell.split(delimiter).length > Math.min(width - 1, 2);
  return isSplit && cell.replaceAll("\n", delimiter).split(delimiter).some(isNumeral);
}

const isBetter = (a: readonly number[], b: readonly number[]): boolean =>
  (a.map((value, index) => value - (b[index] as number)).find(Boolean) ?? 0) > 0;

/**
 * Splits text into cells. The delimiter is the one under which `score` finds the best header, since counting
 * characters is fooled by decimal commas and by a title. Without a header it is the one that gives rows of numbers.
 */
export function gridOfText(text: string, score: (grid: Grid) => number): Grid {
  // Excel's hint for the delimiter is no row. It stays as a blank one, so that the row numbers hold.
  let clean = text.replace(/\r\n?/g, "\n").replace(/^"?sep=."?(?=\n)/i, "");
  const start = clean.slice(0, previewLength);
  const best = delimiters
    .map((each) => ({ delimiter: each, fit: fit(start, each, score) }))
    .reduce((a, b) => (isBetter(b.fit, a.fit) ? b : a));
  // Names hold spaces too, so these part cells only where the rows are numbers.
  const bySpaces = fit(withTabs(start), "\t", score);
  const isSpaced = (bySpaces[1] as number) >= 2 && isBetter(bySpaces.slice(0, 2), best.fit);
  if (isSpaced) {
    refuseBlankCells(clean);
    clean = withTabs(clean);
  }
  const delimiter = isSpaced ? "\t" : best.delimiter;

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
      if (errors.length || data.some((cell) => swallowsRow(cell, delimiter, data.length)))
        throw refusal([
          `rij ${line}: een aanhalingsteken is niet goed gesloten, of pas in een latere rij`,
          `row ${line}: a quotation mark is not closed properly, or only in a later row`,
        ]);
      if (data.some((cell) => cell !== "")) grid[line - 1] = data.map(shared);
    },
  });
  return grid;
}
