import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The address in manifest.xml, and so in the build. */
export const developmentUrl = "https://localhost:3000";

const addInId = (manifest) => /<Id>(.*?)<\/Id>/.exec(readFileSync(manifest, "utf8"))?.[1];

/** The site's address without its final slash. Throws for one that Excel could not load it from. */
export function siteUrl(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.search || url.hash || url.username || /[&'"<>]/.test(url.href)) {
    throw new Error(
      `--url: "${text ?? ""}" is not allowed; give an address such as https://example.org/nen3650, without a query`,
    );
  }
  if (/^(localhost|127\.|\[::1\])/.test(url.hostname))
    throw new Error(`--url: "${text}" is this machine; give the address that the office will use`);
  return url.href.replace(/\/+$/, "");
}

export function checkTarget(folder) {
  const manifest = path.join(folder, "manifest.xml");
  const isFree = !existsSync(folder) || readdirSync(folder).length === 0;
  const isEarlierSite =
    existsSync(manifest) &&
    addInId(manifest) === addInId("manifest.xml") &&
    existsSync(path.join(folder, "functions.json"));
  if (!isFree && !isEarlierSite)
    throw new Error(`--out: ${folder} holds other files; give an empty folder, or one with an earlier site`);
}

/** Copies the build, and gives it its address. The pages use relative addresses only, so two files change. */
export function writeSite(url, folder) {
  checkTarget(folder);
  cpSync("dist", folder, { recursive: true });
  for (const name of ["manifest.xml", "functions.json"]) {
    writeFileSync(
      path.join(folder, name),
      readFileSync(path.join("dist", name), "utf8").replaceAll(developmentUrl, () => url),
    );
  }
}
