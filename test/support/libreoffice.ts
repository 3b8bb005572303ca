import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findLibreOffice } from "../../scripts/programs.mjs";
import { scratchFolder } from "./cli";

/** LibreOffice keeps a file's stored values unless this is set. */
const alwaysRecalculate = `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>`;

/** Converts files in one run, and gives the paths of the results. */
export function convert(files, format, from = "xlsx") {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, "profile/user"), { recursive: true });
  writeFileSync(path.join(folder, "profile/user/registrymodifications.xcu"), alwaysRecalculate);
  files.forEach((bytes, index) => writeFileSync(path.join(folder, `${index}.${from}`), bytes));
  const options = [
    `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`,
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
