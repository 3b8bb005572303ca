import type { Check } from "../../engine/report";
import { signsOf, unityFormat } from "../../engine/unity-text";
import type { Variable } from "../../engine/variables";
import { isTwinOf, outcomeLabels, type ShownVerdict, type Status } from "../../engine/verdict";
import { excelText } from "../../formula/print-excel";
import { piecesOf, runsOf, symbolRuns } from "../../formula/print-text";
import type { Quantity } from "../../method/quantity";
import type { Highlight } from "../model/sheet";
import { type Draft, type DraftRow, inRow } from "./draft";
import { excel, firstOf, fixed, gated, notApplicable, usedRows } from "./formulas";
import type { Span } from "./grid";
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

function statusFormula(draft: Draft, check: Check): string {
  const { definition, acceptance } = check;
  const unity = draft.ref(checkId(check, "unity"));
  const [passing, refused] = [outcomeText(draft, "voldoet"), outcomeText(draft, "voldoet niet")];
  const failing = acceptance
    ? `IF(${draft.ref(acceptance.reason.name)}="",${refused},IF(${excel(draft, acceptance.when.tree)},${outcomeText(draft, "aanvaard")},${refused}))`
    : refused;
  const cases = [
    [`ISNUMBER(${unity})`, `IF(${unity}${definition.scope ? "<" : "<="}1,${passing},${failing})`],
    [`${unity}=${infinite}`, failing],
  ] as const;
  const made = firstOf(cases, outcomeText(draft, "niet getoetst"));
  return whereItApplies(draft, check, made, excelText(draft.say(notApplicable)));
}

/** The outcome of a row: the worst of its checks. One that is skipped for want of an input says so, though it decides nothing. */
function shownOutcome(draft: Draft, checks: readonly Check[]): string {
  const statuses = checks.map((check) => draft.ref(checkId(check, "status")));
  const worstFirst = (["voldoet niet", "niet getoetst", "aanvaard", "voldoet"] as const).map((each) =>
    outcomeText(draft, each),
  );
  const skipped = draft.report.remarks
    .filter(({ definition: { skips } }) => checks.some(({ definition }) => definition.key === skips))
    .map(({ when }) => [`IFERROR(${excel(draft, when.tree)},FALSE)`, outcomeText(draft, "niet getoetst")] as const);
  const cases = worstFirst.map(
    (text) => [`OR(${statuses.map((status) => `${status}=${text}`).join()})`, text] as const,
  );
  return gated(draft, firstOf([...cases, ...skipped], statuses[0]));
}

const quantityOf = ({ definition: { value }, values }: Check): Quantity =>
  typeof value === "string" ? (values[0]?.variable as Variable).quantity : value.heading;

function filledIn(draft: Draft, check: Check, at: string): string {
  const ref = (part: Detail | "status"): string => draft.ref(checkId(check, part));
  const [quantity, [holds, fails]] = [quantityOf(check), signsOf(check)];
  const sign = `IF(${ref("status")}=${outcomeText(draft, "voldoet")}," ${holds} "," ${fails} ")`;
  const other = `IF(ISNUMBER(${ref("limit")}),${sign}&${fixed(ref("limit"), quantity)},"")`;
  return `IF(ISNUMBER(${ref("value")}),${fixed(ref("value"), quantity)}&${other}&${excelText(` ${quantity.unit}`)}${at},"")`;
}

/** A check's own row, with its hidden cells. Those stand in the same columns for all, since the verdict reads down them. */
interface CheckRow {
  readonly check: Check;
  readonly row: DraftRow;
  at(): string;
}

function addCheckRow(draft: Draft, check: Check): CheckRow {
  const row = draft.addRow(`check:${check.definition.key}`);
  row.helper(checkId(check, "status"), () => statusFormula(draft, check));
  return { check, row, at: addDetails(draft, row, check) };
}

function putUnity(draft: Draft, row: DraftRow, check: Check, span: Span): void {
  const ref = (part: Detail): string => draft.ref(checkId(check, part));
  row.put(span, "result", {
    id: checkId(check, "unity"),
    subject: { name: check.definition.key, isCheck: true },
    formula: () => unityFormula(check, ref("value"), ref("limit")),
    format: unityFormat(check.definition),
  });
}

/** Shows a check, and beside it its strict twin. */
function show(draft: Draft, own: CheckRow, twin?: CheckRow): void {
  const { grid } = draft;
  const { language } = draft.options;
  const { check, row } = own;
  const { definition } = check;
  const criterion = [
    ...symbolRuns(quantityOf(check).symbol),
    ...runsOf([` ${signsOf(check)[0]} `, ...piecesOf(check.limit.tree, language)], language),
  ];
  function filled(): string {
    const first = filledIn(draft, check, own.at());
    if (!twin) return first;
    const lead = excelText(draft.say(["strikt: ", "strict: "]));
    return `${first}&IF(ISNUMBER(${draft.ref(checkId(twin.check, "value"))}),CHAR(10)&${lead}&${filledIn(draft, twin.check, twin.at())},"")`;
  }
  const outcome = grid.slot("basis");
  row.text(grid.slot("label", "symbol"), "text", definition.label).rich(grid.slot("formula"), "text", criterion);
  row.put(grid.slot("filled"), "filled", { formula: filled, expected: twin ? ["", ""] : [""] });
  const slots = definition.origin === "strict" ? [undefined, own] : [own, twin];
  slots.forEach((each, index) => {
    const span = grid.slot(index ? "unit" : "value");
    if (each) putUnity(draft, row, each.check, span);
    else row.text(span, "result", "");
  });
  row.put(outcome, "smallStatus", {
    formula: () => shownOutcome(draft, twin ? [check, twin.check] : [check]),
    highlights: outcomeHighlights(draft, outcome.column, {
      ...{ voldoet: "good", "voldoet niet": "bad", "niet getoetst": "doubt" },
      ...((twin?.check ?? check).acceptance && { aanvaard: "doubt" }),
    }),
  });
  const idle = { column: outcome.column, test: `=${excelText(draft.say(notApplicable))}`, tone: "idle" as const };
  row.share({ subject: { name: definition.key, isCheck: true }, highlights: definition.when ? [idle] : undefined });
  if (twin) twin.row.hidden = true;
}

export function addChecks(draft: Draft): void {
  addHeading(draft, "checks", ["Toetsen", "Checks"]);
  addCaptions(draft, "checks", [
    ["label", "symbol", ["toets", "check"]],
    ["formula", "formula", ["eis", "criterion"]],
    ["filled", "filled", ["ingevuld", "filled in"], "headIndented"],
    ["value", "value", "unity check", "headRight"],
    ["unit", "unit", ["strikt", "strict"], "headRight"],
    ["basis", "basis", ["uitkomst", "outcome"], "headCentre"],
  ]);
  const rows = draft.report.resolvedChecks.map((check) => addCheckRow(draft, check));
  const twinOf = ({ check }: CheckRow): CheckRow | undefined =>
    rows.find((other) => isTwinOf(other.check.definition, check.definition));
  const twins = rows.map(twinOf);
  for (const row of rows.filter((each) => !twins.includes(each))) show(draft, row, twinOf(row));
}
