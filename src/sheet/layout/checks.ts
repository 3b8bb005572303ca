import type { Check } from "../../engine/report";
import { unityFormat } from "../../engine/unity-text";
import type { Variable } from "../../engine/variables";
import { outcomeLabels, type ShownVerdict, type Status } from "../../engine/verdict";
import { excelText } from "../../formula/print-excel";
import { piecesOf, runsOf, symbolRuns } from "../../formula/print-text";
import type { Highlight } from "../model/sheet";
import { type Draft, type DraftRow, inRow } from "./draft";
import { excel, firstOf, fixed, gated, notApplicable, usedRows } from "./formulas";
import { addCaptions, addHeading } from "./headings";

/** The unity check where there is no capacity. */
export const infinite = '"∞"';

type Detail = "unity" | "name" | "value" | "limit";

/** The id of a cell in a check's own row or, with `each:`, in the row of one of its stages or locations. */
export const checkId = (
  { definition }: Check,
  part: Detail | `each:${Detail}` | "status" | "index" | "deciding" | "lenient",
): string => `check:${definition.key}:${part}`;

export const hasLimitPerRow = ({ limit: { tree } }: Check): boolean => "table" in tree && tree.table !== undefined;

export const outcomeText = (draft: Draft, outcome: Status | ShownVerdict): string =>
  excelText(draft.say(outcomeLabels[outcome]));

export const outcomeHighlights = (
  draft: Draft,
  column: number,
  tones: Partial<Record<Status | ShownVerdict, Highlight["tone"]>>,
): Highlight[] =>
  Object.entries(tones).map(([outcome, tone]) => ({ column, test: `=${outcomeText(draft, outcome as Status)}`, tone }));

export function unityFormula({ definition }: Check, value: string, limit: string): string {
  const [demand, capacity] = definition.atLeast ? [limit, value] : [value, limit];
  return `IF(COUNT(${value},${limit})<2,"",IF(${capacity}>0,${demand}/${capacity},${infinite}))`;
}

const whereItApplies = (draft: Draft, { when }: Check, formula: string, otherwise = '""'): string =>
  gated(draft, when.tree.kind === "constant" ? formula : `IF(${excel(draft, when.tree)},${formula},${otherwise})`);

/** Adds the hidden cells with a check's name, value and limit. Gives the formula text that names its stage or row. */
function addDetails(draft: Draft, row: DraftRow, check: Check): () => string {
  const { definition, table, values, limit } = check;
  const isMany = table !== undefined || values.length > 1;
  const index = (): string => draft.ref(checkId(check, "index"));
  const each = (part: Detail): string => {
    const id = checkId(check, `each:${part}`);
    return table ? draft.column(id, table) : draft.between(inRow(id, 0), inRow(id, values.length - 1));
  };
  const governing = (part: Detail): string => `IF(${index()}="","",INDEX(${each(part)},${index()}))`;
  const at = (): string => (isMany ? `&IF(${index()}="",""," ("&INDEX(${each("name")},${index()})&")")` : "");

  row.helper(checkId(check, "name"), () => excelText(draft.say(definition.label)) + at());
  row.helper(checkId(check, "value"), () =>
    isMany ? governing("value") : whereItApplies(draft, check, excel(draft, values[0]?.variable as Variable)),
  );
  row.helper(checkId(check, "limit"), () =>
    hasLimitPerRow(check) ? governing("limit") : whereItApplies(draft, check, excel(draft, limit.tree)),
  );
  row.helper(
    checkId(check, "deciding"),
    () =>
      `IF(${draft.ref(checkId(check, "status"))}=${outcomeText(draft, "aanvaard")},"",${draft.ref(checkId(check, "unity"))})`,
  );
  // What counts for the verdict without the strict values.
  row.helper(checkId(check, "lenient"), () =>
    definition.origin === "strict" ? excelText(draft.say(notApplicable)) : draft.ref(checkId(check, "status")),
  );
  if (!isMany) return at;

  row.helper(checkId(check, "index"), () => {
    const unities = each("unity");
    const noCapacity = `COUNTIF(${unities},${infinite})`;
    const exempt = table && check.exempt ? `-SUM(${draft.column(check.exempt.name, table)})` : "";
    const cases = [
      // A result row that is deleted or cleared must not leave its row unchecked.
      [`COUNT(${unities})+${noCapacity}<>MAX(1,${table ? usedRows(draft, table) : values.length}${exempt})`, '""'],
      [`${noCapacity}>0`, `MATCH(${infinite},${unities},0)`],
    ] as const;
    return gated(draft, firstOf(cases, `MATCH(MAX(${unities}),${unities},0)`));
  });
  return at;
}

