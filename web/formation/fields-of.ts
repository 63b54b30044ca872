import type { Member } from '../../planning-core/plan/formation-members.ts';
import type { FieldPath } from '../../planning-core/plan/plan-schema.ts';

export type Paths = readonly (FieldPath | readonly [FieldPath, boolean])[];

/** The fields of a plan of one tug and one tow, as those of a member. What it shares with the first is left out. */
export const fieldsOf = ({ path: base, pathOf }: Member, paths: Paths): (readonly [FieldPath, boolean])[] =>
  paths
    .map((entry) =>
      typeof entry === 'string' ? ([pathOf(entry), true] as const) : ([pathOf(entry[0]), entry[1]] as const),
    )
    .filter(([path]) => path.startsWith(base ?? ''));
