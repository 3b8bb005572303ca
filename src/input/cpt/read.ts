import { inBoth, say, type Text } from "../../formula/language";
import { InputError, located, quoted, refusal, refusingAs } from "../../method/fault";
import { distanceBetween } from "../../method/ground/line";
import { decode } from "../decode";
import { expectKind, kindOf } from "../file-kind";
import { checkFileSize, limits, tooLarge } from "../limits";
import type { Tell } from "../table/skipped";
import { contentOf, unpackedSize, zipEntries, type ZipEntry } from "../zip";
import { readBro } from "./bro";
import { type ConeTest, coneTestOf, notAConeTest, otherTests } from "./cone-test";
import { readGef } from "./gef";

/** Reads a cone penetration test in GEF or in BRO XML. Throws an InputError for anything else. */
export function readConeTest(bytes: Uint8Array): ConeTest {
  // DINOloket delivers a borehole log as plain text.
  if (kindOf(bytes) === "text" && /GEGEVENS BORING|LITHOLOGIE/i.test(decode(bytes.subarray(0, 4096))))
    throw notAConeTest(otherTests.borehole);
  const kind = expectKind(
    bytes,
    ["gef", "xml"],
    ["een sondering, als GEF of BRO-XML", "a cone penetration test, as GEF or BRO XML"],
  );
  return coneTestOf((kind === "gef" ? readGef : readBro)(decode(bytes)));
}

export interface NamedTest {
  readonly name: string;
  readonly test: ConeTest;
}

const guarded = refusingAs(["het zip-bestand is niet leesbaar", "the zip file is not readable"]);

function filesIn(bytes: Uint8Array): ZipEntry[] {
  checkFileSize(bytes.length);
  const files = guarded(() => zipEntries(bytes)).filter(({ path }) => !path.endsWith("/"));
  if (files.length > limits.zipFiles)
    throw refusal([
      `het zip-bestand bevat ${files.length} bestanden; toegestaan: ten hoogste ${limits.zipFiles}`,
      `the zip file holds ${files.length} files; allowed: at most ${limits.zipFiles}`,
    ]);
  const size = unpackedSize(files);
  if (size > limits.zipBytes)
    throw tooLarge(["het uitgepakte zip-bestand", "the unpacked zip file"], limits.zipBytes, size);
  return files;
}

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const isXml = (path: string): boolean => /\.xml$/i.test(path);
/** The portal delivers each test twice, as XML and as GEF, under one number. */
const stemOf = (path: string): string =>
  baseName(path)
    .replace(/(_IMBRO(_A)?)?\.\w+$/i, "")
    .toLowerCase();

const isSame = (a: ConeTest, b: ConeTest): boolean =>
  a.position && b.position
    ? distanceBetween(a.position, b.position) < 1
    : Math.abs(a.lastLength - b.lastLength) < 0.1 && Math.abs(a.maxQc - b.maxQc) < 0.1;

function testsInZip(bytes: Uint8Array, tell: Tell): NamedTest[] {
  const [found, refused] = [[] as NamedTest[], [] as Text[]];
  for (const entry of filesIn(bytes)) {
    try {
      checkFileSize(entry.size);
      if (/\.zip$/i.test(entry.path)) throw refusal(["pak deze zip eerst zelf uit", "unpack this zip yourself first"]);
      found.push({ name: entry.path, test: readConeTest(guarded(() => contentOf(entry))) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const place = quoted(baseName(entry.path));
      refused.push(...error.faults.map((fault) => located(fault, [place, place]).text));
    }
  }
  const none: Text = ["het zip-bestand bevat geen sondering", "the zip file holds no cone penetration test"];
  if (found.length === 0) throw new InputError([none, ...refused].map((text) => ({ text })));
  for (const text of refused)
    tell(
      inBoth(
        (language) =>
          `${say(["Overgeslagen", "Skipped"], language)}: ${say(text, language).replace(/(?<![?.])$/, ".")}`,
      ),
    );

  const isTwin = ({ name, test }: NamedTest): boolean =>
    !isXml(name) &&
    found.some((other) => isXml(other.name) && stemOf(other.name) === stemOf(name) && isSame(test, other.test));
  const twins = found
    .filter(isTwin)
    .map(({ name }) => quoted(baseName(name)))
    .join(", ");
  if (twins)
    tell([`Overgeslagen, want ook als XML geleverd: ${twins}.`, `Skipped, since delivered as XML too: ${twins}.`]);
  const tests = found.filter((each) => !isTwin(each));
  const isUnique = (path: string): boolean =>
    tests.filter(({ name }) => baseName(name) === baseName(path)).length === 1;
  return tests.map(({ name, test }) => ({ name: isUnique(name) ? baseName(name) : name, test }));
}

/** The test in a file, or those in a zip. Each other file in a zip is named. */
export const readConeTests = (bytes: Uint8Array, name: string, tell: Tell): NamedTest[] =>
  kindOf(bytes) === "xlsx" ? testsInZip(bytes, tell) : [{ name, test: readConeTest(bytes) }];

/** The only one, or the one with this name, with or without its extension. */
export function oneOf(tests: readonly NamedTest[], way: Text, wanted?: string): NamedTest {
  const isWanted = ({ name }: NamedTest): boolean =>
    wanted === undefined || [name.toLowerCase(), stemOf(name)].includes(wanted.toLowerCase());
  const [first, ...others] = tests.filter(isWanted);
  if (first && others.length === 0) return first;
  const names = tests.map(({ name }) => quoted(name)).join(", ");
  throw refusal([
    `het zip-bestand bevat de sonderingen ${names}; ${way[0]}`,
    `the zip file holds the tests ${names}; ${way[1]}`,
  ]);
}
