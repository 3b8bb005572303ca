import { attempt } from "../../design/trial";
import type { LineDefinition } from "../../engine/definition";
import { type Check, type Input, type Line, type Report, resultTables } from "../../engine/report";
import { contentsOf } from "../../engine/resolve";
import { unityText } from "../../engine/unity-text";
import { rowWord, validate } from "../../engine/validate";
import { nameKey, Values } from "../../engine/values";
import type { Variable } from "../../engine/variables";
import { capitalised, type Language, say, type Text } from "../../formula/language";
import { writeMessage } from "../../formula/message";
import { printTex, symbolTex } from "../../formula/print-tex";
import { namesIn, type Rows, type Scalar, type Tree, type Value } from "../../formula/tree";
import { readValue } from "../../input/value";
import { Unreadable } from "../../method/fault";
import { allowedValues, anySign, number } from "../../method/quantity";
import { type Basis, isStep } from "../../method/step";
import { correctionsSince } from "../../reports/corrections";
import { checkId } from "../layout/checks";
import { inRow } from "../layout/draft";
import { ids } from "../layout/formulas";
import { blankMeaning } from "../layout/input-status";
import type { Position } from "../model/address";
import { cellAt, type CellValue, isError } from "../model/snapshot";
import type { PlacedCell } from "../stored/layout";
import { type OpenedSheet, whole } from "../stored/open";
import { subjectOf } from "../stored/subject";
import { type ArgumentShown, type CellExplanation, explainFormula, shownValue } from "./explanation";
import { rightValues } from "./right-values";

const overwritten: Text = [
  "Deze cel is overschreven: de waarde komt niet uit de formule hieronder.",
  "This cell has been overwritten: its value does not come from the formula below.",
];

/** Explains with the values that the sheet holds, right or wrong, since those are what the reader sees. */
class Explainer {
  private readonly report: Report;
  private readonly inputs: ReadonlyMap<string, Input>;
  /** Today's values, for the inputs and steps that an older sheet lacks. */
  private readonly fresh: ReadonlyMap<string, Scalar>;

  constructor(
    private readonly sheet: OpenedSheet,
    private readonly language: Language,
  ) {
    this.report = sheet.input.report;
    this.inputs = new Map(
      this.report.inputs.flatMap((input) => [input, ...input.columns]).map((input) => [input.name, input]),
    );
    this.fresh = sheet.isCurrent ? new Map() : rightValues(sheet, attempt(sheet.input).calculation);
  }

  private cell(id: string): CellValue {
    const position = this.sheet.layout.find(id);
    return position ? cellAt(this.sheet.snapshot, position).value : (this.fresh.get(id) ?? "");
  }

  private rowIds(table: string): readonly number[] {
    return this.sheet.layout.rowIds[table] ?? [];
  }

  private valueOf(variable: Variable, rowId?: number): Value {
    const { name, table, quantity } = variable;
    if (quantity.columns) {
      const columns = quantity.columns.map(({ key }) => this.report.variables.get(key, name));
      const rows = this.rowIds(name).map((id) => columns.map((column) => this.valueOf(column, id)));
      const filled = rows.filter((row) => !row.includes(undefined)) as Rows;
      return filled.length ? filled : undefined;
    }
    const raw = this.cell(inRow(name.endsWith("_typed") ? ids.typed(name) : name, table ? rowId : undefined));
    const value = isError(raw) ? undefined : readValue(quantity, raw);
    return value instanceof Unreadable ? undefined : value;
  }

  private evaluator(table?: string, rowId?: number): (tree: Tree) => Value {
    const { variables } = this.report;
    const values = Values.blank(variables);
    const filled = (place: Values, id?: number): Values => {
      for (const variable of variables.all())
        if (variable.table === place.table) place.set(variable, this.valueOf(variable, id));
      return place;
    };
    filled(values);
    for (const { name } of resultTables(this.report))
      values.setRows(
        name,
        this.rowIds(name).map((id) => filled(values.newRow(name), id)),
      );
    const place = (table && values.placesIn(table)[this.rowIds(table).indexOf(rowId as number)]) || values;
    return (tree) => place.evaluate(tree);
  }

