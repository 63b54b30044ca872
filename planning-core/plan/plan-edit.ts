import { countText, LIMITS } from '../limits.ts';
import { dropStaleLegFacts } from '../route/route-edit.ts';
import type { Reading } from './field-text.ts';
import { fieldAt, findField } from './fields.ts';
import { valueAt, withValueAt } from './paths.ts';
import { planSchema, type Plan } from './plan-schema.ts';

const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('.')));

/** The path of a list past the limit. Looks only at what has changed. */
function overlongList(after: unknown, before: unknown): string[] | undefined {
  if (after === before || typeof after !== 'object' || after === null) return undefined;
  if (Array.isArray(after) && after.length > LIMITS.listItems) return [];
  const old = (before ?? {}) as Record<string, unknown>;
  for (const [key, value] of Object.entries(after)) {
    const path = overlongList(value, old[key]);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** Why an edit cannot be made: the plan would not open again. */
export function editRefusal(before: Plan, after: Plan): string | undefined {
  const path = overlongList(after, before)?.join('.');
  if (path === undefined) return undefined;
  const name = findField(planSchema, path)?.label ?? path;
  return `The change was not made: “${name}” would hold more than ${countText(LIMITS.listItems)} items, which is the most that a plan takes.`;
}

/** Every edit ends here: what referred to a deleted item or a moved leg goes with it. */
export function settleEdit(before: Plan, after: Plan): Plan {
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
