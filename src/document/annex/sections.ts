import { type Calculation, isExempt, unityAt } from "../engine/calculate";
import type { Case } from "../engine/case";
import type {
  ChartDefinition,
  CheckDefinition,
  Item,
  LineDefinition,
  RemarkDefinition,
  RowTable,
  StageTable,
} from "../engine/definition";
import type { Check, Line } from "../engine/report";
import { remarksOf, uncheckedLine } from "../engine/result";
import { unityText } from "../engine/unity-text";
import type { Values } from "../engine/values";
import type { Variable } from "../engine/variables";
import { chartFigure } from "../figures/chart";
import { reportChart } from "../figures/report-chart";
import { type Branch, branchFinder, branchTaken } from "../formula/branches";
import { type Language, say, type Text } from "../formula/language";
import { formatValue, symbolRuns } from "../formula/print-text";
import { type Call, expand, nodesOf, substitute, type Tree, type Value } from "../formula/tree";
import { type Basis, basisLabels, isStep, ownCall, type Step } from "../method/step";
import { type Evaluator, isBare, stepBlocks } from "./equations";
import { type Block, figureWidth, paragraph, plain, type Words } from "./model";
import { type FilledColumn, wideTable } from "./wide-table";

/** A column of results, with the numbers that decide which row governs. */
interface ResultColumn extends FilledColumn {
  readonly values: readonly (number | undefined)[];
  readonly label: Text;
  readonly isCheck?: boolean;
}

const hasValues = ({ cells }: ResultColumn): boolean => cells.some(([run]) => run?.text !== "–");

function governingRow(columns: readonly ResultColumn[]): number | undefined {
  const tops = (columns[0]?.values ?? []).map((_, row) =>
    Math.max(...columns.map(({ values }) => values[row] ?? -Infinity)),
  );
  const top = Math.max(...tops);
  return top === -Infinity ? undefined : tops.indexOf(top);
}

/** The numbered sections of a calculation. */
export class Sections {
  /** The calls that the branches which are taken make, each with its row. */
  private readonly calls: (readonly [Call, Evaluator])[] = [];

  private readonly lettersSeen = new Map<string, string>();

  constructor(
    private readonly input: Case,
    private readonly calculation: Calculation,
    private readonly language: Language,
  ) {
    for (const line of calculation.report.lines) {
      const rows = calculation.values.placesIn(line.table);
      const branchIn = branchFinder(line.formula.tree);
      const taken = rows.map((row) => this.evaluator(row)).map((valueIn) => [branchIn(valueIn), valueIn] as const);
      for (const [branch, valueIn] of new Map(taken)) if (branch) this.noteCalls(branch.formula, valueIn);
    }
  }

  private noteCalls(formula: Tree, valueIn: Evaluator): void {
    for (const call of nodesOf(formula).filter((node) => node.kind === "call")) {
      this.calls.push([call, valueIn]);
      const body = expand(call);
      const branch = body && branchTaken(body, valueIn);
      if (branch) this.noteCalls(branch.formula, valueIn);
    }
  }

  blocks(): Block[] {
    const { sections, groups } = this.calculation.report;
    const previews = groups.flatMap(({ preview }) => (preview ? this.chart(preview.chart) : []));
    const numbered = sections.flatMap(({ number, title, items, printedWhen }) => {
      this.lettersSeen.clear();
      const isPrinted = !printedWhen || this.calculation.values.evaluate(printedWhen);
      const blocks = isPrinted ? items.flatMap((item) => this.item(item)) : [];
      const applies = blocks.some(({ kind }) => kind !== "paragraph");
      const skipped = remarksOf(
        this.calculation,
        this.language,
        (remark) => remark.effect === "unchecked" && items.includes(remark),
      );
      const closing = skipped.length
        ? uncheckedLine(skipped, this.language)
        : !applies && this.say(["Niet van toepassing.", "Does not apply."]);
      return [
        paragraph("heading2", `${number}  ${this.say(title)}`),
        ...(applies ? blocks : []),
        ...(closing ? [paragraph("note", closing)] : []),
      ];
    });
    const lead: Text = [
      "Elke stap toont de formule die hier geldt. Bij een tabel zijn de getallen van één rij ingevuld, en heeft de maatgevende rij een ◄. Er is met de onafgeronde waarden doorgerekend.",
      "Each step shows the formula that holds here. For a table the numbers of one row are filled in, and the governing row has a ◄. The calculation goes on with the unrounded values.",
    ];
    return [
      ...previews,
      paragraph("heading1", this.say(["Berekening", "Calculation"])),
      paragraph("body", this.say(lead)),
      ...numbered,
    ];
  }

