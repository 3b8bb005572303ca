import { deflateSync, inflateSync } from "fflate";
import type { OutgoingFile } from "../workbook";

// A file travels to the save page in the fragment of its address, which a browser sends to no server,
// or as the same text by way of the clipboard.

export const base64Of = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export const fragmentOf = ({ name, content }: OutgoingFile): string =>
  new URLSearchParams({ name, size: String(content.length), data: base64Of(deflateSync(content)) }).toString();

/** Our own limit, well below the 80,000 characters near which Safari is reported to stop. */
export const longestFragment = 30_000;

const largest = 50e6;

/** Nothing for an address that was cut short, or that holds a kind of file that the pane never makes. */
export function fileIn(fragment: string): OutgoingFile | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const [name, size] = [fields.get("name") ?? "", Number(fields.get("size"))];
  if (!/\.(json|docx|xlsx)$/.test(name) || !(size > 0 && size < largest)) return undefined;
  try {
    const packed = Uint8Array.from(atob(fields.get("data") ?? ""), (character) => character.charCodeAt(0));
    const content = inflateSync(packed, { out: new Uint8Array(size + 1) });
    return content.length === size ? { name, content } : undefined;
  } catch {
    return undefined;
  }
}
