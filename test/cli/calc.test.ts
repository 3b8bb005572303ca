import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { command, nen3650, scratchFile } from "../support/cli";
import { changed } from "../support/references";

const calc = (input, ...flags) => nen3650("calc", scratchFile(changed("trench-2020", input)), ...flags);

test("a passing case prints its checks and exits with 0", () => {
  const { status, stdout } = calc({});
  expect(status).toBe(0);
  expect(stdout).toMatch(/deflectie +0,52 +6,82 +mm +0,08 +voldoet/);
  expect(stdout).toContain("Oordeel: voldoet\n");
});

test("any other verdict exits with 1, and names the check", () => {
  const { status, stdout } = calc({ dn: 7.4, t_bend: undefined }, "--lang", "en");
  expect(status).toBe(1);
  expect(stdout).toContain("Verdict: fails\nFails on: strict hoop stress, first 2 years");
});

test("--json has its keys, and unrounded numbers", () => {
  const result = JSON.parse(calc({}, "--json").stdout);
  expect(Object.keys(result)).toEqual([
    "values",
    "locations",
    "checks",
    "verdict",
    "verdict_without_strict",
    "warnings",
    "unchecked",
  ]);
  expect(result.values.Iw).toBeCloseTo(11.4 ** 3 / 12, 12);
});

test("bad input exits with 2, and lists every fault on stderr", () => {
  const { status, stdout, stderr } = calc({ H: -1, dekkng: 1, E_long: 5000 });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining('"dekkng"'),
    expect.stringContaining("(H): -1"),
    expect.stringContaining("(E_long)"),
  ]);
});

test.each([
  [[], "nen3650 calc"],
  [["clac"], "onbekende opdracht"],
  [["calc"], "geef één bestand"],
  [["calc", "absent.json"], "absent.json: bestaat niet"],
  [["calc", "examples"], "is een map"],
  [["calc", "README.md"], "het bestand is gewone tekst"],
  [["calc", "x.json", "--jsno"], "--jsno"],
])("%j exits with 2", async (args, expected) => {
  expect(await command(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(expected) });
});

test("--version is the package's", () => {
  expect(nen3650("--version").stdout.trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});
