import type { Entries } from "./case";
import { type Report, scalarInputs } from "./report";

/**
 * A row's own values over those that all rows share. A shared value gives way where it would silently overrule the row:
 * a wall under the row's SDR class, a soil value under its soil type, a reading at another cover.
 */
export function withShared(report: Report, shared: Entries, own: Entries): Entries {
  const merged = { ...shared };
  const inputs = scalarInputs(report);
  for (const key of Object.keys(own).filter((each) => own[each] !== undefined)) {
    if (own[key] !== shared[key]) {
      const filled = inputs
        .filter(({ definition }) => definition.origin?.key === key)
        .map(({ quantity }) => quantity.key);
      const stale = [key, ...filled].flatMap((each) => report.sizing.clears[each] ?? []);
      for (const each of [...filled, ...stale, ...(report.overrules?.[key] ?? [])]) delete merged[each];
    }
  }
  for (const [key, value] of Object.entries(own)) if (value !== undefined) merged[key] = value;
  return merged;
}
