import fc from "fast-check";
import katex from "katex";
import { expect, test } from "@jest/globals";
import { branchesOf, branchTaken } from "../../src/formula/branches";
import { printExcel } from "../../src/formula/print-excel";
import { equationsOf } from "../../src/formula/print-tex";
import { nodesOf } from "../../src/formula/tree";
import { callStep, evaluateOn } from "../../src/method/call";
import { InputError } from "../../src/method/fault";
import { accepts } from "../../src/method/quantity";
import { ownCall } from "../../src/method/step";
import { steps } from "../../src/method/steps";
import { real } from "../support/random-cases";
import { inUniver } from "../support/scratch-sheet";
import { isClose } from "../support/sheets";
import { reports } from "../../src/reports/reports";

const withFormula = steps.filter(({ body }) => body.kind !== "search");

/** Anywhere in its range, at the ends, and at the constants that the formula compares with. */
function argumentOf(step, { quantity, optional }) {
  const { options, range } = quantity;
  const { min = -5, max = Math.max(min, 0) + 50 } = range;
  const constants = step.body.tree ? nodesOf(step.body.tree).map(({ value }) => value) : step.body.keys.flat();
  const special = [min, max, ...constants].filter((value) => typeof value === "number" && accepts(quantity, value));
  const present = options
    ? fc.constantFrom(...options.map(({ value }) => value))
    : fc.oneof(real(min, max), real(min, min + (max - min) / 50), fc.constantFrom(...special));
  return optional ? fc.option(present, { nil: undefined, freq: 3 }) : present;
}

const branchId = (branch) => branch?.conditions.map(({ holds }) => holds).join();

/** Up to six valid calls for each branch. */
function samplesOf(step) {
  const byBranch = new Map(branchesOf(ownCall(step)).map((branch) => [branchId(branch), []]));
  for (const args of fc.sample(fc.noBias(fc.tuple(...step.args.map((arg) => argumentOf(step, arg)))), 4000)) {
    try {
      const value = callStep(step, args);
      const taken = byBranch.get(branchId(branchTaken(ownCall(step), (tree) => evaluateOn(step, tree, args))));
      if (taken.length < 6) taken.push({ step, args, value });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    if ([...byBranch.values()].every(({ length }) => length === 6)) break;
  }
  return [...byBranch.values()];
}

const samples = withFormula.map((step) => ({ step, branches: samplesOf(step) }));
const calls = samples.flatMap(({ branches }) => branches.flat());

test("the random inputs reach every branch of every step", () => {
  expect(
    samples.filter(({ branches }) => branches.some(({ length }) => length === 0)).map(({ step }) => step.fn),
  ).toEqual([]);
});

test.each([
  [
    "plain Excel formula",
    (step, cellOf) => printExcel(ownCall(step), { cell: (name) => cellOf(step.params.indexOf(name)), word: String }),
  ],
  ["built custom function", (step, cellOf) => `NEN.${step.fn}(${step.params.map((_, index) => cellOf(index))})`],
])("each step's %s, evaluated by Univer, equals its computed value", async (_, formulaOf) => {
  const found = await inUniver(
    calls.map(({ step, args }) => ({ values: args, formula: (cellOf) => formulaOf(step, cellOf) })),
  );
  const wrong = calls
    .map(({ step, args, value }, index) => ({ fn: step.fn, args, value, found: found[index] }))
    .filter(({ value, found }) => found !== value && !isClose(found, value));
  expect(wrong).toEqual([]);
});

test("every formula can be typeset, in both languages", () => {
  for (const step of withFormula) {
    for (const { tex } of ["nl", "en"].flatMap((language) =>
      equationsOf(step.result.symbol, ownCall(step), language),
    )) {
      expect(() => katex.renderToString(tex, { strict: false })).not.toThrow();
    }
  }
});

test("every argument of a formula is used", () => {
  const unused = steps
    .filter(({ body }) => body.kind === "formula")
    .flatMap(({ fn, params, body }) =>
      params.filter((param) => !nodesOf(body.tree).some(({ name }) => name === param)).map((param) => `${fn} ${param}`),
    );
  expect(unused).toEqual([]);
});

test.each(reports.map((report) => [report.id, report]))(
  "every step that the %s report calls is a function",
  (_, report) => {
    const formulas = [
      ...report.lines.map(({ formula }) => formula),
      ...report.inputs.flatMap((input) => [input, ...input.columns]).flatMap(({ fallback }) => fallback ?? []),
    ];
    const called = formulas.flatMap(({ tree }) => nodesOf(tree)).flatMap(({ callee }) => callee ?? []);
    expect(called.length).toBeGreaterThan(20);
    expect(called.filter((step) => !steps.includes(step)).map(({ fn }) => fn)).toEqual([]);
  },
);
