import { formatNumber, inBoth, say, type Text } from "../formula/language";
import { type InputError, refusal } from "../method/fault";

const megabyte = 1024 * 1024;

/** Set well above what users bring, and low enough that a wrong file cannot hang the pane. */
export const limits = {
  fileBytes: 50 * megabyte,
  unpackedBytes: 500 * megabyte,
  listRows: 200_000,
  columns: 1000,
  coneTestRows: 200_000,
  zipFiles: 100,
  zipBytes: 200 * megabyte,
};

export function tooLarge(what: Text, limit: number, bytes?: number): InputError {
  return refusal(
    inBoth((language) => {
      const size = bytes === undefined ? "" : ` (${formatNumber(bytes / megabyte, language, 1)} MB)`;
      return `${say(what, language)} ${say(["is te groot", "is too large"], language)}${size}; ${say(["toegestaan", "allowed"], language)}: ${limit / megabyte} MB`;
    }),
  );
}

/** Call it before the file is read. */
export function checkFileSize(bytes: number): void {
  if (bytes > limits.fileBytes) throw tooLarge(["het bestand", "the file"], limits.fileBytes, bytes);
}

export const tooManyRows = (limit: number): InputError =>
  refusal([`het bestand heeft meer dan ${limit} rijen; splits het`, `the file has more than ${limit} rows; split it`]);
