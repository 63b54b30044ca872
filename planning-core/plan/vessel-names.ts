import { membersOf } from './formation-members.ts';
import type { Plan } from './plan-schema.ts';

/** Every tow, or every tug, that has a name. */
export function vesselNames(plan: Plan, kind: 'tow' | 'tug'): string {
  const members = membersOf(plan)[`${kind}s`];
  return members.flatMap((member) => member.plan[kind].name ?? []).join('; ');
}
