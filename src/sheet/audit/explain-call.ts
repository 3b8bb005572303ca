import { closest } from "fastest-levenshtein";
import { evaluate } from "../../formula/evaluate";
import { type Language, say, type Text } from "../../formula/language";
import { parse } from "../../formula/parse";
import { namespace } from "../../formula/print-excel";
import { constant, type Scalar, type Value } from "../../formula/tree";
import { readArguments } from "../../input/arguments";
import { likelyMeant } from "../../input/unknown-key";
import { basisFor, callStep, evaluateOn } from "../../method/call";
import { InputError, Unreadable } from "../../method/fault";
import { implausibleIn } from "../../method/relations";
import { ownCall, type Step } from "../../method/step";
import { stepNamed } from "../../method/steps";
import { isAddress, sheetOfToken, tokensOf } from "../formulas/text";
import { type Area, areaAddress, areaBetween, positionOf } from "../model/address";
import { type CellValue, isError } from "../model/snapshot";
import { type CellExplanation, explainFormula, shownValue } from "./explanation";
import { sameValue } from "./finding";

export type SheetArea = Area & { readonly sheet: string };

/** An argument as it was typed: its tokens, with each reference and each inner call made one item. */
type Typed = readonly (string | SheetArea | TypedCall)[];

export interface TypedCall {
  readonly step: Step;
  readonly args: readonly Typed[];
  /** The formula is nothing but this call, so the cell shows its result. */
  readonly isWhole?: boolean;
}

const largestRange = 5000;

const stepOfToken = (text = ""): Step | undefined =>
  text.toUpperCase().startsWith(`${namespace}.`) ? stepNamed(text.slice(namespace.length + 1)) : undefined;

/** Takes a call from the front of the tokens. */
function takeCall(tokens: string[], step: Step, ownSheet: string): TypedCall {
  const args: Typed[number][][] = [[]];
  tokens.splice(0, 2);
  let sheet = ownSheet;
  for (let depth = 0; tokens.length > 0;) {
    const inner = tokens[1] === "(" && stepOfToken(tokens[0]);
    if (inner) {
      args.at(-1)?.push(takeCall(tokens, inner, ownSheet));
      continue;
    }
    const text = tokens.shift() as string;
    if (depth === 0 && text === ")") break;
    depth += "({".includes(text) ? 1 : ")}".includes(text) ? -1 : 0;
    if (depth === 0 && text === ",") args.push([]);
    else if (sheetOfToken(text)) sheet = sheetOfToken(text) as string;
    else if (isAddress(text) && tokens[0] !== "(") {
      const last = tokens[0] === ":" && isAddress(tokens[1]) ? (tokens.splice(0, 2)[1] as string) : text;
      const area = areaBetween(positionOf(text), positionOf(last));
      args
        .at(-1)
        ?.push(area.row >= 0 && area.rows * area.columns <= largestRange ? { ...area, sheet } : `${text}:${last}`);
      sheet = ownSheet;
    } else args.at(-1)?.push(text);
  }
  return { step, args };
}

/** The first `NEN.` call in a formula. */
export function callIn(formula: string, sheet: string): TypedCall | undefined {
  const tokens = tokensOf(formula);
  const start = tokens.findIndex((text, index) => stepOfToken(text) && tokens[index + 1] === "(");
  if (start < 0) return undefined;
  const rest = tokens.slice(start);
  const call = takeCall(rest, stepOfToken(tokens[start]) as Step, sheet);
  return { ...call, isWhole: rest.length === 0 && /^=[+@]*$/.test(tokens.slice(0, start).join("")) };
}

