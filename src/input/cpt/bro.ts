import type { Text } from "../../formula/language";
import { InputError, quoted, refusal } from "../../method/fault";
import { xmlParser } from "../xml";
import {
  badRowLength,
  badValue,
  checkRowCount,
  fileNumber,
  notAConeTest,
  otherTests,
  positionAt,
  type RawRow,
  type RawTest,
} from "./cone-test";

/** Every record has all 25 parameters, in a fixed order. */
const recordLength = 25;
const places: Record<keyof RawRow, number> = { length: 0, depth: 1, qc: 3, fs: 18, Rf: 24 };
const voidValue = -999999;

/** The elements that are read, each by its own name and its parent's. */
const wanted = [
  "cptResult/values",
  "deliveredVerticalPosition/offset",
  "deliveredVerticalPosition/verticalDatum",
  "trajectory/predrilledDepth",
  "location/pos",
] as const;

interface Document {
  readonly texts: Partial<Record<(typeof wanted)[number], string>>;
  readonly counts: Map<string, number>;
  encoding: Record<string, string>;
}

function scan(text: string): Document {
  const document: Document = { texts: {}, counts: new Map(), encoding: {} };
  const path: string[] = [];
  const parser = xmlParser({
    open(name, attributes) {
      document.counts.set(name, (document.counts.get(name) ?? 0) + 1);
      if (name === "TextEncoding" && path.at(-2) === "cptResult") document.encoding = attributes;
      path.push(name);
    },
    text(more) {
      const key = wanted.find((each) => each === `${path.at(-2)}/${path.at(-1)}`);
      // The standardised location has the same elements, in degrees.
      if (key === "location/pos" && path.at(-3) !== "deliveredLocation") return;
      if (key) document.texts[key] = (document.texts[key] ?? "") + more;
    },
    close: () => void path.pop(),
  });
  try {
    parser.write(text.trimStart());
    parser.close();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    throw refusal([`het bestand is geen geldige XML (${message})`, `the file is not valid XML (${message})`]);
  }
  return document;
}

function rowsOf(values: string, { blockSeparator, tokenSeparator, decimalSeparator }: Document["encoding"]): RawRow[] {
  const records = values.split(blockSeparator || ";").filter((record) => record.trim() !== "");
  checkRowCount(records.length);
  return records.map((record, index) => {
    const tokens = record.split(tokenSeparator || ",");
    if (tokens.length !== recordLength) throw badRowLength(index + 1, tokens.length, recordLength);
    const entries = Object.entries(places).flatMap(([key, place]) => {
      const value = fileNumber(tokens[place]?.replace(decimalSeparator || ".", "."));
      if (value === undefined) throw badValue(index + 1, tokens[place] ?? "");
      return value === voidValue ? [] : [[key, value]];
    });
    return Object.fromEntries(entries) as RawRow;
  });
}

const flemishTest: Text = [
  "het bestand is een sondering van de Vlaamse DOV, en dat formaat wordt niet gelezen; gebruik haar GEF-bestand, of typ de lagen zelf",
  "the file is a cone penetration test of the Flemish DOV, a format that is not read; use its GEF file, or type the layers yourself",
];

/** Reads a cone penetration test of the Basisregistratie Ondergrond. */
export function readBro(text: string): RawTest {
  const { texts, counts, encoding } = scan(text);
  const tests = counts.get("cptResult") ?? 0;
  if (tests > 1)
    throw refusal([
      `het bestand bevat ${tests} sonderingen; toegestaan: 1`,
      `the file holds ${tests} cone penetration tests; allowed: 1`,
    ]);
  if (tests === 0) {
    const names = [...counts.keys()];
    if (counts.has("dov-schema") && counts.has("sondering")) throw refusal(flemishTest);
    if (names.some((name) => /^BHR|^borehole|^boring$/i.test(name))) throw notAConeTest(otherTests.borehole);
    const root = quoted(names[0] ?? "");
    throw notAConeTest(
      counts.has("disResult") ? otherTests.dissipation : [`andere XML (${root})`, `other XML (${root})`],
    );
  }
  const datum = texts["deliveredVerticalPosition/verticalDatum"]?.trim();
  return {
    rows: rowsOf(texts["cptResult/values"] ?? "", encoding),
    groundLevel: fileNumber(texts["deliveredVerticalPosition/offset"]),
    datum: datum === "NAP" ? undefined : datum,
    position: positionAt(...(texts["location/pos"] ?? "").trim().split(/\s+/).map(fileNumber)),
    predrilled: fileNumber(texts["trajectory/predrilledDepth"]),
  };
}
