import { type Message, parseMessage, treesIn } from "../formula/message";
import { choose, constant, namesIn, none, rewrite, substitute, type Tree } from "../formula/tree";
import type { Rule } from "../method/step";
import {
  type CheckDefinition,
  type InputDefinition,
  type Item,
  type LineDefinition,
  type RemarkDefinition,
  type ReportDefinition,
  type Source,
  weights,
} from "./definition";
import {
  type Check,
  digestKey,
  earlyId,
  type Input,
  type InputRule,
  type Line,
  type Remark,
  type Report,
  siteCodeKey,
  tableOfColumn,
} from "./report";
import { inDependencyOrder, type Variable, Variables } from "./variables";
import { failsWith } from "./what-if";

type Placed<T> = readonly [item: T, table?: string];

/** The lines and remarks of an item, each with the table that it belongs to. */
export function contentsOf(item: Item): Placed<LineDefinition | RemarkDefinition>[] {
  if (item.kind === "line" || item.kind === "remark") return [[item]];
  if (item.kind === "stageTable") {
    return item.columns.flatMap((column) =>
      column.kind === "stages"
        ? column.lines.filter((line) => typeof line !== "string").map((line) => [line] as const)
        : [],
    );
  }
  if (item.kind !== "rowTable") return [];
  const lines = item.columns.filter((column) => typeof column !== "string" && column.kind === "line");
  return [...lines, ...(item.remarks ?? [])].map((inner) => [inner, item.table]);
}

/** Resolves a report's names and reads its formulas. A mistake in the definition throws here. */
export function defineReport(definition: ReportDefinition): Report {
  const variables = new Variables(definition.calls ?? []);
  const contents = [...definition.sections.flatMap(({ items }) => items), ...definition.safeguards].flatMap(contentsOf);
  const inputDefinitions = definition.groups.flatMap((group) => group.inputs);

  const declared = new Map<InputDefinition | LineDefinition, Variable>();
  for (const input of inputDefinitions) {
    declared.set(input, declareInput(variables, input));
    for (const column of input.columns ?? []) declared.set(column, declareInput(variables, column, input.quantity.key));
  }
  for (const input of inputDefinitions.filter((each) => each.default !== undefined))
    variables.allowTyped(declared.get(input) as Variable);
  if (definition.seal)
    for (const key of [digestKey, siteCodeKey]) variables.declare(key, variables.get(definition.seal).quantity, true);
  const lineDefinitions = contents.filter((placed): placed is Placed<LineDefinition> => placed[0].kind === "line");
  for (const [line, table] of lineDefinitions) {
    const mayNotApply = line.when !== undefined || line.sources.every(({ when }) => when !== undefined);
    declared.set(line, variables.declare(line.quantity.key, line.quantity, mayNotApply, table));
  }

  const lineOf = new Map(
    lineDefinitions.map(([line]) => [line, resolveLine(variables, line, declared.get(line) as Variable)]),
  );
  const lines = inDependencyOrder([...lineOf.values()], ({ formula }) => namesIn(formula.tree));
  const inputs = new InputResolver(variables, lines, declared);

  const checks = definition.checks.map((check) => resolveCheck(variables, definition, check));

  return {
    ...definition,
    variables,
    inputs: inputs.ordered(inputDefinitions),
    inputRules: definition.rules.map((rule) => inputs.rule(rule)),
    lines,
    lineOf,
    earlyLines: inputs.early,
    remarks: contents
      .flatMap(([item, table]) =>
        item.kind === "remark" ? [resolveRemark(variables, item, table, lines, checks)] : [],
      )
      .sort((a, b) => rankOf(a) - rankOf(b)),
    resolvedChecks: checks,
  };
}

function declareInput(variables: Variables, input: InputDefinition, table?: string): Variable {
  const { quantity, overridesResult, applies, required } = input;
  const optional = applies !== undefined || required !== undefined;
  if (!overridesResult) return variables.declare(quantity.key, quantity, optional, table);
  return variables.declare(`${quantity.key}_typed`, { ...quantity, symbol: `${quantity.symbol}_inv` }, optional, table);
}

const always = constant(true);

/** What a row says of an accepted risk follows the statement of that risk. */
const rankOf = ({ definition: { weight, effect }, table }: Remark): number =>
  weight ? weights.indexOf(weight) : weights.length + Number(effect === "accepted" && table !== undefined);

function resolveLine(variables: Variables, { sources, when }: LineDefinition, variable: Variable): Line {
  const { table } = variable;
  const treeOf = (source: Source): Tree => variables.read(source.from, table, source.with);
  const testOf = (text?: string): Tree => (text ? variables.read(text, table) : always);
  const firstThatApplies = (outcome: (source: Source) => Tree): Tree =>
    choose(
      testOf(when),
      sources.reduceRight((rest, source) => choose(testOf(source.when), outcome(source), rest), none),
      none,
    );

  function basisOf(source: Source): Tree {
    const call = treeOf(source);
    const { from, basis } = source;
    if (basis || typeof from === "string" || call.kind !== "call") return constant(basis);
    return from.otherBases.reduceRight(
      (rest, other) => choose(substitute(other.when, from.params, call.args), constant(other.basis), rest),
      constant(from.basis),
    );
  }

  return { ...variable, formula: variables.formula(firstThatApplies(treeOf)), basis: firstThatApplies(basisOf) };
}

