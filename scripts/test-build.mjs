import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const stamp = "build/tested.sha256";
const noPartOfBuild = /^(\..*|build|dist|lib|node_modules|site|test)$/;

const filesIn = (name) =>
  statSync(name).isDirectory() ? readdirSync(name).flatMap((each) => filesIn(path.join(name, each))) : [name];

function digestOf(names) {
  const hash = createHash("sha256").update(process.version);
  for (const file of names.filter(existsSync).flatMap(filesIn).sort())
    hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Builds, unless the sources and the results are byte for byte those of the last time. */
export function buildIfChanged() {
  const sources = digestOf(readdirSync(".").filter((name) => !noPartOfBuild.test(name)));
  const state = () => `${sources} ${digestOf(["dist", "lib"])}`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === state()) return;
  execSync("npm run --silent build", { stdio: "inherit" });
  mkdirSync(path.dirname(stamp), { recursive: true });
  writeFileSync(stamp, state());
}
