import { excelText } from "../../formula/print-excel";
import { piecesOf, runsOf, symbolRuns } from "../../formula/print-text";
import type { Check } from "../../reports/report";
import { nameKey } from "../../reports/validate";
import type { Variable } from "../../reports/variables";
import { outcomeLabels, type Status, type Verdict } from "../../reports/verdict";
import type { Highlight } from "../model";
import { type Draft, inRow } from "./draft";
import { excel, firstOf, fixed, gated, notApplicable } from "./formulas";
import { addCaptions, addHeading } from "./headings";
import { usedRows } from "./input-table";

/** The unity check where there is no capacity. */
export const infinite = '"∞"';

export const unityFormat = "[>=100000]0.00E+00;0.00";

export const checkId = (
  { definition }: Check,
  part: "unity" | "status" | "name" | "value" | "limit" | "index" | "each",
): string => `check:${definition.key}:${part}`;

export const outcomeText = (draft: Draft, outcome: Status | Verdict): string =>
  excelText(draft.say(outcomeLabels[outcome]));

export const outcomeHighlights = (
  draft: Draft,
  column: number,
  tones: Partial<Record<Status | Verdict, Highlight["tone"]>>,
): Highlight[] =>
  Object.entries(tones).map(([outcome, tone]) => ({ column, test: `=${outcomeText(draft, outcome as Status)}`, tone }));

export function unityFormula({ definition }: Check, value: string, limit: string): string {
  const [demand, capacity] = definition.atLeast ? [limit, value] : [value, limit];
  return `IF(COUNT(${value},${limit})<2,"",IF(${capacity}>0,${demand}/${capacity},${infinite}))`;
}

/** Where a check has many values: their cells, their number, and the names of their rows. */
function instancesOf(
  draft: Draft,
  check: Check,
): { each(id: string): string; count: string; names: string } | undefined {
  const { table, values } = check;
  if (table) {
    const each = (id: string): string => draft.column(id, table);
    return { each, count: usedRows(draft, table), names: each(`${table}.${nameKey}`) };
  }
  if (values.length === 1) return undefined;
  const each = (id: string): string => draft.between(inRow(id, 0), inRow(id, values.length - 1));
  return { each, count: String(values.length), names: each(`stage:${check.definition.key}`) };
}

function addCheck(draft: Draft, check: Check): void {
  const { grid } = draft;
  const { definition, values, limit, when } = check;
  const { language } = draft.options;
  const variable = values[0]?.variable as Variable;
  const quantity = typeof definition.value === "string" ? variable.quantity : definition.value.heading;
  const ref = (part: Parameters<typeof checkId>[1]): string => draft.ref(checkId(check, part));
  const applying = (formula: string, otherwise = '""'): string =>
    when.tree.kind === "constant" ? formula : `IF(${excel(draft, when.tree)},${formula},${otherwise})`;
  const many = (): ReturnType<typeof instancesOf> => instancesOf(draft, check);
  const isMany = Boolean(check.table) || values.length > 1;
  const governing = (cells: string): string => `IF(${ref("index")}="","",INDEX(${cells},${ref("index")}))`;

  const row = draft.addRow(`check:${definition.key}`);
  const at = (): string =>
    isMany ? `&IF(${ref("index")}="",""," ("&INDEX(${many()?.names},${ref("index")})&")")` : "";
  // First, so that the names of all checks stand in one column.
  row.helper(checkId(check, "name"), () => excelText(draft.say(definition.label)) + at());
  if (isMany) {
    row.helper(checkId(check, "index"), () => {
      const { each, count } = many() as NonNullable<ReturnType<typeof many>>;
      const unities = each(checkId(check, "each"));
      const none = `COUNTIF(${unities},${infinite})`;
      // A result row that is deleted or typed over must not leave its location unchecked.
      const cases = [
        [`COUNT(${unities})+${none}<>${count}`, '""'],
        [`${none}>0`, `MATCH(${infinite},${unities},0)`],
      ] as const;
      return gated(draft, firstOf(cases, `MATCH(MAX(${unities}),${unities},0)`));
    });
  }
  row.helper(checkId(check, "value"), () => {
    const instances = many();
    if (!instances) return gated(draft, applying(draft.ref(variable.name)));
    return governing(
      check.table
        ? instances.each(variable.name)
        : draft.between(variable.name, values.at(-1)?.variable.name as string),
    );
  });
  row.helper(checkId(check, "limit"), () => {
    const perRow = limit.tree.kind === "name" && draft.report.variables.get(limit.tree.name).table;
    return perRow
      ? governing(draft.column((limit.tree as Variable).name, perRow))
      : gated(draft, applying(excel(draft, limit.tree)));
  });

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
    const [passing, failing] = [outcomeText(draft, "voldoet"), outcomeText(draft, "voldoet niet")];
    const cases = [
      [`ISNUMBER(${ref("unity")})`, `IF(${ref("unity")}${definition.scope ? "<" : "<="}1,${passing},${failing})`],
      [`${ref("unity")}=${infinite}`, failing],
    ] as const;
    return gated(
      draft,
      applying(firstOf(cases, outcomeText(draft, "niet getoetst")), excelText(draft.say(notApplicable))),
    );
  };

  const { column } = grid.slot("unit");
  const idle = definition.when
    ? [{ column, test: `=${excelText(draft.say(notApplicable))}`, tone: "idle" as const }]
    : undefined;
  row.text(grid.slot("label", "symbol"), "text", definition.label);
  row.rich(grid.slot("formula"), "text", criterion).put(grid.slot("filled"), "text", { formula: filled });
  row.put(grid.slot("value"), "result", {
    id: checkId(check, "unity"),
    formula: () => unityFormula(check, ref("value"), ref("limit")),
    format: unityFormat,
  });
  row.put(grid.slot("unit", "basis"), "status", {
    id: checkId(check, "status"),
    formula: status,
    highlights: outcomeHighlights(draft, column, { voldoet: "good", "voldoet niet": "bad", "niet getoetst": "doubt" }),
  });
  row.share({ subject: { name: definition.key, isCheck: true }, highlights: idle });
}

export function addChecks(draft: Draft): void {
  addHeading(draft, "checks", ["Toetsen", "Checks"]);
  addCaptions(draft, "checks", [
    ["label", "symbol", ["toets", "check"]],
    ["formula", "formula", ["eis", "criterion"]],
    ["filled", "filled", ["ingevuld", "filled in"]],
    ["value", "value", "unity check", "headRight"],
    ["unit", "basis", ["uitkomst", "outcome"], "headCentre"],
  ]);
  for (const check of draft.report.resolvedChecks) addCheck(draft, check);
}
