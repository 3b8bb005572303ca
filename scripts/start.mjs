// Sideloads the add-in where Excel is installed, and serves the sandbox otherwise or with --sandbox.
import { execSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { logErrorMessage, parseNumber } from "office-addin-cli";
import { serve } from "./serve.mjs";
import { runSideloading } from "./sideload.mjs";

/** The port in manifest.xml. */
const manifestPort = 3000;

function hasExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  const key = "HKLM\\SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";
  return process.platform === "win32" && spawnSync("reg", ["query", key]).status === 0;
}

async function sideload() {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  await serve("dist", { port: manifestPort, tls: await getHttpsServerOptions() });
  console.log(`Serving the add-in on https://localhost:${manifestPort}/ and starting Excel. Ctrl+C stops both.`);
  void runSideloading("npx office-addin-debugging start manifest.xml desktop --app excel --no-debug");
  process.once("SIGINT", () => {
    spawnSync("npx office-addin-debugging stop manifest.xml", { shell: true, stdio: "inherit" });
    process.exit();
  });
}

async function sandbox() {
  const port = parseNumber(process.env.PORT, `PORT: "${process.env.PORT}" is not a number`) ?? manifestPort;
  const server = await serve("dist", { port }).catch(() => serve("dist"));
  console.log(`The sandbox runs on http://127.0.0.1:${server.address().port}/ until you press Ctrl+C.`);
}

console.log("Building…");
execSync("npm run --silent build", { stdio: "inherit" });
await (hasExcel() && !process.argv.includes("--sandbox") ? sideload() : sandbox()).catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
