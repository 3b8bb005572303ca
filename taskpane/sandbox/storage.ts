// The sandbox's work, in the browser's own IndexedDB. Where that is blocked, nothing is kept.

const [name, key, revisionKey] = ["nen3650-sandbox", "work", "revision"];

/** Another tab has stored its work since this one read it. */
export class Overtaken extends Error {}

const done = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

const committed = ({ transaction }: IDBObjectStore): Promise<unknown> =>
  new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));

let database: Promise<IDBDatabase> | undefined;
/** Of the work that this tab builds on. Without one it could not be read, and is not written over. */
let revision: number | undefined;

async function store(): Promise<IDBObjectStore> {
  if (!database) {
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = (): void => void opening.result.createObjectStore(key);
    database = done(opening);
  }
  return (await database).transaction(key, "readwrite").objectStore(key);
}

const revisionIn = async (own: IDBObjectStore): Promise<number> =>
  (await done<number | undefined>(own.get(revisionKey))) ?? 0;

export async function keptWork<T>(): Promise<T | undefined> {
  try {
    const own = await store();
    const work = await done<T>(own.get(key));
    revision = await revisionIn(own);
    return work;
  } catch {
    return undefined;
  }
}

export async function keepWork(work: unknown): Promise<void> {
  if (revision === undefined) throw new Error("The stored work could not be read");
  const own = await store();
  const stored = await revisionIn(own);
  if (stored !== revision) throw new Overtaken();
  own.put(work, key);
  own.put(stored + 1, revisionKey);
  await committed(own);
  revision = stored + 1;
}

export const clearWork = async (): Promise<unknown> => done((await store()).delete(key));
