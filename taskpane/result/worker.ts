import { type Adviser, advisers, type Suggestion } from "../../src/design/advice";
import type { Language } from "../../src/formula/language";
import { type CaseFile, readCase } from "../../src/input/case-file";
import { type Fault, InputError } from "../../src/method/fault";
import { renewing } from "../../src/site/renew";

// The entry of search.js. Trying values on a drilling can take many seconds, and here it does not hold up the pane.

export interface Request {
  readonly adviser: Adviser;
  readonly file: CaseFile;
  readonly language: Language;
}

export type Reply = { readonly found: Suggestion[] } | { readonly faults: readonly Fault[] };

self.onmessage = ({ data: { adviser, file, language } }: MessageEvent<Request>): void => {
  try {
    self.postMessage({ found: advisers[adviser](renewing(readCase(file), language), language) } satisfies Reply);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    self.postMessage({ faults: error.faults } satisfies Reply);
  }
};
