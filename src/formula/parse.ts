import jsep from "jsep";
import { builtins } from "./builtins";
import {
  type Aggregate,
  aggregateNames,
  type Callee,
  choose,
  constant,
  given,
  namesIn,
  none,
  type Operator,
  type Tree,
} from "./tree";

/** What the names in a formula stand for. */
export interface Scope {
  name(name: string): Tree | undefined;
  callee?(name: string): Callee | undefined;
}

const comparisons = ["<", "<=", ">", ">=", "==", "!="];
const operators = new Set(["+", "-", "*", "/", "^", "&&", "||", ...comparisons]);

// jsep reads ^ as XOR. Here it is a power that binds tighter than *, and to the right.
jsep.addBinaryOp("^", 11, true);
for (const sign of comparisons) jsep.addBinaryOp(`${sign}~`, 7);

export function parse(text: string, scope: Scope): Tree {
  try {
    return convert(jsep(text), scope);
  } catch (cause) {
    throw new SyntaxError(`${(cause as Error).message} in "${text}"`, { cause });
  }
}

function convert(expression: jsep.Expression, scope: Scope): Tree {
  const node = expression as jsep.CoreExpression;
  const child = (inner: jsep.Expression): Tree => convert(inner, scope);
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "string" || Number.isFinite(node.value)) return constant(node.value as string | number);
      throw new Error(`Unsupported literal ${node.raw}`);
    case "Identifier":
      return named(node.name, scope);
    case "MemberExpression":
      if (node.computed || node.object.type !== "Identifier") throw new Error("Only a table has columns");
      return named(`${node.object.name as string}.${node.property.name as string}`, scope);
    case "UnaryExpression":
      if (node.operator !== "-" && node.operator !== "!") throw new Error(`Unsupported operator ${node.operator}`);
      return { kind: "unary", operator: node.operator, operand: child(node.argument) };
    case "BinaryExpression": {
      const operator = node.operator.replace("~", "") as Operator;
      if (!operators.has(operator)) throw new Error(`Unsupported operator ${node.operator}`);
      // jsep and Excel read -a^2 as (-a)^2, and an engineer reads it as -(a^2).
      if (node.operator === "^" && node.left.type === "UnaryExpression") throw new Error("Ambiguous sign before ^");
      const tolerance = operator !== node.operator && { isTolerant: true };
      return { kind: "binary", operator, left: child(node.left), right: child(node.right), ...tolerance };
    }
    case "ConditionalExpression":
      return choose(child(node.test), child(node.consequent), child(node.alternate));
    case "CallExpression":
      if (node.callee.type !== "Identifier") throw new Error("Only a name can be called");
      return called((node.callee as jsep.Identifier).name, node.arguments.map(child), scope);
    default:
      throw new Error(`Unsupported ${node.type}`);
  }
}

function named(name: string, scope: Scope): Tree {
  if (name === "pi") return { kind: "builtin", name, args: [] };
  const tree = name === "none" ? none : scope.name(name);
  if (!tree) throw new Error(`Unknown name ${name}`);
  return tree;
}

function aggregateOf(name: Aggregate["name"], [body, ...tests]: Tree[]): Aggregate {
  const filters = tests.map((test) => {
    if (test.kind !== "binary" || test.isTolerant || !["<=", ">=", "=="].includes(test.operator))
      throw new Error(`${name} filters by exact comparisons: <=, >= or ==`);
    return { key: test.left, operator: test.operator, bound: test.right };
  });
  const column = body && namesIn(filters[0]?.key ?? body).find((each) => each.includes("."));
  if (!body || !column) throw new Error(`${name} needs a table's column`);
  return { kind: "aggregate", name, column, body, filters };
}

/** Whether a test holds in any row of its table. */
const anyRow = (test: Tree): Tree => ({
  kind: "binary",
  operator: ">",
  left: aggregateOf("count", [choose(test, constant(1), none)]),
  right: constant(0),
});

function called(name: string, args: Tree[], scope: Scope): Tree {
  const [only] = args.length === 1 ? args : [];
  if (only && name === "given") return given(only);
  if (only && name === "any") return anyRow(only);
  const aggregate = aggregateNames.find((each) => each === name);
  if (aggregate) return aggregateOf(aggregate, args);

  const arity = builtins.get(name)?.arity;
  if (arity !== undefined) {
    const takesMore = name === "min" || name === "max";
    if (takesMore ? args.length < arity : args.length !== arity) throw new Error(`${name} takes ${arity} arguments`);
    return { kind: "builtin", name, args };
  }

  const callee = scope.callee?.(name);
  if (!callee) throw new Error(`Unknown function ${name}`);
  if (args.length > callee.params.length) throw new Error(`${name} takes ${callee.params.length} arguments`);
  const all = callee.params.map((param, index) => args[index] ?? named(param, scope));
  return { kind: "call", callee, args: all, written: args.length };
}
