import type { Text } from "../src/formula/language";
import { element } from "./dom";
import type { OutgoingFile } from "./workbook";

export const safeFileName = (name: string): string => name.replace(/[\p{Cc}\\/:*?"<>|]/gu, "_").replace(/^[\s.]+/, "");

/** Hands a file to the browser's own download, which never overwrites unasked, and never tells how it went. */
export function download({ name, content }: OutgoingFile): Text {
  const safeName = safeFileName(name);
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  element("a", { href, download: safeName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return [
    `"${safeName}" is aan de browser doorgegeven. Kijk bij uw downloads of het er staat.`,
    `"${safeName}" is handed to the browser. Look in your downloads to see whether it is there.`,
  ];
}
