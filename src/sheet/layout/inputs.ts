import type { Entries } from "../../engine/case";
import type { InputDefinition } from "../../engine/definition";
import type { Input } from "../../engine/report";
import { excelText } from "../../formula/print-excel";
import { symbolRuns } from "../../formula/print-text";
import { nodesOf, type Scalar } from "../../formula/tree";
import { Unreadable } from "../../method/fault";
import { allowedValues } from "../../method/quantity";
import { promptFor } from "../../reports/help";
import { areaBetween } from "../model/address";
import { asAlert, asTitle, type Validation } from "../model/sheet";
import type { StyleName } from "../model/styles";
import { addAssumption } from "./assumed";
import { type Draft, type DraftCell, type DraftRow, inRow, reserved } from "./draft";
import { addToFingerprint } from "./fingerprint";
import { excel, firstOf, ids, notApplicable, numberFormat } from "./formulas";
import { hasLongOptions } from "./grid";
import { anyFault, ownFault, spelled, usedValue } from "./input-formulas";
import { canOverrule, doubtsOf, filledBy, inputStatus, isDoubted, overruledBy, overruledValue } from "./input-status";
import { feedsSearch, watchInput } from "./kept";
import { unboxInPrint } from "./print-view";

export const inputKey = (name: string): string => `input:${name}`;

const listId = ({ name }: Input): string => ids.listEnds(name)[0];

const listOf = ({ quantity, definition }: Input): readonly Scalar[] | undefined =>
  quantity.options?.map(({ value }) => value) ?? definition.suggestions;

export const inputFor = (inputs: readonly Input[], definition: InputDefinition): Input =>
  inputs.find((input) => input.definition === definition) as Input;

function validationOf(draft: Draft, input: Input): Validation {
  const { quantity } = input;
  const { language } = draft.options;
  const label = draft.say(quantity.label);
  const message = asAlert(`${label}: ${allowedValues(quantity, language)}`);
  const prompt = { title: asTitle(label), text: promptFor(draft.report, input, language) };
  const list = listOf(input);
  if (!list)
    return { kind: "decimal", min: quantity.range.min as number, max: quantity.range.max as number, message, prompt };
  const first = draft.position(listId(input));
  const source = areaBetween(first, { row: first.row, column: first.column + list.length - 1 });
  return { kind: "list", source, message: quantity.options && message, prompt };
}

/** Yellow where a value is needed, and pale where it may stay blank. */
export function inputStyle(draft: Draft, input: Input): StyleName {
  const { fallback, definition, quantity, table } = input;
  const siblings = draft.report.inputs
    .flatMap((each) => [each, ...each.columns])
    .filter((each) => each.table === table);
  const fillsOthers = siblings.some((other) => other.definition.origin?.key === quantity.key);
  const isNeeded = definition.isExpected || fillsOthers || (!fallback && definition.required !== false);
  return quantity.kind === "text" ? (isNeeded ? "inputText" : "optionalText") : isNeeded ? "input" : "optional";
}

/** The cell that the user types in. */
export function typedCell(
  draft: Draft,
  input: Input,
  entries: Entries,
  rowId?: number,
): Partial<DraftCell> & { id: string } {
  const { kind, key } = input.quantity;
  const entry = entries[key];
  const value =
    entry instanceof Unreadable ? entry.raw : entry !== undefined && kind === "choice" ? spelled(draft, entry) : entry;
  return {
    id: inRow(ids.typed(input.name), rowId),
    subject: { name: input.name, rowId },
    isInput: true,
    value,
    ...(kind === "text" ? { format: "@" } : { validation: () => validationOf(draft, input) }),
  };
}

/** Fills the reserved columns, from which the verdict takes the number of faults and the first message. */
export function addFaultMessage(draft: Draft, row: DraftRow, message: () => string): void {
  const id = `message:${row.key}`;
  row.helper(id, message, "message");
  row.helper(`flag:${row.key}`, () => `IF(${draft.ref(id)}="",0,1)`, "flag");
}

export const flagColumn = (draft: Draft): number => draft.grid.hidden + reserved.flag;