  /** Leads to the cell that is typed in for an input, and to the value for a result. */
  private argument(name: string, table?: string, ownId?: number): ArgumentShown {
    const variable = this.report.variables.get(name);
    const rowId = variable.table === table ? ownId : undefined;
    const target = variable.quantity.columns
      ? this.report.variables.get(variable.quantity.columns[0]?.key as string, name)
      : variable;
    const isWholeColumn = target.table !== undefined && rowId === undefined;
    const id = target.table ? (rowId ?? this.rowIds(target.table)[0]) : undefined;
    const isTyped = this.inputs.has(target.name) || target.name.endsWith("_typed");
    const position = this.sheet.layout.find(inRow(isTyped ? ids.typed(target.name) : target.name, id));
    const value =
      isWholeColumn && target === variable
        ? `per ${say(this.inputs.get(target.table as string)?.definition.rowLabel ?? rowWord, this.language)}`
        : shownValue(this.valueOf(variable, id), variable.quantity, this.language);
    return {
      quantity: variable.quantity,
      value,
      links: position ? [{ ...position, sheet: this.sheet.snapshot.name }] : [],
    };
  }

  private about(variable: Variable, rowId?: number): Pick<CellExplanation, "quantity" | "result" | "location"> {
    const location = variable.table
      ? String(this.cell(inRow(`${variable.table}.${nameKey}`, rowId))) || undefined
      : undefined;
    return {
      quantity: variable.quantity,
      result: shownValue(this.valueOf(variable, rowId), variable.quantity, this.language),
      location,
    };
  }

  private originOf(line: Line): string | undefined {
    const { sections, lineOf, publication } = this.report;
    const section = sections.find(({ items }) =>
      items.flatMap(contentsOf).some(([item]) => lineOf.get(item as LineDefinition) === line),
    );
    const [nl, en] = section?.title ?? [];
    const text: Text = [
      `Dit rapport volgt ${publication[0]}; de stap staat hier in hoofdstuk ${section?.number}, ${nl}.`,
      `This report follows ${publication[1]}; the step stands here in section ${section?.number}, ${en}.`,
    ];
    return section && say(text, this.language);
  }

  private isOwn(id: string): boolean {
    const { layout, snapshot } = this.sheet;
    const position = layout.find(id) as Position;
    const key = String(cellAt(snapshot, { row: position.row, column: 0 }).value);
    const cell = layout.cellsIn(key).find(({ column }) => column === position.column) as PlacedCell;
    return layout.isOwn(cell, cellAt(snapshot, position).formula ?? "");
  }

  line(line: Line, rowId?: number): CellExplanation {
    const valueOf = this.evaluator(line.table, rowId);
    const tests: Tree[] = [];
    let source = line.formula.tree;
    for (; source.kind === "if"; source = valueOf(source.test) ? source.yes : source.no) tests.push(source.test);

    const corrected = correctionsSince(this.sheet.marker.version, this.report.id, line.quantity.key)
      .filter(({ when }) => valueOf(this.report.variables.read(when, line.table)))
      .map(({ version, why }) => {
        const lead: Text = [
          `Dit blad rekent nog anders dan de formule hieronder, die in versie ${version} is gecorrigeerd.`,
          `This sheet does not yet calculate by the formula below, which was corrected in version ${version}.`,
        ];
        return `${say(lead, this.language)} ${say(why, this.language)}`;
      });
    const isWaiting = this.cell(ids.faults) !== 0 && this.valueOf(line, rowId) === undefined;
    const waiting = say(
      [
        "Dit wordt pas berekend als de invoer ervan volledig en juist is.",
        "This is not calculated until its inputs are complete and sound.",
      ],
      this.language,
    );
    return {
      ...this.about(line, rowId),
      ...explainFormula(line.quantity, line.formula.tree, valueOf, this.language),
      step: source.kind === "call" && isStep(source.callee) ? source.callee : undefined,
      origin: this.originOf(line),
      basis: valueOf(line.basis) as Basis | undefined,
      warning: !this.isOwn(inRow(line.name, rowId))
        ? say(overwritten, this.language)
        : isWaiting
          ? waiting
          : corrected[0],
      args: [...new Set([source, ...tests].flatMap(namesIn))].map((name) => this.argument(name, line.table, rowId)),
    };
  }

