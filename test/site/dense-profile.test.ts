import { expect, test } from "@jest/globals";
import { calculate, locate } from "../../src";
import { flatFile } from "../support/sites";

test("a pit of three points in a profile of 20,000 gives the least cover", () => {
  const profile = Array.from({ length: 20_001 }, (_, index) => ({
    chainage: (index * 6) / 1000,
    ground_level: Math.abs(index - 10_007) <= 1 ? -2 : 0,
    water_level: -3,
  }));
  const crossings = [{ name: "weg", kind: "weg", from: 55, to: 65, H_min: 1 }];
  const { cover_least } = calculate(locate(flatFile({}, { site: { profile }, crossings }))).crossings.weg;
  // The floor lies at -8 m NAP, and the pipe is 160 mm.
  expect(cover_least).toBeCloseTo(8 - 2 - 0.08, 2);
});
