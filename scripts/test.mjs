// Builds, then runs every test that this machine can. In CI, a test that cannot run is a failure.
import { execSync, spawnSync } from "node:child_process";
import { programs } from "./programs.mjs";

/** Only root on a Debian-like system can install without asking the user for anything. */
function tryToInstall(packages) {
  if (process.platform !== "linux" || process.getuid() !== 0) return;
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], options);
}

const absent = () => programs.filter(({ find }) => !find());
if (absent().length) tryToInstall(absent().flatMap(({ packages }) => packages));
const skipped = absent();

execSync("npm run --silent build", { stdio: "inherit" });
const exclusions = skipped.map(({ tests }) => `--testPathIgnorePatterns=${tests}/`);
const { status } = spawnSync(
  process.execPath,
  ["node_modules/jest/bin/jest.js", ...process.argv.slice(2), ...exclusions],
  { stdio: "inherit" },
);

for (const { name, tests } of skipped)
  console.error(`SKIPPED ${tests}/: ${name} was not found, and could not be installed.`);
process.exit(skipped.length && process.env.CI ? 1 : (status ?? 1));
