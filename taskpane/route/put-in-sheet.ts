import { calculate } from "../../src/engine/calculate";
import { type Case, type Entries, isBlankRow, withInputs } from "../../src/engine/case";
import { resultTables } from "../../src/engine/report";
import { reasonOf, secondVerdict, verdictLine, warningsOf } from "../../src/engine/result";
import { formatNumber, type Text } from "../../src/formula/language";
import { worded } from "../../src/formula/wording";
import type { Route } from "../../src/method/hdd/route";
import { describeChange, inputChanges } from "../../src/sheet/edits/change-inputs";
import { siteContents } from "../../src/sheet/edits/keep-site";
import { formulasUnder, replaceRows } from "../../src/sheet/edits/table-rows";
import { addressOf } from "../../src/sheet/model/address";
import type { OpenedSheet } from "../../src/sheet/stored/open";
import { siteParts } from "../../src/sheet/stored/site";
import { noScan } from "../../src/site/locate";
import { renewing } from "../../src/site/renew";
import { routeOf } from "../../src/site/route";
import { zoneKeys } from "../../src/site/zones";
import { reopened, unchanged } from "../active-report";
import { applyChanges, foldedBeyond, overwriting } from "../apply";
import type { PaneContext } from "../context";

const shapeOf = ({ span, alpha1, alpha2, R1, R2 }: Route): Text =>
  worded((n) => [
    `${n(span)} m horizontaal, met hoeken van ${n(alpha1)}° en ${n(alpha2)}°, en stralen van ${n(R1)} en ${n(R2)} m`,
    `a span of ${n(span)} m, with angles of ${n(alpha1)}° and ${n(alpha2)}°, and radii of ${n(R1)} and ${n(R2)} m`,
  ]);

/** Says what a located bore changes in the sheet that it came from, and writes it once the user agrees. The changes to the inputs that were `offered` stay in view. */
export async function putInSheet(
  pane: PaneContext,
  from: OpenedSheet,
  input: Case,
  offered: readonly string[] = [],
): Promise<Text | void> {
  const { say, language, workbook } = pane;
  const { name } = from.snapshot;
  const calculation = calculate(input);
  const entries = Object.fromEntries(
    Object.keys({ ...from.input.input, ...input.input })
      .map((key) => [key, input.input[key]] as const)
      .filter(([key, value]) => value !== from.input.input[key]),
  );
  const tables = resultTables(input.report).filter(
    ({ name: key }) => JSON.stringify(input.tables[key] ?? []) !== JSON.stringify(from.input.tables[key] ?? []),
  );
  const counts = tables.map(({ name: key, quantity }) => {
    const [before, after] = [from.input, input].map(
      (each) => (each.tables[key] ?? []).filter((row) => !isBlankRow(row)).length,
    );
    return `${after} ${say(quantity.label)}${before ? say([` in de plaats van de ${before} die er staan`, ` in the place of the ${before} that are there`]) : ""}`;
  });
  const [entry, exit] = zoneKeys.map((key) => formatNumber(calculation.values.number(key) ?? 0, language));
  const lowest = calculation.values.number("level_min") as number;
  const route = routeOf(input);
  const reason = reasonOf(calculation, language);
  const verdict = `${verdictLine(calculation, language)}. ${reason}`.trim().replace(/(?<![.?])$/, ".");
  const notes = warningsOf(calculation, language, false).filter((warning) => warning !== reason);
  const changes = inputChanges(from, [{ entries }]).filter(({ quantity }) => !(quantity.key in noScan));
  const [asked, others] = [true, false].map((isAsked) =>
    changes
      .filter(({ quantity }) => offered.includes(quantity.key) === isAsked)
      .map((change) => describeChange(change, language)),
  ) as [string[], string[]];
  const formulas = tables.flatMap((table) =>
    formulasUnder(from, replaceRows(from, table, input.tables[table.name] ?? [])),
  );
  const details = [
    ...overwriting(pane, [...formulas, ...changes.flatMap((change) => (change.from.formula ? addressOf(change) : []))]),
    ...asked,
    say(worded((n) => [`laagste punt van de as: ${n(lowest)} m NAP`, `lowest level of the axis: ${n(lowest)} m NAP`])),
    ...(route ? [say(shapeOf(route))] : []),
    ...(counts.length ? [counts.join("; ")] : []),
    say([
      `opvangzones: ${entry} m bij de intrede, ${exit} m bij de uittrede`,
      `containment zones: ${entry} m at the entry, ${exit} m at the exit`,
    ]),
    verdict,
    ...secondVerdict(calculation, language),
    ...foldedBeyond(
      notes.map((note) => `⚠ ${note}`),
      `⚠ ${say(["Opmerkingen", "Remarks"])}`,
      2,
    ),
    ...foldedBeyond(others, say(["Andere invoer", "Other inputs"]), 0),
  ];
  // Refuses a profile that is too large before anything is asked.
  siteParts(input.site);
  if (!(await pane.confirm([`Dit komt in "${name}":`, `This goes into "${name}":`], ["Wijzigen", "Change"], details)))
    return;

  let sheet = await unchanged(pane, from);

  await workbook.editSheet(name, { contents: [...inputChanges(sheet, [{ entries }]), ...siteContents(sheet, input)] });
  for (const [index, table] of tables.entries()) {
    if (index > 0) sheet = await reopened(pane, from);
    await workbook.editSheet(name, replaceRows(sheet, table, input.tables[table.name] ?? []));
  }
  return [verdict, verdict];
}

/** Writes values that the pane has offered. A scanned bore gets the locations with which they were found to pass. */
export async function applyOffer(pane: PaneContext, from: OpenedSheet, entries: Entries): Promise<Text | void> {
  const sheet = await unchanged(pane, from);
  const { renew } = renewing(sheet.input, pane.language);
  if (renew) return putInSheet(pane, sheet, renew(withInputs(sheet.input, entries), "figures"), Object.keys(entries));
  return applyChanges(pane, sheet, (now) => ({ changes: inputChanges(now, [{ entries }]) }));
}