  private offerFor({ offer, applies }: Input): string[] {
    if (!offer || this.cell(ids.faults) !== 0) return [];
    const valueOf = this.evaluator();
    return applies && !valueOf(applies.tree) ? [] : [`${capitalised(writeMessage(offer, this.language, valueOf))}.`];
  }

  input(name: string, rowId?: number): CellExplanation {
    const input = this.inputs.get(name) as Input;
    const isBlank = this.cell(inRow(ids.typed(name), rowId)) === "";
    const row = input.table && this.rowIds(input.table).indexOf(rowId as number);
    const problem = validate(this.sheet.input).faults.find(
      (fault) => fault.key === input.quantity.key && fault.row === row,
    );

    const allowed = `${say(["Invoer; toegestaan", "An input; allowed"], this.language)}: ${allowedValues(input.quantity, this.language)}.`;
    return {
      ...this.about(input, rowId),
      input,
      formulas: [],
      notes: [
        allowed,
        ...(isBlank && !problem
          ? [`${say(["Niet ingevuld", "Not typed"], this.language)} (${say(blankMeaning(input), this.language)}).`]
          : []),
        ...(isBlank ? this.offerFor(input) : []),
      ],
      warning: problem && say(problem.text, this.language).replace(` (${problem.key})`, ""),
      args:
        isBlank && input.fallback
          ? namesIn(input.fallback.tree).map((each) => this.argument(each, input.table, rowId))
          : [],
    };
  }

  /** `instance` is a row's id or a stage's place. Without it, the governing one is explained. */
  check(check: Check, instance?: number): CellExplanation {
    const { definition, table, values, limit } = check;
    const candidates = table ? this.rowIds(table) : values.length > 1 ? [...values.keys()] : [];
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
          ? unityText(definition, unity, this.language)
          : String(unity) || String(this.cell(checkId(check, "status"))),
      formulas: [`${symbolTex("UC")} = ${printTex(ratio, this.language)} ${definition.scope ? "<" : "\\le"} 1`],
      filledIn: `= ${printTex(ratio, this.language, this.evaluator(table, rowId))}`,
      notes: [],
      args: namesIn(ratio).map((name) => this.argument(name, table, rowId)),
    };
  }
}

/** Explains a cell of a report sheet, in either form. Gives nothing for a cell that is no input, step or check. */
export function explainInReport(
  sheet: OpenedSheet,
  { row, column }: Position,
  language: Language,
): CellExplanation | undefined {
  const { layout, snapshot, input } = whole(sheet);
  const key = String(cellAt(snapshot, { row, column: 0 }).value);
  const id = layout.cellsIn(key).find((cell) => cell.column === column)?.id ?? "";
  const { name, rowId, isCheck } = subjectOf({ key, id }) ?? {};
  const { resolvedChecks, lines, inputs } = input.report;
  const explainer = new Explainer(sheet, language);
  const check = isCheck && resolvedChecks.find(({ definition }) => definition.key === name);
  if (check) return explainer.check(check, rowId);

  // A typed value and the result that it overrides share their key.
  const typed = inputs.flatMap((each) => (each.columns.length ? each.columns : each));
  const isTyped = key.startsWith("input:");
  const line = !isTyped && lines.find((each) => each.name === name);
  if (line) return explainer.line(line, rowId);
  const own = typed.find((each) => name !== undefined && ids.typed(each.name) === ids.typed(name));
  return own && explainer.input(own.name, rowId);
}
