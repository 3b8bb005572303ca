import type { Text } from "../formula/language";

/**
 * A sentence that only a document has, with values as `{formula}`. Those of the subject together say what is laid
 * where. A conclusion follows the verdict, and a source is one item of the list of sources.
 */
export interface Statement {
  readonly part: "subject" | "conclusion" | "source";
  readonly when?: string;
  readonly message: Text;
  /** What is said of each row of a table. That list ends the sentence. */
  readonly listing?: { readonly table: string; readonly item: Text };
}

const statement =
  (part: Statement["part"]) =>
  (when: string | undefined, message: Text): Statement => ({ part, when, message });

export const subject = statement("subject");
export const conclusion = statement("conclusion");
export const source = statement("source");
