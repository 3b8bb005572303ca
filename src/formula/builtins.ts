import type { Text } from "./language";

export interface Builtin {
  /** The number of arguments; `min` and `max` take more too. */
  readonly arity: number;
  readonly run: (a: number, b: number) => number;
  readonly excel: (args: string) => string;
  readonly printed: Text;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Rounds halves away from zero, as Excel does, after dropping the binary noise that would hide a half. */
export function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  const scaled = Math.abs(value) * scale;
  return (Math.sign(value) * Math.round(scaled * (1 + 4 * Number.EPSILON))) / scale;
}

/** Away from zero. Binary noise does not make a step. */
function roundUp(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return (Math.sign(value) * Math.ceil(Math.abs(value) * scale * (1 - 4 * Number.EPSILON))) / scale;
}

function same(name: string, run: Builtin["run"], arity = 1, printed = name): Builtin {
  return { arity, run, printed: [printed, printed], excel: (args) => `${name.toUpperCase()}(${args})` };
}

function inDegrees(name: string, run: (angle: number) => number): Builtin {
  return {
    arity: 1,
    printed: [name, name],
    run: (angle) => run(radians(angle)),
    excel: (args) => `${name.toUpperCase()}(RADIANS(${args}))`,
  };
}

export const builtins: ReadonlyMap<string, Builtin> = new Map([
  ["pi", same("pi", () => Math.PI, 0, "π")],
  ["sqrt", same("sqrt", Math.sqrt, 1, "√")],
  ["exp", same("exp", Math.exp)],
  ["ln", same("ln", Math.log)],
  ["abs", same("abs", Math.abs)],
  ["sin", same("sin", Math.sin)],
  ["cos", same("cos", Math.cos)],
  ["atan", same("atan", Math.atan)],
  ["acos", same("acos", Math.acos)],
  ["rad", same("radians", radians, 1, "rad")],
  ["sind", inDegrees("sin", Math.sin)],
  ["cosd", inDegrees("cos", Math.cos)],
  ["tand", inDegrees("tan", Math.tan)],
  ["min", same("min", Math.min, 2)],
  ["max", same("max", Math.max, 2)],
  ["roundup", { ...same("roundup", roundUp, 2), printed: ["omhoog", "up"] }],
  ["round", { ...same("round", round, 2), printed: ["afgerond", "rounded"] }],
]);

export function builtin(name: string): Builtin {
  const found = builtins.get(name);
  if (!found) throw new Error(`Unknown function ${name}`);
  return found;
}
