import { compile, evaluate } from "../formula/evaluate";
import type { Compiled } from "../formula/frame";
import { inBoth, say } from "../formula/language";
import { writeMessage } from "../formula/message";
import { formatValue } from "../formula/print-text";
import type { Scalar, Tree, Value } from "../formula/tree";
import { allowedClause, type Fault, faultOn, InputError, refusal, Unreadable, valueFault } from "./fault";
import { accepts, nameOf } from "./quantity";
import { impossibleIn } from "./relations";
import { type Basis, ownCall, type Step } from "./step";

const compiled = new WeakMap<Step, Compiled>();

/** The bare formula, on the arguments as its scalars. It checks nothing. */
export function formulaOf(step: Step): Compiled {
  const run =
    compiled.get(step) ?? compile(ownCall(step), (name) => ({ index: step.params.indexOf(name), inRow: false }));
  compiled.set(step, run);
  return run;
}

export const evaluateOn = (step: Step, tree: Tree, args: readonly Value[]): Value =>
  evaluate(tree, (name) => args[step.params.indexOf(name)]) as Value;

/** Calculates one step. Throws an InputError unless the arguments and the result are all within their ranges. */
export function callStep(step: Step, supplied: readonly (Value | Unreadable)[]): Scalar {
  const outOfRange = step.args.flatMap(({ quantity, optional }, index): Fault[] => {
    const value = supplied[index];
    if (value instanceof Unreadable) return [valueFault(quantity, value)];
    if (typeof value === "object") return [];
    return (value === undefined ? optional : accepts(quantity, value)) ? [] : [valueFault(quantity, value)];
  });
  if (outOfRange.length) throw new InputError(outOfRange);

  const args = supplied as Value[];
  const valueOf = (tree: Tree): Value => evaluateOn(step, tree, args);
  const broken = step.rules
    .filter(({ violated }) => valueOf(violated))
    .map(({ blames, message }) => faultOn(blames, (language) => writeMessage(message, language, valueOf)));
  const faults = broken.length ? broken : impossibleIn(step, args);
  if (faults.length) throw new InputError(faults);

  const result = formulaOf(step)({ scalars: args, row: [] }) as Scalar | undefined;
  if (result !== undefined && accepts(step.result, result)) return result;
  throw refusal(
    inBoth((language) => {
      const shown = step.args
        .map(({ quantity }, index) => `${quantity.key} = ${formatValue(args[index], quantity, language)}`)
        .join("; ");
      const problem = say(["geen geldige uitkomst voor", "no valid result for"], language);
      return `${nameOf(step.result, language)}: ${problem} ${shown}${allowedClause(step.result, language)}`;
    }),
  );
}

export const basisFor = (step: Step, args: readonly Value[]): Basis =>
  step.otherBases.find(({ when }) => evaluateOn(step, when, args))?.basis ?? step.basis;
