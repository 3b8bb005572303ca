import { say, type Text } from "../../formula/language";
import { type Fault, faultOn } from "../../method/fault";
import { datumProblem, inUnit, nameAndSuffix, type Named } from "../keys";
import { isNumeral } from "../number";
import { isKnownUnit, unitShift } from "../units";
import { isBlank, Spanned } from "../value";
import type { Column, Header } from "./columns";
import { atCell, columnName, type Grid } from "./grid";

// Units that stand in a row of their own, or in a caption over several columns.

const bare = (cell: unknown): string => String(cell).replace(/^\s*[[(]|[\])]\s*$/g, "");
const isDash = (cell: unknown): boolean => /^[-–\s]*$/.test(bare(cell));
const isNumber = (column: Column): column is Named => typeof column === "object" && column.quantity.kind === "number";

/** Whether a row holds nothing but units, or dashes in their place. */
function isUnitRow(cells: readonly unknown[], columns: readonly Column[]): boolean {
  const under = columns.flatMap((named, column) =>
    typeof named === "object" && !isBlank(cells[column]) ? [{ quantity: named.quantity, cell: cells[column] }] : [],
  );
  const hasUnit = under.some(
    ({ quantity, cell }) => quantity.unit && (isKnownUnit(bare(cell)) || !inUnit(quantity, bare(cell)).fault),
  );
  const isDashes = under.length > 1 && under.every(({ cell }) => isDash(cell));
  return isDashes || (hasUnit && under.every(({ cell }) => typeof cell === "string" && !isNumeral(cell)));
}

const differs: Text = ["de eenheid verschilt van die van de kop", "the unit differs from that of the header"];

const inUnitsOf = (cells: readonly unknown[], row: number, columns: readonly Column[], faults: Fault[]): Column[] =>
  columns.map((named, column) => {
    if (!isNumber(named) || isBlank(cells[column]) || isDash(cells[column])) return named;
    const converted = inUnit(named.quantity, bare(cells[column]));
    if (converted.fault) faults.push(atCell(converted.fault, row, column));
    else if (named.unit !== undefined && named.shift !== converted.shift)
      faults.push(atCell({ text: differs }, row, column));
    return converted;
  });

/** A paste or a text file keeps a merged unit in its first column only, so a blank beside a unit may stand for it. */
function blanksBeside(cells: readonly unknown[], row: number, columns: readonly Column[]): Text[] {
  let unit = "";
  return columns.flatMap((named, column): Text[] => {
    if (!isBlank(cells[column])) unit = bare(cells[column]);
    if (!isNumber(named) || named.unit !== undefined || !isBlank(cells[column])) return [];
    const { key, unit: own } = named.quantity;
    if (!isKnownUnit(unit) || !unitShift(unit, own)) return [];
    const cell = `${columnName(column)}${row + 1}`;
    return [
      [
        `${cell} heeft geen eenheid: ${key} is gelezen in ${own}, niet in de ${unit} ernaast.`,
        `${cell} has no unit: ${key} is read in ${own}, not in the ${unit} beside it.`,
      ],
    ];
  });
}

/** A caption such as "Peilen (m NAP)" holds up to the next one. How far it is meant to is not sure, so it converts nothing. */
function checkCaptions(cells: readonly unknown[], row: number, columns: readonly Column[], faults: Fault[]): void {
  const isTitle = cells.findLastIndex((cell) => !isBlank(cell)) <= 0;
  let [unit, from] = ["", 0];
  columns.forEach((named, column) => {
    if (!isBlank(cells[column])) [unit, from] = [nameAndSuffix(String(cells[column]).trim())?.[1] ?? "", column];
    if (!isNumber(named) || named.unit !== undefined || !isKnownUnit(unit)) return;
    // A title may still be meant as the caption of the first column.
    const isOther = Boolean(unitShift(unit, named.quantity.unit));
    if (isTitle ? !isOther || column > 0 : !isOther && !datumProblem(named.quantity, unit)) return;
    const fault = inUnit(named.quantity, unit).fault ?? faultOn(named.quantity, (language) => say(inCaption, language));
    faults.push(atCell(fault, row, from));
  });
}

/** A unit that stands further up would be skipped with the title. */
function checkFarUnits(grid: Grid, { row, columns }: Header, faults: Fault[]): void {
  columns.forEach((named, column) => {
    if (!isNumber(named) || named.unit !== undefined) return;
    const far = grid.slice(0, Math.max(row, 0)).findIndex((cells) => {
      const cell = cells?.[column];
      const unit = bare(cell instanceof Spanned ? cell.value : (cell ?? "")).trim();
      return isKnownUnit(unit) && Boolean(unitShift(unit, named.quantity.unit));
    });
    if (far >= 0)
      faults.push(
        atCell(
          faultOn(named.quantity, (language) => say(inCaption, language)),
          far,
          column,
        ),
      );
  });
}

const inCaption: Text = [
  "zet de eenheid in de kop van de kolom zelf, want die erboven is een andere",
  "put the unit in the column's own header, since the one above it is another",
];

/** The header with the units of the rows right below and above it. */
export function withUnitRows(grid: Grid, header: Header, faults: Fault[]): Header {
  const { row } = header;
  let { columns, firstRow, firstDataRow } = header;
  const unitRows: number[] = [];
  // A name can be merged over the header and the row of units.
  const apart = (other: number): unknown[] =>
    Array.from(grid[other] ?? [], (cell, column) => (cell === grid[row]?.[column] || isBlank(cell) ? "" : cell));
  // A unit can be merged over several columns.
  const unitsIn = (other: number): unknown[] =>
    apart(other).map((cell, column) => {
      const [own, name] = [grid[other]?.[column], grid[row]?.[column]];
      return own instanceof Spanned && !(name instanceof Spanned) && isKnownUnit(bare(own.value)) ? own.value : cell;
    });
  for (const other of [row + 1, row - 1]) {
    if (!isUnitRow(unitsIn(other), columns)) continue;
    columns = inUnitsOf(unitsIn(other), other, columns, faults);
    [firstRow, firstDataRow] = [Math.min(firstRow, other), Math.max(firstDataRow, other + 1)];
    unitRows.push(other);
  }
  for (let above = Math.max(firstRow - 1, 0); above < row; above++)
    if (!unitRows.includes(above)) checkCaptions(apart(above), above, columns, faults);
  checkFarUnits(grid, { ...header, columns }, faults);
  const notes = unitRows.flatMap((other) => blanksBeside(unitsIn(other), other, columns));
  return { ...header, columns, firstRow, firstDataRow, notes };
}
