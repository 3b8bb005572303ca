import { type Language, say, type Text } from "../src/formula/language";
import { type Fault, InputError } from "../src/method/fault";

const cellInEditMode: Text = [
  "Rond eerst de invoer in de cel af, met Enter of Esc.",
  "Finish typing in the cell first, with Enter or Esc.",
];
const isProtected: Text = [
  "Excel staat dit niet toe. Hef de beveiliging van het blad of de werkmap op.",
  "Excel does not allow this. Unprotect the sheet or the workbook.",
];
const tooLarge: Text = [
  "Dit is te veel voor Excel op het web. Gebruik Excel op de computer.",
  "This is too much for Excel on the web. Use desktop Excel.",
];

const partMissing: Text = [
  "Een deel van de invoegtoepassing laadt niet: er is geen verbinding, of een nieuwe versie. Sla uw werk op, en herlaad het taakvenster of start Excel opnieuw.",
  "A part of the add-in does not load: there is no connection, or a new version. Save your work, and reload the task pane or restart Excel.",
];

const knownErrors: Record<string, Text> = {
  ChunkLoadError: partMissing,
  CSS_CHUNK_LOAD_FAILED: partMissing,
  InvalidOperationInCellEditMode: cellInEditMode,
  AccessDenied: isProtected,
  ItemNotFound: [
    "Het blad bestaat niet meer, of heeft een andere naam.",
    "The sheet no longer exists, or has another name.",
  ],
  InvalidSelection: [
    "Er is een grafiek of een vorm geselecteerd. Klik in een cel van het blad en probeer het opnieuw.",
    "A chart or a shape is selected. Click in a cell of the sheet and try again.",
  ],
  InactiveWorkbook: [
    "Een andere werkmap is actief. Klik in deze werkmap en probeer het opnieuw.",
    "Another workbook is active. Click in this one and try again.",
  ],
  RequestPayloadSizeLimitExceeded: tooLarge,
  ResponsePayloadSizeLimitExceeded: tooLarge,
};

const mostLines = 12;

/** A key helps in a file, and not in the pane. */
export const withoutKey = ({ text, key }: Fault, language: Language): string =>
  say(text, language).replace(` (${key}):`, ":");

export function plainWords(error: unknown, language: Language): string[] {
  if (error instanceof InputError) {
    const lines = error.faults.map((fault) => withoutKey(fault, language));
    const more = lines.length - mostLines;
    return more > 0
      ? [...lines.slice(0, mostLines), say([`… en nog ${more}.`, `… and ${more} more.`], language)]
      : lines;
  }
  const { name = "", code = name, message = String(error) } = (error ?? {}) as Record<string, string | undefined>;
  return [say(knownErrors[code] ?? [`Dat is niet gelukt: ${message}`, `That did not work: ${message}`], language)];
}
