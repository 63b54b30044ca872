type Key = string | number;

/** The value kept under `key`, or a new one. A map that holds `mostKept` drops the half that was used longest ago. */
export function recall<Result>(kept: Map<Key, Result>, key: Key, mostKept: number, work: () => Result): Result {
  const found = kept.get(key);
  if (found !== undefined || kept.has(key)) {
    // Keeping the order of use costs more than the look-up, and matters only as the map fills.
    if (kept.size > 1 && 2 * kept.size > mostKept && kept.delete(key)) kept.set(key, found as Result);
    return found as Result;
  }
  const result = work();
  if (kept.size >= mostKept)
    for (const oldest of [...kept.keys()].slice(0, Math.ceil(kept.size / 2))) kept.delete(oldest);
  kept.set(key, result);
  return result;
}

/** `work`, done when it is first asked for. What it reads must not change meanwhile. */
export function onDemand<Result>(work: () => Result): () => Result {
  let done: { result: Result } | undefined;
  return () => (done ??= { result: work() }).result;
}

/** A bounded memory of results for each owner, such as an atlas. The key must hold all else that a result depends on. */
export function memory<Result>(mostKept: number): (owner: object, key: Key, work: () => Result) => Result {
  const byOwner = new WeakMap<object, Map<Key, Result>>();
  return (owner, key, work) => {
    let kept = byOwner.get(owner);
    if (!kept) byOwner.set(owner, (kept = new Map<Key, Result>()));
    return recall(kept, key, mostKept, work);
  };
}

const serials = new WeakMap<object, number>();
let serialsGiven = 0;

/** Lets an object that never changes stand in a key. */
export function serialOf(unchanging: object): number {
  let serial = serials.get(unchanging);
  if (serial === undefined) serials.set(unchanging, (serial = serialsGiven++));
  return serial;
}
