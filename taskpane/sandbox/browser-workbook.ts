import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/core";
import type { FRange, FWorksheet } from "@univerjs/sheets/facade";
import { type Area, lastOf, type Position } from "../../src/sheet/model/address";
import { highlightBlocks, validationBlocks } from "../../src/sheet/model/blocks";
import type { Cell, SheetModel } from "../../src/sheet/model/sheet";
import { type Look, tones } from "../../src/sheet/model/styles";
import { pause } from "../waiting";
import { Charts } from "./charts";
import { rangeOf, UniverWorkbook } from "./workbook";

/** A rule of its own for an inserted row would make Univer fail on deleting that row. */
function extendRuleAbove(sheet: FWorksheet, { row, column, rows }: Area): void {
  const rule = sheet.getRange(row - 1, column).getDataValidation();
  const grown = (range: FRange): FRange =>
    range.getLastRow() < row - 1 || range.getRow() >= row
      ? range
      : sheet.getRange(
          range.getRow(),
          range.getColumn(),
          Math.max(range.getHeight(), row + rows - range.getRow()),
          range.getWidth(),
        );
  rule?.setRanges(rule.getRanges().map(grown));
}

/** Adds charts, drop-downs, validation and conditional formats, which need Univer's browser plug-ins. */
export class BrowserWorkbook extends UniverWorkbook {
  readonly charts = new Charts(this.api, (sheet, row, column) => this.valueAt(sheet, row, column));

  private isCalculating = false;

  constructor(...parts: ConstructorParameters<typeof UniverWorkbook>) {
    super(...parts);
    this.api.getFormula().calculationStart(() => (this.isCalculating = true));
    this.api.getFormula().calculationEnd(() => (this.isCalculating = false));
  }

  /** A click in the pane does not end the editing of a cell, and an action would then miss what the cell shows. */
  override async ready(): Promise<void> {
    if (this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  async calculated(): Promise<void> {
    // A calculation starts a moment after an edit, and its results arrive a moment after its end.
    do await pause();
    while (this.isCalculating);
    await pause();
  }

  protected override decorate(sheet: FWorksheet, cells: readonly Cell[], model?: SheetModel): void {
    if (model) this.charts.add(sheet, model);
    for (const block of validationBlocks(cells)) {
      if (model) this.validate(sheet, block);
      else extendRuleAbove(sheet, block);
    }
    for (const block of highlightBlocks(cells)) {
      const tone: Look = tones[block.tone];
      const last = lastOf(block);
      const range = { startRow: block.row, startColumn: block.column, endRow: last.row, endColumn: last.column };
      const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(block.formula);
      sheet.addConditionalFormattingRule(
        rule.setFontColor(tone.colour).setBackground(tone.fill).setRanges([range]).build(),
      );
    }
  }

  private validate(sheet: FWorksheet, block: ReturnType<typeof validationBlocks>[number]): void {
    const validation = block.shared;
    const builder = this.api.newDataValidation();
    if (validation.kind === "list") builder.requireValueInRange(rangeOf(sheet, validation.source));
    else builder.requireNumberBetween(validation.min, validation.max);
    // A warning, not a refusal: the status cell beside the input says the same, and more.
    const options = { errorStyle: DataValidationErrorStyle.WARNING, renderMode: DataValidationRenderMode.ARROW };
    builder.setAllowBlank(true).setOptions({ ...options, showErrorMessage: true, error: validation.message });
    const built = builder.build();
    // Univer puts the sheet's name in a list's range, and does not follow when the sheet is renamed.
    built.rule.formula1 = built.rule.formula1?.replace(/^=.*!/, "=");
    rangeOf(sheet, block).setDataValidation(built);
  }

  override async select(name: string, position: Position): Promise<void> {
    await super.select(name, position);
    const [margin, widestInView] = [8, 18];
    this.sheet(name).scrollToCell(
      Math.max(0, position.row - margin),
      position.column > widestInView ? position.column - 2 : 0,
    );
  }
}