function addCheck(draft: Draft, check: Check): void {
  const { grid } = draft;
  const { definition, values, limit } = check;
  const { language } = draft.options;
  const quantity =
    typeof definition.value === "string" ? (values[0]?.variable as Variable).quantity : definition.value.heading;
  const ref = (part: Detail | "status"): string => draft.ref(checkId(check, part));
  const row = draft.addRow(`check:${definition.key}`);
  const at = addDetails(draft, row, check);

  const [holds, fails] = definition.atLeast ? ["≥", "<"] : definition.scope ? ["<", "≥"] : ["≤", ">"];
  const criterion = [
    ...symbolRuns(quantity.symbol),
    ...runsOf([` ${holds} `, ...piecesOf(limit.tree, language)], language),
  ];
  const filled = (): string => {
    const sign = `IF(${ref("status")}=${outcomeText(draft, "voldoet")}," ${holds} "," ${fails} ")`;
    const other = `IF(ISNUMBER(${ref("limit")}),${sign}&${fixed(ref("limit"), quantity)},"")`;
    return `IF(ISNUMBER(${ref("value")}),${fixed(ref("value"), quantity)}&${other}&${excelText(` ${quantity.unit}`)}${at()},"")`;
  };
  const status = (): string => {
    const [passing, refused] = [outcomeText(draft, "voldoet"), outcomeText(draft, "voldoet niet")];
    const { acceptance } = check;
    const failing = acceptance
      ? `IF(${draft.ref(acceptance.reason.name)}="",${refused},IF(${excel(draft, acceptance.when.tree)},${outcomeText(draft, "aanvaard")},${refused}))`
      : refused;
    const cases = [
      [`ISNUMBER(${ref("unity")})`, `IF(${ref("unity")}${definition.scope ? "<" : "<="}1,${passing},${failing})`],
      [`${ref("unity")}=${infinite}`, failing],
    ] as const;
    return whereItApplies(
      draft,
      check,
      firstOf(cases, outcomeText(draft, "niet getoetst")),
      excelText(draft.say(notApplicable)),
    );
  };

  const { column } = grid.slot("unit");
  const idle = definition.when
    ? [{ column, test: `=${excelText(draft.say(notApplicable))}`, tone: "idle" as const }]
    : undefined;
  row.text(grid.slot("label", "symbol"), "text", definition.label);
  row.rich(grid.slot("formula"), "text", criterion).put(grid.slot("filled"), "filled", { formula: filled });
  row.put(grid.slot("value"), "result", {
    id: checkId(check, "unity"),
    formula: () => unityFormula(check, ref("value"), ref("limit")),
    format: unityFormat(definition),
  });
  row.put(grid.slot("unit", "basis"), "status", {
    id: checkId(check, "status"),
    formula: status,
    highlights: outcomeHighlights(draft, column, {
      voldoet: "good",
      "voldoet niet": "bad",
      "niet getoetst": "doubt",
      ...(check.acceptance && { aanvaard: "doubt" }),
    }),
  });
  row.share({ subject: { name: definition.key, isCheck: true }, highlights: idle });
}

export function addChecks(draft: Draft): void {
  // The room that the warnings leave is its margin.
  addHeading(draft, "checks", ["Toetsen", "Checks"]).height -= 10;
  addCaptions(draft, "checks", [
    ["label", "symbol", ["toets", "check"]],
    ["formula", "formula", ["eis", "criterion"]],
    ["filled", "filled", ["ingevuld", "filled in"], "headIndented"],
    ["value", "value", "unity check", "headRight"],
    ["unit", "basis", ["uitkomst", "outcome"], "headCentre"],
  ]);
  for (const check of draft.report.resolvedChecks) addCheck(draft, check);
}
