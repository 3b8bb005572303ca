import type { Effect } from "../../engine/definition";
import type { Check } from "../../engine/report";
import {
  outcomeLabels,
  reasonLeads,
  type ShownVerdict,
  type Status,
  strictMeaning,
  type Verdict,
  withAcceptedRisk,
  withoutStrictLead,
} from "../../engine/verdict";
import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { areaAddress, areaBetween } from "../model/address";
import type { Tone } from "../model/styles";
import { checkId, outcomeHighlights, outcomeText } from "./checks";
import { type Draft, type DraftRow, reserved } from "./draft";
import { firstOf, ids, notApplicable } from "./formulas";
import { fullWidth } from "./headings";
import { keptId, searchLines } from "./kept";
import { addPermitLine, addTopWarnings, remarkId, remarksWith } from "./warnings";

export const verdictId = "verdict";
export const secondVerdictId = "verdict_without_strict";
export const reasonId = "reason";

/** The keys of the rows that bound the inputs, and the report. */
export const bounds = {
  checks: "heading:checks",
  inputs: "heading:inputs",
  results: "heading:results",
  end: "closing",
};

/** In characters. The table of checks below the verdict has all the names. */
const longestList = 160;

const hasErrors: Text = [
  "Een cel bevat een fout of wordt nog berekend. Bij #NAAM? is de invoegtoepassing niet geladen.",
  "A cell holds an error or is still being calculated. With #NAME? the add-in is not loaded.",
];

/** A reserved column, down the inputs. */
export function inputColumn(draft: Draft, place: keyof typeof reserved): string {
  const column = draft.grid.hidden + reserved[place];
  return areaAddress(
    areaBetween({ row: draft.rowIndex(bounds.inputs), column }, { row: draft.rowIndex(bounds.results), column }),
  );
}

type Ground = readonly [test: string, verdict: ShownVerdict, reason: string];

function staleSearches(draft: Draft): Ground[] {
  if (draft.options.form !== "plain") return [];
  return searchLines(draft.report).map(({ name, quantity: { label } }) => {
    const changed = `OR(SUM(${inputColumn(draft, "changed")})>0,${draft.ref(keptId(name))}="")`;
    const reason = draft.say([
      `De ${label[0]} is bewaard voor andere invoer. Wissel met de invoegtoepassing naar NEN-functies, of maak de werkmap opnieuw.`,
      `The ${label[1]} was kept for other inputs. Switch to NEN functions with the add-in, or make the workbook again.`,
    ]);
    return [`IF(IFERROR(${draft.ref(name)}<>"",TRUE),${changed},FALSE)`, "onvolledig", excelText(reason)];
  });
}

/** The grounds for a verdict, in the order in which they count. It is the order of the calculation's own verdict. */
function grounds(draft: Draft, statuses: "status" | "lenient" = "status"): Ground[] {
  const checks = draft.report.resolvedChecks;
  const ref = (check: Check, part: Parameters<typeof checkId>[1]): string => draft.ref(checkId(check, part));
  const down = (part: typeof statuses | "deciding" | "name"): string =>
    draft.between(checkId(checks[0] as Check, part), checkId(checks.at(-1) as Check, part));
  const having = (among: readonly Check[], status: Status, lead: Text): [test: string, reason: string] => {
    const tests = among.map((check) => `${ref(check, statuses)}=${outcomeText(draft, status)}`);
    const names = among.map((check, index) => `IF(${tests[index]},"; "&${ref(check, "name")},"")`);
    const list = `MID(${names.join("&")},3,${longestList})&IF(LEN(${names.join("&")})>${longestList + 2},"…","")`;
    return [`OR(${tests.join(",")})`, `${excelText(draft.say(lead))}&${list}`];
  };
  const remarked = (effect: Effect, verdict: Verdict): Ground[] =>
    remarksWith(draft, effect).map((remark) => [
      `${draft.ref(remarkId(draft, remark))}<>""`,
      verdict,
      draft.ref(remarkId(draft, remark)),
    ]);

  const faults = draft.ref(ids.faults);
  const firstFault = `INDEX(${inputColumn(draft, "message")},MATCH(1,${inputColumn(draft, "flag")},0))`;
  const more = `IF(${faults}>1,${excelText(draft.say([". Andere invoer die nog ontbreekt of niet klopt: ", ". Other inputs that are missing or wrong: "]))}&(${faults}-1),"")`;
  const scoped = checks.filter(({ definition }) => definition.scope);
  const outOfScope = scoped.length ? [having(scoped, "voldoet niet", reasonLeads.outOfScope)] : [];
  const [fails, failing] = having(checks, "voldoet niet", reasonLeads.failing);
  const plainly = checks.flatMap((check) => {
    const { plainly: words } = check.definition;
    return words
      ? `IF(${ref(check, statuses)}=${outcomeText(draft, "voldoet niet")},${excelText(`${draft.say(words)} `)},"")`
      : [];
  });
  const count = (status: Text): string => `COUNTIF(${down(statuses)},${excelText(draft.say(status))})`;
  const [passed, accepted, idle] = [outcomeLabels.voldoet, outcomeLabels.aanvaard, notApplicable].map(count);
  const governing = `${excelText(draft.say(reasonLeads.governing))}&INDEX(${down("name")},MATCH(MAX(${down("deciding")}),${down("deciding")},0))`;

  return [
    [`IFERROR(${faults},0)>0`, "onvolledig", `${firstFault}&${more}`],
    ...staleSearches(draft),
    [`${draft.ref("errors")}>0`, "onvolledig", excelText(draft.say(hasErrors))],
    ...remarked("incomplete", "onvolledig"),
    ...remarked("inapplicable", "methode niet van toepassing"),
    ...outOfScope.map(([test, reason]): Ground => [test, "methode niet van toepassing", reason]),
    [fails, "voldoet niet", [...plainly, failing].join("&")],
    [`AND(${passed}>0,${passed}+${idle}=${checks.length})`, "voldoet", governing],
    [`AND(${accepted}>0,${passed}+${accepted}+${idle}=${checks.length})`, withAcceptedRisk, governing],
    ["TRUE", "onvolledig", having(checks, "niet getoetst", reasonLeads.untested)[1]],
  ];
}

