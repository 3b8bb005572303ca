// Installs the dependencies if they are missing or outdated. It uses nothing but Node, so it runs in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesIn = (file) => JSON.parse(readFileSync(file, "utf8")).packages;
const record = "node_modules/.package-lock.json";
const installed = existsSync(record) ? packagesIn(record) : {};
const outdated = Object.entries(packagesIn("package-lock.json")).some(
  ([path, { version, optional, peer }]) => path && !optional && !peer && installed[path]?.version !== version,
);

if (outdated) execSync("npm ci --include=dev", { stdio: "inherit" });
