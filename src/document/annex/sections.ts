import type { Item, LineDefinition, RemarkDefinition, Section } from "../../engine/definition";
import { remarksOf, uncheckedLine } from "../../engine/result";
import type { Values } from "../../engine/values";
import { chartFigure } from "../../figures/chart";
import { reportChart } from "../../figures/report-chart";
import { capitalised, say, type Text } from "../../formula/language";
import { formatValue, symbolRuns } from "../../formula/print-text";
import { type Block, figureWidth, paragraph, plain } from "../model";
import type { Subject } from "../subject";
import { CallsMade } from "./calls";
import { checkColumn, governingRow } from "./result-columns";
import { Symbols } from "./symbols";
import { rowTableBlocks, stageTableBlocks } from "./tables";
import { evaluatorIn, Working } from "./working";

const valueColumns = [72, 10, 10, 9].map((width, index) => ({ head: [], width, isNumeric: index === 2 }));

/** A result without an equation is a row of a table. */
function lineBlocks(working: Working, definition: LineDefinition): readonly Block[] {
  const { calculation, language } = working;
  const worked = working.work(definition);
  if (!worked || worked.blocks.length > 0) return worked?.blocks ?? [];
  const [line, { aside = [] }] = [working.lineOf(definition), worked];
  const { label, symbol, unit } = line.quantity;
  const told = [{ text: aside.length ? " — " : "" }, ...aside].map((run) => ({ ...run, isItalic: true }));
  const value = formatValue(evaluatorIn(calculation.values)(line), line.quantity, language);
  const cells = [[{ text: capitalised(say(label, language)) }, ...told], symbolRuns(symbol), plain(value), plain(unit)];
  return [{ kind: "table", columns: valueColumns, rows: [{ cells }] }];
}

function withRowsJoined(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    if (block.kind === "table" && last?.kind === "table" && last.columns === block.columns)
      joined.splice(-1, 1, { ...last, rows: [...last.rows, ...block.rows] });
    else joined.push(block);
  }
  return joined;
}

/** The row of a table that governs a section's checks. */
const governingIn = ({ calculation, language }: Subject, { items }: Section, table: string): number | undefined =>
  governingRow(
    items
      .flatMap((item) => (item.kind === "rowTable" && item.table === table ? item.columns : []))
      .flatMap((column) => (typeof column !== "string" && column.kind === "check" ? column : []))
      .map((check) => checkColumn(calculation, check, language)),
  );

interface Shared {
  readonly calls: CallsMade;
  readonly symbols: Symbols;
  /** The rows that tables leave out. */
  readonly hidden: readonly Values[];
}

/** Nothing for a section that does not apply. */
function sectionBlocks(subject: Subject, section: Section, { calls, symbols, hidden }: Shared): Block[] {
  const { input, calculation, language } = subject;
  const { items, printedWhen, printed } = section;
  if (printedWhen && !calculation.values.evaluate(printedWhen)) return [];
  const working = new Working(calculation, language, symbols, printed);
  const said = (effect: RemarkDefinition["effect"], among: readonly Item[] = []): string[] =>
    remarksOf(calculation, language, (remark) => remark.effect === effect && among.includes(remark));
  const notes = (among?: readonly Item[]): Block[] => said("note", among).map((note) => paragraph("note", note));

  function itemBlocks(item: Item): readonly Block[] {
    switch (item.kind) {
      case "line":
        return lineBlocks(working, item);
      case "remark":
        return notes([item]);
      case "explanation":
        return working.explain(item.step, (branch) => calls.takes(item.step, branch));
      case "chart": {
        if (item.heading) return [];
        const content = reportChart(calculation, item, input.site, language);
        return [{ kind: "figure", figure: chartFigure(content, { width: figureWidth, plotHeight: 110 }, language) }];
      }
      case "rowTable":
        if (item.printed) return [];
        return [
          ...rowTableBlocks(working, item, hidden, governingIn(subject, section, item.table)),
          ...notes(item.remarks),
        ];
      case "stageTable":
        return stageTableBlocks(working, item);
    }
  }

  const blocks = withRowsJoined(items.flatMap(itemBlocks));
  if (blocks.every(({ kind }) => kind === "paragraph")) return [];
  const skipped = said("unchecked", items);
  return [
    paragraph("heading2", `${section.number}  ${say(section.title, language)}`),
    ...blocks,
    ...(skipped.length ? [paragraph("note", uncheckedLine(skipped, language))] : []),
  ];
}

const leftOutLead: Text = [
  "Weggelaten, want hier niet van toepassing of niet getoetst",
  "Left out, as it does not apply here or is not checked",
];

/** The numbered sections of a calculation, and a sentence that names those which are left out. */
export function numberedSections(subject: Subject, hidden: readonly Values[]): { blocks: Block[]; leftOut: string[] } {
  const { calculation, language } = subject;
  const shared = { calls: new CallsMade(calculation), symbols: new Symbols(calculation.report), hidden };
  const { sections } = calculation.report;
  const each = sections.map((section) => sectionBlocks(subject, section, shared));
  const names = sections
    .filter((_, index) => each[index]?.length === 0)
    .map(({ number, title }) => `${number} ${say(title, language)}`);
  return { blocks: each.flat(), leftOut: names.length ? [`${say(leftOutLead, language)}: ${names.join("; ")}.`] : [] };
}
