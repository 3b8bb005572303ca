import { attempt, type Trial } from "../../design/trial";
import type { Calculation } from "../../engine/calculate";
import type { Report } from "../../engine/report";
import { outcomeName, reasonOf } from "../../engine/result";
import { nameKey } from "../../engine/values";
import type { Variable } from "../../engine/variables";
import { outcomeLabels } from "../../engine/verdict";
import { inBoth, say, type Text } from "../../formula/language";
import { formatValue } from "../../formula/print-text";
import { isBlank, readValue } from "../../input/value";
import { checkId } from "../layout/checks";
import { inRow } from "../layout/draft";
import { ids } from "../layout/formulas";
import { verdictId } from "../layout/verdict";
import type { Position } from "../model/address";
import { cellAt } from "../model/snapshot";
import type { PlacedCell } from "../stored/layout";
import type { OpenedSheet } from "../stored/open";
import { splitRow } from "../stored/record";
import { subjectOf } from "../stored/subject";
import { type Cause, Causes } from "./causes";
import { type Finding, isFromAge, sameValue } from "./finding";
import { rightValues } from "./right-values";

type Placed = Finding & { readonly id: string };

const reasonsIn = (causes: readonly Cause[]): Text[] =>
  causes.flatMap((cause) => (cause === "fault" ? [] : [cause.why]));

/** The checks that the sheet does not have, and that do not pass. Without a limit, one counts only if it decides the verdict. */
function newChecks({ layout, snapshot }: OpenedSheet, { outcomes }: Calculation, verdictChanges: boolean): Finding[] {
  const position = layout.find(verdictId) as Position;
  const isNews = (status: string): boolean => status === "voldoet niet" || (verdictChanges && status !== "voldoet");
  return outcomes
    .filter(({ check, status }) => isNews(status) && !layout.find(checkId(check, "status")))
    .map((outcome) => {
      const { check, value, limit, status } = outcome;
      const { quantity } = check.values[0]?.variable as Variable;
      const what = inBoth((language) => {
        const [own, other] = [value, limit].map((number) => formatValue(number, quantity, language));
        const sides = `${own} ${say(["tegen", "against"], language)} ${other} ${quantity.unit}`.trim();
        return `${outcomeName(outcome, language)} ${say(outcomeLabels[status], language)}, ${sides}`;
      });
      const found = cellAt(snapshot, position);
      return { ...position, kind: "new check", key: check.definition.key, found, change: { what, reasons: [] } };
    });
}

/** A differing value as a correction, if nothing but corrections lies behind it. */
function withCause(sheet: OpenedSheet, report: Report, causes: Causes, finding: Placed): Finding {
  const [bare, instance] = splitRow(finding.id);
  const check =
    bare.startsWith("check:") && report.resolvedChecks.find(({ definition }) => definition.key === finding.key);
  const variable = check ? undefined : report.variables.find(bare);
  const table = check ? check.table : variable?.table;
  const behind = check ? causes.ofCheck(check, table ? instance : undefined) : causes.of(finding.id);
  if (behind.length === 0 || behind.includes("fault")) return finding;

  const nameCell = table && instance !== undefined && sheet.layout.find(inRow(`${table}.${nameKey}`, instance));
  const place = nameCell ? ` (${cellAt(sheet.snapshot, nameCell).value})` : "";
  const label = check ? check.definition.label : (variable as Variable).quantity.label;
  const what = inBoth((language) => `${bare.endsWith("unity") ? "UC " : ""}${say(label, language)}${place}`);
  return { ...finding, kind: "corrected", change: { what, unit: variable?.quantity.unit, reasons: reasonsIn(behind) } };
}

function verdictChange(finding: Finding, { calculation, faults = [] }: Trial): Finding {
  const reasons = calculation
    ? [inBoth((language) => reasonOf(calculation, language))]
    : faults.map(({ text }) =>
        inBoth((language) => say(["Nu geweigerd: ", "Now refused: "], language) + say(text, language)),
      );
  return { ...finding, kind: "corrected", change: { what: ["oordeel", "verdict"], reasons } };
}

