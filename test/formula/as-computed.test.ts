import { expect, test } from "@jest/globals";
import { printTex } from "../../src/formula/print-tex";
import { filledIn, piecesOf, plainText, runsOf } from "../../src/formula/print-text";
import { nodesOf } from "../../src/formula/tree";
import { stepNamed, steps } from "../../src/method/steps";

const printed = (tree) => plainText(runsOf(piecesOf(tree, "en"), "en"));
const everything = steps
  .flatMap(({ body }) =>
    body.kind === "formula" ? nodesOf(body.tree).filter(({ kind }) => kind === "binary" || kind === "builtin") : [],
  )
  .map(printed)
  .join("\n");

test.each(["(λL)²", "(H³D⁵)^(1 / 8)", "tan(45° + φ / 2)", "max(β, 30°)", "atan(Z / D"])(
  "the method prints %s",
  (text) => expect(everything).toContain(text),
);

test("no symbol of several factors is raised or divided by without brackets", () =>
  expect(everything.match(/(λL|H³D⁵)[\^²³⁴]|\/ (λL|H³D⁵)/g)).toBeNull());

test("a filled-in angle has its sign", () => {
  const { tree } = stepNamed("K0.NEUTRAAL").body;
  expect(filledIn(piecesOf(tree, "en"), "en", () => 30)).toMatch(/^1 − sin\(30(\.0)?°\)$/);
  expect(printTex(tree, "en", () => 30)).toContain("^{\\circ}");
});
