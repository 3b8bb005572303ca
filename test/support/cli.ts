import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "./lifetime";

/** Runs the built command. */
export const nen3650 = (...args) =>
  spawnSync(process.execPath, ["bin/nen3650.js", ...args], { encoding: "utf8", maxBuffer: 2 ** 30 });

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "nen3650-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes text, bytes or JSON to a file that lasts for one test. */
export function scratchFile(content, name = "case.json") {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content));
  return file;
}
