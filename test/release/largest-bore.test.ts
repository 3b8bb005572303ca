import { expect, test } from "@jest/globals";
import { describeBoreWith } from "../support/bore-sizes";
import { costOf, linearBound } from "../support/growth";
import { boreWith } from "../support/references";
import { freshModel, modelOf } from "../support/sheets";

describeBoreWith(50, 200, 7);

test("cells, time and memory grow linearly", async () => {
  const cells = [
    [10, 20],
    [30, 110],
    [50, 200],
  ].map((counts) => modelOf(boreWith(...counts)).cells.length);
  expect(cells[2] - cells[1]).toBe(cells[1] - cells[0]);
  const [small, big] = [
    await costOf(() => freshModel(boreWith(7, 20))),
    await costOf(() => freshModel(boreWith(50, 200))),
  ];
  expect(Math.max(big.time / small.time, big.memory / small.memory)).toBeLessThan(linearBound);
});
