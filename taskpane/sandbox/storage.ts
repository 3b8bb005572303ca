// The sandbox's work, in the browser's own IndexedDB. Where that is blocked, nothing is kept.

const [name, key] = ["nen3650-sandbox", "work"];

const done = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

let database: Promise<IDBDatabase> | undefined;

async function store(): Promise<IDBObjectStore> {
  if (!database) {
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = (): void => void opening.result.createObjectStore(key);
    database = done(opening);
  }
  return (await database).transaction(key, "readwrite").objectStore(key);
}

export const keptWork = async <T>(): Promise<T | undefined> =>
  store()
    .then((work) => done<T>(work.get(key)))
    .catch(() => undefined);

export const keepWork = async (work: unknown): Promise<unknown> => done((await store()).put(work, key));

export const clearWork = async (): Promise<unknown> => done((await store()).delete(key));
