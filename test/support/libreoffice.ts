import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findLibreOffice } from "../../scripts/programs.mjs";
import { scratchFolder } from "./cli";
import { onFileFinished } from "./lifetime";

/** LibreOffice keeps a file's stored values unless this is set. */
const alwaysRecalculate = `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>`;

let profile;

/** One for all tests of a file, since LibreOffice starts twice to fill a new one. */
function newProfile() {
  const folder = scratchFolder(onFileFinished);
  mkdirSync(path.join(folder, "user"));
  writeFileSync(path.join(folder, "user/registrymodifications.xcu"), alwaysRecalculate);
  return pathToFileURL(folder);
}

/** Converts files in one run, and gives the paths of the results. */
export function convert(files, format, from = "xlsx") {
  const folder = scratchFolder();
  files.forEach((bytes, index) => writeFileSync(path.join(folder, `${index}.${from}`), bytes));
  const options = [
    `-env:UserInstallation=${(profile ??= newProfile())}`,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    "out",
  ];
  execFileSync(findLibreOffice(), [...options, ...files.map((_, index) => `${index}.${from}`)], {
    cwd: folder,
    stdio: "ignore",
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  return files.map((_, index) => path.join(folder, "out", `${index}.${format}`));
}