  private say(text: Text): string {
    return say(text, this.language);
  }

  private evaluator(place = this.calculation.values): Evaluator {
    return (tree) => {
      const value = place.evaluate(tree);
      // What is left of a difference that is 0 would print with twenty decimals.
      return typeof value === "number" && Math.abs(value) < 1e-13 ? 0 : value;
    };
  }

  private lineOf(definition: LineDefinition): Line {
    return this.calculation.report.lineOf.get(definition) as Line;
  }

  private item(item: Item): Block[] {
    switch (item.kind) {
      case "line":
        return this.step(this.lineOf(item));
      case "remark":
        return this.notes([item]);
      case "explanation":
        return this.explanation(item.step);
      case "chart":
        return this.chart(item);
      case "rowTable":
        return this.rowTable(item);
      case "stageTable":
        return this.stageTable(item);
    }
  }

  private step(line: Line, at?: string, row?: Values): Block[] {
    const valueIn = this.evaluator(row);
    if (valueIn(line) === undefined) return [];
    const basis = valueIn(line.basis) as Basis | undefined;
    const { lettersSeen, language } = this;
    return stepBlocks(
      {
        quantity: line.quantity,
        tree: line.formula.tree,
        basis: basis ? this.say(basisLabels[basis]) : "",
        valueIn,
        at,
        lettersSeen,
      },
      language,
    );
  }

  private explanation(step: Step): Block[] {
    const wanted = ({ conditions }: Branch): boolean =>
      this.calls.some(
        ([{ callee, args }, valueIn]) =>
          callee === step &&
          conditions.every(({ test, holds }) => Boolean(valueIn(substitute(test, step.params, args))) === holds),
      );
    const basis = this.say(basisLabels[step.basis]);
    return stepBlocks(
      { quantity: step.result, tree: ownCall(step), basis, wanted, lettersSeen: this.lettersSeen },
      this.language,
    );
  }

  private notes(remarks: readonly RemarkDefinition[]): Block[] {
    return remarksOf(
      this.calculation,
      this.language,
      (remark) => remark.effect === "note" && remarks.includes(remark),
    ).map((note) => paragraph("note", note));
  }

  private chart(chart: ChartDefinition): Block[] {
    const { calculation, language } = this;
    const content = reportChart(calculation, chart, this.input.site, language);
    return [{ kind: "figure", figure: chartFigure(content, { width: figureWidth }, language) }];
  }

  private valueColumn(
    { symbol, unit, label }: Variable["quantity"],
    cells: readonly (readonly [Variable, Value])[],
  ): ResultColumn {
    return {
      ...{ head: symbolRuns(symbol), unit, label, isNumeric: true },
      cells: cells.map(([{ quantity }, value]) => plain(formatValue(value, quantity, this.language))),
      values: cells.map(([, value]) => (typeof value === "number" ? value : undefined)),
    };
  }

  private checkColumn(definition: CheckDefinition): ResultColumn {
    const { report, values: whole } = this.calculation;
    const check = report.resolvedChecks.find((each) => each.definition === definition) as Check;
    const values = whole
      .placesIn(check.table)
      .flatMap((place) =>
        check.values.map((_, stage) =>
          whole.holds(check.when) && !isExempt(check, place) ? unityAt(check, place, stage) : undefined,
        ),
      );
    const head = symbolRuns(definition.origin === "strict" ? "UC_s" : "UC");
    return {
      head,
      isNumeric: true,
      isCheck: true,
      label: definition.label,
      values,
      cells: values.map((unity) => plain(unityText(definition, unity, this.language))),
    };
  }

