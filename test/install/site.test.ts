import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@jest/globals";
import { siteUrl, writeSite } from "../../scripts/site.mjs";
import { scratchFile, scratchFolder } from "../support/cli";

test("every address in the packaged manifest and metadata is on the given host, and in the site", () => {
  const [url, folder] = [siteUrl("https://tools.example.org/nen/3650/"), scratchFolder()];
  writeSite(url, folder);
  const text = ["manifest.xml", "functions.json"].map((name) => readFileSync(path.join(folder, name), "utf8")).join();
  expect(text).not.toContain("localhost");
  const addresses = text.match(/https:\/\/[^"]+/g);
  expect(addresses.length).toBeGreaterThan(100);
  expect(
    addresses.filter(
      (address) => !address.startsWith(`${url}/`) || !existsSync(path.join(folder, address.slice(url.length))),
    ),
  ).toEqual([]);
  expect(() => writeSite(url, folder)).not.toThrow();
});

test.each([
  [[]],
  [["--url", "http://example.org"]],
  [["--url", "https://localhost:3000"]],
  [["--url", "https://example.org/?a"]],
])("%j is refused", (args) => {
  expect(spawnSync(process.execPath, ["scripts/package.mjs", ...args], { encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--url"),
  });
});

test("a folder with other files is left alone", () => {
  expect(() => writeSite("https://example.org", path.dirname(scratchFile("mine", "index.html")))).toThrow(
    "holds other files",
  );
});
