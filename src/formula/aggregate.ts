import type { Compiled, Frame } from "./frame";
import type { Aggregate, Operator, Value } from "./tree";

interface RowFilter {
  readonly key: Compiled;
  readonly operator: Operator;
  readonly bound: Compiled;
}

const comparisons: Partial<Record<Operator, (a: number, b: number) => boolean>> = {
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
};

const noRows: Value[][] = [];

/** A row without a value counts as NaN, and is passed over, as a spreadsheet passes over text. */
const present = (values: readonly number[]): number[] => values.filter((value) => !Number.isNaN(value));

const sum = (values: readonly number[]): number => present(values).reduce((a, b) => a + b, 0);

/** Compiles an aggregate over the table in the scalar `rowsAt`. */
export function aggregate(
  name: Aggregate["name"],
  rowsAt: number,
  body: Compiled,
  filters: readonly RowFilter[],
): Compiled {
  const rowsIn = ({ scalars }: Frame): Value[][] => (scalars[rowsAt] ?? noRows) as Value[][];
  const columnOf = (formula: Compiled, frame: Frame): number[] =>
    rowsIn(frame).map((row) => {
      const value = formula({ scalars: frame.scalars, row });
      return typeof value === "number" ? value : NaN;
    });

  /** Every row asks for the same lists. */
  function oncePerTable<T>(make: (frame: Frame) => T): (frame: Frame) => T {
    const known = new WeakMap<object, T>();
    return (frame) => {
      const rows = rowsIn(frame);
      if (!known.has(rows)) known.set(rows, make(frame));
      return known.get(rows) as T;
    };
  }

  const values = oncePerTable((frame) => columnOf(body, frame));
  if (filters.length > 0) {
    const keys = oncePerTable((frame) => filters.map(({ key }) => columnOf(key, frame)));
    const tests = filters.map(({ operator }) => comparisons[operator] as (a: number, b: number) => boolean);
    return (frame) => {
      const [columns, bounds] = [keys(frame), filters.map(({ bound }) => bound(frame) as number)];
      let result = 0;
      values(frame).forEach((value, row) => {
        const isPicked = tests.every((test, index) => test(columns[index]?.[row] as number, bounds[index] as number));
        if (isPicked && !Number.isNaN(value)) result = name === "pick" ? result + value : Math.max(result, value);
      });
      return result;
    };
  }

  switch (name) {
    case "count":
      return (frame) => present(columnOf(body, frame)).length;
    case "upto":
      return (frame) => sum(values(frame).slice(0, rowsIn(frame).indexOf(frame.row) + 1));
    case "onward":
      return (frame) => sum(values(frame).slice(rowsIn(frame).indexOf(frame.row)));
    case "following": {
      const sorted = oncePerTable((frame) => present(values(frame)).sort((a, b) => a - b));
      return (frame) => {
        const own = body(frame) as number;
        return sorted(frame).find((value) => value > own) ?? own;
      };
    }
    default: {
      const [extreme, start] = name === "largest" ? [Math.max, -Infinity] : [Math.min, Infinity];
      return (frame) => present(columnOf(body, frame)).reduce((a, b) => extreme(a, b), start);
    }
  }
}