export const verdictTones: Record<ShownVerdict, Tone> = {
  voldoet: "good",
  [withAcceptedRisk]: "doubt",
  "voldoet niet": "bad",
  onvolledig: "doubt",
  "methode niet van toepassing": "doubt",
};

function verdictFormula(draft: Draft, statuses?: "lenient"): string {
  const incomplete = outcomeText(draft, "onvolledig");
  const cases = grounds(draft, statuses).map(([test, verdict]) => [test, outcomeText(draft, verdict)] as const);
  return `IFERROR(${firstOf(cases.slice(0, -1), incomplete)},${incomplete})`;
}

/** A line with the verdict without the strict values, where that differs. */
function secondLine(draft: Draft): string {
  const [first, second] = [verdictId, secondVerdictId].map((id) => draft.ref(id));
  const isSame = `OR(${first}=${second},${first}=${outcomeText(draft, withAcceptedRisk)})`;
  return `IF(${isSame},"",CHAR(10)&${excelText(draft.say(withoutStrictLead))}&${second}&".")`;
}

function addVerdictRow(draft: Draft): DraftRow {
  const { grid } = draft;
  const span = grid.slot("formula");
  const row = draft.addRow(verdictId).text(grid.slot("label", "symbol"), "verdict", ["Oordeel", "Verdict"]);
  row.put(span, "verdict", {
    id: verdictId,
    formula: () => verdictFormula(draft),
  });
  row.put(grid.slot("filled", "basis"), "reason", {
    id: reasonId,
    formula: () => {
      const cases = grounds(draft).map(([test, , reason]) => [test, reason] as const);
      return `IFERROR(${firstOf(cases.slice(0, -1), cases.at(-1)?.[1])},${excelText(draft.say(hasErrors))})&${secondLine(draft)}`;
    },
    expected: ["woord ".repeat((longestList + 40) / 6), ""],
  });
  row.share({ highlights: outcomeHighlights(draft, span.column, verdictTones) });
  return row;
}

export function addVerdict(draft: Draft): void {
  const row = addVerdictRow(draft);
  row.helper(ids.faults, () => `SUM(${inputColumn(draft, "flag")})`);
  row.helper("errors", () => {
    const area = areaBetween(
      { row: draft.rowIndex(bounds.inputs), column: 1 },
      { row: draft.rowIndex(bounds.end), column: draft.grid.hidden - 1 },
    );
    return `SUMPRODUCT(--ISERROR(${areaAddress(area)}))`;
  });
  row.helper(secondVerdictId, () => verdictFormula(draft, "lenient"));
  addPermitLine(draft);
  addTopWarnings(draft);
  draft.addRow("strict").text(fullWidth(draft), "note", strictMeaning);
}
