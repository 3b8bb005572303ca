import type { Text } from "../formula/language";
import type { InputDefinition, InputGroup, ReportDefinition } from "./definition";

type Parts = Required<
  Pick<ReportDefinition, "rules" | "sections" | "checks" | "safeguards" | "statements" | "calls" | "overrules">
>;

/** All that a report says on one subject. Groups with the same title are joined, as are sections with the same number. */
export interface Topic extends Partial<Parts> {
  readonly inputs?: readonly InputGroup[];
}

/** Puts inputs under a group's title. */
export type Group = (...inputs: InputDefinition[]) => InputGroup;

export const group =
  (title: Text): Group =>
  (...inputs) => ({ title, inputs });

function merged<T>(items: readonly T[], keyOf: (item: T) => unknown, merge: (first: T, next: T) => T): T[] {
  const byKey = new Map<unknown, T>();
  for (const item of items) {
    const first = byKey.get(keyOf(item));
    byKey.set(keyOf(item), first ? merge(first, item) : item);
  }
  return [...byKey.values()];
}

/**
 * A report's parts. Inputs come in the order of the topics, and sections by their number. The checks of `checkedFirst`
 * come first, in the order that reviewers know from the published reports.
 */
export function joined(
  topics: readonly Topic[],
  checkedFirst: readonly Topic[] = [],
): Parts & Pick<ReportDefinition, "groups"> {
  const all = <Key extends Exclude<keyof Topic, "overrules">>(
    key: Key,
    among = topics,
  ): NonNullable<Topic[Key]>[number][] =>
    among.flatMap((topic): readonly NonNullable<Topic[Key]>[number][] => topic[key] ?? []);
  if (!checkedFirst.every((topic) => topics.includes(topic)))
    throw new Error("A topic that is checked first is not listed");
  return {
    groups: merged(
      all("inputs"),
      ({ title }) => title[0],
      (first, next) => ({ ...next, ...first, inputs: [...first.inputs, ...next.inputs] }),
    ),
    sections: merged(
      all("sections"),
      ({ number }) => number,
      (first, next) => {
        if (first.title[0] !== next.title[0])
          throw new Error(`"${first.title[1]}" and "${next.title[1]}" are both section ${first.number}`);
        return { ...first, items: [...first.items, ...next.items] };
      },
    ).sort((a, b) => Number(a.number) - Number(b.number)),
    checks: all("checks", [...new Set([...checkedFirst, ...topics])]),
    rules: all("rules"),
    safeguards: all("safeguards"),
    statements: all("statements"),
    calls: all("calls"),
    overrules: Object.fromEntries(
      merged(
        topics.flatMap(({ overrules = {} }) => Object.entries(overrules)),
        ([key]) => key,
        ([key, first], [, next]) => [key, [...first, ...next]],
      ),
    ),
  };
}
