import type { Check } from '../checks/check.ts';

/** One check in two assessments. It is absent from one of them at most. */
export interface MovedCheck {
  id: string;
  title: string;
  clause: string;
  old: Check | undefined;
  new: Check | undefined;
}

const GRAVITY: Record<Check['status'], number> = { 'not-applicable': 0, pass: 1, missing: 2, fail: 3 };
/** Below this share, a difference is the solvers' noise. */
const NOISE = 1e-6;

const differs = (a: number | null, b: number | null): boolean =>
  a === null || b === null ? a !== b : Math.abs(a - b) > NOISE * Math.max(Math.abs(a), Math.abs(b));

/** Whether `a` stands worse than `b`: by its status, or else by how much of its margin is used. */
export const isWorse = (a: Check, b: Check): boolean =>
  a.status === b.status
    ? differs(a.utilisation, b.utilisation) && (a.utilisation ?? Infinity) > (b.utilisation ?? Infinity)
    : GRAVITY[a.status] > GRAVITY[b.status];

const arises = (check: Check | undefined): boolean => check !== undefined && check.status !== 'not-applicable';

/** It has another status or role, or has come or gone. */
export const hasTurned = ({ old, new: now }: MovedCheck): boolean =>
  old?.status !== now?.status || old?.role !== now?.role;

export const binds = ({ old, new: now }: MovedCheck): boolean => old?.role === 'binding' || now?.role === 'binding';

function hasMoved(move: MovedCheck): boolean {
  const { old, new: now } = move;
  if (!arises(old) && !arises(now)) return false;
  return !old || !now || hasTurned(move) || differs(old.required, now.required) || differs(old.provided, now.provided);
}

/** Those that bind come first, then those that turned, then the gravest and the thinnest. */
export function movedChecks(before: readonly Check[], after: readonly Check[]): MovedCheck[] {
  const [had, has] = [before, after].map((checks) => new Map(checks.map((check) => [check.id, check])));
  const gravity = ({ new: now }: MovedCheck): number => (now ? GRAVITY[now.status] : 0);
  return [...after, ...before.filter(({ id }) => !has?.has(id))]
    .map(({ id, title, clause }) => ({ id, title, clause, old: had?.get(id), new: has?.get(id) }))
    .filter(hasMoved)
    .sort(
      (a, b) =>
        Number(binds(b)) - Number(binds(a)) ||
        Number(hasTurned(b)) - Number(hasTurned(a)) ||
        gravity(b) - gravity(a) ||
        (b.new?.utilisation ?? 0) - (a.new?.utilisation ?? 0),
    );
}
