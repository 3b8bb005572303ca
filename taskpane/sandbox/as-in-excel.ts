import { CellValueType, type ICellData, type Injector, InterceptorEffectEnum } from "@univerjs/core";
import { FormulaDependencyTree, FormulaDependencyTreeVirtual } from "@univerjs/engine-formula";
import { AFTER_CELL_EDIT, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import { withEnglishSeparators } from "../../src/sheet/formulas/separators";

// Where Univer would surprise someone who is used to a Dutch Excel.

/** Before Univer's own reading of what was typed, and after its number formats. */
const [first, last] = [1000, -1];

/** Univer knows the decimal point alone, and would take 0,8 for text and 1,250 for 1250. */
function asMeant(cell: ICellData, typed: string): ICellData {
  if (cell.f) return { ...cell, f: withEnglishSeparators(cell.f) };
  return /^[-+]?\d*,\d+$/.test(typed) ? { ...cell, p: null, v: typed.replace(",", ".") } : cell;
}

/** As many digits as fit a column of the usual width. Univer shows a longer number as 6.973E+00. */
const shownDigits = 6;

/**
 * Univer takes the formula of a conditional format for a cell, at its offset within the format's range. Near the top of a
 * sheet that makes a circular reference of an input and its own colour. Nothing depends on such a formula, so it has no place.
 */
function keepFormatsOutOfCircles(): void {
  for (const { prototype } of [FormulaDependencyTree, FormulaDependencyTreeVirtual]) {
    const { toRTreeItem } = prototype;
    prototype.toRTreeItem = function (this: FormulaDependencyTree): ReturnType<typeof toRTreeItem> {
      return this.formulaId ? [] : toRTreeItem.call(this);
    };
  }
}

export function behaveAsExcel(injector: Injector): void {
  keepFormatsOutOfCircles();
  const interceptors = injector.get(SheetInterceptorService);
  interceptors.writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: first,
    handler(cell, { workbook, worksheet, row, col }, next) {
      const format = workbook.getStyles().getStyleByCell(worksheet.getCellRaw(row, col))?.n?.pattern;
      const typed = String(cell?.p?.body?.dataStream ?? cell?.v ?? "").trim();
      return next(cell && format !== "@" ? asMeant(cell, typed) : cell);
    },
  });
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: last,
    effect: InterceptorEffectEnum.Value,
    handler(cell, { rawData, workbook }, next) {
      const isLong =
        rawData?.f && cell?.t === CellValueType.NUMBER && typeof cell.v === "number" && !Number.isInteger(cell.v);
      if (!isLong || workbook.getStyles().getStyleByCell(rawData)?.n) return next(cell);
      const value = cell.v as number;
      return next({
        ...cell,
        v: Math.abs(value) < 10 ** shownDigits ? Number(value.toPrecision(shownDigits)) : Math.round(value),
      });
    },
  });
}
