import type { Input, InputRule } from "../../engine/report";
import { repeatedName } from "../../engine/validate";
import { nameKey } from "../../engine/values";
import { say, type Text } from "../../formula/language";
import { excelArray, excelLiteral, excelText } from "../../formula/print-excel";
import type { Scalar } from "../../formula/tree";
import { allowedClause, missing, notAllowed } from "../../method/fault";
import { type Choice, isYesNo, type Quantity, spellingsOf } from "../../method/quantity";
import { type Draft, inRow } from "./draft";
import { excel, firstOf, ids, messageFormula } from "./formulas";

// The sheet's own input checks, in plain Excel: desktop Excel hands a blank to a custom function as 0.

const notANumber: Text = ["is geen getal", "is not a number"];
const holdsError: Text = ["bevat een foutwaarde", "holds an error value"];

export const spelled = (draft: Draft, value: Scalar): Scalar => (typeof value === "string" ? draft.word(value) : value);

/** COUNTA would count a formula that gives empty text. */
export const filledCells = (range: string): string => `SUMPRODUCT(--(${range}<>""))`;

/** Compares with every spelling. MATCH would read a typed ? or * as a wildcard. */
function chosen(draft: Draft, typed: string, options: readonly Choice[]): string {
  const spellings = options.flatMap((option, index) => spellingsOf(option).map((text) => [text, index + 1] as const));
  const [texts, numbers] = [0, 1].map((part) => excelArray([spellings.map((pair) => pair[part])]));
  const words = options.map(({ value }) => excelLiteral(spelled(draft, value)));
  return `CHOOSE(SUMPRODUCT((LOWER(SUBSTITUTE(SUBSTITUTE(${typed}," ",""),",","."))=${texts})*${numbers}),${words.join(",")})`;
}

function accepted(draft: Draft, typed: string, quantity: Quantity): string {
  const { kind, options, range } = quantity;
  // LibreOffice turns TRUE into the text "1".
  if (options)
    return chosen(
      draft,
      isYesNo(quantity) ? `IF(ISLOGICAL(${typed}),IF(${typed},"ja","nee"),${typed})` : typed,
      options,
    );
  if (kind === "text") return range.min ? `IF(LEN(TRIM(${typed}))>=${range.min},TRIM(${typed}),"")` : `TRIM(${typed})`;
  const tests = [`ISNUMBER(${typed})`, `${typed}>=${excelLiteral(range.min)}`, `${typed}<=${excelLiteral(range.max)}`];
  return `IF(AND(${tests.join(",")}),${typed},"")`;
}

const inUsedRow = (draft: Draft, { table }: Input, formula: string, rowId?: number): string =>
  table ? `IF(${draft.ref(inRow(ids.used(table), rowId))}=1,${formula},"")` : formula;

/** The value that is calculated with: what is typed if that is allowed, the default for a blank, else empty text. */
export function usedValue(draft: Draft, input: Input, rowId?: number): string {
  const typed = draft.ref(inRow(ids.typed(input.name), rowId));
  const fallback = !input.fallback
    ? '""'
    : input.table
      ? inUsedRow(draft, input, excel(draft, input.fallback.tree, rowId), rowId)
      : draft.ref(ids.fallback(input.name));
  return `IFERROR(IF(TRIM(${typed})="",${fallback},${accepted(draft, typed, input.quantity)}),"")`;
}

/** A test that none of the named inputs has a fault of its own. From outside a table that takes in all its rows. */
function soundTest(draft: Draft, names: readonly string[], own?: string, rowId?: number): string | undefined {
  const faults = names.map((name) => {
    const { table } = draft.report.variables.get(name);
    if (!table) return draft.ref(ids.fault(name), rowId === undefined ? undefined : "$");
    if (table === own) return draft.ref(inRow(ids.fault(name), rowId));
    return `IF(${filledCells(draft.column(ids.fault(name), table))}>0,"x","")`;
  });
  return faults.length ? `${faults.join("&")}=""` : undefined;
}

const onlyIf = (test: string | undefined, formula: string): string => (test ? `IF(${test},${formula},"")` : formula);

/** `outcome` where the input is required, unless a fault in another input leaves that open. */
export function whenRequired(draft: Draft, input: Input, outcome: string, rowId?: number): string {
  const { tree } = input.required;
  if (tree.kind === "constant" && !tree.value) return '""';
  const required = tree.kind === "constant" ? undefined : `IFERROR(${excel(draft, tree, rowId)},FALSE)`;
  return inUsedRow(
    draft,
    input,
    onlyIf(soundTest(draft, input.needs, input.table, rowId), onlyIf(required, outcome)),
    rowId,
  );
}

/** What is wrong with the input taken alone, or empty text. */
export function ownFault(draft: Draft, input: Input, rowId?: number): string {
  const { language } = draft.options;
  const { quantity } = input;
  const typed = draft.ref(inRow(ids.typed(input.name), rowId));
  const allowed = allowedClause(quantity, language);
  // A long list of choices does not fit the cell, and the drop-down shows it.
  const clause = allowed.length > 70 ? draft.say(["; kies uit de lijst", "; choose from the list"]) : allowed;
  const after = (text: Text): string => excelText(` ${say(text, language)}`);
  const problem =
    quantity.kind === "number" ? `IF(ISNUMBER(${typed}),${after(notAllowed)},${after(notANumber)})` : after(notAllowed);
  const formula = firstOf(
    [
      [`${draft.ref(inRow(input.name, rowId))}<>""`, '""'],
      [`TRIM(${typed})<>""`, `${typed}&${problem}&${excelText(clause)}`],
    ],
    whenRequired(draft, input, excelText(say(missing, language) + clause), rowId),
  );
  return `IFERROR(${formula},${excelText(say(holdsError, language))})`;
}

export const rulesOn = (draft: Draft, input: Input): InputRule[] =>
  draft.report.inputRules.filter(({ blames }) => blames.name === input.name);

export const isRowName = ({ table, quantity }: Input): boolean => table !== undefined && quantity.key === nameKey;

/** The input's own fault, else the first rule that it breaks, else empty text. */
export function anyFault(draft: Draft, input: Input, rowId?: number): string {
  const own = draft.ref(inRow(ids.fault(input.name), rowId));
  const cases = rulesOn(draft, input).map(({ needs, violated, message }): [string, string] => [
    `IFERROR(IF(${soundTest(draft, needs, input.table, rowId)},${excel(draft, violated.tree, rowId)},FALSE),FALSE)`,
    messageFormula(draft, message, rowId),
  ]);
  if (isRowName(input)) {
    const [first] = draft.rowIds(input.table as string);
    const name = draft.ref(inRow(input.name, rowId));
    const soFar = draft.between(inRow(input.name, first), inRow(input.name, rowId));
    cases.push([`SUMPRODUCT(--(${soFar}=${name}))>1`, `${name}&${excelText(` ${draft.say(repeatedName)}`)}`]);
  }
  return inUsedRow(draft, input, firstOf([[`${own}<>""`, own], ...cases]), rowId);
}
