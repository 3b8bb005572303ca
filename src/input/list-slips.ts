import type { Entries } from "../engine/case";
import type { Text } from "../formula/language";
import { quoted, refusal, Unreadable } from "../method/fault";
import { material, SDR, strengthOfGrade, wallsFor } from "../method/pipe/catalogue";
import { De, dn, H, MRS } from "../method/pipe/inputs";
import { Di } from "../method/pipe/section";
import type { Quantity } from "../method/quantity";
import { Names } from "./keys";
import { readNamed } from "./named-value";
import { pipeInName } from "./pipe-words";
import type { Grid } from "./table/grid";
import { type Interpreter, remarkHeaders, rowNumbers, strictly } from "./table/header";
import type { Table } from "./table/rows";
import { isBlank } from "./value";

// What would make a pipe list pass on other values than it means.

/** Headers that name one input, and that owners write for another: with the inputs that stand for that other one. */
const twoFaced: [header: RegExp, meant: Quantity, ...Quantity[]][] = [
  [/^DN\b/, De, Di.result],
  [/^[et]\b/, dn, SDR],
  [/^minimale[ _]?dekking/i, H],
];

/** Refuses such a header where no column gives that other input, since a shared value would take its place. */
export const listColumn =
  (names: Names): Interpreter =>
  (text, all) => {
    const named = strictly(names)(text, all);
    const [, meant, ...alike] = twoFaced.find(([header]) => header.test(text)) ?? [];
    if (!meant || typeof named !== "object" || !("quantity" in named)) return named;
    const given = all.map((other) => names.find(other)?.quantity.key);
    if ([meant, ...alike].some(({ key }) => given.includes(key))) return named;
    const [{ label, key }, header] = [named.quantity, quoted(text)];
    return {
      text: [
        `${header} is hier ${label[0]} (${key}), maar de tabel heeft geen ${meant.label[0]}; schrijf "${label[0]}" of "${meant.label[0]}"`,
        `${header} is the ${label[1]} (${key}) here, but the table has no ${meant.label[1]}; write "${label[1]}" or "${meant.label[1]}"`,
      ],
    };
  };

/** Beside a diameter DN may be either. Nominal sizes are whole numbers from 15 up, as a column of walls seldom is. */
export function refuseNominalSizes(grid: Grid, { header, filled }: Table): void {
  const column = (grid[header.row] ?? []).findIndex((cell) => /^D[Nn]\b/.test(String(cell).trim()));
  const sizes = filled.map((row) => parseFloat(String(grid[row]?.[column]).replace(",", "."))).filter(Number.isFinite);
  if (2 * sizes.filter((size) => Number.isInteger(size) && size >= 15).length <= sizes.length) return;
  throw refusal([
    `"DN" is hier de wanddikte (dn), maar de kolom lijkt nominale maten te bevatten; schrijf "#DN" om haar over te slaan, of "wanddikte"`,
    `"DN" is the wall thickness (dn) here, but the column seems to hold nominal sizes; write "#DN" to skip it, or "wall thickness"`,
  ]);
}

/** Such as "Ontwerpdruk; 16 bar". Skipped as a title, it would leave every pipe with another value. */
export function refuseInputAside(grid: Grid, row: number, names: Names): void {
  const cells = (grid[row] ?? [])
    .flatMap((cell) =>
      typeof cell === "string" ? cell.split(/[:=]|,\s|\s(?=\d[\d.,]*\s*[a-z])/i).map((part) => part.trim()) : [cell],
    )
    .filter((cell) => !isBlank(cell));
  const [named] = cells.slice(1).flatMap((raw, index) => {
    const label = cells[index];
    const own =
      typeof label === "string" ? (names.find(label) ?? names.find(/\S{5,}$/.exec(label)?.[0] ?? "")) : undefined;
    return own && !own.fault && own.quantity.kind !== "text" && !(readNamed(own, raw) instanceof Unreadable) ? own : [];
  });
  if (!named) return;
  const [nl, en] = named.quantity.label;
  throw refusal([
    `rij ${row + 1} geeft ${nl} boven de kopregel of in een tussenkop, waar dat niet meetelt; zet het in een kolom, of haal de rij weg`,
    `row ${row + 1} gives the ${en} above the header or in a caption, where it does not count; put it in a column, or remove the row`,
  ]);
}

