import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { addressOf } from "../../src/sheet/model/address";
import { areasOf, callIn, explainCall } from "../../src/sheet/audit/explain-call";
import { sameFormula } from "../../src/sheet/formulas/text";

const cells = { "Blad1!A1": 350, "Blad1!A2": 11.4, "Jan's blad!B2": 113.6, "Blad1!C1": "klei" };
const read = (area) => [[cells[`${area.sheet}!${addressOf(area)}`] ?? ""]];
const explained = (formula) => explainCall(callIn(formula, "Blad1"), read, "en");

test("a typed call is explained from its values, references and inner calls", () => {
  const { result, args, filledIn } = explained("=ROUND(nen.polang($A$1, NEN.IW(A2), 'Jan''s blad'!B2),2)");
  expect(result).toBe("0.281 N/mm²");
  expect(args.map(({ value }) => value)).toEqual(["350 N/mm²", "123.46 mm⁴/mm", "113.60 mm", "0.40"]);
  expect(args.map(({ links }) => links.map((link) => `${link.sheet}!${addressOf(link)}`).join())).toEqual([
    "Blad1!A1",
    "Blad1!A2",
    "Jan's blad!B2",
    "",
  ]);
  expect(filledIn).toContain("24 \\cdot 350 \\cdot 123.46");
});

test("plain arithmetic in an argument is followed, and anything else is not guessed", () => {
  expect(explained("=NEN.IW((A2+0.6)/2)").result).toBe("18.00 mm⁴/mm");
  expect(explained("=NEN.IW(MAX(A2,20))")).toMatchObject({
    result: "–",
    args: [{ value: "?" }],
    notes: [expect.stringContaining("only the sheet")],
  });
});

test("the branch and the message of a #VALUE! are shown", () => {
  expect(explained("=NEN.ZMAX(C1,125,1.81,0.8)").branch).toEqual(expect.arrayContaining([{ text: "clay, peat" }]));
  expect(explained('=NEN.ZMAX("zand",125,1.81,800)').warning).toBe(
    "cover (H): 800 is not allowed; allowed: 0.05 to 100 m",
  );
});

test("a call inside a text is no call", () => expect(callIn('="NEN.IW(1)"', "Blad1")).toBeUndefined());

test("any formula is explained or passed over, and never throws", () => {
  const token = fc.constantFrom(
    "NEN.IW(",
    "NEN.QN.DRUK(",
    "NEN.CORUS.WEG(",
    "A1",
    "A0",
    "A1:B2",
    "A:A",
    "'x'!",
    ",",
    ")",
    "(",
    '"',
    "1e9",
    "-",
    "*",
    "{",
    "TRUE",
    " ",
    ".",
  );
  fc.assert(
    fc.property(fc.array(token), (tokens) => {
      const call = callIn(`=${tokens.join("")}`, "Blad1");
      expect(() => call && [areasOf(call), explainCall(call, read, "nl")]).not.toThrow();
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["=IF($A$1>=1E-6,FALSE,B2:B2)", "=if( A1>=0.000001, FALSE(), 'S 1'!B2 )", true],
  ["=A1*0.089", "=A1*0.0089", false],
  ["=A1", "=Other!A1", false],
  ['="a b"', '="A b"', false],
])("%s and %s are the same formula: %s", (a, b, expected) => expect(sameFormula(a, b, "S 1")).toBe(expected));
