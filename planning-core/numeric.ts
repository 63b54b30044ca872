export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** `Math.hypot` guards against overflow, at ten times the cost. */
export const hypot = (a: number, b: number): number => Math.sqrt(a * a + b * b);

const TABLED_FROM = -20;
const TABLED_PER_UNIT = 32;
const EXPONENTIALS = Float64Array.from({ length: 1 - TABLED_FROM * TABLED_PER_UNIT }, (_, at) =>
  Math.exp(-at / TABLED_PER_UNIT),
);

/** `Math.exp` to 3 parts in 10⁹. Between −20 and 0 it is read from a table, which is several times as quick. */
export function quickExp(x: number): number {
  if (!(x > TABLED_FROM && x < 0)) return Math.exp(x);
  const at = (0.5 - x * TABLED_PER_UNIT) | 0;
  const rest = x + at / TABLED_PER_UNIT;
  return (EXPONENTIALS[at] ?? NaN) * (1 + rest * (1 + rest * (0.5 + rest * (1 / 6))));
}

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0;
  // Indexed, since an iterator is not optimised away where lists of every kind pass through.
  for (let index = 0; index < items.length; index++) total += valueOf(items[index] as T);
  return total;
}

/** The item that scores highest; of equals, the first. */
export function maxBy<T>(items: readonly [T, ...T[]], scoreOf: (item: T) => number): T;
export function maxBy<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined;
export function maxBy<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = NaN;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    const score = scoreOf(item);
    if (index === 0 || score > bestScore) {
      best = item;
      bestScore = score;
    }
  }
  return best;
}

/** Each item with the one after it. */
export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

const ZERO_TOLERANCE = 1e-11;

/**
 * Where a falling function reaches zero; `low` or `high` when it does so outside them. Ridders' method: it at least
 * halves the bracket in each round, and closes on a smooth function in about five.
 */
export function findZero(falling: (x: number) => number, low: number, high: number): number {
  let atLow = falling(low);
  if (atLow <= 0) return low;
  let atHigh = falling(high);
  if (atHigh >= 0) return high;
  const tolerance = (high - low) * ZERO_TOLERANCE;
  let guess = NaN;
  while (high - low > tolerance) {
    const middle = (low + high) / 2;
    const halfWidth = (high - low) / 2;
    const product = atLow * atHigh;
    let next = NaN;
    let isProving = false;
    // The middle is tried, then the guess. Guesses that agree are proved by a trial on each side, since a step in the function can stall them too.
    for (let turn = 0; turn < (isProving ? 3 : 2); turn++) {
      const trial = turn === 0 ? middle : isProving ? next + (turn - 1.5) * tolerance : next;
      if (turn > 0 && !(trial > low && trial < high)) continue;
      const value = falling(trial);
      if (value > 0) {
        low = trial;
        atLow = value;
      } else {
        high = trial;
        atHigh = value;
      }
      if (turn > 0) continue;
      next = middle + (halfWidth * value) / Math.sqrt(value ** 2 - product);
      isProving = Math.abs(next - guess) <= tolerance;
    }
    guess = next;
  }
  return (low + high) / 2;
}

/** Straight lines between points in rising order of x; undefined outside them. */
export function interpolate(points: readonly (readonly [number, number])[], x: number): number | undefined {
  let from: readonly [number, number] | undefined;
  for (const to of points) {
    if (from && x >= from[0] && x <= to[0] && to[0] > from[0])
      return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
    from = to;
  }
  return undefined;
}
