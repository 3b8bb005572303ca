import type { Language, Text } from "../../src/formula/language";
import { readCase } from "../../src/input/case-file";
import { type Figure, figuresOf, matchesPrinted, type Published } from "../../src/reports/published/figures";
import { verify } from "../../src/sheet/audit/verify";
import { buildSheet, type ReportSheet } from "../../src/sheet/build";
import { inRow } from "../../src/sheet/layout/draft";
import { cellAt, type Snapshot } from "../../src/sheet/model/snapshot";
import { openSheet } from "../../src/sheet/stored/open";
import { readUntil } from "../waiting";
import type { Workbook } from "../workbook";
import { inScratchSheet, type Outcome, outcome, patience } from "./outcome";

async function tryLooks(workbook: Workbook, sheet: string, { cells, charts }: ReportSheet): Promise<Outcome[]> {
  const list = cells.find(({ validation }) => validation?.kind === "list");
  const rich = cells.filter(({ runs }) => runs).at(-1);
  if (!list || !rich || charts.length === 0) return [];
  const { hasDropDown, seriesCounts } = await workbook.inspect(sheet, list);
  const { hasSubscript, shownText } = await workbook.inspect(sheet, rich);
  const expected = charts.map(({ series }) => series.length).join();
  return [
    outcome(["keuzelijsten", "drop-downs"], hasDropDown),
    outcome(["subscripts", "subscripts"], shownText === "" ? false : hasSubscript || undefined, shownText.slice(0, 30)),
    outcome(
      ["reeksen per grafiek", "series per chart"],
      seriesCounts && seriesCounts.join() === expected,
      seriesCounts,
    ),
  ];
}

/** Inserts a published calculation, and compares the sheet with its figures and with Check. */
export function tryExample(
  workbook: Workbook,
  language: Language,
  name: string,
  published: Published,
): Promise<Outcome[]> {
  const input = readCase(published.case);
  const model = buildSheet(input, { language, form: "functions" });
  const figures = figuresOf(published);
  const idOf = ({ key, table, row }: Figure): string =>
    table ? inRow(`${table}.${key}`, (input.tables[table] ?? []).findIndex((each) => each.name === row) + 1) : key;
  const misprints = (snapshot: Snapshot): Figure[] =>
    figures.filter((figure) => !matchesPrinted(cellAt(snapshot, model.find(idOf(figure))).value, figure.expected));
  const about = (nl: string, en: string): Text => [`${name}: ${nl}`, `${name}: ${en}`];

  const start = Date.now();
  return inScratchSheet(workbook, model, async (sheet) => {
    const { wrong, findings } = await readUntil(
      async () => {
        const snapshot = await workbook.readSheet(sheet);
        return { wrong: misprints(snapshot), findings: verify(await openSheet(snapshot)) };
      },
      (read) => read.wrong.length + read.findings.length === 0,
      patience,
    );
    const seconds = ((Date.now() - start) / 1000).toFixed(1);
    const first = (ids: string[]): string => (ids.length ? `; ${ids.slice(0, 5).join(", ")}` : "");
    return [
      outcome(
        about("gepubliceerde getallen", "published figures"),
        wrong.length === 0,
        `${figures.length - wrong.length}/${figures.length}, ${seconds} s${first(wrong.map(({ id }) => id))}`,
      ),
      outcome(
        about("bevindingen", "findings"),
        findings.length === 0,
        findings.length + first(findings.map(({ key }) => key)),
      ),
      ...(await tryLooks(workbook, sheet, model)),
    ];
  });
}
