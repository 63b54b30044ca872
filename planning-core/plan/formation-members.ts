import { isMissing, missing, type Missing } from '../checks/missing.ts';
import { oncePerObject } from '../remembered.ts';
import { itemName } from './fields.ts';
import { formationSchema, furtherTowSchema, furtherTugSchema } from './formation-schema.ts';
import type { FieldPath, Plan } from './plan-schema.ts';
import { tugSchema } from './tug-schema.ts';

/** A tow or a tug with its rig, as a plan of one tug and one tow, so that the rules for such a plan can be run on it. */
export interface Member {
  name: string;
  /** Where it lies in the real plan. Undefined for the first tow and tug. */
  path: `formation.${'tows' | 'tugs'}.${string}` | undefined;
  plan: Plan;
  /** The place in the real plan of an input of `plan`. */
  pathOf: (path: FieldPath) => FieldPath;
}

/** Each list starts with the plan's own. */
export interface Members {
  tows: [Member, ...Member[]];
  tugs: [Member, ...Member[]];
}

const NO_FORMATION = formationSchema.parse({});
const NO_TUG = tugSchema.parse({});

function pathsUnder(base: string, vessel: 'tow' | 'tug'): Member['pathOf'] {
  const { shape } = vessel === 'tow' ? furtherTowSchema : furtherTugSchema;
  return (path) => {
    const [section = '', key = ''] = path.split('.');
    if (section === vessel) return `${base}${path.slice(vessel.length)}` as FieldPath;
    const isOwn = section === 'gear' ? key in shape.gear.unwrap().shape : section in shape;
    return isOwn ? (`${base}.${path}` as FieldPath) : path;
  };
}

function listMembers(plan: Plan): Members {
  const single = { ...plan, formation: NO_FORMATION };
  const first = (name: string): Member => ({ name, path: undefined, plan: single, pathOf: (path) => path });
  const tows = plan.formation.tows.map(({ stability, outfit, gear, ...tow }, index): Member => {
    const path = `formation.tows.${tow.id}` as const;
    return {
      name: itemName(tow, 'Further tow', index),
      path,
      plan: { ...single, tow, stability, outfit, gear: { ...plan.gear, ...gear }, cargo: [] },
      pathOf: pathsUnder(path, 'tow'),
    };
  });
  const { towingPoints, emergencyTowline, leadLine } = plan.gear;
  const tugs = plan.formation.tugs.map(({ gear, fuel, ...tug }, index): Member => {
    const path = `formation.tugs.${tug.id}` as const;
    return {
      name: itemName(tug, 'Further tug', index),
      path,
      plan: {
        ...single,
        tug: { ...NO_TUG, ...tug },
        gear: { ...gear, towingPoints, emergencyTowline, leadLine },
        fuel,
      },
      pathOf: pathsUnder(path, 'tug'),
    };
  });
  return {
    tows: [first(plan.tow.name?.trim() || 'First tow'), ...tows],
    tugs: [first(plan.tug.name?.trim() || 'First tug'), ...tugs],
  };
}

export const membersOf = oncePerObject(listMembers);

/** One member for each towline: the tugs where there are several, else the tows. */
export function linesOf(plan: Plan): [Member, ...Member[]] {
  const { tows, tugs } = membersOf(plan);
  return [tugs.length > 1 ? tugs[0] : tows[0], ...tows.slice(1), ...tugs.slice(1)];
}

export const isFormation = ({ formation }: Plan): boolean =>
  formation.kind !== undefined || formation.tows.length + formation.tugs.length > 0;

/** What `work` gives for a member, with any missing input named by its real place. */
export function forMember<T>(member: Member, work: (plan: Plan) => T | Missing): T | Missing {
  const result = work(member.plan);
  return isMissing(result) ? missing(...result.missing.map(member.pathOf)) : result;
}

/** The plan with its deepest tow's and tug's draughts, which every leg and port must float. */
export function atDeepestDraughts(plan: Plan): Plan {
  const deepest = <T extends { draughtM?: number | undefined }>(first: T, further: Pick<T, 'draughtM'>[]): T =>
    first.draughtM === undefined
      ? first
      : { ...first, draughtM: Math.max(first.draughtM, ...further.map(({ draughtM }) => draughtM ?? 0)) };
  const { tows, tugs } = plan.formation;
  return isFormation(plan) ? { ...plan, tow: deepest(plan.tow, tows), tug: deepest(plan.tug, tugs) } : plan;
}
