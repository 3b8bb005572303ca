import { refusal } from "../../method/fault";
import { isNumeral } from "../number";
import { isKnownUnit } from "../units";

// Text whose columns are parted by spaces.

const isBracketed = (word: string): boolean => /^[([]/.test(word);

/** A unit in brackets stays with its name. In a row of units, each is a cell. */
function withUnitsAttached(line: string): string {
  const words = line.match(/[([][^()[\]]{0,20}[)\]]|\S+/g) ?? [];
  const isName = (word?: string): boolean => word !== undefined && !isBracketed(word) && !isKnownUnit(word);
  return words
    .map((word, index) => (isBracketed(word) && isName(words[index - 1]) ? " " : "\t") + word)
    .join("")
    .slice(1);
}

export const withTabs = (text: string): string =>
  text
    .split("\n")
    .map((line) => (/[([]/.test(line) ? withUnitsAttached(line) : line.replace(/^ +| +$/g, "").replace(/ +/g, "\t")))
    .join("\n");

const middlesOf = (line: string): number[] =>
  [...line.matchAll(/\S+/g)].map(({ 0: cell, index }) => index + cell.length / 2);

/** Where spaces line up the columns, a blank cell would hand the next one's value to its own column. */
export function refuseBlankCells(text: string): void {
  const rows = text
    .split("\n")
    .map((line) => (/\S {3,}\S/.test(line) && line.trim().split(/ +/).every(isNumeral) ? middlesOf(line) : []));
  const widest = text
    .split("\n", 1000)
    .filter((line) => line.trim().split(/ +/).every(isNumeral))
    .map(middlesOf);
  const full = widest.reduce((a, b) => (b.length > a.length ? b : a), []);
  const row = rows.findIndex((middles) => {
    const [own, next] = [full[middles.length - 1], full[middles.length]];
    return own !== undefined && next !== undefined && (middles.at(-1) as number) > (own + next) / 2;
  });
  if (row < 0) return;
  throw refusal([
    `rij ${row + 1} heeft een lege cel tussen kolommen die door spaties zijn gescheiden; vul haar, of scheid de kolommen met een puntkomma`,
    `row ${row + 1} has a blank cell between columns that spaces part; fill it, or part the columns by a semicolon`,
  ]);
}
