export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** `Math.hypot` guards against overflow, at ten times the cost. */
export const hypot = (a: number, b: number): number => Math.sqrt(a * a + b * b);

const TABLED_FROM = -20;
const TABLED_PER_UNIT = 32;
const EXPONENTIALS = Float64Array.from({ length: 1 - TABLED_FROM * TABLED_PER_UNIT }, (_, at) =>
  Math.exp(-at / TABLED_PER_UNIT),
);

/** `Math.exp` to 3 parts in 10⁹. Between −20 and 0 it is read from a table, which is about twice as quick. */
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
  const bracket = { low, high, atLow: falling(low), atHigh: NaN };
  if (bracket.atLow <= 0) return low;
  bracket.atHigh = falling(high);
  if (bracket.atHigh >= 0) return high;
  function narrowTo(trial: number): number {
    const value = falling(trial);
    if (value > 0) {
      bracket.low = trial;
      bracket.atLow = value;
    } else {
      bracket.high = trial;
      bracket.atHigh = value;
    }
    return value;
  }
  function tryWithin(trial: number): void {
    if (trial > bracket.low && trial < bracket.high) narrowTo(trial);
  }
  const tolerance = (high - low) * ZERO_TOLERANCE;
  let lastGuess = NaN;
  while (bracket.high - bracket.low > tolerance) {
    const middle = (bracket.low + bracket.high) / 2;
    const halfWidth = (bracket.high - bracket.low) / 2;
    const product = bracket.atLow * bracket.atHigh;
    const atMiddle = narrowTo(middle);
    const guess = middle + (halfWidth * atMiddle) / Math.sqrt(atMiddle ** 2 - product);
    // Guesses that agree are proved by a trial on each side, since a step in the function can stall them too.
    if (Math.abs(guess - lastGuess) <= tolerance) {
      tryWithin(guess - tolerance / 2);
      tryWithin(guess + tolerance / 2);
    } else tryWithin(guess);
    lastGuess = guess;
  }
  return (bracket.low + bracket.high) / 2;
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
