import type { FieldPath } from '../plan/plan-schema.ts';

/** Stands in for a result that cannot be had until these inputs are given. */
export interface Missing {
  missing: FieldPath[];
}

export const missing = (...fields: FieldPath[]): Missing => ({ missing: fields });

export const isMissing = (value: unknown): value is Missing =>
  typeof value === 'object' && value !== null && (value as Partial<Missing>).missing !== undefined;

export const known = <T>(value: T | Missing): T | undefined => (isMissing(value) ? undefined : value);

/** Every input that any of these results waits for. */
export function missingFrom(...results: unknown[]): Missing {
  if (!results.some(isMissing)) return missing();
  const fields = new Set<FieldPath>();
  for (const result of results) if (isMissing(result)) for (const field of result.missing) fields.add(field);
  return { missing: [...fields] };
}

export const ifKnown = <T, Result>(value: T | Missing, use: (value: T) => Result): Result | Missing =>
  isMissing(value) ? value : use(value);

export type With<T, Key extends keyof T> = T & { [K in Key]-?: NonNullable<T[K]> };

/** `section`, which lies at `path` in the plan, once all of `keys` are given. */
export function need<T, const Key extends keyof T & string>(
  section: T,
  path: string,
  keys: readonly Key[],
): With<T, Key> | Missing {
  if (keys.every((key) => section[key] !== undefined)) return section as With<T, Key>;
  return missing(...keys.filter((key) => section[key] === undefined).map((key) => `${path}.${key}` as FieldPath));
}

export const allKnown = <T>(results: (T | Missing)[]): T[] | Missing =>
  results.some(isMissing) ? missingFrom(...results) : (results as T[]);
