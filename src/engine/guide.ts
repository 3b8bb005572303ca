import type { Text } from "../formula/language";
import type { Scalar } from "../formula/tree";

export type Answers = Readonly<Record<string, unknown>>;

/** It is asked while its input applies. */
export interface GuidedQuestion {
  readonly key: string;
  /** Shorter words than the sheet's. */
  readonly label?: Text;
  /** It must be answered, though a sheet could do without. */
  readonly isNeeded?: boolean;
  when?(answers: Answers): boolean;
}

export interface Offer {
  readonly value: Scalar;
  readonly source: Text;
}

/** The few questions that give a first case. */
export interface Guide {
  readonly invitation: Text;
  /** In pairs that belong together. */
  readonly questions: readonly (readonly GuidedQuestion[])[];
  /** Values for the other inputs, given the answers so far. For a bore these include its `span`. */
  offers(answers: Answers): Readonly<Record<string, Offer>>;
}

export const offersFrom = (source: Text, values: Readonly<Record<string, Scalar>>): Record<string, Offer> =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value, source }]));
