import type { Report } from "../engine/report";
import { inBoth, say } from "../formula/language";
import { refusal } from "../method/fault";
import { reports } from "../reports/reports";

/** The keys of a report's segments and locations. Throws an InputError for a report that cannot be located. */
export function routeTablesOf({ route, id }: Report): NonNullable<Report["route"]> {
  if (route) return route;
  const [nl, en] = inBoth((language) =>
    reports
      .filter((each) => each.route)
      .map((each) => `${say(each.name, language).toLowerCase()} (${each.id})`)
      .join(", "),
  );
  throw refusal([
    `locaties kiezen kan alleen voor een ${nl}, niet voor ${id}`,
    `locations can be chosen only for a ${en}, not for ${id}`,
  ]);
}
