import type { Language } from "../../formula/language";
import type { Cell } from "../model/sheet";
import { calculateFormulas, type Workbook, type Worksheet, type XlsxCell } from "./library";

/** A private character, which stands in for each point of a text while numbers are turned into text. */
const mask = "\ue000";

const masked = (text: string): string => text.replaceAll(".", mask);

/** The comparison of a choice with its spellings turns a number's own point into one of these. */
const maskedFormula = (formula: string): string =>
  formula.replace(/\{(?:"[^"]*"|[^}"])*\}|,",","\."\)|"[^"]*"/g, (part) =>
    part.startsWith('"') ? masked(part) : part,
  );

/**
 * Stores each formula's value, for readers that do not calculate, such as Protected View. The engine writes numbers in
 * a text with a point, so a Dutch sheet is calculated a second time to tell those points from the ones that were typed.
 */
export function storeValues(book: Workbook, sheet: Worksheet, cells: readonly Cell[], language: Language): void {
  const target = ({ row, column }: Cell): XlsxCell => sheet.getCell(row + 1, column + 1);
  calculateFormulas(book);
  if (language !== "nl") return;
  const formulas = cells.filter(({ formula }) => formula);
  const results = formulas.map((cell) => target(cell).result);
  const texts = cells.filter(({ value, formula, runs }) => !formula && !runs && typeof value === "string");

  for (const cell of formulas) target(cell).value = { formula: maskedFormula(cell.formula?.slice(1) ?? "") };
  for (const cell of texts) target(cell).value = masked(cell.value as string);
  calculateFormulas(book);

  for (const cell of texts) target(cell).value = cell.value as string;
  formulas.forEach((cell, index) => {
    const [result, told] = [results[index], target(cell).result];
    const isSameText = typeof told === "string" && told.replaceAll(mask, ".") === result;
    target(cell).value = {
      formula: cell.formula?.slice(1) ?? "",
      result: isSameText ? told.replaceAll(".", ",").replaceAll(mask, ".") : result,
    };
  });
}
