import { memory } from './remembered.ts';

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return Object.is(one, other);
  let matched = 0;
  for (const key in one) {
    if (!(key in other) || !isSame(one[key as never], other[key as never])) return false;
    matched++;
  }
  return matched === Object.keys(other).length;
}

const copies = new WeakSet<object>();
const lastTaken = memory<{ copy?: object }>(1);
const byContent = memory<object>(4000);

/**
 * A private copy of plain data, which is the same object for as long as the content is the same. What is worked from
 * it can be remembered by its identity, and a program that changes the original in place still gets no stale answer.
 */
export function snapshotOf<Data extends object>(data: Data): Data {
  if (copies.has(data)) return data;
  const last = lastTaken(data, '', () => ({}));
  if (!isSame(last.copy, data)) {
    last.copy = byContent(snapshotOf, JSON.stringify(data), () => structuredClone(data));
    copies.add(last.copy);
  }
  return last.copy as Data;
}
