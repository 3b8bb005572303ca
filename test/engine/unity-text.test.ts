import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { unityText } from "../../src/engine/unity-text";
import { passes } from "../../src/engine/verdict";

test.each([
  [0.999, {}, "1,00"],
  [1, {}, "1,00"],
  [1.00001, {}, "> 1"],
  [1.0003, {}, "1,0003"],
  [1.003, {}, "1,003"],
  [1.17, {}, "1,17"],
  [1, { scope: true }, "≥ 1"],
  [Infinity, {}, "∞"],
  [undefined, {}, "–"],
])("%s for the check %j reads %s", (unity, check, text) => expect(unityText(check, unity, "nl")).toBe(text));

test("a unity check reads as 1 or less exactly when it passes", () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -99, max: 99 }),
      fc.integer({ min: 2, max: 12 }),
      fc.boolean(),
      (off, digits, scope) => {
        const unity = 1 + off / 10 ** digits;
        expect(Number(unityText({ scope }, unity, "en")) <= 1).toBe(passes({ scope }, unity));
      },
    ),
    { numRuns: 1000 },
  ));
