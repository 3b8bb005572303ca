// Runs the tests that need no build, no spreadsheet engine and no other program.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const slowSupport =
  /support\/(browser|cli|excel-stand-in|growth|libreoffice|older-sheets|scratch-sheet|sheets|univer|xlsx)"|dist\/|child_process/;

const files = readdirSync("test", { recursive: true })
  .map((file) => path.join("test", file))
  .filter((file) => file.endsWith(".test.ts") && !slowSupport.test(readFileSync(file, "utf8")));

const jest = ["node_modules/jest/bin/jest.js", ...process.argv.slice(2), "--runTestsByPath", ...files];
process.exit(spawnSync(process.execPath, jest, { stdio: "inherit" }).status ?? 1);
