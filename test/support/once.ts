const stores = new Map();

/** What `make` gave when any test of this worker last asked for this key, if it is among the `most` latest of its kind. */
export function once(kind, key, make, most = Infinity) {
  const made = stores.get(kind) ?? stores.set(kind, new Map()).get(kind);
  const value = made.has(key) ? made.get(key) : make();
  made.delete(key);
  made.set(key, value);
  if (made.size > most) made.delete(made.keys().next().value);
  return value;
}
