import type { Frame } from "../../formula/evaluate";
import { type Language, say, type Text } from "../../formula/language";
import { symbolTex, printTex } from "../../formula/print-tex";
import { namesIn, type Rows, type Tree, type Value } from "../../formula/tree";
import { readValue } from "../../input/value";
import { Unreadable } from "../../method/fault";
import { allowedValues, anySign, number } from "../../method/quantity";
import { type Basis, isStep } from "../../method/step";
import { locations } from "../../reports/definition";
import type { Check, Input, Line } from "../../reports/report";
import { nameKey } from "../../reports/validate";
import type { Variable } from "../../reports/variables";
import type { Position } from "../address";
import { draftOf } from "../build";
import { checkId } from "../layout/checks";
import { type Draft, inRow } from "../layout/draft";
import { ids } from "../layout/formulas";
import { blankMeaning } from "../layout/inputs";
import { lineFormula } from "../layout/lines";
import { type OpenedSheet, whole } from "../read";
import { cellAt, type CellValue, isError } from "../snapshot";
import { type ArgumentShown, type CellExplanation, explainFormula, shownValue } from "./explanation";
import { sameFormula } from "./same-formula";

const overwritten: Text = [
  "Deze cel is overschreven: de waarde komt niet uit de formule hieronder.",
  "This cell has been overwritten: its value does not come from the formula below.",
];

/** Explains with the values that the sheet holds, right or wrong, since those are what the reader sees. */
class Explainer {
  readonly draft: Draft;
  private readonly inputs: ReadonlyMap<string, Input>;

  constructor(
    private readonly sheet: OpenedSheet,
    private readonly language: Language,
  ) {
    this.draft = draftOf(sheet.input, sheet.options);
    this.inputs = new Map(
      sheet.input.report.inputs.flatMap((input) => [input, ...input.columns]).map((input) => [input.name, input]),
    );
  }

  private cell(id: string): CellValue {
    return cellAt(this.sheet.snapshot, this.draft.position(id)).value;
  }

  private valueOf(variable: Variable, rowId?: number): Value {
    const { name, table, quantity } = variable;
    if (quantity.columns) {
      const columns = quantity.columns.map(({ key }) => this.draft.report.variables.get(key, name));
      const rows = this.draft.rowIds(name).map((id) => columns.map((column) => this.valueOf(column, id)));
      const filled = rows.filter((row) => !row.includes(undefined)) as Rows;
      return filled.length ? filled : undefined;
    }
    const raw = this.cell(inRow(name, table ? rowId : undefined));
    const value = isError(raw) ? undefined : readValue(quantity, raw);
    return value instanceof Unreadable ? undefined : value;
  }

  private evaluator(rowId?: number): (tree: Tree) => Value {
    const { variables } = this.draft.report;
    const valuesOf = (table?: string, id?: number): Value[] =>
      variables
        .all()
        .filter((variable) => variable.table === table)
        .map((variable) => (variable.name === locations ? undefined : this.valueOf(variable, id)));
    const rowIds = this.sheet.options.rowIds[locations] ?? [];
    const rows = rowIds.map((id) => valuesOf(locations, id));
    const frame: Frame = { scalars: valuesOf(), rows, row: rows[rowIds.indexOf(rowId as number)] ?? [] };
    return (tree) => variables.formula(tree).run(frame) as Value;
  }

  /** Leads to the cell that is typed in for an input, and to the value for a result. */
  private argument(name: string, rowId?: number): ArgumentShown {
    const variable = this.draft.report.variables.get(name);
    const target = variable.quantity.columns
      ? this.draft.report.variables.get(variable.quantity.columns[0]?.key as string, name)
      : variable;
    const isWholeColumn = target.table !== undefined && rowId === undefined;
    const id = target.table ? (rowId ?? this.draft.rowIds(target.table)[0]) : undefined;
    const position = this.draft.position(
      inRow(this.inputs.has(target.name) ? ids.typed(target.name) : target.name, id),
    );
    const value =
      isWholeColumn && target === variable
        ? say(["per locatie", "per location"], this.language)
        : shownValue(this.valueOf(variable, id), variable.quantity, this.language);
    return { quantity: variable.quantity, value, links: [{ ...position, sheet: this.sheet.snapshot.name }] };
  }

  private about(variable: Variable, rowId?: number): Pick<CellExplanation, "quantity" | "result" | "location"> {
    const location =
      variable.table === locations ? String(this.cell(inRow(`${locations}.${nameKey}`, rowId))) : undefined;
    return {
      quantity: variable.quantity,
      result: shownValue(this.valueOf(variable, rowId), variable.quantity, this.language),
      location,
    };
  }

