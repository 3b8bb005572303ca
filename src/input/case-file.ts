import { inBoth, say, type Text } from "../formula/language";
import type { Scalar } from "../formula/tree";
import { type Fault, faultOn, InputError, located, refusal, Unreadable } from "../method/fault";
import { isYesNo } from "../method/quantity";
import { type Case, type Entries, isBlankRow } from "../reports/case";
import { type InputDefinition, locations } from "../reports/definition";
import type { Report } from "../reports/report";
import { reports, reportWithId } from "../reports/reports";
import { rowWord, validate } from "../reports/validate";
import { unknownKey } from "./keys";
import { type DecimalSign, decimalSignOf } from "./number";
import { readValue } from "./value";

export const caseFormat = 1;

export type Fields = Record<string, unknown>;

/** A case as it is stored. Values may be numbers, text or booleans; see docs/case-files.md. */
export interface CaseFile {
  readonly format: number;
  readonly report: string;
  readonly input: Fields;
  readonly locations?: readonly Fields[];
}

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const inputsOf = (report: Report): InputDefinition[] => report.groups.flatMap((group) => group.inputs);

export const tablesOf = (report: Report): InputDefinition[] => inputsOf(report).filter(({ columns }) => columns);

/** Fills in what a file may leave out though a sheet may not. An explicit null stays blank. */
export function withFileDefaults(inputs: readonly InputDefinition[], entries: Entries): Entries {
  let filled = entries;
  for (const { quantity, fileDefault } of inputs) {
    if (!fileDefault?.alongside.some((key) => entries[key] !== undefined) || quantity.key in entries) continue;
    filled = { ...filled, [quantity.key]: entries[fileDefault.from] };
  }
  return filled;
}

function readEntries(
  inputs: readonly InputDefinition[],
  fields: Fields,
  report: (fault: Fault) => void,
  sign?: DecimalSign,
): Entries {
  const entries: Record<string, Entries[string]> = {};
  for (const [key, raw] of Object.entries(fields)) {
    const input = inputs.find(({ quantity }) => quantity.key === key);
    if (!input)
      report(
        unknownKey(
          key,
          inputs.map(({ quantity }) => quantity.key),
        ),
      );
    else if (!input.columns) entries[key] = readValue(input.quantity, raw, sign);
  }
  return withFileDefaults(inputs, entries);
}

function readTable(
  { quantity, columns = [] }: InputDefinition,
  rows: unknown,
  faults: Fault[],
  sign?: DecimalSign,
): Entries[] {
  if (rows === undefined || rows === null) return [];
  if (!Array.isArray(rows) || !rows.every(isFields)) {
    const keys = columns.map((column) => column.quantity.key).join(", ");
    const problem: Text = [`moet een lijst van objecten zijn, met ${keys}`, `must be a list of objects, with ${keys}`];
    faults.push(faultOn(quantity, (language) => say(problem, language)));
    return [];
  }
  return rows.map((row, index) => {
    const place = inBoth((language) => `${say(quantity.label, language)}, ${say(rowWord, language)} ${index + 1}`);
    return readEntries(columns, row, (fault) => faults.push(located(fault, place)), sign);
  });
}

function reportOf(file: Fields, faults: Fault[]): Report {
  const shown = (value: unknown): string => JSON.stringify(value) ?? "–";
  const report = reportWithId(file.report);
  const before = faults.length;
  if (file.format !== caseFormat) {
    const format = shown(file.format);
    faults.push({
      text: [
        `format: ${format} kan deze versie niet lezen; toegestaan: ${caseFormat}`,
        `format: this version cannot read ${format}; allowed: ${caseFormat}`,
      ],
    });
  }
  if (!report) {
    const ids = reports.map(({ id }) => id).join(", ");
    const id = shown(file.report);
    faults.push({
      text: [`report: ${id} bestaat niet; toegestaan: ${ids}`, `report: ${id} does not exist; allowed: ${ids}`],
    });
  }
  if (!isFields(file.input))
    faults.push({ text: ["input: moet een object met de invoer zijn", "input: must be an object with the inputs"] });
  if (!report || faults.length > before) throw new InputError(faults);
  return report;
}

/** Reads a case. Where its structure is wrong, the InputError lists the faults in its values too. */
export function readCase(file: unknown): Case {
  if (!isFields(file)) {
    throw refusal([
      "een invoerbestand is een JSON-object met format, report en input",
      "a case file is a JSON object with format, report and input",
    ]);
  }
  // A table may stand in the input or beside it.
  const tableKeys = reports.flatMap(tablesOf).map(({ quantity }) => quantity.key);
  const topKeys = ["format", "report", "input", ...tableKeys];
  const faults = Object.keys(file)
    .filter((key) => !topKeys.includes(key))
    .map((key) => unknownKey(key, topKeys));
  const report = reportOf(file, faults);
  const fields = { ...(file.input as Fields) };
  for (const key of tableKeys.filter((name) => file[name] !== undefined)) {
    if (key in fields)
      faults.push({ text: [`${key}: staat zowel in als naast input`, `${key}: stands both in and beside input`] });
    fields[key] = file[key];
  }

  const cells = Object.values(fields).flatMap((value) =>
    Array.isArray(value) ? value.filter(isFields).flatMap(Object.values) : value,
  );
  const sign = decimalSignOf(cells);
  const read: Case = {
    report,
    input: readEntries(inputsOf(report), fields, (fault) => faults.push(fault), sign),
    tables: Object.fromEntries(
      tablesOf(report).map((table) => [table.quantity.key, readTable(table, fields[table.quantity.key], faults, sign)]),
    ),
  };
  if (faults.length) throw new InputError([...faults, ...validate(read).faults]);
  return read;
}

export function parseCase(text: string): Case {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    throw refusal([`het bestand is geen geldige JSON: ${message}`, `the file is not valid JSON: ${message}`]);
  }
  return readCase(file);
}

function writeEntries(inputs: readonly InputDefinition[], entries: Entries): Fields {
  const present = Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));
  const defaulted = withFileDefaults(inputs, present);
  const stored = (input: InputDefinition, value: Scalar | Unreadable): unknown =>
    value instanceof Unreadable ? value.raw : isYesNo(input.quantity) ? value === "ja" : value;
  return Object.fromEntries(
    inputs.flatMap((input) => {
      const { key } = input.quantity;
      const value = entries[key];
      // Null keeps a blank from taking its default when the file is opened.
      return value !== undefined ? [[key, stored(input, value)]] : key in defaulted ? [[key, null]] : [];
    }),
  );
}

export function writeCase({ report, input, tables }: Case): CaseFile {
  const filled = tablesOf(report).flatMap(({ quantity, columns = [] }) => {
    const rows = (tables[quantity.key] ?? []).filter((row) => !isBlankRow(row));
    return rows.length ? [[quantity.key, rows.map((row) => writeEntries(columns, row))] as const] : [];
  });
  const { [locations]: rows, ...others } = Object.fromEntries(filled);
  return {
    format: caseFormat,
    report: report.id,
    input: { ...writeEntries(inputsOf(report), input), ...others },
    ...(rows && { locations: rows }),
  };
}
