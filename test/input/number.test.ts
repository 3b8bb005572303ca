import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { decimalSignOf } from "../../src/input/named-value";
import { asTyped, readNumber } from "../../src/input/number";
import { Unreadable } from "../../src/method/fault";
import { De } from "../../src/method/pipe/inputs";

const signOf = (cells) => decimalSignOf((visit) => cells.forEach((cell) => visit({ quantity: De, shift: 0 }, cell)));

test.each([
  ["0,8", 0.8],
  [" 0.075 ", 0.075],
  ["1,25", 1.25],
  ["1.2500", 1.25],
  ["1250.000", 1250],
  ["1.250,5", 1250.5],
  ["1,250.5", 1250.5],
  ["1.250.000", 1250000],
  ["40 000", 40000],
  ["1,6E-4", 0.00016],
  ["−3", -3],
])("%j is %d", (text, value) => expect(readNumber(text)).toBe(value));

test.each(["1.250", "40,000", "", "abc", "0x10", "1e999", "Infinity", "1.2.3", "8%", "12 mm", "1,25,0"])(
  "%j is refused",
  (text) => {
    expect(readNumber(text)).toBeInstanceOf(Unreadable);
  },
);

test("an ambiguous number says how to write either meaning", () => {
  expect(readNumber("1.250").problem[1]).toBe("is ambiguous: write 1250 or 1.25");
  expect(readNumber("1,255").problem[1]).toBe("is ambiguous: write 1255 or 1,2550");
});

test("the other numbers in a file settle an ambiguous one, if they agree", () => {
  expect(readNumber("1.250", signOf(["0,8", "1.250"]))).toBe(1250);
  expect(readNumber("1.250", signOf(["0.8", "1.250"]))).toBe(1.25);
  expect(signOf(["0.8", "0,8"])).toBeUndefined();
});

test("any number reads back with either decimal sign", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(",", "."), (value, sign) => {
      expect(readNumber(String(value).replace(".", sign), sign)).toBe(Number(String(value)));
    }),
  );
});

test("a number that a field shows reads back, though no other number tells its decimal sign", () => {
  fc.assert(
    fc.property(fc.integer({ min: -200_000, max: 200_000 }), fc.constantFrom("nl", "en"), (millimetres, language) => {
      expect(readNumber(asTyped(millimetres / 1000, language))).toBe(millimetres / 1000);
    }),
  );
});

test("any text gives a finite number or a refusal", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789.,-+e '") }), (text) => {
      const read = readNumber(text);
      expect(read instanceof Unreadable || Number.isFinite(read)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

test.each(["-", "n.v.t.", "∞"])("%s is no number, and is told to stay blank", (text) =>
  expect(readNumber(text).problem[1]).toContain("leave blank"),
);
