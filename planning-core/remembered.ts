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

const LATER = Symbol('worked on demand');
const getters = new Map<Key, PropertyDescriptor>();

/**
 * Adds keys that are worked when first read. A getter written in the object itself would do the same, but V8 puts it
 * among the long-lived objects, and so keeps alive all that it can reach.
 */
export function withOnDemand<Known extends object, Later extends object>(
  known: Known,
  later: { [Name in keyof Later]: () => Later[Name] },
): Known & Readonly<Later> {
  const works: Record<string, () => unknown> = {};
  for (const name in later) {
    works[name] = onDemand(later[name]);
    const getter = recall(getters, name, Infinity, () => sharedGetter(name));
    Object.defineProperty(known, name, getter);
  }
  return Object.defineProperty(known, LATER, { value: works }) as Known & Later;
}

const sharedGetter = (name: string): PropertyDescriptor => ({
  enumerable: true,
  get(this: { [LATER]: Record<string, () => unknown> }) {
    return this[LATER][name]?.();
  },
});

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
