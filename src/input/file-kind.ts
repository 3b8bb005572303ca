import { inBoth, say, type Text } from "../formula/language";
import { refusal } from "../method/fault";
import { decode } from "./decode";
import { checkFileSize } from "./limits";

const kinds = {
  empty: ["leeg", "empty"],
  xlsx: ["een xlsx-werkmap of ander zip-bestand", "an xlsx workbook or another zip file"],
  xls: ["een oud of met een wachtwoord beveiligd Office-bestand", "an old or password-protected Office file"],
  pdf: ["een PDF", "a PDF"],
  image: ["een afbeelding", "a picture"],
  binary: ["geen tekst", "not text"],
  gef: ["een GEF-bestand", "a GEF file"],
  xml: ["XML of HTML", "XML or HTML"],
  json: ["JSON", "JSON"],
  text: ["gewone tekst", "plain text"],
} as const satisfies Record<string, Text>;

export type FileKind = keyof typeof kinds;

const signatures: [start: string, kind: FileKind][] = [
  ["PK\x03\x04", "xlsx"],
  ["\xd0\xcf\x11\xe0", "xls"],
  ["%PDF", "pdf"],
  ["\x89PNG", "image"],
  ["\xff\xd8\xff", "image"],
  ["GIF8", "image"],
];

/** Goes by the content, since extensions lie. */
export function kindOf(bytes: Uint8Array): FileKind {
  const signed = signatures.find(([start]) => String.fromCharCode(...bytes.subarray(0, start.length)) === start);
  if (signed) return signed[1];
  const start = decode(bytes.subarray(0, 4096)).trimStart();
  if (start === "") return bytes.length > 4096 ? "text" : "empty";
  if (start.includes("\0")) return "binary";
  if (/^"?#\s*GEFID\s*=/im.test(start)) return "gef";
  if (start.startsWith("<")) return "xml";
  return /^(\{|\[\s*[[{"\]\d])/.test(start) ? "json" : "text";
}

/** Gives the file's kind. Refuses a file that is too large, or names what it is if that is not what is wanted. */
export function expectKind<Kind extends FileKind>(bytes: Uint8Array, accepted: readonly Kind[], wanted: Text): Kind {
  checkFileSize(bytes.length);
  const kind = kindOf(bytes);
  if ((accepted as readonly FileKind[]).includes(kind)) return kind as Kind;
  throw refusal(
    inBoth(
      (language) =>
        `${say(["het bestand is", "the file is"], language)} ${say(kinds[kind], language)}; ${say(["verwacht", "expected"], language)}: ${say(wanted, language)}`,
    ),
  );
}
