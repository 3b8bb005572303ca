import { aggregate } from "./aggregate";
import { builtin } from "./builtins";
import type { Compiled, Frame, Slot } from "./frame";
import { exactly } from "./tolerance";
import { type Call, expand, type Lookup, type Operator, type Tree, type Value } from "./tree";

type Numeric = (frame: Frame) => number;

/** Turns a tree into nested closures, which are quick to run again and need no `eval`. */
export function compile(tree: Tree, slotOf: (name: string) => Slot): Compiled {
  const aliases = new Map<Tree, Compiled>();
  let run = 0;

  const numeric = (node: Tree): Numeric => visit(node) as Numeric;

  function visit(node: Tree): Compiled {
    switch (node.kind) {
      case "constant": {
        const { value } = node;
        return () => value;
      }
      case "name": {
        const { index, inRow } = slotOf(node.name);
        return inRow ? (frame) => frame.row[index] : (frame) => frame.scalars[index];
      }
      case "unary": {
        const operand = numeric(node.operand);
        return node.operator === "-" ? (frame) => -operand(frame) : (frame) => !operand(frame);
      }
      case "binary":
        if (node.isTolerant) return visit(exactly(node));
        return binary(node.operator, numeric(node.left), numeric(node.right), node.right);
      case "if": {
        const [test, yes, no] = [visit(node.test), visit(node.yes), visit(node.no)];
        return (frame) => (test(frame) ? yes(frame) : no(frame));
      }
      case "given": {
        const operand = visit(node.operand);
        return (frame) => operand(frame) !== undefined;
      }
      case "builtin":
        return applied(builtin(node.name).run, node.args.map(numeric));
      case "call":
        return called(node);
      case "alias": {
        const once = aliases.get(node) ?? oncePerRun(visit(node.body));
        aliases.set(node, once);
        return once;
      }
      case "aggregate": {
        const perRow = (part: Tree): Compiled => compile(part, slotOf);
        const filters = node.filters.map(({ key, operator, bound }) => ({
          key: perRow(key),
          operator,
          bound: visit(bound),
        }));
        return aggregate(node.name, slotOf(node.column).rowsAt as number, perRow(node.body), filters);
      }
    }
  }

  function called(node: Call): Compiled {
    const { body } = node.callee;
    if (body.kind === "formula") return visit(expand(node) as Tree);
    const args = node.args.map(visit);
    if (body.kind === "lookup") return lookedUp(body, args);
    return (frame) => body.run(args.map((arg) => arg(frame) as Value));
  }

  function oncePerRun(body: Compiled): Compiled {
    let lastRun = -1;
    let value: Value | boolean;
    return (frame) => {
      if (lastRun !== run) value = body(frame);
      lastRun = run;
      return value;
    };
  }

  const root = visit(tree);
  if (aliases.size === 0) return root;
  return (frame) => {
    run++;
    return root(frame);
  };
}

/** Evaluates a tree once, on values by name. */
export function evaluate(tree: Tree, valueOf: (name: string) => Value): Value | boolean {
  const scalars: Value[] = [];
  const run = compile(tree, (name) => ({ index: scalars.push(valueOf(name)) - 1, inRow: false }));
  return run({ scalars, row: [] });
}

function binary(operator: Operator, a: Numeric, b: Numeric, right: Tree): Compiled {
  switch (operator) {
    case "+":
      return (frame) => a(frame) + b(frame);
    case "-":
      return (frame) => a(frame) - b(frame);
    case "*":
      return (frame) => a(frame) * b(frame);
    case "/":
      return (frame) => a(frame) / b(frame);
    case "^":
      return power(a, b, right.kind === "constant" ? right.value : undefined);
    case "<":
      return (frame) => a(frame) < b(frame);
    case "<=":
      return (frame) => a(frame) <= b(frame);
    case ">":
      return (frame) => a(frame) > b(frame);
    case ">=":
      return (frame) => a(frame) >= b(frame);
    case "==":
      return (frame) => a(frame) === b(frame);
    case "!=":
      return (frame) => a(frame) !== b(frame);
    case "&&":
      return (frame) => a(frame) && b(frame);
    case "||":
      return (frame) => a(frame) || b(frame);
  }
}

/** Multiplying is several times quicker than the general power, and small whole exponents are the usual ones. */
function power(base: Numeric, exponent: Numeric, known: unknown): Numeric {
  if (known !== 2 && known !== 3 && known !== 4) return (frame) => base(frame) ** exponent(frame);
  return (frame) => {
    const x = base(frame);
    return known === 2 ? x * x : known === 3 ? x * x * x : x * x * (x * x);
  };
}

function applied(run: (a: number, b: number) => number, [first, ...rest]: Numeric[]): Numeric {
  if (!first) return () => run(0, 0);
  if (rest.length === 0) return (frame) => run(first(frame), 0);
  return rest.reduce((a, b) => (frame) => run(a(frame), b(frame)), first);
}

function lookedUp({ keys, cells }: Lookup, args: Compiled[]): Compiled {
  const [first, second] = args.map(
    (arg, axis) => (frame: Frame) => (keys[axis] as readonly unknown[]).indexOf(arg(frame)),
  ) as [Numeric, Numeric?];
  return second ? (frame) => cells[first(frame)]?.[second(frame)] : (frame) => cells[0]?.[first(frame)];
}
