import type { Item, Section } from "../../engine/definition";
import { modulus } from "../../engine/fingerprint";
import { digestKey, type Line, type Remark, siteCodeKey } from "../../engine/report";
import { groupsOf } from "../../engine/usual-inputs";
import { type Basis, basisLabels, basisMeanings } from "../../method/step";
import { edgeMark } from "../stored/marker";
import { siteCodeFormula, siteColumns, siteKeys, siteParts } from "../stored/site";
import { addChart, addChartData } from "./charts";
import { addChecks, outcomeHighlights } from "./checks";
import type { Draft } from "./draft";
import { fingerprintId, termId } from "./fingerprint";
import { ids } from "./formulas";
import { addGateRows } from "./gates";
import { addGroup } from "./groups";
import { addCaptions, addHeading, fullWidth } from "./headings";
import { addLists } from "./inputs";
import { addExplanation, addLine, addNotes } from "./lines";
import { printViewId, unboxInPrint, whileFillingIn } from "./print-view";
import { addRowTable, addStageTable } from "./result-tables";
import { addVerdict, bounds, inputColumn, verdictId, verdictTones } from "./verdict";
import { addAllWarnings, addRemarkRows } from "./warnings";

export const markerKey = "marker";

/** The first row stays in view and is repeated on each page. It is live, where a page header would keep an old project name. */
function addHeader(draft: Draft): void {
  const { grid, report } = draft;
  const running = draft.addRow(markerKey);
  running.put(grid.slot("label", "formula"), "running", {
    formula: () =>
      `${draft.ref("project")}&IF(OR(${draft.ref("project")}="",${draft.ref("part")}=""),""," · ")&${draft.ref("part")}`,
  });
  running.text(grid.slot("filled"), "runningRight", `${draft.say(report.name)}:`);
  const span = grid.slot("value", "basis");
  running.put(span, "runningVerdict", {
    formula: () => draft.ref(verdictId),
    highlights: outcomeHighlights(draft, span.column, verdictTones),
  });
  running.add({ column: grid.hidden, span: 1, value: edgeMark });
  draft.addRow("title").text(fullWidth(draft), "title", report.title).height += 8;
  draft.addRow("standing").text(fullWidth(draft), "note", report.standing).height += 6;
}

const shortSection = 8;

/** Keeps the rows that `add` lays out on one page, if they are few. */
function together(draft: Draft, add: () => void): void {
  const start = draft.rows.length;
  add();
  const rows = draft.rows.slice(start);
  if (rows.length <= shortSection) for (const row of rows.slice(0, -1)) row.keepWithNext = true;
}

/** It comes after the inputs, since it matters only when they are done. */
function addPrintRow(draft: Draft): void {
  const { grid } = draft;
  const view = draft
    .addRow("view")
    .put(
      grid.slot("label", "symbol"),
      "small",
      whileFillingIn(draft, ["afdrukken zonder aanwijzingen: typ een x →", "to print without prompts, type an x →"]),
    )
    .put({ ...grid.slot("formula"), span: 1 }, "optionalText", { id: printViewId })
    .text(grid.slot("filled", "unit"), "smallRight", ["vingerafdruk van de invoer", "fingerprint of the inputs"])
    .put(grid.slot("basis"), "number", {
      id: fingerprintId,
      formula: () => `IF(${draft.ref(ids.faults)}=0,MOD(SUM(${inputColumn(draft, "fingerprint")}),${modulus}),"")`,
      format: "000000",
    });
  unboxInPrint(draft, view);
  const { seal } = draft.report;
  if (!seal) return;
  view.helper(siteCodeKey, () => siteCodeFormula(draft.ref(siteKeys[0] as string)));
  view.helper(
    digestKey,
    () =>
      `MOD(SUM(${inputColumn(draft, "fingerprint")})-${draft.ref(termId(seal))}+${siteCodeFormula(draft.ref(siteKeys[0] as string))},${modulus})`,
  );
}

