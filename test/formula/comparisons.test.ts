import fc from "fast-check";
import { describe, expect, test } from "@jest/globals";
import { compile, evaluate } from "../../src/formula/evaluate";
import { parse } from "../../src/formula/parse";
import { printExcel } from "../../src/formula/print-excel";
import { piecesOf, plainText, runsOf } from "../../src/formula/print-text";

const scope = { name: (name) => ({ kind: "name", name, notation: { symbol: name, precision: 2 }, optional: true }) };
const holds = (text, values = {}) => evaluate(parse(text, scope), (name) => values[name]);
const inExcel = (text) => printExcel(parse(text, scope), { cell: String, word: String, range: () => "X1:X9" });
const signs = ["<", "<=", ">", ">=", "==", "!="];

describe("a tolerant comparison", () => {
  test("gives for sums of decimals what exact arithmetic gives", () => {
    const millimetres = fc.integer({ min: -2_000_000, max: 2_000_000 });
    fc.assert(
      fc.property(millimetres, millimetres, fc.constantFrom(-1, 0, 1), fc.constantFrom(...signs), (a, b, off, sign) => {
        const c = a + b + off;
        const inMetres = { a: a / 1000, b: b / 1000, c: c / 1000 };
        expect(holds(`a + b ${sign}~ c`, inMetres)).toBe(holds(`a + b ${sign} c`, { a, b, c }));
      }),
      { numRuns: 500 },
    );
  });

  test("differs from the exact one only by noise", () =>
    expect(["0.1 + 0.2 > 0.3", "0.1 + 0.2 >~ 0.3", "0.300001 >~ 0.3"].map((text) => holds(text))).toEqual([
      true,
      false,
      true,
    ]));

  test.each([
    ["a >~ b - c", "ROUND(a-(b-c),6)>0", "a > b − c"],
    ["a * b <=~ 0", "ROUND(a*b,6)<=0", "a · b ≤ 0"],
    ["a !=~ -1 && b ==~ c", "AND(ROUND(a-(-1),6)<>0,ROUND(b-c,6)=0)", "a ≠ (−1) and b = c"],
  ])("%s is %s in Excel, and %s on paper", (text, excel, paper) =>
    expect([inExcel(text), plainText(runsOf(piecesOf(parse(text, scope), "en"), "en"))]).toEqual([excel, paper]),
  );

  test("is refused as a filter, where Excel would round a range with text in it", () =>
    expect(() => parse("pick(t.a, t.b >~ 1)", scope)).toThrow("exact comparisons"));
});

describe("any", () => {
  const run = compile(parse("any(given(t.a) && t.a > 0)", scope), () => ({ index: 0, inRow: true, rowsAt: 0 }));

  test("holds when its test does in some row, and not in an empty table", () =>
    fc.assert(
      fc.property(fc.array(fc.option(fc.integer(), { nil: undefined }), { maxLength: 4 }), (column) => {
        const frame = { scalars: [column.map((value) => [value])], row: [] };
        expect(run(frame)).toBe(column.some((value) => value > 0));
      }),
    ));

  test("counts a column in Excel, and needs one", () => {
    expect(inExcel("!any(t.a == 1)")).toBe("NOT(COUNT(X1:X9)>0)");
    expect(() => parse("any(a > 1)", scope)).toThrow("needs a table's column");
  });
});
