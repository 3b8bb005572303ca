import { formatNumber, inBoth, say, type Text } from "./language";

export type Wording = (shown: (value: number, decimals?: number) => string) => Text;

/** A text whose numbers have each language's decimal sign. They are rounded, to two decimals unless told. */
export const worded = (wording: Wording): Text =>
  inBoth((language) =>
    say(
      wording((value, decimals = 2) => formatNumber(Number(value.toFixed(decimals)), language)),
      language,
    ),
  );

const mostNamed = 5;

/** The first few, and how many more there are. */
export const someOf = (items: readonly string[], separator = ", "): string =>
  items.slice(0, mostNamed).join(separator) + (items.length > mostNamed ? ` (+${items.length - mostNamed})` : "");
