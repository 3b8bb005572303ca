import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { readCase, writeCase } from "../../src/input/case-file";
import { examples } from "../../src/reports/examples";
import { reports } from "../../src/reports/reports";
import { randomCase } from "../support/random-cases";
import { changed, faultsOf, references, resultFor } from "../support/references";

test("numbers as text and choices in any spelling give the same result", () => {
  const spelled = changed("trench-2020", {
    H: "0,8",
    edition: "2020",
    soil: " CLAY",
    traffic: "1/2ii",
    side_support: "Nee",
  });
  expect(resultFor(spelled)).toEqual(resultFor(changed("trench-2020")));
});

test("an unknown key suggests the nearest one, and is listed with the other faults", () => {
  expect(faultsOf(changed("trench-2020", { kv_maen: 0.06, kv_mean: undefined, phi: 90, fz: undefined }))).toEqual([
    'unknown key "kv_maen"; did you mean "mean vertical bedding constant" (kv_mean)?',
    expect.stringContaining("(fz): is missing"),
    expect.stringContaining("(phi): 90 is not allowed"),
  ]);
});

test.each([
  [[], "a case file is a JSON object"],
  [changed("trench-2020", {}, { format: 2 }), "format: this version cannot read 2"],
  [changed("trench-2020", {}, { report: "sleuf" }), 'report: "sleuf" does not exist'],
  [changed("trench-2020", {}, { inputs: {} }), 'did you mean "input"'],
  [changed("trench-2020", { H: true }), '"true" is not a number'],
  [changed("trench-2020", { H: [1] }), '"[1]" is not allowed'],
  [changed("trench-2020", { fz: "1.250" }), "is ambiguous"],
])("refusal %#", (file, expected) => expect(faultsOf(file).join()).toContain(expected));

test.each(reports)("a $id case gives the same result after saving and opening", ({ id }) => {
  fc.assert(
    fc.property(
      randomCase(id),
      (file) => void expect(resultFor(JSON.parse(JSON.stringify(writeCase(readCase(file)))))).toEqual(resultFor(file)),
    ),
    { numRuns: 30 },
  );
});

test("saving does not give a reading a cover that was left blank", () => {
  const read = readCase(changed("trench-2012"));
  expect(faultsOf(writeCase({ ...read, input: { ...read.input, H_read: undefined } }))).toEqual([
    expect.stringContaining("(H_read): is missing"),
  ]);
});

test("any value under any key gives a result or a list of faults", () => {
  const mangled = fc.constantFrom(...references).chain(({ name, case: file }) =>
    fc
      .dictionary(fc.oneof(fc.constantFrom(...Object.keys(file.input), "__proto__"), fc.string()), fc.jsonValue(), {
        maxKeys: 3,
      })
      .map((input) => changed(name, input)),
  );
  fc.assert(
    fc.property(fc.oneof(mangled, fc.jsonValue()), (file) => void expect(faultsOf(file)).toBeInstanceOf(Array)),
    { numRuns: 500 },
  );
});

test("the examples are the published cases", () => {
  expect(examples.map(({ file }) => file)).toEqual(
    expect.arrayContaining(references.map((reference) => reference.case)),
  );
});
