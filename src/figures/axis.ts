export interface Axis {
  readonly ticks: readonly number[];
  at(value: number): number;
}

export interface AxisOptions {
  readonly wantedTicks?: number;
  readonly takesZero?: boolean;
  /** It ends at the values, and not at the next tick. */
  readonly isTight?: boolean;
}

/** An axis with round ticks that takes in the values, drawn from pixel `from` to pixel `to`. */
export function axisFor(
  values: readonly number[],
  from: number,
  to: number,
  { wantedTicks = 6, takesZero = true, isTight }: AxisOptions = {},
): Axis {
  const low = values.reduce((a, b) => Math.min(a, b), takesZero ? 0 : Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), !takesZero ? low : low === 0 ? Number.MIN_VALUE : 0);
  const rough = (high - low > 1e-12 ? high - low : 1) / wantedTicks;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.max(Math.ceil(high / step), Math.floor(low / step) + 1)];
  const [start, end] = isTight && high > low ? [low / step, high / step] : [first, last];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => first + index)
      .filter((tick) => tick >= start - 1e-3 && tick <= end + 1e-3)
      .map((tick) => Number((tick * step).toPrecision(12))),
    at: (value) => from + ((value / step - start) / (end - start)) * (to - from),
  };
}