function addInputs(draft: Draft, usual: boolean): void {
  const key = usual ? "inputs" : "other inputs";
  addHeading(draft, key, usual ? ["Invoer", "Inputs"] : ["Overige invoer", "Other inputs"]);

  const { grid } = draft;
  const { typed, unit, used, status } = grid.inputSpans();
  draft
    .addRow(`captions:${key}`)
    .put(
      grid.slot("label", "symbol"),
      "head",
      whileFillingIn(draft, ["geel: invullen; bleek: mag leeg blijven", "yellow: fill in; pale: may stay blank"]),
    )
    .text(status, grid.isWide ? "headIndented" : "headRight", "status")
    .text(typed, "headRight", ["invoer", "input"])
    .text(unit, "head", [" eenheid", " unit"])
    .text(used, "headRight", ["gebruikt", "used"]).keepWithNext = true;
  for (const group of groupsOf(draft.report, usual)) together(draft, () => addGroup(draft, group));
}

function addSection(draft: Draft, { number, title, items }: Section): void {
  const { report } = draft;
  addHeading(draft, number, `${number}  ${draft.say(title)}`);
  const isNote = (item?: Item): boolean => item?.kind === "remark" && item.effect === "note";
  let notes: Remark[] = [];
  items.forEach((item, index) => {
    if (item.kind === "line") addLine(draft, report.lineOf.get(item) as Line);
    else if (item.kind === "explanation") addExplanation(draft, item.step);
    else if (item.kind === "rowTable") addRowTable(draft, item);
    else if (item.kind === "stageTable") addStageTable(draft, item);
    else if (item.kind === "chart") addChart(draft, item);
    else if (isNote(item)) {
      notes.push(report.remarks.find(({ definition }) => definition === item) as Remark);
      if (isNote(items[index + 1])) return;
      addNotes(draft, `${number}:${index}`, notes);
      notes = [];
    }
  });
}

function addClosing(draft: Draft): void {
  const meanings = (Object.keys(basisLabels) as Basis[]).map(
    (basis) => `${draft.say(basisLabels[basis])}: ${draft.say(basisMeanings[basis])}`,
  );
  const lead = draft.say(["Basis van een stap", "The basis of a step"]);
  (draft.rows.at(-1) as (typeof draft.rows)[number]).keepWithNext = true;
  const row = draft.addRow(bounds.end).text(fullWidth(draft), "note", `${lead} — ${meanings.join("; ")}.`);
  row.height += 12;
  row.keepWithNext = true;
  addAllWarnings(draft);
}

function addSiteRows(draft: Draft): void {
  const parts = siteParts(draft.input.site);
  siteKeys.forEach((key, index) => {
    const row = draft.addRow(key);
    row.hidden = row.isAnchor = true;
    for (let place = 0; place < siteColumns; place++)
      row.add({ column: 1 + place, span: 1, value: parts[index * siteColumns + place] }, place ? undefined : key);
  });
}

export function layOut(draft: Draft): void {
  addHeader(draft);
  addVerdict(draft);
  addInputs(draft, true);
  addChecks(draft);
  addInputs(draft, false);
  addPrintRow(draft);
  addHeading(draft, "results", ["Berekening", "Calculation"]);
  addCaptions(draft, "results", [
    ["label", "symbol", ["grootheid", "quantity"]],
    ["formula", "formula", ["formule", "formula"]],
    ["filled", "filled", ["ingevuld", "filled in"], "headIndented"],
    ["value", "value", ["waarde", "value"], "headRight"],
    ["unit", "unit", [" eenheid", " unit"]],
    ["basis", "basis", "basis"],
  ]);
  for (const section of draft.report.sections) together(draft, () => addSection(draft, section));
  addClosing(draft);
  addChartData(draft);
  addLists(draft);
  addRemarkRows(draft);
  addGateRows(draft);
  if (draft.report.route) addSiteRows(draft);
}
