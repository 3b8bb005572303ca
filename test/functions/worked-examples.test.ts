import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { rangeFunctions } from "../../functions/range-functions";
import { rangeArguments, typedCall, workedExamples } from "../../scripts/worked-examples";
import { steps } from "../../src/method/steps";
import { host, metadata } from "../support/univer";

const entryOf = (fn) => metadata.functions.find(({ name }) => name === fn);
const call = (fn, args) =>
  host.implementations.get(entryOf(fn).id)(...entryOf(fn).parameters.map((_, index) => args[index] ?? null));
const pageOf = (fn) =>
  readFileSync(entryOf(fn).helpUrl.replace("https://localhost:3000", "dist"), "utf8")
    .replace(/&quot;|&#34;/g, '"')
    .replace(/&amp;/g, "&");

test("the example on each step's help page gives, in the built function, the result that the page prints", () => {
  const examples = workedExamples();
  for (const step of steps) {
    const { args, result } = examples.get(step);
    expect(pageOf(step.fn)).toContain(typedCall(step.fn, args, "nl"));
    expect([step.fn, call(step.fn, args)]).toEqual([step.fn, result]);
  }
});

test("the example of each function on whole cases spills an answer", () => {
  for (const { fn } of rangeFunctions) {
    expect(pageOf(fn)).toContain(typedCall(fn, rangeArguments[fn], "nl"));
    const cells = call(fn, rangeArguments[fn]).flat();
    expect([fn, cells.some(Number.isFinite), cells.includes("onvolledig")]).toEqual([fn, true, false]);
  }
});
