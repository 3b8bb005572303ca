import type { Text } from "../formula/language";
import { isBefore } from "../version";

/** A release in which a step began to give another result. It tells an older sheet's age from tampering. */
export interface Correction {
  readonly version: string;
  readonly reports: readonly string[];
  /** The results whose own formula changed, or `check:<key>`. What follows from them needs no entry. */
  readonly keys: readonly string[];
  /** The cases in which it makes a difference, as a formula over the report's keys. */
  readonly when: string;
  readonly why: Text;
}

export const corrections: readonly Correction[] = [];

export const correctionsSince = (written: string, report: string, key: string): Correction[] =>
  corrections.filter(
    ({ version, reports, keys }) => isBefore(written, version) && reports.includes(report) && keys.includes(key),
  );
