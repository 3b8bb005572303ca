import { expect, test } from "@jest/globals";
import { check, input, section, value } from "../../src/engine/definition";
import { defineReport } from "../../src/engine/resolve";
import { group, joined } from "../../src/engine/topic";
import { number } from "../../src/method/quantity";
import { reportWithId } from "../../src/reports/reports";

const quantity = (key) => number(key, key, "m", [key, key]);
const topic = (key, title, place) => ({
  inputs: [group([title, title])(input(quantity(key), {}))],
  sections: [section(place, [title, title], value(quantity(`${key}_twice`), `2 * ${key}`))],
  checks: [check("added", key, [key, key], "1")],
  overrules: { shared: [key] },
});
const [a, b, c] = [topic("a", "first", 10), topic("b", "second", 9), topic("c", "first", 10)];
const keysOf = (items) => items.map(({ quantity: { key } }) => key);

test("inputs follow the topics within their group, sections their number, and the checks that go first the rest", () => {
  const { groups, sections, checks, overrules } = joined([a, b, c], [c]);
  expect(groups.map(({ inputs }) => keysOf(inputs))).toEqual([["a", "c"], ["b"]]);
  expect(sections.map(({ items }) => keysOf(items))).toEqual([["b_twice"], ["a_twice", "c_twice"]]);
  expect([checks.map(({ key }) => key), overrules]).toEqual([["c", "a", "b"], { shared: ["a", "b", "c"] }]);
});

test("an aggregate that mixes two tables throws", () =>
  expect(() => reportWithId("bore").variables.read("largest(locations.chainage - from)", "crossings")).toThrow(
    "use a filter",
  ));

test("a slip in a report's definition throws when it is loaded", () => {
  expect(() => joined([a], [b])).toThrow("not listed");
  expect(() => joined([a, topic("d", "other", 10)])).toThrow("are both section 10");
  const misnamed = { checks: [check("strict", "a", ["a", "a"], "1")] };
  expect(() => defineReport(joined([a, misnamed]))).toThrow("does not suit a strict check");
});
