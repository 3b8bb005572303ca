import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/core";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { lastOf, type Position } from "../../src/sheet/address";
import { highlightBlocks, validationBlocks } from "../../src/sheet/blocks";
import type { Cell } from "../../src/sheet/model";
import { tones } from "../../src/sheet/styles";
import { rangeOf, UniverWorkbook } from "./workbook";

/** Adds drop-downs, validation and conditional formats, which need Univer's browser plug-ins. */
export class BrowserWorkbook extends UniverWorkbook {
  protected override decorate(sheet: FWorksheet, cells: readonly Cell[]): void {
    for (const block of validationBlocks(cells)) this.validate(sheet, block);
    for (const block of highlightBlocks(cells)) {
      const tone: { colour: string; fill?: string } = tones[block.tone];
      const last = lastOf(block);
      const range = { startRow: block.row, startColumn: block.column, endRow: last.row, endColumn: last.column };
      const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(block.formula).setFontColor(tone.colour);
      sheet.addConditionalFormattingRule((tone.fill ? rule.setBackground(tone.fill) : rule).setRanges([range]).build());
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
    const margin = 8;
    this.sheet(name).scrollToCell(Math.max(0, position.row - margin), 0);
  }
}
