import type { Language } from "../formula/language";
import type { Case } from "../engine/case";
import { buildDocument } from "./build";
import { readLogo } from "./logo";

/** The Word report of a case. Its writer is loaded only here. */
export async function wordReportOf(input: Case, language: Language, logo?: Uint8Array): Promise<Uint8Array> {
  const model = { ...buildDocument(input, language), logo: logo && readLogo(logo) };
  return (await import("./word/write")).writeWord(model);
}
