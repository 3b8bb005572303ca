// Builds the command into lib/.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("lib", { recursive: true, force: true });
await build({
  entryPoints: { cli: "src/cli/main.ts" },
  outdir: "lib",
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  charset: "utf8",
  logLevel: "warning",
});
