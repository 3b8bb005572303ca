import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { onTestFinished } from "./lifetime";

/** Starts the built command. Each subcommand is started at least once, and `command` serves for the rest. */
export const nen3650 = (...args) =>
  spawnSync(process.execPath, ["bin/nen3650.js", ...args], { encoding: "utf8", maxBuffer: 2 ** 30 });

/** Runs a command line in this process, which saves loading the program and warming it up. */
export async function command(...args) {
  const [out, errors] = [[], []];
  const status = await run(args, {
    out: (text) => out.push(text),
    error: (text) => errors.push(text),
    drained: async () => {},
    progress() {},
  });
  return { status, stdout: out.join(""), stderr: errors.join("") };
}

export function scratchFolder(onFinished = onTestFinished) {
  const folder = mkdtempSync(path.join(tmpdir(), "nen3650-"));
  onFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes text, bytes or JSON to a file that lasts for one test. */
export function scratchFile(content, name = "case.json") {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content));
  return file;
}
