import type { Entries } from "./case";
import { type Report, scalarInputs } from "./report";
import { validate } from "./validate";
import { Values } from "./values";

const validated = new WeakMap<Entries, Values>();

/** With the defaults filled in. */
function usedIn(report: Report, input: Entries): Values {
  if (!validated.has(input)) validated.set(input, validate({ report, input, tables: {} }).values);
  return validated.get(input) as Values;
}

/**
 * A row's own values over those that all rows share. A shared value gives way where it would silently overrule the row:
 * a wall under the row's SDR class, a soil value under its soil type, a reading at another cover.
 */
export function withShared(report: Report, shared: Entries, own: Entries): Entries {
  const merged = { ...shared };
  const inputs = scalarInputs(report);
  for (const key of Object.keys(own).filter((each) => own[each] !== undefined)) {
    // Another kind of soil says as much as another row of the soil table.
    const { quantity, definition } = inputs.find((each) => each.quantity.key === key) ?? {};
    const origin = quantity?.options && definition?.origin?.key;
    const before = origin ? usedIn(report, shared).get(key) : shared[key];
    if (own[key] !== before) {
      const chooser = (before !== undefined && origin) || key;
      const filled = inputs.filter((each) => each.definition.origin?.key === chooser).map((each) => each.quantity.key);
      const stale = [key, ...filled].flatMap((each) => report.sizing.clears[each] ?? []);
      const overruled = [key, chooser].flatMap((each) => report.overrules?.[each] ?? []);
      for (const each of [...filled, ...stale, ...overruled]) delete merged[each];
    }
  }
  for (const [key, value] of Object.entries(own)) if (value !== undefined) merged[key] = value;
  return merged;
}
