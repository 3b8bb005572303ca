import type { Language, Text } from "../formula/language";
import { quoted, refusal } from "../method/fault";
import type { Report } from "../engine/report";
import { reports } from "../reports/reports";
import type { Terminal } from "./terminal";

export interface Invocation {
  readonly file: string;
  readonly options: Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;
  readonly language: Language;
  readonly terminal: Terminal;
}

export interface Command {
  readonly name: string;
  readonly usage: string;
  readonly purpose: Text;
  readonly options: Readonly<
    Record<string, { readonly type: "string" | "boolean"; readonly short?: string; readonly multiple?: boolean }>
  >;
  /** The file may be left out. */
  readonly fileIsOptional?: boolean;
  /** Gives the exit code. */
  run(invocation: Invocation): Promise<number>;
}

export function reportOption({ options }: Invocation, among: readonly Report[] = reports): Report {
  const report = among.find(({ id }) => id === options.report);
  if (report) return report;
  const [given, ids] = [quoted(String(options.report ?? "")), among.map(({ id }) => id).join(", ")];
  throw refusal([
    `--report: ${given} kan hier niet; toegestaan: ${ids}`,
    `--report: ${given} is not possible here; allowed: ${ids}`,
  ]);
}
