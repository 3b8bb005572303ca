/** Long work that gives the share done now and then, so that a pane can show it and stop. */
export type Work<T> = Generator<number, T>;

export function finish<T>(work: Work<T>, onProgress?: (share: number) => void): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    onProgress?.(value);
  }
}

/** The work as the stretch from `from` to `to` of a larger one. */
export function* asPart<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    yield from + value * (to - from);
  }
}
