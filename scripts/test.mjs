// Builds, then runs every test that this machine can. In CI, a test that cannot run is a failure.
// With --release it runs test/release/ instead: the package installs and the largest sheets.
import { spawnSync } from "node:child_process";
import { programs } from "./programs.mjs";
import { buildIfChanged } from "./test-build.mjs";

const isRelease = process.argv[2] === "--release";
const options = process.argv.slice(isRelease ? 3 : 2);

/** Only root on a Debian-like system can install without asking the user for anything. */
function tryToInstall(packages) {
  if (process.platform !== "linux" || process.getuid() !== 0) return;
  const quiet = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  spawnSync("apt-get", ["update", "-qq"], quiet);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], quiet);
}

const absent = () => programs.filter(({ find }) => !isRelease && !find());
if (absent().length) tryToInstall(absent().flatMap(({ packages }) => packages));
const skipped = absent();

buildIfChanged();
const selection = isRelease
  ? ["--roots=test/release"]
  : ["test/release", ...skipped.map(({ tests }) => tests)].map((folder) => `--testPathIgnorePatterns=${folder}/`);
// Sheets make much short-lived garbage. The workers inherit the room for it.
const jest = ["--max-semi-space-size=64", "node_modules/jest/bin/jest.js", ...options, ...selection];
const { status } = spawnSync(process.execPath, jest, { stdio: "inherit" });

if (!isRelease && !process.env.CPT_SAMPLES)
  console.error(
    "SKIPPED the public cone tests of test/input/cpt.test.ts: set CPT_SAMPLES to a folder that holds them.",
  );
for (const { name, tests } of skipped)
  console.error(`SKIPPED ${tests}/: ${name} was not found, and could not be installed.`);
process.exit(skipped.length && process.env.CI ? 1 : (status ?? 1));
