import { quoted, refusal } from "../../method/fault";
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
  termFor,
} from "./cone-test";

/** The header's lines by keyword, each as the text after its equals sign. */
type Header = ReadonlyMap<string, readonly string[]>;

const lengthUnits = { m: 1, cm: 0.01, mm: 0.001 };
const stressUnits = { mpa: 1, "n/mm2": 1, "mn/m2": 1, kpa: 0.001, "kn/m2": 0.001 };

/** A column is known by its quantity number, never by its place or its label. */
const quantities: [key: keyof RawRow, number: number, units?: Record<string, number>][] = [
  ["length", 1, lengthUnits],
  ["qc", 2, stressUnits],
  ["fs", 3, stressUnits],
  ["Rf", 4],
  ["depth", 11, lengthUnits],
];

/** Of NAP, and also of the national grid. */
const napCode = 31000;
const predrilledVariable = 13;

function split(text: string): { header: Header; data: string } {
  const header = new Map<string, string[]>();
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const [, keyword = "", value = ""] = /^\s*#\s*(\w+)\s*(?:=(.*))?/.exec(line.replace(/^\s*"(.*)"\s*$/, "$1")) ?? [];
    const key = keyword.toUpperCase();
    if (key === "EOH") return { header, data: text.slice(index + line.length) };
    if (!header.get(key)?.push(value)) header.set(key, [value]);
  }
  throw refusal([
    "de kop van het GEF-bestand heeft geen einde (#EOH); is het bestand afgebroken?",
    "the GEF file's header has no end (#EOH); is the file cut off?",
  ]);
}

const fieldsOf = (header: Header, keyword: string): string[][] =>
  (header.get(keyword) ?? []).map((value) => value.split(",").map((field) => field.trim()));

/** A whole level with an accuracy of 0 or 1 m, as the standard has it. */
const withAccuracy = /^\s*\d+,[-+]?\d+,[01]\s*$/;

/** Of lines whose second field is a measure. A decimal comma in that would part it in two. */
const measuresOf = (header: Header, keyword: string): string[][] =>
  (header.get(keyword) ?? []).map((value) =>
    (keyword === "ZID" && withAccuracy.test(value)
      ? value
      : value.replace(/^([^,]*,\s*[-+]?\d+),(?=\d+\s*(,|$))/, "$1.")
    )
      .split(",")
      .map((field) => field.trim()),
  );

function refuseOtherKinds(header: Header): void {
  const codes = ["REPORTCODE", "PROCEDURECODE"].flatMap((keyword) => header.get(keyword) ?? []).join();
  if (/BORE/i.test(codes)) throw notAConeTest(otherTests.borehole);
  if (/DISS/i.test(codes)) throw notAConeTest(otherTests.dissipation);
  const [, other] = /GEF-(?!CPT)(\w+)/i.exec(codes) ?? [];
  if (other && !/CPT/i.test(codes)) throw notAConeTest([`een GEF-${other}-bestand`, `a GEF-${other} file`]);
}

interface Column {
  readonly key: keyof RawRow;
  readonly place: number;
  readonly factor: number;
  readonly voidValue?: number;
}

function columnsOf(header: Header): Column[] {
  const infos = fieldsOf(header, "COLUMNINFO");
  const voids = new Map(
    measuresOf(header, "COLUMNVOID").map(([place, value]) => [fileNumber(place), fileNumber(value)]),
  );
  const columns = quantities.flatMap(([key, number, units]): Column[] => {
    // A label may hold commas, so the quantity number is the last field.
    const [place, unit = ""] =
      infos.find((fields) => fields.length >= 4 && fileNumber(fields.findLast(Boolean)) === number) ?? [];
    if (place === undefined) return [];
    const name = unit
      .toLowerCase()
      .replace(/[\s(].*/, "")
      .replace("²", "2");
    const factor = !units ? 1 : Object.hasOwn(units, name) ? units[name] : undefined;
    const column = fileNumber(place) ?? 0;
    if (factor !== undefined && Number.isInteger(column) && column >= 1)
      return [{ key, factor, place: column - 1, voidValue: voids.get(column) }];
    const known = Object.keys(units ?? {}).join(", ");
    throw refusal([
      `kolom ${quoted(place)}, ${termFor(key)[0]}: de eenheid ${quoted(unit)} kan niet; toegestaan: ${known}`,
      `column ${quoted(place)}, ${termFor(key)[1]}: the unit ${quoted(unit)} is not possible; allowed: ${known}`,
    ]);
  });
  const lacking = quantities.slice(0, 2).find(([key]) => !columns.some((column) => column.key === key));
  if (!lacking) return columns;
  throw refusal([
    `het GEF-bestand heeft geen kolom met grootheid ${lacking[1]}, ${termFor(lacking[0])[0]}`,
    `the GEF file has no column with quantity ${lacking[1]}, ${termFor(lacking[0])[1]}`,
  ]);
}

function rowsOf(header: Header, data: string, columns: readonly Column[]): RawRow[] {
  const separator = (keyword: string): string => header.get(keyword)?.[0]?.trim().charAt(0) ?? "";
  const [between, end] = [separator("COLUMNSEPARATOR"), separator("RECORDSEPARATOR")];
  const needed = Math.max(...columns.map(({ place }) => place + 1));
  const expected = Math.max(needed, fileNumber(fieldsOf(header, "COLUMN")[0]?.[0]) ?? 0);
  const rows: RawRow[] = [];
  for (const [line] of (end ? data.replaceAll(end, "\n") : data).matchAll(/[^\r\n]+/g)) {
    const record = line.trim();
    // DOS marked the end of a file with this character.
    if (record === "" || record === "\x1a") continue;
    const values = between ? record.split(between) : record.split(/[\s;:|]+/);
    const number = rows.length + 1;
    checkRowCount(number);
    if (values.length < expected) throw badRowLength(number, values.length, expected);
    const row: Partial<Record<keyof RawRow, number>> = {};
    for (const { key, place, factor, voidValue } of columns) {
      const text = values[place] as string;
      // Free text may follow the last value.
      const value = fileNumber((place === expected - 1 ? text.trim().split(/[\s!]/)[0] : text)?.replace(",", "."));
      if (value === undefined) throw badValue(number, text);
      if (value !== voidValue) row[key] = value * factor;
    }
    rows.push(row);
  }
  return rows;
}

function predrilledIn(header: Header): number | undefined {
  const [, value, unit = ""] =
    measuresOf(header, "MEASUREMENTVAR").find(([id]) => fileNumber(id) === predrilledVariable) ?? [];
  const depth = fileNumber(value);
  return depth && depth * (Object.entries(lengthUnits).find(([name]) => name === unit.toLowerCase())?.[1] ?? 1);
}

export function readGef(text: string): RawTest {
  const { header, data } = split(text);
  refuseOtherKinds(header);
  const [grid, x, y] = fieldsOf(header, "XYID")[0] ?? [];
  const [system, level] = measuresOf(header, "ZID")[0] ?? [];
  return {
    rows: rowsOf(header, data, columnsOf(header)),
    groundLevel: fileNumber(level),
    position: fileNumber(grid) === napCode ? positionAt(fileNumber(x), fileNumber(y)) : undefined,
    datum: system === undefined || fileNumber(system) === napCode ? undefined : system,
    predrilled: predrilledIn(header),
  };
}
