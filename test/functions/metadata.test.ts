import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { functionReference } from "../../scripts/function-reference";
import { inputReference } from "../../scripts/input-reference";
import { steps } from "../../src/method/steps";
import { host, metadata } from "../support/univer";
import { newestCall } from "../../taskpane/excel/functions-known";

const { functions } = metadata;
const signatureOf = ({ id, name, parameters }) =>
  `${id} ${name}(${parameters.map((p) => (p.optional ? `[${p.name}]` : p.name)).join(", ")})`.replaceAll("_2nd", "");

test("every step is a function, and the bundle associates each id", () => {
  expect(functions.map(({ name }) => name)).toEqual(expect.arrayContaining(steps.map(({ fn }) => fn)));
  expect([...host.implementations.keys()].sort()).toEqual(functions.map(({ id }) => id).sort());
});

test("ids and argument order are those of the committed list, to which a new function is added", () => {
  expect(functions.map(signatureOf).sort()).toEqual(
    readFileSync("test/functions/signatures.txt", "utf8").trim().split(/\r?\n/),
  );
});

test.each(["format-1", "format-2"])(
  "every call that the release of %s allowed is still allowed, with the same arguments first",
  (format) => {
    const now = functions.map(signatureOf);
    const released = readFileSync(`test/fixtures/${format}/signatures.txt`, "utf8").trim().split(/\r?\n/);
    const extendsIt = (old, signature) =>
      signature.startsWith(old.slice(0, -1)) && /^(, \[\w+\])*\)$/.test(signature.slice(old.length - 1));
    expect(released.filter((old) => !now.some((signature) => extendsIt(old, signature)))).toEqual([]);
  },
);

test("no two arguments of a function differ in case alone", () => {
  for (const { parameters } of functions)
    expect(new Set(parameters.map(({ name }) => name.toLowerCase())).size).toBe(parameters.length);
});

test("the call that tells whether Excel has the newest functions is one that the last release lacked", () => {
  const [, name] = /NEN\.([\w.]+)\(/.exec(newestCall);
  expect(functions.map((each) => each.name)).toContain(name);
  expect(readFileSync("test/fixtures/format-2/signatures.txt", "utf8")).not.toContain(` ${name}(`);
});

test("ids and names keep to Excel's rules", () => {
  for (const { id, name } of functions) {
    expect(id).toMatch(/^[A-Z][A-Z0-9._]{2,63}$/);
    expect(name).toMatch(/^[A-Z][A-Z0-9._]{1,63}$/);
    for (const text of [id, name]) expect(text).not.toMatch(/^([A-Z]{1,3}\d+|R\d*[CK]\d*|PHI|LAMBDA|RUN|ECHO)$/);
  }
  // A workbook stores dots as underscores.
  for (const key of ["id", "name"])
    expect(new Set(functions.map((entry) => entry[key].replaceAll(".", "_"))).size).toBe(functions.length);
});

test("each function has a description, a help page, and arguments of type any with their unit", () => {
  for (const { name, description, helpUrl, parameters } of functions) {
    expect(description).toMatch(/^.{5,128}$/);
    expect([helpUrl, existsSync(helpUrl.replace("https://localhost:3000", "dist"))]).toEqual([helpUrl, true]);
    for (const parameter of parameters) {
      expect(parameter).toMatchObject({
        type: "any",
        description: expect.stringMatching(/^(?=.*\[.+\]).{5,128}$/),
      });
      expect(parameter.repeating).toBeUndefined();
    }
    expect(`${name} ${parameters.map(({ optional }) => (optional ? "o" : "r")).join("")}`).toMatch(/ r+o*$/);
  }
});

test("the metadata is small enough for Windows, and lacks the flag that crashes Excel 2021", () => {
  expect(readFileSync("dist/functions.json").length).toBeLessThan(1_000_000);
  expect(metadata.allowErrorForDataTypeAny).toBeUndefined();
});

test("the bundles keep to their size", () => {
  const gzipped = (file) => gzipSync(readFileSync(`dist/${file}`)).length;
  const loaded = [...readFileSync("dist/taskpane.html", "utf8").matchAll(/(?:src|href)="(?!https)([^"]+)"/g)].map(
    ([, file]) => file,
  );
  expect(loaded).toEqual(expect.arrayContaining(["functions.js", "taskpane.js", "taskpane.css"]));
  expect(gzipped("functions.js")).toBeLessThanOrEqual(150_000);
  expect(["taskpane.html", ...loaded].reduce((total, file) => total + gzipped(file), 0)).toBeLessThanOrEqual(300_000);
});

test("the generated docs are up to date; `npm run docs` rewrites them", () => {
  expect(readFileSync("docs/functions.md", "utf8")).toBe(functionReference());
  expect(readFileSync("docs/inputs.md", "utf8")).toBe(inputReference());
});