/** The inputs that the sheet refused, and that are read today. */
function acceptedSince({ snapshot, layout, input }: OpenedSheet): Finding[] {
  return input.report.inputs
    .flatMap((each) => (each.columns.length ? each.columns : [each]))
    .flatMap(({ name, table, quantity }) =>
      (table ? (layout.rowIds[table] ?? []) : [undefined]).flatMap((rowId): Finding[] => {
        const [typed, used] = [ids.typed(name), name].map((id) => layout.find(inRow(id, rowId)));
        if (!typed || !used || cellAt(snapshot, used).value !== "") return [];
        const found = cellAt(snapshot, typed);
        if (isBlank(found.value)) return [];
        const rightValue = readValue(quantity, found.value) as Finding["rightValue"];
        const reason: Text = [
          "Het blad weigerde deze invoer, en rekende niet.",
          "The sheet refused this input, and did not calculate.",
        ];
        const change = { what: quantity.label, reasons: [reason] };
        return [{ ...typed, kind: "corrected", key: name, found, rightValue, change }];
      }),
    );
}

/** Compares an older sheet's formulas with its own record, and its results with today's calculation. */
export function findingsInOlder(sheet: OpenedSheet): Finding[] {
  const { snapshot, layout, input } = sheet;
  const trial = attempt(input);
  const { calculation } = trial;
  const right = rightValues(sheet, calculation);
  // Where either release refuses the inputs, only the verdicts and the typed values can be compared.
  const wasRefused = Number(cellAt(snapshot, layout.find(ids.faults) as Position).value) > 0;
  const isComparable = calculation !== undefined && !wasRefused;

  function rightValueOf({ id }: PlacedCell): Finding["rightValue"] {
    if (isComparable || id === verdictId) return right.get(id);
    const typed = !wasRefused && layout.find(ids.typed(id));
    const value = typed && cellAt(snapshot, typed).value;
    return typeof value === "number" ? value : undefined;
  }

  const differing = [...layout.positions.keys()]
    .flatMap((key) => layout.cellsIn(key))
    .flatMap((cell): Placed[] => {
      if (!cell.seal) return [];
      const { row, column, id } = cell;
      const [found, rightValue] = [cellAt(snapshot, cell), rightValueOf(cell)];
      const finding = { row, column, id, key: subjectOf(cell)?.name ?? cell.key, found, rightValue };
      if (!found.formula) return [{ ...finding, kind: "typed over" }];
      if (!layout.isOwn(cell, found.formula)) return [{ ...finding, kind: "formula changed" }];
      const isRight = rightValue === undefined || found.isUncalculated || sameValue(found.value, rightValue);
      return isRight ? [] : [{ ...finding, kind: "wrong value" }];
    });

  const overwritten = new Set(differing.filter(({ kind }) => kind !== "wrong value").map(({ id }) => id));
  const causes = isComparable && new Causes(sheet, calculation, overwritten);
  const verdict = differing.find(({ id, kind }) => id === verdictId && kind === "wrong value");
  const findings = differing
    .filter((finding) => finding !== verdict)
    .map((finding) =>
      causes && finding.kind === "wrong value" ? withCause(sheet, input.report, causes, finding) : finding,
    );
  const added = calculation
    ? [...(wasRefused ? acceptedSince(sheet) : []), ...newChecks(sheet, calculation, verdict !== undefined)]
    : [];
  if (!verdict) return [...added, ...findings];

  const isWithheld = calculation?.remarks.some(({ remark }) => remark.definition.effect === "incomplete");
  const hasReason = !isComparable || isWithheld || added.length + findings.length > 0;
  return [hasReason && findings.every(isFromAge) ? verdictChange(verdict, trial) : verdict, ...added, ...findings];
}
