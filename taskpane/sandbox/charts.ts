import type { FUniver } from "@univerjs/core/facade";
import type { FWorkbook, FWorksheet } from "@univerjs/sheets/facade";
import { createElement } from "react";
import { chosenLanguage } from "../../functions/language";
import { chartFigure } from "../../src/figures/chart";
import type { Area } from "../../src/sheet/model/address";
import { type Chart, mostLabels, type SheetModel } from "../../src/sheet/model/sheet";
import { element, fill } from "../dom";
import { drawn } from "../figure";
import { pixels } from "./cells";
import { rangeOf } from "./workbook";

interface Shown {
  chart: Chart;
  readonly sheet: FWorksheet;
  readonly holder: HTMLElement;
  readonly width: number;
  readonly height: number;
  remove?(): void;
}

export type KeptChart = Pick<Shown, "chart" | "width" | "height"> & { readonly sheetId: string };

interface RowChange {
  readonly subUnitId: string;
  readonly range: { readonly startRow: number; readonly endRow: number };
}

/** A figure's letters are smaller than the sheet's. */
const enlargement = 1.1;
const component = "nen3650-chart";
const rowMutations: Record<string, 1 | -1> = { "sheet.mutation.insert-row": 1, "sheet.mutation.remove-rows": -1 };

/** Where an area ends up after rows are inserted (a positive count) or removed at `at`. */
function shifted(area: Area, at: number, count: number): Area {
  const moved = (edge: number, isEnd: boolean): number =>
    (isEnd ? edge > at : edge >= at) ? Math.max(at, edge + count) : edge;
  const row = moved(area.row, false);
  return { ...area, row, rows: Math.max(1, moved(area.row + area.rows, true) - row) };
}

/** Univer's own charts are not open source, so these are SVG, drawn again after each calculation. */
export class Charts {
  private readonly shown: Shown[] = [];

  constructor(
    api: FUniver,
    private readonly valueAt: (sheet: FWorksheet, row: number, column: number) => unknown,
  ) {
    api.registerComponent(component, ({ data }: { data: { index: number } }) =>
      createElement("div", {
        style: { height: "100%" },
        ref: (node: HTMLElement | null) => node?.append(this.shown[data.index]?.holder ?? ""),
      }),
    );
    api.getFormula().calculationResultApplied(() => this.shown.forEach((shown) => this.draw(shown)));
    api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
      const direction = rowMutations[id];
      if (direction) this.follow(params as RowChange, direction);
      // Univer drops what floats over a sheet when another is shown.
      if (id === "sheet.operation.set-worksheet-active")
        for (const shown of this.on((params as RowChange).subUnitId)) setTimeout(() => this.place(shown));
    });
  }

  add(sheet: FWorksheet, { charts, columns, rows }: SheetModel): void {
    for (const chart of charts) {
      const { row, column, columns: across } = chart.area;
      const width = columns.slice(column, column + across).reduce((total, each) => total + pixels(each.width), 0);
      const shown = {
        chart,
        sheet,
        width,
        height: rows.slice(row, row + chart.area.rows).reduce((total, each) => total + pixels(each.height), 0),
        holder: element("div", { class: "chart" }),
      };
      this.shown.push(shown);
      this.place(shown);
    }
  }

  kept(): KeptChart[] {
    return this.shown.map(({ chart, width, height, sheet }) => ({ chart, width, height, sheetId: sheet.getSheetId() }));
  }

  restore(book: FWorkbook, kept: readonly KeptChart[]): void {
    for (const { sheetId, ...rest } of kept) {
      const sheet = book.getSheetBySheetId(sheetId);
      if (!sheet) continue;
      const shown = { ...rest, sheet, holder: element("div", { class: "chart" }) };
      this.shown.push(shown);
      this.place(shown);
      this.draw(shown);
    }
  }

  private on(sheetId: string): Shown[] {
    return this.shown.filter(({ sheet }) => sheet.getSheetId() === sheetId);
  }

  private place(shown: Shown): void {
    shown.remove?.();
    const layer = { componentKey: component, data: { index: this.shown.indexOf(shown) }, allowTransform: false };
    shown.remove = shown.sheet.addFloatDomToRange(rangeOf(shown.sheet, shown.chart.area), layer, {})?.dispose;
  }

  private follow({ subUnitId, range }: RowChange, direction: number): void {
    const move = (area: Area): Area => shifted(area, range.startRow, direction * (range.endRow - range.startRow + 1));
    for (const shown of this.on(subUnitId)) {
      const { area, series } = shown.chart;
      shown.chart = {
        ...shown.chart,
        area: move(area),
        series: series.map((each) => ({
          ...each,
          x: move(each.x),
          y: move(each.y),
          labels: each.labels && move(each.labels),
        })),
      };
      // Once Univer has laid the rows out again.
      setTimeout(() => this.place(shown));
    }
  }

  private draw({ chart, sheet, holder, width, height }: Shown): void {
    const numbers = ({ row, column, rows }: Area): unknown[] =>
      Array.from({ length: rows }, (_, index) => this.valueAt(sheet, row + index, column));
    const series = chart.series.map((each) => {
      const ys = numbers(each.y);
      const points = numbers(each.x).map((x, index) => [x, ys[index]]);
      return {
        ...each,
        labels: each.labels && numbers(each.labels).slice(0, mostLabels).map(String),
        points: points.filter((point): point is [number, number] => point.every((value) => typeof value === "number")),
      };
    });
    const size = { width: width / enlargement, height: height / enlargement, showsTitle: true };
    fill(holder, drawn(chartFigure({ ...chart, series }, size, chosenLanguage())));
  }
}
