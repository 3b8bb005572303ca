import type { Notice } from "./workbook";

export const pause = (ms = 250): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export const stillCalculating: Notice = {
  kind: "progress",
  text: ["Wacht tot het blad is doorgerekend…", "Waiting for the sheet to calculate…"],
};

/** Reads until the result is good, or the time is up. Custom functions keep their old value for some seconds. */
export async function readUntil<T>(read: () => Promise<T>, isGood: (result: T) => boolean, ms: number): Promise<T> {
  for (const start = Date.now(); ; await pause()) {
    const result = await read();
    if (isGood(result) || Date.now() - start > ms) return result;
  }
}
