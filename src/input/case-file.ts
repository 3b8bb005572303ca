import { assumedInputs, type Case, confirmedInputs, type Entries, isBlankRow } from "../engine/case";
import type { InputDefinition } from "../engine/definition";
import type { Report } from "../engine/report";
import { rowPlace, validate } from "../engine/validate";
import { say, type Text } from "../formula/language";
import type { Scalar } from "../formula/tree";
import { type Fault, faultOn, InputError, located, refusal, Unreadable } from "../method/fault";
import { material } from "../method/pipe/catalogue";
import { isYesNo } from "../method/quantity";
import { reports, reportWithId } from "../reports/reports";
import { withFileDefaults } from "./file-defaults";
import { parseJson } from "./json";
import { type Named, Names } from "./keys";
import { decimalSignOf, type EachNumber, readNamed } from "./named-value";
import type { DecimalSign } from "./number";
import { withPipeWords } from "./pipe-words";
import { readSite, writeSite } from "./site";
import { unknownKey } from "./unknown-key";

export const caseFormat = 1;

export type Fields = Record<string, unknown>;

/** A case as it is stored. Values may be numbers, text or booleans; see docs/command-line.md. */
export interface CaseFile {
  readonly format: number;
  readonly report: string;
  readonly input: Fields;
  readonly segments?: readonly Fields[];
  readonly locations?: readonly Fields[];
  readonly site?: Fields;
  readonly assumed?: Fields;
  readonly confirmed?: Fields;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const inputsOf = (report: Report): InputDefinition[] => report.groups.flatMap((group) => group.inputs);

export const tablesOf = (report: Report): InputDefinition[] => inputsOf(report).filter(({ columns }) => columns);

const namesByInputs = new WeakMap<object, Names>();

function namesOf(owner: object, inputs: readonly InputDefinition[]): Names {
  if (!namesByInputs.has(owner)) namesByInputs.set(owner, new Names(inputs.map(({ quantity }) => quantity)));
  return namesByInputs.get(owner) as Names;
}

/** The fields by the key of the input that each names. */
function namedFields(
  names: Names,
  fields: Fields,
  report: (fault: Fault) => void,
): Map<string, { named: Named; raw: unknown }> {
  const found = new Map<string, { named: Named; raw: unknown }>();
  for (const [text, raw] of Object.entries(fields)) {
    const named = names.find(text);
    if (!named || named.fault) report(named?.fault ?? names.unknown(text));
    else if (found.has(named.quantity.key)) report(faultOn(named.quantity, (language) => say(twice, language)));
    else found.set(named.quantity.key, { named, raw });
  }
  return found;
}

const twice: Text = ["is twee keer opgegeven", "is given twice"];

const givenTwice = (key: string): Fault => ({
  key,
  text: [`${key}: ${twice[0]}`, `${key}: ${twice[1]}`],
});

function entriesOf(
  inputs: readonly InputDefinition[],
  fields: ReturnType<typeof namedFields>,
  sign?: DecimalSign,
): Entries {
  const values = [...fields]
    .filter(([, { named }]) => named.quantity.kind !== "table")
    .map(([key, { named, raw }]) => [key, readNamed(named, raw, sign)]);
  const entries = Object.fromEntries(values) as Entries;
  const hasPipe = inputs.some(({ quantity }) => quantity === material);
  return withFileDefaults(inputs, hasPipe ? withPipeWords(entries, sign) : entries);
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
    const place = rowPlace(quantity, index);
    return entriesOf(
      columns,
      namedFields(namesOf(columns, columns), row, (fault) => faults.push(located(fault, place))),
      sign,
    );
  });
}

const textOf = (value: unknown): string => (typeof value === "object" ? "" : String(value));

