// Sideloads the add-in where Excel is installed, and serves the sandbox otherwise or with --sandbox.
import { execSync, spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { serve } from "./serve.mjs";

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
  // Not synchronously: this process must answer Excel meanwhile.
  spawn("npx office-addin-debugging start manifest.xml desktop --app excel --no-debug", {
    shell: true,
    stdio: "inherit",
  }).on("exit", (code) => {
    if (code) console.error("Sideloading failed. `npm start -- --sandbox` runs without Excel.");
  });
  process.once("SIGINT", () => {
    spawnSync("npx office-addin-debugging stop manifest.xml", { shell: true, stdio: "inherit" });
    process.exit();
  });
}

async function sandbox() {
  const server = await serve("dist", { port: Number(process.env.PORT ?? manifestPort) }).catch(() => serve("dist"));
  console.log(`The sandbox runs on http://127.0.0.1:${server.address().port}/ until you press Ctrl+C.`);
}

console.log("Building…");
execSync("npm run --silent build", { stdio: "inherit" });
await (hasExcel() && !process.argv.includes("--sandbox") ? sideload() : sandbox());
