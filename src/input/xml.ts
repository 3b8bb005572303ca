import { SaxesParser } from "saxes";

export interface XmlHandlers {
  /** Names come without their prefix. */
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** A streaming parser. It knows only XML's five own entities, so a declared one is an error, and is never expanded. */
export function xmlParser({ open, text, close }: XmlHandlers): { write(chunk: string): unknown; close(): unknown } {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  if (open) parser.on("opentag", ({ name, attributes }) => open(local(name), attributes));
  if (close) parser.on("closetag", ({ name }) => close(local(name)));
  if (text) for (const event of ["text", "cdata"] as const) parser.on(event, text);
  return parser;
}
