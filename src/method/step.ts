import type { Text } from "../formula/language";
import { type Message, parseMessage } from "../formula/message";
import { parse, type Scope } from "../formula/parse";
import { type Body, type Callee, choose, constant, given, type Name, type Scalar, type Tree } from "../formula/tree";
import { type Quantity, threeDigits } from "./quantity";

export type Basis = "published" | "derived" | "extension" | "provisional";

export const basisLabels: Record<Basis, Text> = {
  published: ["gepubliceerd", "published"],
  derived: ["afgeleid", "derived"],
  extension: ["uitbreiding", "extension"],
  provisional: ["voorlopig", "provisional"],
};

export const basisMeanings: Record<Basis, Text> = {
  published: ["de formule staat in de gepubliceerde rapporten", "the formula is printed in the published reports"],
  derived: [
    "theorie die de gepubliceerde tabel of grafiek oplevert",
    "theory that reproduces the published table or graph",
  ],
  extension: ["dezelfde mechanica, zonder gepubliceerd voorbeeld", "the same mechanics, with no published example"],
  provisional: ["afgestemd op enkele gepubliceerde getallen", "fitted to a few published figures"],
};

/** A relation between inputs. The message follows the name of the input that is blamed. */
export interface Rule {
  readonly blames: Quantity;
  /** Needed only where two of a report's tables have that key. */
  readonly table?: string;
  readonly violated: string;
  readonly message: Text;
}

export interface Argument {
  readonly quantity: Quantity;
  readonly optional?: boolean;
  readonly default?: Scalar;
}

export interface Step extends Callee {
  /** What workbooks store. It never changes. */
  readonly id: string;
  readonly result: Quantity;
  readonly args: readonly Argument[];
  readonly basis: Basis;
  /** The first of these that holds replaces `basis`. */
  readonly otherBases: readonly { readonly when: Tree; readonly basis: Basis }[];
  readonly source?: Text;
  readonly rules: readonly { readonly blames: Quantity; readonly violated: Tree; readonly message: Message }[];
}

export interface StepDefinition {
  readonly fn: string;
  readonly result: Quantity;
  /** In their permanent order. A step stands for its result. */
  readonly args: readonly (Quantity | Step | Argument)[];
  /** The formula as text, or a lookup table, or a search. */
  readonly formula: string | Exclude<Body, { kind: "formula" }>;
  /** Steps whose results the formula names, calculated from this step's arguments. */
  readonly via?: readonly Step[];
  /** Letters that shorten the formula. */
  readonly where?: Readonly<Record<string, string>>;
  /** Steps that the formula calls by the key of their result. */
  readonly calls?: readonly Step[];
  readonly basis?: Basis;
  readonly basisWhen?: Readonly<Record<string, Basis>>;
  readonly source?: Text;
  readonly rules?: readonly Rule[];
}

export const isStep = (value: unknown): value is Step => typeof value === "object" && value !== null && "fn" in value;

export const quantityOf = (source: Quantity | Step): Quantity => (isStep(source) ? source.result : source);

export const optional = (source: Quantity | Step, fallback?: Scalar): Argument => ({
  quantity: quantityOf(source),
  optional: true,
  default: fallback,
});

const shortestId = 3;

export function step(definition: StepDefinition): Step {
  const { fn, result, formula, basis = "published", basisWhen = {}, source, rules = [] } = definition;
  const args = definition.args.map((arg): Argument => ("quantity" in arg ? arg : { quantity: quantityOf(arg) }));
  const scope = scopeOf(definition, args, withDefault);
  const asTyped = scopeOf(definition, args, nameFor);
  return {
    fn,
    id: fn.length < shortestId ? `${fn}.FN` : fn,
    result,
    notation: result,
    args,
    params: args.map(({ quantity }) => quantity.key),
    body: typeof formula === "string" ? { kind: "formula", tree: parse(formula, scope) } : formula,
    basis,
    otherBases: Object.entries(basisWhen).map(([when, other]) => ({ when: parse(when, scope), basis: other })),
    source,
    rules: rules.map(({ blames, violated, message }) => ({
      blames,
      violated: parse(violated, asTyped),
      message: parseMessage(message, asTyped),
    })),
  };
}

const nameFor = ({ quantity, optional = false }: Argument): Name => ({
  kind: "name",
  name: quantity.key,
  notation: quantity,
  optional,
});

function withDefault(arg: Argument): Tree {
  const name = nameFor(arg);
  if (arg.default === undefined) return name;
  const body = choose(given(name), name, constant(arg.default));
  return { kind: "alias", notation: arg.quantity, body, isLetter: false };
}

function scopeOf(definition: StepDefinition, args: readonly Argument[], read: (arg: Argument) => Tree): Scope {
  const { via = [], where = {}, calls = [] } = definition;
  const known = new Map(args.map((arg) => [arg.quantity.key, read(arg)]));
  const scope: Scope = {
    callee: (key) => [...calls, ...via].find(({ result }) => result.key === key),
    name: (name) => known.get(name) ?? define(name),
  };
  function define(name: string): Tree | undefined {
    const notation = via.find(({ result }) => result.key === name)?.result;
    const text = notation ? `${name}()` : where[name];
    if (text === undefined) return undefined;
    known.set(name, {
      kind: "alias",
      notation: notation ?? { symbol: name, precision: threeDigits, signed: true },
      body: parse(text, scope),
      isLetter: !notation,
    });
    return known.get(name);
  }
  return scope;
}

/** A step's call on its own arguments, which is how it is printed outside a report. */
export const ownCall = (called: Step): Tree => ({ kind: "call", callee: called, args: called.args.map(nameFor) });
