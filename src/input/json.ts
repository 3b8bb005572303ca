import { quoted, refusal } from "../method/fault";

/** The first key that one object of valid JSON has twice. */
function repeatedKey(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const [name, keys] = [JSON.parse(key as string) as string, open.at(-1) as Set<string>];
      if (keys.has(name)) return name;
      keys.add(name);
    }
  }
  return undefined;
}

/** Unlike JSON.parse, it does not let the last of two values for one key win. */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const message = (error as Error).message.replace(/\s+/g, " ");
    throw refusal([`het bestand is geen geldige JSON: ${message}`, `the file is not valid JSON: ${message}`]);
  }
  const twice = repeatedKey(text);
  if (twice === undefined) return value;
  throw refusal([
    `de sleutel ${quoted(twice)} staat er tweemaal; toegestaan: eenmaal`,
    `the key ${quoted(twice)} is there twice; allowed: once`,
  ]);
}
