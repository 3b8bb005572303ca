import type { Language, Text } from "../formula/language";
import type { Terminal } from "./terminal";

export interface Invocation {
  readonly file: string;
  readonly options: Readonly<Record<string, string | boolean | undefined>>;
  readonly language: Language;
  readonly terminal: Terminal;
}

export interface Command {
  readonly name: string;
  readonly usage: string;
  readonly purpose: Text;
  readonly options: Readonly<Record<string, { readonly type: "string" | "boolean"; readonly short?: string }>>;
  /** The file may be left out. */
  readonly fileIsOptional?: boolean;
  /** Gives the exit code. */
  run(invocation: Invocation): Promise<number>;
}
