import type { Text } from "../../formula/language";
import { excelText } from "../../formula/print-excel";
import { symbolRuns } from "../../formula/print-text";
import { allowedClause } from "../../method/fault";
import { allowedValues } from "../../method/quantity";
import type { Entries } from "../../engine/case";
import { earlyId, tableOfColumn, type Input } from "../../engine/report";
import { rowWord } from "../../engine/validate";
import { aggregateColumns } from "./aggregates";
import { type Draft, inRow } from "./draft";
import { addRowToFingerprint } from "./fingerprint";
import { excel, firstOf, ids, usedRows } from "./formulas";
import { addRowGates } from "./gates";
import { addTableEnd, addTableHead, fullWidth, single, staysOnOnePage } from "./headings";
import { anyFault, filledCells, isRowName, ownFault, rulesOn, usedValue, whenRequired } from "./input-formulas";
import { blankMeaning } from "./input-status";
import { addFaultMessage, flagColumn, inputFor, inputKey, inputStyle, namedFault, typedCell } from "./inputs";
import { feedsSearch, watchTableRow, watchTableSize } from "./kept";
import { unboxInPrint, whileFillingIn } from "./print-view";

export const addedByHand: Text = [
  "er staat invoer in een rij die niet meerekent; verwijder die rij en voeg rijen toe vanuit het taakvenster",
  "a row that is not calculated holds input; delete that row, and add rows from the task pane",
];

/** The columns in the order in which the sheet shows them. */
export const shownColumns = (table: Input): Input[] =>
  (table.definition.columns ?? []).map((definition) => inputFor(table.columns, definition));

/** A row's place in its table, counted from 1. It follows when rows are added or removed. */
export function rowNumber(draft: Draft, table: string, rowId: number): string {
  const used = ids.used(table);
  return `COUNT(${draft.between(inRow(used, draft.rowIds(table)[0]), inRow(used, rowId))})`;
}

export function addColumnLegends(draft: Draft, table: Input): void {
  for (const column of shownColumns(table)) addLegend(draft, column);
}

export function addInputTable(draft: Draft, table: Input): void {
  const columns = shownColumns(table);
  const block = inputKey(table.name);
  addTableHead(draft, block, [
    ...columns.map(({ quantity }, index) => ({
      span: single(index + 1),
      runs: symbolRuns(quantity.symbol || draft.say(quantity.label)),
      unit: quantity.unit,
      style: quantity.kind === "text" ? ("head" as const) : undefined,
    })),
    { span: single(columns.length + 1), runs: [{ text: "status" }], unit: "", style: "headCentre" },
  ]);
  const rowIds = draft.rowIds(table.name);
  rowIds.forEach((rowId, index) => addTableRow(draft, table, rowId, draft.input.tables[table.name]?.[index] ?? {}));
  addTableEnd(draft, block).keepWithNext = true;
  addTableStatus(draft, table);
}

function addLegend(draft: Draft, column: Input): void {
  const { grid } = draft;
  const { quantity, definition, required } = column;
  const isAlwaysRequired = required.tree.kind === "constant" && required.tree.value && !column.fallback;
  const fallback =
    column.fallback?.tree.kind === "constant" ? ` ${draft.word(String(column.fallback.tree.value))}` : "";
  const whereNeeded = !definition.hint && !column.fallback && required.tree.kind !== "constant";
  const meaning = whereNeeded ? draft.say(["waar nodig", "where needed"]) : draft.say(blankMeaning(column)) + fallback;
  const row = draft.addRow(`legend:${inputKey(column.name)}`);
  row.text(grid.slot("label"), "text", quantity.label).rich(grid.slot("symbol"), "symbol", symbolRuns(quantity.symbol));
  const allowed =
    (quantity.options?.length ?? 0) > 8
      ? draft.say(["kies uit de lijst", "choose from the list"])
      : allowedValues(quantity, draft.options.language);
  row.put(grid.slot("formula"), "small", whileFillingIn(draft, allowed));
  row.put(
    grid.slot("filled", "basis"),
    "small",
    isAlwaysRequired && !definition.hint ? {} : whileFillingIn(draft, meaning),
  );
  row.keepWithNext = true;
}