  private table(
    title: Text,
    rowLabel: Text,
    names: readonly string[],
    columns: readonly ResultColumn[],
    governing?: number,
  ): Block[] {
    const used = columns.filter(hasValues);
    const fails = (row: number): boolean => used.some(({ isCheck, values }) => isCheck && (values[row] ?? 0) > 1);
    const first = {
      head: plain(this.say(rowLabel)),
      cells: names.map((name, row): Words => plain(row === governing ? `${name} ◄` : name)),
    };
    const looks = names.map((_, row) => (fails(row) ? "failing" : row === governing ? "governing" : undefined));
    return used.length ? wideTable(this.say(title), [first, ...used], this.language, looks) : [];
  }

  private rowTable({ table, title, columns, governs, remarks = [] }: RowTable): Block[] {
    const { report, values } = this.calculation;
    const rows = values.placesIn(table);
    const names = rows.map(({ name }) => name as string);
    const ofVariable = (variable: Variable): ResultColumn =>
      this.valueColumn(
        variable.quantity,
        rows.map((row) => [variable, this.evaluator(row)(variable)]),
      );
    const results = columns.map((column) => {
      if (typeof column === "string") return ofVariable(report.variables.get(column, table));
      if (column.kind === "line") return ofVariable(this.lineOf(column));
      return this.checkColumn(column);
    });
    const governing = governingRow(
      governs ? [ofVariable(report.variables.get(governs, table))] : results.filter(({ isCheck }) => isCheck),
    );
    const rowLabel = report.inputs.find(({ name }) => name === table)?.definition.rowLabel as Text;

    // Each branch that any row takes is worked out once, in the governing row where that takes it.
    const order = [...new Set([governing ?? Math.floor(rows.length / 2), ...rows.keys()])];
    const worked = columns.map((column) => {
      if (typeof column === "string" || column.kind !== "line") return [];
      const line = this.lineOf(column);
      const branchIn = branchFinder(line.formula.tree);
      const firsts = new Map(order.toReversed().map((index) => [branchIn(this.evaluator(rows[index])), index]));
      return order
        .filter((index) =>
          [...firsts].some(([branch, first]) => first === index && branch && !isBare(branch.formula, line.quantity)),
        )
        .flatMap((index) => this.step(line, `${this.say(rowLabel)} ${names[index]}`, rows[index]));
    });
    const legend = this.legend(results.filter((_, index) => worked[index]?.length === 0));
    const tables = this.table(title, rowLabel, names, results, governing);
    return tables.length
      ? [paragraph("heading3", this.say(title)), ...worked.flat(), ...tables, ...legend, ...this.notes(remarks)]
      : [];
  }

  /** Names the columns that no equation above the table names. */
  private legend(columns: readonly ResultColumn[]): Block[] {
    const words = columns
      .filter(hasValues)
      .flatMap(({ head, label }, index) => [{ text: index ? "; " : "" }, ...head, { text: `: ${this.say(label)}` }]);
    return words.length ? [{ kind: "paragraph", style: "note", words }] : [];
  }

  private stageTable({ title, stages, columns }: StageTable): Block[] {
    const { variables } = this.calculation.report;
    const valueIn = this.evaluator();
    const results = columns.map((column) => {
      if (column.kind === "check") return this.checkColumn(column);
      const each = column.lines.map((line) => (typeof line === "string" ? variables.get(line) : this.lineOf(line)));
      return this.valueColumn(
        column.heading,
        each.map((variable) => [variable, valueIn(variable)]),
      );
    });
    const checks = results.filter(({ isCheck }) => isCheck);
    const governing = governingRow(checks.length ? checks : results.slice(-1));
    const steps = columns.flatMap((column): Block[] => {
      if (column.kind === "check") return [];
      const { lines, legend, heading } = column;
      const line = [lines[governing ?? 0], ...lines.toReversed()].find((each) => typeof each === "object");
      const shared: Block[] = isStep(legend)
        ? []
        : [
            {
              kind: "paragraph",
              style: "note",
              words: [...symbolRuns(heading.symbol), { text: `: ${this.say(legend)}` }],
            },
          ];
      return [...(line ? this.step(this.lineOf(line)) : []), ...shared];
    });
    const names = stages.map((stage) => this.say(stage));
    return [
      paragraph("heading3", this.say(title)),
      ...steps,
      ...this.table(title, ["fase", "stage"], names, results, governing),
    ];
  }
}
