import fc from "fast-check";
import { expect, test } from "@jest/globals";
import { calculate, isExempt, unityAt } from "../../src/engine/calculate";
import { RowCalculator } from "../../src/engine/row-calculator";
import { readCase } from "../../src/input/case-file";
import { randomCase } from "../support/random-cases";

const question = { table: "locations", place: "x", wanted: [], assumed: {} };

test.each(["bore", "hdd"])("a single location of a %s gets the unity checks that it has in the whole case", (report) =>
  fc.assert(
    fc.property(randomCase(report), (file) => {
      const input = readCase(file);
      const calculator = new RowCalculator(input, question);
      const rows = calculate(input).values.placesIn("locations");
      expect(input.tables.locations.map((entries) => calculator.at(entries.x)(entries).unities)).toEqual(
        rows.map((row) => calculator.checks.map((check) => (isExempt(check, row) ? -Infinity : unityAt(check, row)))),
      );
    }),
    { numRuns: 25 },
  ),
);