function addTableRow(draft: Draft, table: Input, rowId: number, entries: Entries): void {
  const columns = shownColumns(table);
  const row = draft.addRow(inRow(inputKey(table.name), rowId));
  const here = (id: string): string => inRow(id, rowId);
  const used = here(ids.used(table.name));
  row.keepWithNext = staysOnOnePage(draft.rowIds(table.name).length);

  const typed = columns.map(({ name }) => here(ids.typed(name)));
  row.helper(
    used,
    () => `IFERROR(IF(${filledCells(draft.between(typed[0] as string, typed.at(-1) as string))}>0,1,0),1)`,
  );
  // Side by side, so that a function can take them as one range.
  for (const column of columns) row.helper(here(column.name), () => usedValue(draft, column, rowId));

  const problems = columns.map((column, index) => {
    let id = here(ids.fault(column.name));
    let place = row.helper(id, () => ownFault(draft, column, rowId));
    if (rulesOn(draft, column).length || isRowName(column)) {
      id = here(ids.problem(column.name));
      place = row.helper(id, () => anyFault(draft, column, rowId));
    } else draft.name(here(ids.problem(column.name)), row.key, place);
    row.put(single(index + 1), inputStyle(draft, column), {
      ...typedCell(draft, column, entries, rowId),
      highlights: [{ column: place, test: '<>""', tone: "bad" }],
    });
    return { column, id };
  });

  const first = here(`first:${table.name}`);
  row.helper(first, () => firstOf(problems.map(({ column, id }) => namedFault(draft, column, draft.ref(id)))));
  addFaultMessage(draft, row, () => {
    const name = columns.filter(isRowName).map((column) => draft.ref(here(column.name)))[0];
    const place = `${excelText(`${draft.say(table.quantity.label)}, ${draft.say(rowWord)} `)}&${rowNumber(draft, table.name, rowId)}`;
    return `IF(${draft.ref(first)}="","",${place}${name ? `&IF(${name}="",""," ("&${name}&")")` : ""}&": "&${draft.ref(first)})`;
  });
  row.put(single(columns.length + 1), "status", {
    formula: () =>
      firstOf([
        [`${draft.ref(first)}<>""`, excelText(draft.say(["fout", "fault"]))],
        [`${draft.ref(used)}=1`, '"ok"'],
      ]),
    highlights: [{ column: flagColumn(draft), test: "=1", tone: "bad" }],
  });

  unboxInPrint(draft, row);
  addRowToFingerprint(draft, row, table, rowId);
  if (feedsSearch(draft.report, table)) watchTableRow(draft, row, table, rowId);
  if (table.definition.rowLabel) {
    row.helper(here(ids.live(table.name)), () => `IF(${draft.ref(ids.faults, "$")}=0,${draft.ref(used)},0)`);
    addRowGates(draft, row, table.name, rowId);
  }
  const early = [...draft.report.earlyLines].map(([name, tree]) => ({
    id: earlyId(name),
    table: tableOfColumn(name),
    tree,
    blank: '""',
  }));
  for (const { id, tree, blank, table: home } of [...early, ...aggregateColumns(draft.report).values()]) {
    if (home !== table.name) continue;
    // Adding 0 turns empty text into an error, and so into the blank.
    const value = (): string => (blank === "0" ? `0+(${excel(draft, tree, rowId)})` : excel(draft, tree, rowId));
    row.helper(here(id), () => `IF(${draft.ref(used)}=1,IFERROR(${value()},${blank}),${blank})`);
  }
}

/** The faults of the table as a whole, and below the table the first fault in it. */
function addTableStatus(draft: Draft, table: Input): void {
  const { name, quantity } = table;
  const columns = shownColumns(table).map((column) => ids.typed(column.name));
  const row = draft.addRow(inputKey(name));

  row.helper(ids.fault(name), () => {
    const count = usedRows(draft, name);
    const typed = draft.column(columns[0] as string, name, columns.at(-1));
    const wrongCount = `${count}&${excelText(draft.say([" ingevuld", " filled in"]) + allowedClause(quantity, draft.options.language))}`;
    return firstOf([
      [
        `IFERROR(SUMPRODUCT((${draft.column(ids.used(name), name)}="")*(${typed}<>"")),0)>0`,
        excelText(draft.say(addedByHand)),
      ],
      [`${count}=0`, whenRequired(draft, table, wrongCount)],
      [`OR(${count}<${quantity.range.min},${count}>${quantity.range.max})`, wrongCount],
    ]);
  });
  const problem = ids.problem(name);
  row.helper(problem, () => anyFault(draft, table));
  addFaultMessage(draft, row, () => firstOf([namedFault(draft, table, draft.ref(problem))]));

  if (feedsSearch(draft.report, table)) watchTableSize(draft, row, table, () => usedRows(draft, name));

  const [flags, messages] = ["flag", "message"].map((part) => `${part}:${inputKey(name)}`) as [string, string];
  row.put(fullWidth(draft), "fault", {
    formula: () =>
      `IFERROR(INDEX(${draft.column(messages, name)},MATCH(1,${draft.column(flags, name)},0)),${draft.ref(messages)})`,
  });
}
