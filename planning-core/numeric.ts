export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

/** The item that scores highest; of equals, the first. */
export function maxBy<T>(items: readonly [T, ...T[]], scoreOf: (item: T) => number): T;
export function maxBy<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined;
export function maxBy<T>(items: readonly T[], scoreOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore: number | undefined;
  for (const item of items) {
    const score = scoreOf(item);
    if (bestScore === undefined || score > bestScore) {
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
  let [atLow, atHigh] = [falling(low), falling(high)];
  if (atLow <= 0) return low;
  if (atHigh >= 0) return high;
  const tolerance = (high - low) * ZERO_TOLERANCE;
  function narrowTo(x: number): number {
    const value = falling(x);
    if (value > 0) [low, atLow] = [x, value];
    else [high, atHigh] = [x, value];
    return value;
  }
  let guess = NaN;
  while (high - low > tolerance) {
    const [middle, halfWidth, product] = [(low + high) / 2, (high - low) / 2, atLow * atHigh];
    const atMiddle = narrowTo(middle);
    const next = middle + (halfWidth * atMiddle) / Math.sqrt(atMiddle ** 2 - product);
    // Guesses that agree are proved by bracketing them, since a step in the function can stall them too.
    const trials = Math.abs(next - guess) <= tolerance ? [next - tolerance / 2, next + tolerance / 2] : [next];
    for (const trial of trials) if (trial > low && trial < high) narrowTo(trial);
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