export const namedFault = (draft: Draft, input: Input, fault: string): [test: string, outcome: string] => [
  `${fault}<>""`,
  `${excelText(`${draft.say(input.quantity.label)}: `)}&${fault}`,
];

export function addInput(draft: Draft, input: Input): void {
  const { grid } = draft;
  const { name, quantity } = input;
  const row = draft.addRow(inputKey(name));
  row
    .text(grid.slot("label"), "text", quantity.label)
    .rich(grid.slot("symbol"), "symbol", quantity.options ? [] : symbolRuns(quantity.symbol));

  const highlights = [{ column: flagColumn(draft), test: "=1", tone: "bad" as const }];
  const typed = { ...typedCell(draft, input, draft.input.input), highlights };
  const problem = ids.problem(name);
  row.helper(ids.fault(name), () => ownFault(draft, input));
  row.helper(problem, () => anyFault(draft, input));
  addFaultMessage(draft, row, () => firstOf([namedFault(draft, input, draft.ref(problem))]));

  if (quantity.kind === "text") {
    row.put(grid.slot("formula", "basis"), inputStyle(draft, input), typed).helper(name, () => usedValue(draft, input));
  } else addValueCells(draft, row, input, typed);
  row.share({ subject: { name } });
  unboxInPrint(draft, row);
  addToFingerprint(draft, row, input);
  if (feedsSearch(draft.report, input)) watchInput(draft, row, input);
}

function addValueCells(draft: Draft, row: DraftRow, input: Input, typed: ReturnType<typeof typedCell>): void {
  const { grid } = draft;
  const { name, quantity, fallback, definition } = input;
  const used = (): string => usedValue(draft, input);
  const highlights = [
    ...(typed.highlights ?? []),
    { column: addAssumption(draft, row, input), test: "=1", tone: "noticed" as const },
  ];
  if (doubtsOf(draft, input).length > 0) {
    const column = row.helper(`doubted:${name}`, () => `IF(${isDoubted(draft, input)},1,0)`);
    highlights.unshift({ column, test: "=1", tone: "doubt" });
  }
  if (fallback) row.helper(ids.fallback(name), () => `IFERROR(${excel(draft, fallback.tree)},"")`);
  const isChooser = filledBy(draft, input).length > 0;
  if (isChooser || canOverrule(input)) {
    const column = row.helper(ids.overruled(name), () => (isChooser ? overruledBy : overruledValue)(draft, input));
    if (isChooser || definition.origin) highlights.push({ column, test: '<>""', tone: "noticed" });
  }
  const statusCell = { formula: () => inputStatus(draft, input), highlights };
  const spans = grid.inputSpans(hasLongOptions(quantity));
  const unused = {
    column: spans.status.column,
    test: `=${excelText(draft.say(notApplicable))}`,
    tone: "unused" as const,
  };
  // A calculated default has more digits than mean anything.
  const format =
    fallback &&
    !definition.origin &&
    (input.needs.length > 1 || nodesOf(fallback.tree).some(({ kind }) => kind === "call"))
      ? numberFormat(quantity)
      : undefined;
  row
    .put(spans.status, grid.isWide ? "smallWrapped" : "smallRight", statusCell)
    .put(spans.typed, inputStyle(draft, input), { ...typed, highlights: [...(typed.highlights ?? []), unused] });
  if (hasLongOptions(quantity)) row.put(spans.used, "smallRight", { id: name, formula: used });
  else
    row
      .text(spans.unit, "smallLine", quantity.unit && ` ${quantity.unit}`)
      .put(spans.used, "number", { id: name, formula: used, format });
}

/** The drop-downs' items stand in hidden rows: in a typed list, Excel splits an item at a decimal comma. */
export function addLists(draft: Draft): void {
  for (const input of draft.report.inputs.flatMap((top) => [top, ...top.columns])) {
    const list = listOf(input);
    if (!list) continue;
    const row = draft.addRow(listId(input));
    row.hidden = row.isAnchor = true;
    list.forEach((item, index) =>
      row.add({ column: 1 + index, span: 1, value: spelled(draft, item) }, index ? undefined : listId(input)),
    );
    draft.name(ids.listEnds(input.name)[1], row.key, list.length);
  }
}
