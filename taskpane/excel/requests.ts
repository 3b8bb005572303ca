/** Without the option, a batch fails while the user is typing in a cell. */
export const run = <T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> =>
  Excel.run({ delayForCellEdit: true }, batch);

/** Calls that belong in one request, and about how large they make it. */
export interface Calls {
  readonly bytes: number;
  queue(sheet: Excel.Worksheet): void;
}

/** What Office.js adds to each call: its ids and its object path. */
export const callBytes = 180;

/** Excel on the web takes 5 MB in one request. */
const mostBytes = 4_800_000;

/** Sends calls in their order, in as few requests as they fit in. */
export async function send(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  all: readonly Calls[],
): Promise<void> {
  let queued = 0;
  for (const { bytes, queue } of all) {
    if (queued > 0 && queued + bytes > mostBytes) {
      await context.sync();
      queued = 0;
    }
    queue(sheet);
    queued += bytes;
  }
  await context.sync();
}