/** Whether these values may be those of a material that a text names. Of PVC we know only that it is no PE of the catalogue. */
function hasMaterial(entries: Entries, named: unknown): boolean {
  const chosen = strengthOfGrade.get(String(entries[material.key]));
  const used = entries[MRS.key] ?? chosen;
  // A grade is named for ten times its MRS.
  const grade = Number(/^PE(\d+)/i.exec(String(named))?.[1]) / 10;
  if (grade) return used === grade && (chosen ?? grade) === grade;
  const isOther = chosen === undefined && used !== undefined && ![...strengthOfGrade.values()].includes(used as number);
  return isOther && /^pvc$/i.test(String(named));
}

/** What a text says of a row's pipe, where the row leaves that to shared values which do not say the same. */
export function contradictedIn(text: unknown, own: Entries, shared: Entries): Quantity | undefined {
  const said = typeof text === "string" ? pipeInName(text) : [];
  const all = { ...shared, ...own };
  const isSharedWall = ([{ key }, value]: (typeof said)[number]): boolean =>
    key === SDR.key
      ? shared.SDR === value
      : key === dn.key && (shared.dn ?? wallsFor(all.De).find((each) => each.SDR === shared.SDR)?.dn) === value;
  return said.find(([quantity, value]) => {
    if (own[quantity.key] !== undefined) return false;
    if (quantity === material) return !hasMaterial(all, value);
    return quantity === De ? shared.De !== value : (own.SDR ?? own.dn) === undefined && !said.some(isSharedWall);
  })?.[0];
}

/** For each of these texts that describes another pipe than the shared one that its row gets. */
export const otherPipesIn = (texts: readonly unknown[], own: Entries, shared: Entries): Text[] =>
  texts.flatMap((text): Text[] => {
    const other = contradictedIn(text, own, shared);
    if (!other) return [];
    const [{ label, key }, said] = [other, quoted(String(text))];
    return [
      [
        `${said} noemt ${label[0]} (${key}), maar tekst telt niet mee, en de gedeelde waarden geven die buis niet; zet het in een eigen kolom.`,
        `${said} gives the ${label[1]} (${key}), but text does not count, and the shared values do not give that pipe; put it in a column of its own.`,
      ],
    ];
  });

/** The titles, the caption above a row, and what the row has in columns that are skipped. */
export function textsAround(grid: Grid, { header, skipped }: Table, row: number): unknown[] {
  const caption = skipped.findLast((each) => each.why === "caption" && each.row < row);
  const titles = skipped.filter(({ why }) => why === "title");
  const remarks = header.columns.flatMap((named, column) =>
    named === "skipped" && remarkHeaders.test(String(grid[header.row]?.[column]).trim()) ? [grid[row]?.[column]] : [],
  );
  return [...titles.map(({ text }) => text), caption?.text, ...remarks];
}

/** For each row without a name or a number of its own, the named row that it follows with no gap between. */
export function namedRowsAbove(grid: Grid, { header, filled }: Table, name: Quantity): Map<number, number> {
  const own = header.columns.findIndex((each) => typeof each === "object" && each.quantity === name);
  const column = own >= 0 ? own : (grid[header.row] ?? []).findIndex((cell) => rowNumbers.test(String(cell).trim()));
  const isNamed = (row: number): boolean =>
    !isBlank(grid[row]?.[column]) && grid[row]?.[column] !== grid[row - 1]?.[column];
  const found = new Map<number, number>();
  filled.forEach((row, index) => {
    const named = filled[index - 1] === row - 1 && isNamed(row - 1) ? row - 1 : found.get(row - 1);
    if (named !== undefined && !isNamed(row)) found.set(row, named);
  });
  return found;
}
