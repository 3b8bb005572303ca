import { readFile } from "node:fs/promises";
import type { Text } from "../formula/language";
import { parseCase } from "../input/case-file";
import { refusal } from "../method/fault";
import type { Case } from "../reports/case";

const problems: Record<string, Text> = {
  ENOENT: ["bestaat niet", "does not exist"],
  EISDIR: ["is een map, geen bestand", "is a folder, not a file"],
  EACCES: ["geen toegang", "access is denied"],
};

export function fileRefusal(path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const [nl, en] = problems[code] ?? [message, message];
  return refusal([`${path}: ${nl}`, `${path}: ${en}`]);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

export async function loadCase(path: string): Promise<Case> {
  return parseCase(new TextDecoder().decode(await readBytes(path)));
}
