import type { Language } from "../src/formula/language";

// The pane and the functions share a page but not their modules, so the choice lives in the page's storage.
const key = "nen3650.language";

export function chosenLanguage(): Language {
  try {
    return localStorage.getItem(key) === "en" ? "en" : "nl";
  } catch {
    // Storage is blocked where the page runs in a third-party frame.
    return "nl";
  }
}

export function rememberLanguage(language: Language): void {
  try {
    localStorage.setItem(key, language);
  } catch {
    // The choice then lasts until the pane is closed.
  }
}
