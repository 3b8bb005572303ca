import { inBoth, say, type Text } from "../../formula/language";
import { type InputError, quoted, refusal } from "../../method/fault";
import type { Reading } from "../../method/ground/layers";
import { isInNationalGrid, type Position } from "../../method/ground/line";
import { limits, tooManyRows } from "../limits";

/** A row as the file has it. Lengths are in m, stresses in MPa, and Rf in %. A void is left out. */
export interface RawRow {
  readonly length?: number;
  readonly depth?: number;
  readonly qc?: number;
  readonly fs?: number;
  readonly Rf?: number;
}

export interface RawTest {
  readonly rows: readonly RawRow[];
  readonly groundLevel?: number;
  /** The height system, where it is not NAP. */
  readonly datum?: string;
  readonly predrilled?: number;
  /** In the national grid, where the file gives that. */
  readonly position?: Position;
}

export interface ConeTest extends Omit<RawTest, "rows" | "predrilled"> {
  /** Every row of the file, void or not. */
  readonly rowCount: number;
  readonly predrilled: number;
  readonly lastLength: number;
  readonly maxQc: number;
  /** The file's corrected depths do not fit its lengths, so the lengths serve. */
  readonly ignoresDepth?: boolean;
  /** In the order of depth. */
  readonly readings: readonly Reading[];
}

export const notAConeTest = (what: Text): InputError =>
  refusal(
    inBoth(
      (language) =>
        `${say(["het bestand is geen sondering, maar", "the file is not a cone penetration test, but"], language)} ${say(what, language)}`,
    ),
  );

export const otherTests = {
  borehole: [
    "een boorbeschrijving; typ haar lagen zelf, met onderkant en grondsoort: als eigen lagen in het taakvenster, of met --layers",
    "a borehole log; type its layers yourself, with bottom and soil: as typed layers in the task pane, or with --layers",
  ],
  dissipation: ["een dissipatietest", "a dissipation test"],
} as const satisfies Record<string, Text>;

export const badValue = (row: number, text: string): InputError =>
  refusal([`meetrij ${row}: ${quoted(text)} is geen getal`, `data row ${row}: ${quoted(text)} is not a number`]);

export const badRowLength = (row: number, found: number, expected: number): InputError =>
  refusal([
    `meetrij ${row} heeft ${found} waarden in plaats van ${expected}; is het bestand afgebroken?`,
    `data row ${row} has ${found} values instead of ${expected}; is the file cut off?`,
  ]);

export function checkRowCount(count: number): void {
  if (count > limits.coneTestRows) throw tooManyRows(limits.coneTestRows);
}

/** A number as these files write it. Unlike `Number`, it takes no blank, no hexadecimal and no Infinity. */
export function fileNumber(text = ""): number | undefined {
  const value = text.length < 40 && /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Far beyond any cone, so a value past these is a void that the file does not declare, or a wrong unit. */
const plausible = { length: 500, depth: 500, qc: 500, fs: 50 };

const terms: Record<keyof RawRow, Text> = {
  length: ["sondeerlengte", "penetration length"],
  depth: ["diepte", "depth"],
  qc: ["conusweerstand", "cone resistance"],
  fs: ["plaatselijke wrijving", "sleeve friction"],
  Rf: ["wrijvingsgetal", "friction ratio"],
};

export const termFor = (key: keyof RawRow): Text => inBoth((language) => `${say(terms[key], language)} (${key})`);

/** Files without a position write zeros, or one in a grid of their own. */
export const positionAt = (x?: number, y?: number): Position | undefined =>
  x !== undefined && y !== undefined && isInNationalGrid({ x, y }) ? { x, y } : undefined;

/** A rod that leans makes the depth somewhat less than the length. Anything else is a level, or a void. */
const depthsFit = (rows: readonly RawRow[]): boolean =>
  rows.every(
    ({ length, depth }) =>
      length === undefined ||
      depth === undefined ||
      (Math.abs(depth) <= Math.abs(length) + 0.1 && Math.abs(depth) >= 0.8 * Math.abs(length) - 0.1),
  );

/** Rows may come in any order, but two runs over the same lengths would be mixed into one. */
function refuseSecondRun(rows: readonly RawRow[]): void {
  const seen = new Set<number>();
  const again = rows.filter(({ length }, index) => {
    if (length === undefined || length === rows[index - 1]?.length) return false;
    return seen.has(length) || !seen.add(length);
  });
  if (again.length <= 20) return;
  throw refusal([
    `vanaf meetrij ${rows.indexOf(again[0] as RawRow) + 1} komen dezelfde sondeerlengten terug; toegestaan: één sondering per bestand`,
    `from data row ${rows.indexOf(again[0] as RawRow) + 1} on the same penetration lengths come back; allowed: one test per file`,
  ]);
}

/** No soil has so little friction throughout, and peat would be read as clay. */
function refuseFractions(readings: readonly Reading[], rows: readonly RawRow[]): void {
  const highest = readings.reduce((most, { Rf = 0 }) => Math.max(most, Rf), 0);
  if (highest === 0 || highest >= 0.15 || rows.some(({ fs }) => fs !== undefined)) return;
  throw refusal([
    `het wrijvingsgetal (Rf) is nergens meer dan ${highest}, als een fractie; toegestaan: procenten`,
    `the friction ratio (Rf) is nowhere more than ${highest}, like a fraction; allowed: per cent`,
  ]);
}

/** As files write a void without declaring it. */
const isNines = (value?: number): boolean => /^99\.99+$/.test(String(value));

export function coneTestOf({ rows, predrilled = 0, ...rest }: RawTest): ConeTest {
  refuseSecondRun(rows);
  const ignoresDepth = !depthsFit(rows);
  let [lastLength, maxQc] = [-Infinity, -Infinity];
  const readings = rows.flatMap((row, index): Reading[] => {
    for (const [key, limit] of Object.entries(plausible) as [keyof typeof plausible, number][]) {
      if (Math.abs(row[key] ?? 0) <= limit) continue;
      const unit = key === "qc" || key === "fs" ? "MPa" : "m";
      throw refusal([
        `meetrij ${index + 1}: ${termFor(key)[0]}: ${row[key]} kan niet; toegestaan: tot ${limit} ${unit}`,
        `data row ${index + 1}: ${termFor(key)[1]}: ${row[key]} is not possible; allowed: up to ${limit} ${unit}`,
      ]);
    }
    const { length, fs } = row;
    const qc = isNines(row.qc) ? undefined : row.qc;
    if (length !== undefined) lastLength = Math.max(lastLength, Math.abs(length));
    maxQc = Math.max(maxQc, qc ?? -Infinity);
    const depth = ignoresDepth ? length : (row.depth ?? length);
    return depth === undefined
      ? []
      : [{ depth: Math.abs(depth), qc, Rf: fs !== undefined && qc ? (100 * fs) / qc : row.Rf }];
  });
  if (maxQc === -Infinity || lastLength === -Infinity) {
    throw refusal([
      "het bestand bevat geen meetrijen met een lengte en een conusweerstand",
      "the file has no data rows with a length and a cone resistance",
    ]);
  }
  refuseFractions(readings, rows);
  return {
    ...rest,
    ...(ignoresDepth && { ignoresDepth }),
    rowCount: rows.length,
    predrilled: Math.abs(predrilled),
    lastLength,
    maxQc,
    readings: readings.sort((a, b) => a.depth - b.depth),
  };
}
