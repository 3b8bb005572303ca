import { longestFragment } from "../save-page/link";
import type { OutgoingFile } from "../workbook";

/** A file that just fits in an address. Only a person can see whether it arrives. */
export function trialFile(): OutgoingFile {
  // Noise, so that packing gains little.
  const noise = crypto.getRandomValues(new Uint8Array(Math.floor(0.55 * longestFragment)));
  const text = Array.from(noise, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { name: "nen3650 proef.json", content: new TextEncoder().encode(JSON.stringify({ trial: text })) };
}
