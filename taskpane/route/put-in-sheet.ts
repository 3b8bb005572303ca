import { calculate } from "../../src/engine/calculate";
import { isBlankRow } from "../../src/engine/case";
import { resultTables } from "../../src/engine/report";
import { reasonOf } from "../../src/engine/result";
import { outcomeLabels } from "../../src/engine/verdict";
import { formatNumber, type Text } from "../../src/formula/language";
import { describeChange, inputChanges } from "../../src/sheet/edits/change-inputs";
import { replaceRows } from "../../src/sheet/edits/table-rows";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { siteParts, sitePositions } from "../../src/sheet/stored/site";
import type { Located } from "../../src/site/locate";
import { reopened, unchanged } from "../active-report";
import { foldedBeyond } from "../apply";
import type { PaneContext } from "../context";

/** Says what a located bore changes in the sheet that it came from, and writes it once the user agrees. */
export async function putInSheet(
  pane: PaneContext,
  from: OpenedSheet,
  { input, zones, notes }: Located,
): Promise<Text | void> {
  const { say, language, workbook } = pane;
  const { name } = from.snapshot;
  const calculation = calculate(input);
  const entries = Object.fromEntries(
    Object.entries(input.input).filter(([key, value]) => value !== from.input.input[key]),
  );
  const tables = resultTables(input.report).filter(
    (table) => input.tables[table.name] !== from.input.tables[table.name],
  );
  const counts = tables.map(({ name: key, quantity }) => {
    const [before, after] = [from.input, input].map(
      (each) => (each.tables[key] ?? []).filter((row) => !isBlankRow(row)).length,
    );
    return `${after} ${say(quantity.label)}${before ? say([` in de plaats van de ${before} die er staan`, ` in the place of the ${before} that are there`]) : ""}`;
  });
  const [entry, exit] = [zones.zone_in, zones.zone_out].map((zone) => formatNumber(zone, language));
  const verdict = `${say(["Oordeel", "Verdict"])}: ${say(outcomeLabels[calculation.verdict])}. ${reasonOf(calculation, language)}`;
  const details = [
    counts.join("; "),
    say([
      `opvangzones: ${entry} m bij de intrede, ${exit} m bij de uittrede`,
      `containment zones: ${entry} m at the entry, ${exit} m at the exit`,
    ]),
    verdict,
    ...foldedBeyond(
      notes.map((note) => `⚠ ${note}`),
      `⚠ ${say(["Opmerkingen", "Remarks"])}`,
      2,
    ),
    ...foldedBeyond(
      inputChanges(from, [{ entries }]).map((change) => describeChange(change, language)),
      say(["Andere invoer", "Other inputs"]),
      0,
    ),
  ];
  const parts = siteParts(input.site);
  if (!(await pane.confirm([`Dit komt in "${name}":`, `This goes into "${name}":`], ["Wijzigen", "Change"], details)))
    return;

  let sheet = await unchanged(pane, from);
  const kept = sitePositions(sheet.options.positions).map((position, index) => ({ ...position, value: parts[index] }));
  await workbook.editSheet(name, { contents: [...inputChanges(sheet, [{ entries }]), ...kept] });
  for (const [index, table] of tables.entries()) {
    if (index > 0) sheet = await reopened(pane, from);
    await workbook.editSheet(name, replaceRows(sheet, table, input.tables[table.name] ?? []));
  }
  return [verdict, verdict];
}
