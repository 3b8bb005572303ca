import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "@jest/globals";
import { evaluate } from "../../src/formula/evaluate";
import { parse } from "../../src/formula/parse";
import { excelText, printExcel } from "../../src/formula/print-excel";
import { printTex } from "../../src/formula/print-tex";
import { filledIn, piecesOf, plainText, runsOf } from "../../src/formula/print-text";
import { inUniver } from "../support/scratch-sheet";
import { isClose } from "../support/sheets";

const values = { a: 1.5, b: -2.25, c: 3 };
const names = Object.keys(values);
const scope = {
  name: (name) =>
    name in values ? { kind: "name", name, notation: { symbol: name, precision: 2 }, optional: false } : undefined,
};
const valueOf = (tree) => evaluate(tree, (name) => values[name]);

const { tree: anyTree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.oneof(
      fc.constantFrom(...names).map(scope.name),
      fc.constantFrom(0.5, 2, 3).map((value) => ({ kind: "constant", value })),
    ),
    {
      weight: 5,
      arbitrary: fc.record({
        kind: fc.constant("binary"),
        operator: fc.constantFrom(..."+-*/^"),
        left: tie("tree"),
        right: tie("tree"),
      }),
    },
    fc.record({ kind: fc.constant("unary"), operator: fc.constant("-"), operand: tie("tree") }),
    fc.record({
      kind: fc.constant("builtin"),
      name: fc.constantFrom("min", "max"),
      args: fc.tuple(tie("tree"), tie("tree")),
    }),
  ),
}));

/** Excel stops at an error where JavaScript may calculate on, so every part must be a modest number. */
const isTame = (tree) =>
  Math.abs(valueOf(tree)) < 1e6 &&
  Math.abs(valueOf(tree)) > 1e-3 &&
  [tree.left, tree.right, tree.operand, ...(tree.args ?? [])].filter(Boolean).every(isTame);
const tameTree = anyTree.filter(isTame);

const asSource = (text) =>
  text
    .replaceAll("−", "-")
    .replaceAll("·", "*")
    .replaceAll("²", "^2")
    .replaceAll("³", "^3")
    .replace(/\(-([\d.]+)\)/g, "(0 - $1)");
/** The parser refuses a sign before a power, even in brackets. */
const reread = (text) => valueOf(parse(asSource(text).replaceAll("(-", "(0 - "), scope));

describe("a printed formula means what is calculated", () => {
  test("with symbols", () => {
    fc.assert(
      fc.property(tameTree, (tree) => {
        expect(reread(plainText(runsOf(piecesOf(tree, "en"), "en")))).toBeCloseTo(valueOf(tree), 6);
      }),
      { numRuns: 500 },
    );
  });

  test("with numbers filled in", () => {
    fc.assert(
      fc.property(tameTree, (tree) => {
        expect(reread(filledIn(piecesOf(tree, "en"), "en", valueOf))).toBeCloseTo(valueOf(tree), 6);
      }),
      { numRuns: 500 },
    );
  });

  test("as an Excel formula", async () => {
    const trees = fc.sample(tameTree, 400);
    const rows = trees.map((tree) => ({
      values: Object.values(values),
      formula: (cellOf) => printExcel(tree, { cell: (name) => cellOf(names.indexOf(name)), word: String }),
    }));
    const found = await inUniver(rows);
    const wrong = rows.filter((_, index) => !isClose(found[index], valueOf(trees[index]), 1e-7));
    expect(wrong.map(({ formula }) => formula((index) => names[index]))).toEqual([]);
  });

  test("as TeX that KaTeX accepts", () => {
    fc.assert(
      fc.property(anyTree, (tree) => void expect(katex.renderToString(printTex(tree, "nl"))).toContain("katex")),
    );
  });
});

test.each([
  ["-(a^2)", "-(a^2)"],
  ["a^b^c", "a^(b^c)"],
  ["(a^b)^c", "(a^b)^c"],
  ["a - (b - c)", "a-(b-c)"],
  ["a > 1 && b != 2 ? sind(a) : none", 'IF(AND(a>1,b<>2),SIN(RADIANS(a)),"")'],
])("%s is %s in Excel", (text, expected) => {
  expect(printExcel(parse(text, scope), { cell: String, word: String })).toBe(expected);
});

test("a long text is cut into literals that Excel accepts", () => {
  expect(excelText(`${"x".repeat(255)}"y`)).toBe(`"${"x".repeat(255)}"&"""y"`);
});

describe("the parser", () => {
  test.each(["-a^2", "a % b", "a.b", "[a]", "d", "sqrt(a, b)", "constructor(a)", "a b", "true", ""])(
    "refuses %j",
    (text) => {
      expect(() => parse(text, scope)).toThrow(SyntaxError);
    },
  );

  test("gives a tree or a syntax error for any text", () => {
    const token = fc.constantFrom(..."abc+-*/^(),?:!'. 12", "min", "given", "&&", "==", "1e999");
    fc.assert(
      fc.property(fc.array(token), (tokens) => {
        let tree;
        try {
          tree = parse(tokens.join(""), scope);
        } catch (error) {
          return void expect(error).toBeInstanceOf(SyntaxError);
        }
        expect(() => valueOf(tree)).not.toThrow();
      }),
      { numRuns: 2000 },
    );
  });
});