  line(line: Line, rowId?: number): CellExplanation {
    const { draft, sheet } = this;
    const valueOf = this.evaluator(rowId);
    const tests: Tree[] = [];
    let source = line.formula.tree;
    for (; source.kind === "if"; source = valueOf(source.test) ? source.yes : source.no) tests.push(source.test);

    const { formula } = cellAt(sheet.snapshot, draft.position(inRow(line.name, rowId)));
    const isOwn = (["functions", "plain"] as const).some((form) =>
      sameFormula(formula, `=${lineFormula(draft, line, form, rowId)}`, sheet.snapshot.name),
    );
    const isWaiting = this.cell(ids.faults) !== 0;
    const waiting = say(
      [
        "Er wordt pas gerekend als de invoer volledig en juist is.",
        "Nothing is calculated until the inputs are complete and sound.",
      ],
      this.language,
    );
    return {
      ...this.about(line, rowId),
      ...explainFormula(line.quantity, line.formula.tree, valueOf, this.language),
      step: source.kind === "call" && isStep(source.callee) ? source.callee : undefined,
      basis: valueOf(line.basis) as Basis | undefined,
      warning: !isOwn ? say(overwritten, this.language) : isWaiting ? waiting : undefined,
      args: [...new Set([source, ...tests].flatMap(namesIn))].map((name) => this.argument(name, rowId)),
    };
  }

  input(name: string, rowId?: number): CellExplanation {
    const input = this.inputs.get(name) as Input;
    const isBlank = this.cell(inRow(ids.typed(name), rowId)) === "";
    const problem = this.cell(inRow(ids.fault(name), rowId)) || (input.table ? "" : this.cell(ids.problem(name)));
    const allowed = `${say(["Invoer; toegestaan", "An input; allowed"], this.language)}: ${allowedValues(input.quantity, this.language)}.`;
    return {
      ...this.about(input, rowId),
      formulas: [],
      notes: [
        allowed,
        ...(isBlank && !problem
          ? [`${say(["Niet ingevuld", "Not typed"], this.language)} (${say(blankMeaning(input), this.language)}).`]
          : []),
      ],
      warning: String(problem) || undefined,
      args: isBlank && input.fallback ? namesIn(input.fallback.tree).map((each) => this.argument(each, rowId)) : [],
    };
  }

  /** `instance` is a location's id or a stage's place. Without it, the governing one is explained. */
  check(check: Check, instance?: number): CellExplanation {
    const { definition, table, values, limit } = check;
    const candidates = table ? this.draft.rowIds(table) : values.length > 1 ? [...values.keys()] : [];
    const unity = this.cell(
      instance === undefined ? checkId(check, "unity") : inRow(checkId(check, "each:unity"), instance),
    );
    const governing =
      instance ??
      candidates.find((id) => this.cell(inRow(checkId(check, "each:unity"), id)) === unity) ??
      candidates[0];
    const rowId = table ? governing : undefined;
    const variable = values[table ? 0 : (governing ?? 0)]?.variable as Variable;
    const [left, right] = definition.atLeast ? [limit.tree, variable] : [variable, limit.tree];
    const ratio: Tree = { kind: "binary", operator: "/", left, right };
    const quantity = number(definition.key, "UC", "", definition.label, anySign);
    return {
      quantity,
      location: this.about(variable, rowId).location,
      result:
        typeof unity === "number"
          ? shownValue(unity, quantity, this.language)
          : String(unity) || String(this.cell(checkId(check, "status"))),
      formulas: [`${symbolTex("UC")} = ${printTex(ratio, this.language)} ${definition.scope ? "<" : "\\le"} 1`],
      filledIn: `= ${printTex(ratio, this.language, this.evaluator(rowId))}`,
      notes: [],
      args: namesIn(ratio).map((name) => this.argument(name, rowId)),
    };
  }
}

/** Explains a cell of a report sheet, in either form. Gives nothing for a cell that is no input, step or check. */
export function explainInReport(
  sheet: OpenedSheet,
  { row, column }: Position,
  language: Language,
): CellExplanation | undefined {
  const explainer = new Explainer(whole(sheet), language);
  const { rows, report } = explainer.draft;
  const cells = rows.find(({ key }) => sheet.options.positions.get(key) === row)?.cells;
  const subject = cells?.find((cell) => cell.column <= column && column < cell.column + cell.span)?.subject;
  if (!subject) return undefined;
  const { name, rowId, isCheck } = subject;
  if (isCheck)
    return explainer.check(report.resolvedChecks.find(({ definition }) => definition.key === name) as Check, rowId);
  const line = report.lines.find((each) => each.name === name);
  return line ? explainer.line(line, rowId) : explainer.input(name, rowId);
}
