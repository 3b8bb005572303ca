import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { lastOf, type Position } from "../../src/sheet/model/address";
import { highlightBlocks, validationBlocks } from "../../src/sheet/model/blocks";
import type { Cell, SheetModel } from "../../src/sheet/model/sheet";
import { type Look, tones } from "../../src/sheet/model/styles";
import { pause } from "../waiting";
import { Charts } from "./charts";
import { rangeOf, UniverWorkbook } from "./workbook";

/** Adds charts, drop-downs, validation and conditional formats, which need Univer's browser plug-ins. */
export class BrowserWorkbook extends UniverWorkbook {
  readonly charts = new Charts(this.api, (sheet, row, column) => this.valueAt(sheet, row, column));

  private isCalculating = false;

  constructor(...parts: ConstructorParameters<typeof UniverWorkbook>) {
    super(...parts);
    this.api.getFormula().calculationStart(() => (this.isCalculating = true));
    this.api.getFormula().calculationEnd(() => (this.isCalculating = false));
  }

  async calculated(): Promise<void> {
    // A calculation starts a moment after an edit, and its results arrive a moment after its end.
    do await pause();
    while (this.isCalculating);
    await pause();
  }

  protected override decorate(sheet: FWorksheet, cells: readonly Cell[], model?: SheetModel): void {
    // An inserted row takes the validation of the row above. A rule of its own would make Univer fail on deleting it.
    if (model) {
      this.charts.add(sheet, model);
      for (const block of validationBlocks(cells)) this.validate(sheet, block);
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
    rangeOf(sheet, block).setDataValidation(builder.build());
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
