// Writes the static site for an HTTPS host: npm run package -- --url https://HOST/PATH [--out FOLDER]
import { execSync } from "node:child_process";
import { parseArgs } from "node:util";
import { checkTarget, siteUrl, writeSite } from "./site.mjs";

try {
  const { values } = parseArgs({ options: { url: { type: "string" }, out: { type: "string", default: "site" } } });
  const url = siteUrl(values.url);
  checkTarget(values.out);
  execSync("npm run --silent build", { stdio: "inherit" });
  writeSite(url, values.out);
  console.log(`Put the contents of ${values.out}/ at ${url}/, then deploy ${url}/manifest.xml.`);
} catch (error) {
  console.error(error.message);
  process.exit(2);
}
