import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { calculate } from "../../src";
import { readCase } from "../../src/input/case-file";
import { decode } from "../../src/input/decode";
import { PipeList } from "../../src/input/pipe-list";
import { Unreadable } from "../../src/method/fault";
import { reportWithId } from "../../src/reports/reports";
import { showingOf } from "../../src/sheet/xlsx/formats";
import { changed } from "../support/references";

const read = (key, raw) => readCase(changed("trench-2020", { [key]: raw })).input[key];

test.each([
  ["traffic", "½ x II", "1/2 II"],
  ["traffic", "Grafiek ½ * II", "1/2 II"],
  ["traffic", "0,5 × II", "1/2 II"],
  ["traffic", "grafiek I", "I"],
  ["SDR", "SDR17", 17],
  ["SDR", "SDR 17,6", 17.6],
  ["H", "1,2 m", 1.2],
  ["H", "1200mm", 1.2],
  ["H", "1.200 mm", 1.2],
  ["H", "110 cm", 1.1],
  ["H", "1,2 m-mv", 1.2],
  ["pd", "300 kPa", 0.3],
  ["pd", "4 bar", 0.4],
  ["pd", "0,4 N/mm²", 0.4],
  ["De", "Ø200", 200],
  ["phi", "22,5°", 22.5],
  ["deflection_limit", "8%", 8],
])("%s typed as %s", (key, raw, value) => expect(read(key, raw)).toBe(value));

test.each([
  ["traffic", "2 x II"],
  ["traffic", "½ I"],
  ["SDR", "SDR"],
  ["H", "4 bar"],
  ["H", "1 m 20"],
  ["fz", "1.200 mm"],
  ["H", "1-2 m"],
  ["pd", "4 barg ongeveer"],
])("%s typed as %s is not read", (key, raw) => expect(read(key, raw)).toBeInstanceOf(Unreadable));

test("a unit in the cell gives what the same unit in the key gives", () =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9999 }), fc.constantFrom("bar", "mbar", "MPa"), (tenths, unit) => {
      const number = String(tenths / 10).replace(".", ",");
      const inKey = readCase(changed("trench-2020", { pd: undefined, [`pd [${unit}]`]: number }));
      expect(read("pd", `${number} ${unit}`)).toBe(inKey.input.pd);
    }),
  ));

test("what stands in quotes in a number format is never a code", () =>
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z%;,]{0,6}$/), (text) => expect(showingOf(`0.0"x${text}"`)).toBeUndefined()),
  ));

test("a stray byte garbles no other accent", () =>
  expect(decode(Buffer.concat([Buffer.from("coëfficiënt;"), Buffer.from([0xb0])]))).toBe("coëfficiënt;°"));

test("a bad cell in a paste spoils its own row alone", () => {
  const grid = [
    ["H", "De"],
    ["1,2", "200"],
    ["diep", "200"],
    ["1", "5", "200"],
  ];
  const entries = new PipeList(grid, reportWithId("trench")).entries();
  expect(entries.map(({ H, De }) => [H, De].map((value) => value.raw ?? value))).toEqual([
    [1.2, 200],
    ["diep", 200],
    [1, "5 | 200"],
  ]);
});

test("a header of two levels needs no merged cells", () => {
  const grid = [
    ["name", "Buis", "", "pd", "H"],
    ["", "De", "SDR", "", ""],
    ["a", "200", "11", "0,4", "1"],
  ];
  expect(new PipeList(grid, reportWithId("trench")).entries()).toEqual([
    { name: "a", De: 200, SDR: 11, pd: 0.4, H: 1 },
  ]);
});

test("the library's errors follow the language", () =>
  expect(() => calculate(changed("trench-2020", { H: -1 }), { language: "en" })).toThrow(
    "cover (H): -1 is not allowed",
  ));