function reportOf(file: Fields, faults: Fault[]): Report {
  const shown = (value: unknown): string => JSON.stringify(value) ?? "–";
  const report = reportWithId(textOf(file.report).trim().toLowerCase());
  const before = faults.length;
  if (textOf(file.format).trim() !== String(caseFormat)) {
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

/** What is given for numbers. A name such as "1.2" says nothing of the decimal sign. */
function visitNumbers(named: Named, raw: unknown, visit: Parameters<EachNumber>[0]): void {
  const { kind, columns } = named.quantity;
  if (kind === "number") visit(named, raw);
  if (!columns || !Array.isArray(raw)) return;
  const names = new Names(columns);
  for (const [text, value] of raw.filter(isFields).flatMap(Object.entries)) {
    const column = names.find(text);
    if (column) visitNumbers(column, value, visit);
  }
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
  const topKeys = [
    "format",
    "report",
    "site",
    "assumed",
    "confirmed",
    "input",
    ...reports.flatMap(tablesOf).map(({ quantity }) => quantity.key),
  ];
  const faults: Fault[] = [];
  const top: Fields = {};
  for (const [text, value] of Object.entries(file)) {
    const key = text.trim().toLowerCase();
    if (!topKeys.includes(key) || key in top)
      faults.push(topKeys.includes(key) ? givenTwice(key) : unknownKey(text, topKeys));
    else top[key] = value;
  }
  const report = reportOf(top, faults);
  const beside = Object.entries(top).filter(([key]) => topKeys.indexOf(key) > topKeys.indexOf("input"));
  for (const [key] of beside) if (key in (top.input as Fields)) faults.push(givenTwice(key));
  const all = { ...(top.input as Fields), ...Object.fromEntries(beside) };
  const fields = namedFields(namesOf(report, inputsOf(report)), all, (fault) => faults.push(fault));

  const sign = decimalSignOf((visit) => fields.forEach(({ named, raw }) => visitNumbers(named, raw, visit)));
  function marksIn(key: "assumed" | "confirmed"): Partial<Case> {
    const marks = top[key];
    if (!isFields(marks)) return {};
    return {
      [key]: entriesOf(
        [],
        namedFields(namesOf(report, inputsOf(report)), marks, (fault) => faults.push(fault)),
        sign,
      ),
    };
  }
  const read: Case = {
    report,
    input: entriesOf(inputsOf(report), fields, sign),
    tables: Object.fromEntries(
      tablesOf(report).map((table) => [
        table.quantity.key,
        readTable(table, fields.get(table.quantity.key)?.raw, faults, sign),
      ]),
    ),
    ...marksIn("assumed"),
    ...marksIn("confirmed"),
    ...(top.site !== undefined && top.site !== null && { site: readSite(top.site) }),
  };
  if (read.site && !report.route)
    faults.push({
      text: [`site: het rapport ${report.id} heeft geen profiel`, `site: the report ${report.id} has no profile`],
    });
  if (faults.length) throw new InputError([...faults, ...validate(read).faults]);
  return read;
}

export const parseCase = (text: string): Case => readCase(parseJson(text));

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

export function writeCase(whole: Case): CaseFile {
  const { report, input, tables, site } = whole;
  const [assumed = [], confirmed = []] = [assumedInputs, confirmedInputs].map((marked) =>
    marked(whole).map(({ definition }) => definition),
  );
  const written = (isBeside: boolean): Fields =>
    Object.fromEntries(
      tablesOf(report).flatMap(({ quantity, columns = [], rowLabel }) => {
        const rows = (tables[quantity.key] ?? []).filter((row) => !isBlankRow(row));
        const isWritten = rows.length > 0 && isBeside === (rowLabel !== undefined);
        return isWritten ? [[quantity.key, rows.map((row) => writeEntries(columns, row))]] : [];
      }),
    );
  return {
    format: caseFormat,
    report: report.id,
    input: { ...writeEntries(inputsOf(report), input), ...written(false) },
    ...written(true),
    ...(assumed.length > 0 && { assumed: writeEntries(assumed, input) }),
    ...(confirmed.length > 0 && { confirmed: writeEntries(confirmed, input) }),
    ...(site && { site: JSON.parse(JSON.stringify(writeSite(site))) as Fields }),
  };
}
