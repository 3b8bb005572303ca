import { InputError } from "../method/fault";
import { type Route, routeInputs } from "../method/hdd/route";
import { unknownKey } from "./unknown-key";
import { readOptionalNumber } from "./value";

/** Some of a route's values, by key. */
export function readRoute(fields: Readonly<Record<string, unknown>>): Partial<Route> {
  const keys = routeInputs.map(({ key }) => key);
  const entries = Object.entries(fields).map(([key, raw]) => {
    const quantity = routeInputs[keys.indexOf(key)];
    if (!quantity) throw new InputError([unknownKey(key, keys)]);
    return [key, readOptionalNumber(quantity, raw)] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** From text such as `span=120,alpha1=17,5`, in which a comma may also be a decimal sign. */
export const parseRoute = (text: string): Partial<Route> =>
  readRoute(
    Object.fromEntries(
      text
        .split(/[;,\s]+(?=[a-z])/i)
        .map((pair) => pair.split("=", 2).map((part) => part.trim()) as [string, string])
        .map(([key, value = "?"]) => [key, value]),
    ),
  );
