import { formatNumber, type Language, say, type Text } from "./language";
import { parse, type Scope } from "./parse";
import { formatValue, isTerm, notationOf } from "./print-text";
import type { Notation, Tree, Value } from "./tree";

/** A sentence with values in it, per language. */
export type Message = Readonly<Record<Language, readonly (string | Tree)[]>>;

/** Reads a text in which each `{formula}` stands for its value. */
export function parseMessage(text: Text, scope: Scope): Message {
  const parts = (language: Language): (string | Tree)[] =>
    say(text, language)
      .split(/[{}]/)
      .map((part, index) => (index % 2 ? parse(part, scope) : part));
  return { nl: parts("nl"), en: parts("en") };
}

export const treesIn = (message: Message): Tree[] => message.nl.filter((part) => typeof part !== "string");

/** A value that is rounded in so many words keeps its decimals. */
export function notationIn(part: Tree): Notation {
  const decimals = part.kind === "builtin" && part.name === "round" ? part.args[1] : undefined;
  const precision = decimals?.kind === "constant" ? (decimals.value as number) : 2;
  return isTerm(part) ? notationOf(part) : { symbol: "", precision };
}

/** Writes the sentence. Numbers lose their trailing zeros. */
export function writeMessage(message: Message, language: Language, valueOf: (tree: Tree) => Value): string {
  return message[language]
    .map((part) => {
      if (typeof part === "string") return part;
      const [value, notation] = [valueOf(part), notationIn(part)];
      if (typeof value !== "number" || notation.options) return formatValue(value, notation, language);
      return formatNumber(Number(formatNumber(value, "en", messageDecimals(notation))), language);
    })
    .join("");
}

/** One decimal more than in a table, so that two values which a message compares rarely look equal. */
export const messageDecimals = ({ precision }: Notation): number => (typeof precision === "number" ? precision + 1 : 8);
