import type { Effect } from "../../engine/definition";
import type { Remark } from "../../engine/report";
import { uncheckedLead } from "../../engine/verdict";
import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { nodesOf } from "../../formula/tree";
import { assumedLine } from "./assumed";
import type { Draft } from "./draft";
import { excel, gated, ids } from "./formulas";
import { fullWidth } from "./headings";
import { remarkFormula } from "./lines";

// A row cannot grow with a formula's text. So the heaviest warnings stand at the top, and any more at the end.

const shownAtTop = 3;
const uncheckedLines = 2;
/** For a sentence that runs over. */
const spareLines = 1;

const linesAtEnd = 14;

export const allWarningsKey = "warnings:all";

export const remarkId = (draft: Draft, remark: Remark): string => `remark:${draft.report.remarks.indexOf(remark)}`;

export const remarksWith = (draft: Draft, effect: Effect): Remark[] =>
  draft.report.remarks.filter(({ definition }) => definition.effect === effect);

/** A remark's text, or empty text. Of a table's rows it gives the first, and counts the others. */
function summary(draft: Draft, remark: Remark): string {
  if (!remark.table) return gated(draft, remarkFormula(draft, remark));
  const id = remarkId(draft, remark);
  const flags = draft.column(`${id}:flag`, remark.table);
  const first = (cells: string): string => `INDEX(${draft.column(cells, remark.table as string)},MATCH(1,${flags},0))`;
  const others = `IF(SUM(${flags})>1," (+"&(SUM(${flags})-1)&")","")`;
  return `IF(SUM(${flags})>0,${first(`${id}:name`)}&${others}&": "&${first(id)},"")`;
}

const countId = (draft: Draft, remark: Remark): string => `${remarkId(draft, remark)}:count`;

const warningCount = (draft: Draft): string =>
  draft.ref(countId(draft, remarksWith(draft, "warning").at(-1) as Remark));

/** A hidden row per remark that stands beside the verdict. A warning's row also counts the warnings so far. */
export function addRemarkRows(draft: Draft): void {
  const warnings = remarksWith(draft, "warning");
  for (const remark of [
    ...(["incomplete", "inapplicable", "accepted", "permit"] as const).flatMap((effect) => remarksWith(draft, effect)),
    ...warnings,
  ]) {
    const id = remarkId(draft, remark);
    const row = draft.addRow(id);
    row.hidden = true;
    row.helper(id, () => summary(draft, remark));
    if (!warnings.includes(remark)) continue;
    const before = warnings[warnings.indexOf(remark) - 1];
    row.helper(
      countId(draft, remark),
      () => `${before ? `${draft.ref(countId(draft, before))}+` : ""}IF(${draft.ref(id)}="",0,1)`,
    );
    for (const node of nodesOf(remark.when.tree))
      if (node.kind === "alias" && node.cell) row.helper(node.cell, () => gated(draft, excel(draft, node.body)));
  }
}

function uncheckedFormula(draft: Draft): string {
  const items = remarksWith(draft, "unchecked").map(({ when, definition }) => {
    const item = excelText(`; ${draft.say(definition.message)}`);
    return definition.when ? `IF(IFERROR(${excel(draft, when.tree)},TRUE),${item},"")` : item;
  });
  return `${excelText(draft.say(uncheckedLead))}&MID(${items.join("&")},3,999)&"."`;
}

/** What stands before the warnings: an accepted risk, and the values that are assumed. */
const leadingId = "warnings:leading";

function acceptedLine(draft: Draft): string {
  const sentences = remarksWith(draft, "accepted").map((remark) => draft.ref(remarkId(draft, remark)));
  return sentences.length ? `IF(${sentences.join("&")}="","","! "&TRIM(${sentences.join('&" "&')})&CHAR(10))` : '""';
}

const lines = (count: number): string[] => new Array<string>(count).fill("");

/** What stands before the warnings takes the place of one. */
const roomAtTop = (draft: Draft): string => `IF(${draft.ref(leadingId)}="",${shownAtTop},${shownAtTop - 1})`;

export function addPermitLine(draft: Draft): void {
  const permits = remarksWith(draft, "permit");
  const waiting: Text = [
    "Of een vergunning nodig is, volgt zodra de invoer compleet is.",
    "Whether a permit is needed follows once the inputs are complete.",
  ];
  function formula(): string {
    const text = permits.map((remark) => draft.ref(remarkId(draft, remark))).join("&");
    return `IFERROR(IF(${draft.ref(ids.faults)}=0,${text},${excelText(draft.say(waiting))}),"")`;
  }
  if (permits.length) draft.addRow("permit").put(fullWidth(draft), "reason", { id: "permit", formula, expected: [""] });
}

export function addTopWarnings(draft: Draft): void {
  const warnings = remarksWith(draft, "warning");
  const down = (idOf: typeof remarkId): string =>
    draft.between(idOf(draft, warnings[0] as Remark), idOf(draft, warnings.at(-1) as Remark));
  const said = (text: Text): string => excelText(draft.say(text));

  function formula(): string {
    const count = warningCount(draft);
    const room = roomAtTop(draft);
    const shown = Array.from({ length: shownAtTop }, (_, index) => {
      const text = `INDEX(${down(remarkId)},MATCH(${index + 1},${down(countId)},0))`;
      return `IF(MIN(${count},${room})>${index},"! "&${text}&CHAR(10),"")`;
    });
    const none = `IF(AND(${count}=0,${draft.ref(leadingId)}="",${draft.ref(ids.faults)}=0),${said(["Geen waarschuwingen.", "No warnings."])}&CHAR(10),"")`;
    const more = `IF(${count}>${room},${said(["! Nog ", "! Another "])}&(${count}-${room})&${said([" aan het einde van dit rapport. ", " at the end of this report. "])},"")`;
    return `IFERROR(${[draft.ref(leadingId), none, ...shown, more].join("&")},"")&${uncheckedFormula(draft)}`;
  }

  draft
    .addRow("warnings")
    .put(fullWidth(draft), "topWarning", {
      id: "warnings",
      formula,
      expected: lines(shownAtTop + uncheckedLines + spareLines),
    })
    .helper(leadingId, () => `${acceptedLine(draft)}&${assumedLine(draft)}`);
}

/** Empty unless the top has no room for them all. It is the last thing on the last page, where that does not show. */
export function addAllWarnings(draft: Draft): void {
  function formula(): string {
    const cells = remarksWith(draft, "warning").map((remark) => draft.ref(remarkId(draft, remark)));
    const texts = cells.map((cell) => `IF(${cell}="","",CHAR(10)&"! "&${cell})`);
    const title = `${excelText(draft.say(["Alle waarschuwingen (", "All warnings ("]))}&${warningCount(draft)}&")"`;
    return `IFERROR(IF(${warningCount(draft)}>${roomAtTop(draft)},${title}&${texts.join("&")},""),"")`;
  }
  draft
    .addRow(allWarningsKey)
    .put(fullWidth(draft), "warning", { id: allWarningsKey, formula, expected: lines(linesAtEnd) });
}
