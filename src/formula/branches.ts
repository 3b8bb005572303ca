import { type Language, say } from "./language";
import { optionLabel, type Piece, piecesOf, type Run, runsOf, symbolRuns } from "./print-text";
import { type Alias, expand, isNone, type Name, nodesOf, type Notation, type Scalar, type Tree } from "./tree";

/** A test, and which way it went. */
export interface Condition {
  readonly test: Tree;
  readonly holds: boolean;
}

/** One way through a formula's top-level choices. */
export interface Branch {
  /** Leaves out the tests that only decide whether the formula applies at all. */
  readonly conditions: readonly Condition[];
  readonly formula: Tree;
}

/** A formula's branches as a decision tree, with something made for each. */
export interface BranchFolder<T> {
  branch(branch: Branch): T;
  absent(): T;
  choice(test: Tree, yes: T, no: T): T;
}

/** Walks the top-level choices, and on into the formulas of the steps that are called there. */
export function foldBranches<T>(tree: Tree, folder: BranchFolder<T>, conditions: readonly Condition[] = []): T {
  const formula = tree.kind === "call" && expand(tree);
  if (formula) return foldBranches(formula, folder, conditions);
  if (isNone(tree)) return folder.absent();
  if (tree.kind !== "if") return folder.branch({ conditions, formula: tree });
  const { test, yes, no } = tree;
  const side = (child: Tree, holds: boolean): T =>
    foldBranches(child, folder, isNone(no) && conditions.length === 0 ? conditions : [...conditions, { test, holds }]);
  return folder.choice(test, side(yes, true), side(no, false));
}

export const branchesOf = (tree: Tree): Branch[] =>
  foldBranches<Branch[]>(tree, {
    branch: (branch) => [branch],
    absent: () => [],
    choice: (_, yes, no) => [...yes, ...no],
  });

type Holds = (test: Tree) => unknown;

/** Finds the branch that is taken, and gives the same object each time for the same branch. */
export const branchFinder = (tree: Tree): ((holds: Holds) => Branch | undefined) =>
  foldBranches<(holds: Holds) => Branch | undefined>(tree, {
    branch: (branch) => () => branch,
    absent: () => () => undefined,
    choice: (test, yes, no) => (holds) => (holds(test) ? yes : no)(holds),
  });

export const branchTaken = (tree: Tree, holds: Holds): Branch | undefined => branchFinder(tree)(holds);

/** Recognises `soil == 'klei' || soil == 'veen'`. */
function optionTest(test: Tree): { name: Name | Alias; values: Scalar[] } | undefined {
  if (test.kind !== "binary") return undefined;
  const { operator, left, right } = test;
  if (
    operator === "==" &&
    (left.kind === "name" || left.kind === "alias") &&
    left.notation.options &&
    right.kind === "constant"
  ) {
    return { name: left, values: [right.value as Scalar] };
  }
  const [a, b] = operator === "||" ? [optionTest(left), optionTest(right)] : [];
  return a && b && a.name.notation === b.name.notation
    ? { name: a.name, values: [...a.values, ...b.values] }
    : undefined;
}

/** What sets a branch apart, such as "klei, veen" or "D_g / d_n ≤ 20". Empty for a formula without branches. */
export function branchLabel({ conditions }: Branch, language: Language): Piece[] {
  const remaining = new Map<Notation, { name: Name | Alias; values: Scalar[] }>();
  const others: Condition[] = [];
  for (const condition of conditions) {
    const tested = optionTest(condition.test);
    if (!tested) {
      others.push(condition);
      continue;
    }
    const { name } = tested;
    const before = remaining.get(name.notation)?.values ?? (name.notation.options ?? []).map((option) => option.value);
    remaining.set(name.notation, {
      name,
      values: before.filter((value) => tested.values.includes(value) === condition.holds),
    });
  }
  const parts: Piece[][] = [...remaining.values()].map(({ name, values }) => {
    const words = values.map((value) => optionLabel(name.notation, value, language)).join(", ");
    // "ja" alone does not say what is meant.
    return values[0] === "ja" || values[0] === "nee" ? [name, ` = ${words}`] : [words];
  });
  parts.push(...others.filter(({ holds }) => holds).map(({ test }) => piecesOf(test, language)));
  if (others.at(-1)?.holds === false) parts.push([say(["anders", "otherwise"], language)]);
  return parts.flatMap((part, index) => (index ? [", ", ...part] : part));
}

/**
 * The letters that shorten a formula, each after those that it uses. Outside a report, where no other row shows
 * them, `withSteps` adds the results of other steps that the formula names.
 */
export function lettersOf(trees: readonly Tree[], withSteps: boolean): Alias[] {
  const letters = new Map<string, Alias>();
  const collect = (tree: Tree): void => {
    for (const node of nodesOf(tree)) {
      if (node.kind !== "alias" || letters.has(node.notation.symbol)) continue;
      const body = node.isLetter ? node.body : withSteps && node.body.kind === "call" && expand(node.body);
      if (!body) continue;
      collect(body);
      letters.set(node.notation.symbol, { ...node, body });
    }
  };
  trees.forEach(collect);
  return [...letters.values()];
}

/** The printed formula: a line per branch, then a line per letter. */
export function formulaLines(tree: Tree, language: Language, withSteps = false): Run[][] {
  const branches = branchesOf(tree);
  const lines = branches.map((branch): Run[] => {
    const label = branches.length > 1 ? [...branchLabel(branch, language), ":  "] : [];
    const { formula } = branch;
    const body = formula.kind === "call" ? formula.callee.body : undefined;
    const pieces = body?.kind === "search" ? [say(body.explanation, language)] : piecesOf(formula, language);
    return runsOf([...label, ...pieces], language);
  });
  const letters = lettersOf(
    branches.map(({ formula }) => formula),
    withSteps,
  ).map(({ notation, body }, index) => [
    ...(index === 0 ? [{ text: say(["met ", "with "], language) }] : []),
    ...symbolRuns(notation.symbol),
    ...runsOf([" = ", ...piecesOf(body, language)], language),
  ]);
  return [...lines, ...letters];
}
