import { safeSides, sources } from "../engine/help";
import type { Input, Report } from "../engine/report";
import { formatNumber, type Language, say, type Text } from "../formula/language";
import { optionLabel } from "../formula/print-text";
import { isYesNo } from "../method/quantity";
import { examples } from "./examples";

type Fields = Readonly<Record<string, unknown>>;

/** What each published calculation of this report has for an input: a value, or for a table's column their range. */
export function publishedValues(report: Report, { quantity, table }: Input, language: Language): string[] {
  return examples.flatMap(({ file, short }) => {
    const fields = file as unknown as Record<string, unknown>;
    const rows = (table ? (fields[table] ?? []) : [fields.input]) as readonly Fields[];
    const values = [...new Set(rows.map((row) => row[quantity.key]).filter((value) => value !== undefined))];
    if (file.report !== report.id || values.length === 0 || quantity.kind === "text") return [];
    const unit = quantity.unit && (quantity.unit === "°" ? "°" : ` ${quantity.unit}`);
    const ends = [...new Set([Math.min, Math.max].map((end) => end(...(values as number[]))))];
    const shown = quantity.options
      ? values
          .map((value) =>
            optionLabel(
              quantity,
              isYesNo(quantity) && typeof value === "boolean" ? (value ? "ja" : "nee") : (value as string),
              language,
            ),
          )
          .join(", ")
      : ends.map((end) => formatNumber(end, language)).join(say([" tot ", " to "], language)) + unit;
    return [`${shown} (${say(short, language)})`];
  });
}

const publishedLead: Text = [
  "In gepubliceerde rapporten, en dus geen normwaarde: ",
  "In published reports, and so no norm value: ",
];

/** The help as sentences: the meaning, the safe side, the source, and any published values. */
export function helpLines(report: Report, input: Input, language: Language): string[] {
  const { meaning, safe, source } = input.definition.help;
  const published = publishedValues(report, input, language);
  return [
    ...[meaning, safeSides[safe], sources[source]].map((text) => say(text, language)),
    ...(published.length ? [`${say(publishedLead, language)}${published.join("; ")}.`] : []),
  ];
}

/** Excel takes 255 characters in a cell's prompt, so this has as many whole sentences as fit. */
export const promptFor = (report: Report, input: Input, language: Language): string =>
  helpLines(report, input, language).reduce((text, line) =>
    text.length + line.length < 255 ? `${text} ${line}` : text,
  );