function resolveRemark(
  variables: Variables,
  definition: RemarkDefinition,
  table: string | undefined,
  lines: readonly Line[],
  checks: readonly Check[],
): Remark {
  const own = definition.when ? variables.read(definition.when, table) : always;
  const changes = new Map(Object.entries(definition.failsWith ?? {}).map(([key, text]) => [key, variables.read(text)]));
  const when = variables.formula(changes.size ? choose(own, failsWith(changes, lines, checks), constant(false)) : own);
  return { definition, table, when, message: parseMessage(definition.message, variables.scope(table)) };
}

function resolveCheck(variables: Variables, report: ReportDefinition, definition: CheckDefinition): Check {
  const { key, origin, value, limit, when, acceptance } = definition;
  if (key.endsWith("_strict") !== (origin === "strict"))
    throw new Error(`The key ${key} does not suit a ${origin} check`);
  const stages = report.sections
    .flatMap(({ items }) => items)
    .flatMap((item) => (item.kind === "stageTable" && item.columns.includes(definition) ? item.stages : []));
  const values =
    typeof value === "string"
      ? [{ variable: variables.get(value) }]
      : value.lines.map((line, index) => ({
          variable: variables.get(typeof line === "string" ? line : line.quantity.key),
          stage: stages[index],
        }));
  const table = values[0]?.variable.table;
  return {
    definition,
    table,
    values,
    exempt: definition.exempt === undefined ? undefined : variables.get(definition.exempt, table),
    limit: variables.formula(variables.read(limit, table)),
    when: variables.formula(when ? variables.read(when) : always),
    acceptance: acceptance && {
      reason: variables.get(acceptance.reason),
      when: variables.formula(variables.read(acceptance.when)),
      where: variables.formula(variables.read(acceptance.where, table)),
    },
  };
}

/** Reads what the inputs say about each other, with any result in it written out down to the inputs. */
class InputResolver {
  private readonly lines: ReadonlyMap<string, Line>;
  readonly early = new Map<string, Tree>();
  private readonly resolved = new Map<string, Input>();

  constructor(
    private readonly variables: Variables,
    lines: readonly Line[],
    private readonly declared: ReadonlyMap<unknown, Variable>,
  ) {
    this.lines = new Map(lines.map((line) => [line.name, line]));
  }

  ordered(definitions: readonly InputDefinition[]): Input[] {
    const inputs = definitions.map((definition) => this.input(definition));
    const needs = (input: Input): string[] =>
      [input, ...input.columns]
        .flatMap((each) => each.needs)
        .map((name) => tableOfColumn(name) ?? name)
        .filter((name) => name !== input.name);
    return inDependencyOrder(inputs, needs).map((input) => this.completed(input));
  }

  rule({ blames, table, violated, message }: Rule): InputRule {
    const variable = this.variables.get(blames.key, table);
    const tree = this.inInputs(this.variables.read(violated, variable.table));
    const parsed = parseMessage(message, this.variables.scope(variable.table));
    const written = (parts: Message["nl"]): Message["nl"] =>
      parts.map((part) => (typeof part === "string" ? part : this.inInputs(part)));
    const sentence = { nl: written(parsed.nl), en: written(parsed.en) };
    const needs = this.closure(
      [variable.name, ...[tree, ...treesIn(sentence)].flatMap(namesIn)],
      variable.table ?? variable.name,
    );
    return { blames: variable, violated: this.variables.formula(tree), message: sentence, needs };
  }

  private input(definition: InputDefinition): Input {
    const variable = this.declared.get(definition) as Variable;
    const read = (from: InputDefinition["default"]): Tree | undefined =>
      from === undefined ? undefined : this.inInputs(this.variables.read(from, variable.table));
    const [fallback, applies] = [read(definition.default), read(definition.applies)];
    const condition = definition.required === false ? constant(false) : (read(definition.required) ?? always);
    const required: Tree =
      !applies || condition.kind === "constant"
        ? choose(condition, applies ?? always, constant(false))
        : { kind: "binary", operator: "&&", left: applies, right: condition };
    const input: Input = {
      ...variable,
      definition,
      fallback: fallback && this.variables.formula(fallback),
      applies: applies && this.variables.formula(applies),
      required: this.variables.formula(required),
      offer: definition.offer && parseMessage(definition.offer, this.variables.scope(variable.table)),
      needs: [fallback ?? none, required].flatMap(namesIn),
      columns: (definition.columns ?? []).map((column) => this.input(column)),
    };
    this.resolved.set(input.name, input);
    return input;
  }

  private completed(input: Input): Input {
    const columns = inDependencyOrder(input.columns, ({ needs }) => [...needs]).map((column) => this.completed(column));
    return { ...input, needs: this.closure(input.needs, input.table), columns };
  }

  /** A column of a table other than `own` also needs that table to have its rows. */
  private closure(names: readonly string[], own?: string): string[] {
    const all = new Set(names);
    for (const name of all) for (const needed of this.resolved.get(name)?.needs ?? []) all.add(needed);
    for (const table of [...all].map(tableOfColumn)) if (table && table !== own) all.add(table);
    return [...all].filter((name) => this.resolved.has(name));
  }

  private inInputs(tree: Tree): Tree {
    return rewrite(tree, (node) => {
      const line = node.kind === "name" ? this.lines.get(node.name) : undefined;
      if (!line) return undefined;
      const body = this.early.get(line.name) ?? this.inInputs(line.formula.tree);
      this.early.set(line.name, body);
      return {
        kind: "alias",
        notation: line.quantity,
        body,
        isLetter: false,
        cell: earlyId(line.name),
        isPerRow: line.table !== undefined,
      };
    });
  }
}
