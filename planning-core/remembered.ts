type Key = string | number;

/** The value kept under `key`, or a new one. A map that holds `mostKept` drops the half that was used longest ago. */
export function recall<Of extends Key, Result>(
  kept: Map<Of, Result>,
  key: Of,
  mostKept: number,
  work: (key: Of) => Result,
): Result {
  const found = kept.get(key);
  if (found !== undefined || kept.has(key)) {
    // Keeping the order of use costs more than the look-up, and matters only as the map fills.
    if (kept.size > 1 && 2 * kept.size > mostKept && kept.delete(key)) kept.set(key, found as Result);
    return found as Result;
  }
  const result = work(key);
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

/** A result of `undefined` would read as not yet worked. */
type Defined = object | string | number | boolean;

interface Kept<Of, Result> {
  get(of: Of): Result | undefined;
  set(of: Of, result: Result): unknown;
}

function keptIn<Of, Result extends Defined>(kept: Kept<Of, Result>, work: (of: Of) => Result): (of: Of) => Result {
  return (of) => {
    let result = kept.get(of);
    if (result === undefined) kept.set(of, (result = work(of)));
    return result;
  };
}

/** `work`, done once for each object that never changes. */
export const oncePerObject = <Of extends object, Result extends Defined>(
  work: (of: Of) => Result,
): ((of: Of) => Result) => keptIn(new WeakMap<Of, Result>(), work);

/** `work`, done once for each value. Nothing is dropped, so it suits few values, or a function that is soon let go. */
export const oncePerValue = <Of, Result extends Defined>(work: (of: Of) => Result): ((of: Of) => Result) =>
  keptIn(new Map<Of, Result>(), work);

let serialsGiven = 0;

/** Lets an object that never changes stand in a key. */
export const serialOf = oncePerObject<object, number>(() => serialsGiven++);

const byContent = memory<object>(4000);

const firstAlike = oncePerObject((data: object) => byContent(JSON, JSON.stringify(data), () => data));

/** One object for all plain data of one content, so that what is remembered by its identity serves a plan read anew. */
export const canonical = <Data extends object>(data: Data): Data => firstAlike(data) as Data;
