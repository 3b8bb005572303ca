import { formatNumber, inBoth, type Language, say, type Text } from "../formula/language";
import type { Scalar } from "../formula/tree";
import { allowedValues, nameOf, type Quantity } from "./quantity";

/** Something wrong with what the user gave. */
export interface Fault {
  readonly text: Text;
  /** The input at fault, and in a table that table and its row, counted from 0. */
  readonly key?: string;
  readonly table?: string;
  readonly row?: number;
  /** Nothing is wrong but that the input is not there yet. */
  readonly isBlank?: boolean;
  /** The text without the address of its cell, which in a function would count from the range and not the sheet. */
  readonly withoutAddress?: Text;
}

/** Bad input, with every fault that was found. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly faults: readonly Fault[],
    language: Language = "nl",
  ) {
    super(faults.map(({ text }) => say(text, language)).join("\n"));
  }

  lines(language: Language): string[] {
    return this.faults.map(({ text }) => say(text, language));
  }
}

export const refusal = (text: Text): InputError => new InputError([{ text }]);

/** A value that could not be read. It stays in the case, so that it is reported with the other faults. */
export class Unreadable {
  constructor(
    readonly raw: string,
    readonly problem: Text,
  ) {}

  toString(): string {
    return this.raw;
  }
}

export const struckThrough: Text = [
  "is doorgehaald; wis de waarde, of haal de streep weg",
  "is struck through; clear the value, or remove the line",
];

export const hasNoValue: Text = [
  "is een formule zonder berekende waarde: sla het bestand eerst op in Excel",
  "is a formula with no calculated value: save the file in Excel first",
];
export const missing: Text = ["ontbreekt", "is missing"];
export const notAllowed: Text = ["is niet toegestaan", "is not allowed"];

export const allowedClause = (quantity: Quantity, language: Language): string =>
  `; ${say(["toegestaan", "allowed"], language)}: ${allowedValues(quantity, language)}`;

const longestQuote = 60;

/** Shortened, and without the control characters that would break a message's line or steer a terminal. */
export const quoted = (raw: string): string =>
  `"${raw.slice(0, longestQuote).replace(/\p{Cc}/gu, "␣")}${raw.length > longestQuote ? "…" : ""}"`;

export const faultOn = (quantity: Quantity, problem: (language: Language) => string): Fault => ({
  key: quantity.key,
  text: inBoth((language) => `${nameOf(quantity, language)}: ${problem(language)}`),
});

/** Names the quantity, the value and what is allowed. */
export function valueFault(quantity: Quantity, value: Scalar | Unreadable | undefined): Fault {
  const fault = faultOn(quantity, (language) => problemWith(value, language) + allowedClause(quantity, language));
  return { ...fault, isBlank: value === undefined };
}

function problemWith(value: Scalar | Unreadable | undefined, language: Language): string {
  if (value === undefined) return say(missing, language);
  if (value instanceof Unreadable) return `${quoted(value.raw)} ${say(value.problem, language)}`;
  return `${typeof value === "number" ? formatNumber(value, language) : quoted(value)} ${say(notAllowed, language)}`;
}

/** The same fault, saying where it was found. */
export const located = (fault: Fault, place: Text): Fault => ({
  ...fault,
  text: inBoth((language) => `${say(place, language)}: ${say(fault.text, language)}`),
});

/** Does some work, and says of each of its faults where it was found. */
export function within<T>(place: Text, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => located(fault, place))) : error;
  }
}

/** Makes a refusal of any other error in reading a file, with that error's message in brackets. */
export const refusingAs =
  ([nl, en]: Text) =>
  <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (error instanceof InputError) throw error;
      const { message } = error as Error;
      throw refusal([`${nl} (${message})`, `${en} (${message})`]);
    }
  };
