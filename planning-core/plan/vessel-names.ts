import { membersOf } from './formation-members.ts';
import type { Plan } from './plan-schema.ts';

/** Every tow, or every tug, that has a name. */
export const vesselNames = (plan: Plan, kind: 'tow' | 'tug'): string =>
  membersOf(plan)
    [`${kind}s`].flatMap((member) => member.plan[kind].name ?? [])
    .join('; ');
