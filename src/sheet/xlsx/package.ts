import { type XmlHandlers, xmlParser } from "../../input/xml";
import type { ZipEntry } from "../../input/zip";

export const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function streamText(part: ZipEntry, onText: (text: string) => unknown): void {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  part.unpack((data) => {
    if (data.length === 0) return;
    decoder ??= new TextDecoder(data[0] === 0xff ? "utf-16le" : data[0] === 0xfe ? "utf-16be" : "utf-8");
    onText(decoder.decode(data, { stream: true }));
  });
}

export function parsePart(part: ZipEntry, handlers: XmlHandlers): void {
  const parser = xmlParser(handlers);
  streamText(part, (text) => parser.write(text));
  parser.close();
}

export interface Relation {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly path: string;
  readonly part: ZipEntry;
}

/** What a part refers to, or with an empty path the package itself. A writer may put its parts where it likes. */
export function relationsOf(parts: ReadonlyMap<string, ZipEntry>, owner: string): Relation[] {
  const list = parts.get(owner.replace(/[^/]*$/, "_rels/$&.rels"));
  const relations: Relation[] = [];
  if (!list) return relations;
  parsePart(list, {
    open(_, { Id = "", Type = "", Target = "", TargetMode }) {
      if (TargetMode === "External") return;
      const written = new URL(Target.replaceAll("\\", "/"), `file:///${owner}`).pathname.slice(1).toLowerCase();
      const path = parts.has(written) ? written : decodeURIComponent(written).toLowerCase();
      const part = parts.get(path);
      if (part) relations.push({ id: Id, kind: Type.replace(/.*\//, ""), path, part });
    },
  });
  return relations;
}
