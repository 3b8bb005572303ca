import { readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { say, type Text } from "../formula/language";
import { checkFileSize } from "../input/limits";
import { columnNames, readRows } from "../input/table/rows";
import { InputError, located, quoted, refusal } from "../method/fault";
import type { Case } from "../engine/case";
import { resultTables } from "../engine/report";
import { casesIn, gridIn } from "../sheet/files";
import type { Invocation } from "./command";
import { version } from "../version";
import { reports } from "../reports/reports";
import type { OpenedSheet } from "../sheet/stored/open";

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

/** Reads a file, and puts its path before each fault. */
export async function fromFile<T>(path: string, read: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  const bytes = await readBytes(path);
  try {
    return await read(bytes);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.faults.map((fault) => located(fault, [path, path])))
      : error;
  }
}

/** The case in a case file or in a workbook, with the tables that the options name in the place of its own. */
export async function loadCase(invocation: Invocation, checkSheet?: (sheet: OpenedSheet) => void): Promise<Case> {
  const { input, sheet: opened } = await onlyCase(invocation);
  if (opened) checkSheet?.(opened);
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
    tables[name] = await fromFile(path, async (bytes) =>
      readRows(await gridIn(bytes, columnNames(table), sheet), table),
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
