import { readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import type { Case } from "../engine/case";
import { resultTables } from "../engine/report";
import { say, type Text } from "../formula/language";
import { checkFileSize } from "../input/limits";
import { columnNames, readRows } from "../input/table/rows";
import type { Tell } from "../input/table/skipped";
import { InputError, located, quoted, refusal } from "../method/fault";
import type { Measure } from "../method/ground/site";
import { reports } from "../reports/reports";
import { casesIn, gridIn } from "../sheet/files";
import type { OpenedSheet } from "../sheet/stored/open";
import { placingFor, withEntry } from "../site/measure";
import { version } from "../version";
import type { Invocation } from "./command";

const problems: Record<string, Text> = {
  ENOENT: ["bestaat niet, of de map ervan niet", "does not exist, or its folder does not"],
  EISDIR: ["is een map, geen bestand", "is a folder, not a file"],
  EEXIST: ["bestaat al; gebruik --force om het te overschrijven", "exists already; use --force to overwrite it"],
  EACCES: ["geen toegang", "access is denied"],
};

function fileRefusal(path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const [nl, en] = problems[code] ?? [message, message];
  return refusal([`${path}: ${nl}`, `${path}: ${en}`]);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size);
    return await readFile(path);
  } catch (error) {
    throw error instanceof InputError ? error : fileRefusal(path, error);
  }
}

/** Each table with results has an option of its own name. */
const tableOptions = [...new Set(reports.flatMap(resultTables).map(({ name }) => name))];

export const caseOptions = Object.fromEntries(
  ["sheet", ...tableOptions].map((name) => [name, { type: "string" } as const]),
);

/** Notes go with the errors, so that what a command prints for a program stays as it is. */
export const teller =
  ({ terminal, language }: Invocation): Tell =>
  (note) =>
    terminal.error(`${say(note, language)}\n`);

/** Reads a file, and puts its path before each note and each fault. */
export async function fromFile<T>(
  path: string,
  tell: Tell,
  read: (bytes: Uint8Array, tell: Tell) => T | Promise<T>,
): Promise<T> {
  const bytes = await readBytes(path);
  try {
    return await read(bytes, (text) => tell(located({ text }, [path, path]).text));
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.faults.map((fault) => located(fault, [path, path])))
      : error;
  }
}

interface Loading {
  checkSheet?(sheet: OpenedSheet): void;
  /** Where a bore is to lie in its survey. A file of crossings is in the survey's chainages. */
  measureFor?(own: Case): Measure;
}

/** The case in a case file or in a workbook, with the tables that the options name in the place of its own. */
export async function loadCase(invocation: Invocation, { checkSheet, measureFor }: Loading = {}): Promise<Case> {
  const { input: own, sheet: opened } = await onlyCase(invocation);
  if (opened) checkSheet?.(opened);
  const input = measureFor ? withEntry(own, measureFor(own)) : own;

  // A case file has no sheets, so the option is then about the table.
  const sheet = opened ? undefined : (invocation.options.sheet as string | undefined);
  const tables = { ...input.tables };
  for (const name of tableOptions) {
    const path = invocation.options[name];
    if (typeof path !== "string") continue;
    const table = resultTables(input.report).find((each) => each.name === name);
    if (!table) {
      const [nl, en] = reports.flatMap(resultTables).find((each) => each.name === name)?.quantity.label ?? [];
      const { id } = input.report;
      throw refusal([`--${name}: het rapport ${id} heeft geen ${nl}`, `--${name}: the report ${id} has no ${en}`]);
    }

    tables[name] = await fromFile(path, teller(invocation), async (bytes, tell) =>
      readRows(await gridIn(bytes, columnNames(table), tell, sheet), table, tell, placingFor(input, name, tell)),
    );
  }
  return { ...input, tables };
}

async function onlyCase({
  file,
  options,
  language,
  terminal,
}: Invocation): Promise<{ input: Case; sheet?: OpenedSheet }> {
  const [first, ...others] = await casesIn(await readBytes(file), options.sheet as string | undefined);
  if (first?.sheet && !first.sheet.isCurrent && others.length === 0) {
    const from = first.sheet.marker.version;
    const note: Text = [
      `Het blad komt uit versie ${from}; hier rekent versie ${version}. nen3650 verify toont wat dat verandert.\n`,
      `The sheet comes from version ${from}; version ${version} calculates here. nen3650 verify shows what that changes.\n`,
    ];
    terminal.error(say(note, language));
  }
  if (first && others.length === 0) return first;
  const names = [first, ...others].map((each) => quoted(each?.sheet?.snapshot.name ?? "")).join(", ");
  throw refusal([
    `de werkmap heeft meer rapporten; kies met --sheet uit: ${names}`,
    `the workbook has several reports; choose with --sheet from: ${names}`,
  ]);
}

/** Writes a file that is not there yet. Replacing one goes through a rename, so that a failure leaves it whole. */
export async function writeNew(path: string, content: Uint8Array | string, replace: boolean): Promise<void> {
  const target = replace ? `${path}.${process.pid}.tmp` : path;
  try {
    await writeFile(target, content, { flag: "wx" });
    if (replace) await rename(target, path);
  } catch (error) {
    if (replace) await rm(target, { force: true });
    throw fileRefusal(path, error);
  }
}
