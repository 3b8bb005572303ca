export const version = "0.3.0";

/** Whether release `a` came before release `b`. */
export const isBefore = (a: string, b: string): boolean => a.localeCompare(b, "en", { numeric: true }) < 0;