/** For a `NEN.` function in a formula that does not exist: a sentence with the nearest one among `known`. */
export function misspeltIn(formula: string, known: readonly string[]): Text | undefined {
  const names = [...formula.replace(/"[^"]*"/g, "").matchAll(new RegExp(`\\b${namespace}\\.([\\w.]+)\\s*\\(`, "gi"))];
  const wrong = names
    .map(([, name = ""]) => name.toUpperCase())
    .find((name) => !known.includes(name) && !stepNamed(name));
  if (wrong === undefined) return undefined;
  const [own, meant] = [wrong, likelyMeant(wrong, known) ?? closest(wrong, known)].map(
    (name) => `${namespace}.${name}`,
  );
  return [`${own} bestaat niet; bedoelt u ${meant}?`, `${own} does not exist; did you mean ${meant}?`];
}

const areasIn = (typed: Typed): SheetArea[] =>
  typed.flatMap((item) => (typeof item === "string" ? [] : "step" in item ? areasOf(item) : [item]));

/** The cells whose values `explainCall` needs. */
export const areasOf = ({ args }: TypedCall): SheetArea[] => args.flatMap(areasIn);

type Reader = (area: SheetArea) => CellValue[][];

/** Only the spreadsheet can calculate an argument with a function or a name in it. */
const unknown = Symbol("unknown");

function rawValue(typed: Typed, read: Reader): unknown {
  const values = typed.map((item) =>
    typeof item === "string" ? item : "step" in item ? resultOf(item, read) : read(item),
  );
  const [only] = values;
  if (values.length === 0) return undefined;
  if (values.length === 1 && typeof typed[0] !== "string")
    return Array.isArray(only) && only.flat().length === 1 ? only.flat()[0] : only;
  if (values.length === 1 && /^(".*"|TRUE|FALSE)$/is.test(only as string))
    return (only as string).replace(/^"|"$/g, "").replaceAll('""', '"');

  const operands = values.map((value) => (Array.isArray(value) && value.flat().length === 1 ? value.flat()[0] : value));
  const parts = typed.map((item, index) =>
    typeof item !== "string"
      ? typeof operands[index] === "number"
        ? `v${index}`
        : ""
      : /^([-+*/()]|[\d.].*)$/.test(item)
        ? item
        : "",
  );
  if (parts.includes("")) return unknown;
  try {
    return evaluate(
      parse(parts.join(" "), { name: (name) => constant(operands[Number(name.slice(1))] as number) }),
      () => undefined,
    );
  } catch {
    return unknown;
  }
}

function resultOf({ step, args }: TypedCall, read: Reader): unknown {
  const raw = args.map((typed) => rawValue(typed, read));
  try {
    return raw.includes(unknown) ? unknown : callStep(step, readArguments(step, raw));
  } catch (error) {
    if (error instanceof InputError) return unknown;
    throw error;
  }
}

const zeroForEmpty =
  (read: Reader): Reader =>
  (area) =>
    read(area).map((row) => row.map((value) => (value === "" ? 0 : value)));

const emptyIsZero: Text = [
  "Een argument verwijst naar een lege cel, en Excel geeft die door als 0. Laat het argument weg, of vul de cel in.",
  "An argument refers to an empty cell, which Excel hands over as 0. Leave the argument out, or fill in the cell.",
];
const emptyMayBeZero: Text = [
  "Een argument verwijst naar een lege cel. Hier telt die als weggelaten, maar Excel op de computer geeft 0 door.",
  "An argument refers to an empty cell. Here that counts as left out, but desktop Excel hands over 0.",
];
const otherValue: Text = [
  "De cel toont een andere waarde. Laat Excel opnieuw rekenen.",
  "The cell shows another value. Have Excel calculate again.",
];

/**
 * Explains a call that was typed in any sheet. It also gives the message of a #VALUE!, which Excel may hide.
 * `inCell` is the call's result in the sheet, which tells how that has handed over an empty cell.
 */
export function explainCall(call: TypedCall, read: Reader, language: Language, inCell?: CellValue): CellExplanation {
  const [leftOut, zero] = [resultOf(call, read), resultOf(call, zeroForEmpty(read))];
  const isShown = (result: unknown): boolean =>
    inCell !== undefined && (result === unknown ? isError(inCell) : sameValue(inCell, result as Scalar));
  const matters = leftOut !== zero;
  const asZero = matters && isShown(zero);
  const explanation = explained(call, asZero ? zeroForEmpty(read) : read, language);
  const isStale = inCell !== undefined && leftOut !== unknown && !isShown(leftOut);
  const doubt = asZero ? emptyIsZero : matters && leftOut !== unknown ? emptyMayBeZero : isStale && otherValue;
  if (!doubt) return explanation;
  return { ...explanation, warning: [explanation.warning, say(doubt, language)].filter(Boolean).join("\n") };
}

function rangeIn([only, ...others]: Typed = []): string | undefined {
  const isRange = typeof only === "object" && "rows" in only && only.rows * only.columns > 1 && others.length === 0;
  return isRange ? areaAddress(only) : undefined;
}

function explained(call: TypedCall, read: Reader, language: Language): CellExplanation {
  const { step } = call;
  const raw = step.args.map((_, index) => rawValue(call.args[index] ?? [], read));
  let values: Value[] = [];
  let result: Value;
  let warning: string | undefined;
  try {
    const supplied = readArguments(
      step,
      raw.map((value) => (value === unknown ? undefined : value)),
    );
    values = supplied.map((value, index) =>
      raw[index] === unknown ? NaN : value instanceof Unreadable ? undefined : value,
    );
    if (!raw.includes(unknown)) result = callStep(step, supplied);
    warning = new InputError(implausibleIn(step, values), language).message || undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warning = error.lines(language).join("\n");
  }

  const formula = explainFormula(step.result, ownCall(step), (tree) => evaluateOn(step, tree, values), language);
  const partly = say(
    [
      "Een argument is een uitdrukking die alleen het werkblad kan uitrekenen. Zet die in een eigen cel om alles te zien.",
      "An argument is an expression that only the sheet can calculate. Put it in a cell of its own to see everything.",
    ],
    language,
  );
  return {
    ...formula,
    // An unknown argument may be the one that decides the branch.
    ...(raw.includes(unknown) && {
      notes: [...formula.notes, partly],
      ...(formula.branch && { branch: undefined, formulas: [], filledIn: undefined }),
    }),
    quantity: step.result,
    result: shownValue(result, step.result, language),
    step,
    basis: basisFor(step, values),
    warning,
    args: step.args.map(({ quantity, default: fallback }, index) => ({
      quantity,
      value:
        rangeIn(call.args[index]) ??
        (raw[index] === unknown
          ? "?"
          : shownValue(values[index] ?? (raw[index] ? undefined : fallback), quantity, language)),
      links: areasIn(call.args[index] ?? []),
    })),
  };
}
