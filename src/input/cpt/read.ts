import { decode } from "../decode";
import { expectKind } from "../file-kind";
import { readBro } from "./bro";
import { type ConeTest, coneTestOf } from "./cone-test";
import { readGef } from "./gef";

/** Reads a cone penetration test in GEF or in BRO XML. Throws an InputError for anything else. */
export function readConeTest(bytes: Uint8Array): ConeTest {
  const kind = expectKind(
    bytes,
    ["gef", "xml"],
    ["een sondering, als GEF of BRO-XML", "a cone penetration test, as GEF or BRO XML"],
  );
  return coneTestOf((kind === "gef" ? readGef : readBro)(decode(bytes)));
}
