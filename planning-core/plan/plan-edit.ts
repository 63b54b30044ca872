import { LIMITS } from '../limits.ts';
import { dropStaleLegFacts } from '../route/route-edit.ts';
import type { Reading } from './field-text.ts';
import { fieldAt } from './fields.ts';
import { valueAt, withValueAt } from './paths.ts';
import { planSchema, type Plan } from './plan-schema.ts';

const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('.')));

/** Looks only at what has changed. */
function holdsOverlongList(after: unknown, before: unknown): boolean {
  if (after === before || typeof after !== 'object' || after === null) return false;
  if (Array.isArray(after) && after.length > LIMITS.listItems) return true;
  const old = (before ?? {}) as Record<string, unknown>;
  return Object.entries(after).some(([key, value]) => holdsOverlongList(value, old[key]));
}

/** Every edit ends here: what referred to a deleted item or a moved leg goes with it. */
export function settleEdit(before: Plan, after: Plan): Plan {
  // Such a plan would not open again.
  if (holdsOverlongList(after, before)) return before;
  const unread = Object.entries(after.unreadEntries).filter(
    ([path]) =>
      (!path.includes('.') || valueAt(after, parentPath(path)) !== undefined) &&
      (after.unreadEntries[path] !== before.unreadEntries[path] || valueAt(after, path) === valueAt(before, path)),
  );
  return {
    ...after,
    route: dropStaleLegFacts(before.route, after.route),
    unreadEntries: Object.fromEntries(unread),
  };
}

/** Stores what was typed. Text that cannot be read is kept apart, and the value that it replaced counts no longer. */
export function withEntry(plan: Plan, path: string, text: string, reading: Reading): Plan {
  const unreadEntries = Object.fromEntries(Object.entries(plan.unreadEntries).filter(([key]) => key !== path));
  if (reading.error === undefined) return { ...withValueAt(plan, path, reading.value), unreadEntries };
  const cleared = fieldAt(planSchema, path).optional ? withValueAt(plan, path, undefined) : plan;
  return { ...cleared, unreadEntries: { ...unreadEntries, [path]: text } };
}

/** `after` if only its review differs from `before`. Any other change is refused whole. */
export function asReviewerMay(before: Plan, after: Plan): Plan {
  const unreadElsewhere = ({ unreadEntries }: Plan): string =>
    JSON.stringify(Object.entries(unreadEntries).filter(([path]) => !path.startsWith('review.')));
  const keys = Object.keys({ ...before, ...after }) as (keyof Plan)[];
  const isKept = keys.every((key) => key === 'review' || key === 'unreadEntries' || after[key] === before[key]);
  return isKept && unreadElsewhere(after) === unreadElsewhere(before) ? after : before;
}
