import fc from "fast-check";
import { InputError } from "../../src/method/fault";

/** A file cut off, or with some bytes changed, dropped, repeated or put in. */
export const mangled = (bytes) =>
  fc
    .array(
      fc.tuple(
        fc.constantFrom("cut", "change", "drop", "repeat", "insert"),
        fc.noBias(fc.nat(bytes.length)),
        fc.nat(255),
        fc.constantFrom(...'";,\n#=<&\0-e9 '),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) => {
      const all = [...bytes];
      for (const [kind, at, byte, character] of edits) {
        if (kind === "cut") all.splice(at);
        else if (kind === "change") all.splice(at, 1, byte);
        else if (kind === "drop") all.splice(at, byte);
        else all.splice(at, 0, ...(kind === "repeat" ? all.slice(at, at + byte) : [character.charCodeAt(0)]));
      }
      return new Uint8Array(all);
    });

/** What a reader gives, or the text of its refusal. Any other error is a crash, and is thrown on. */
export async function resultOrRefusal(read) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return error.lines("en").join("\n");
    throw error;
  }
}
