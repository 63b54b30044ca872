import { digestOf } from '../plan/fingerprint.ts';
import { membersOf } from '../plan/formation-members.ts';
import { valueAt } from '../plan/paths.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';

const TOW = ['tow.name', 'tow.callSign', 'tow.kind', 'tow.lengthM', 'tow.breadthM', 'tow.depthM'] as const;
const TUG = ['tug.name', 'tug.callSign', 'tug.bollardPullKN', 'tug.powerKW', 'tug.lengthM'] as const;
const ROPE = ['mblKN', 'lengthM', 'diameterMm'] as const;
const MAIN_TOWLINE = (['material', ...ROPE] as const).map((key) => `gear.mainTowline.${key}` as const);
const PENNANT = (['kind', ...ROPE] as const).map((key) => `gear.pennant.${key}` as const);
const BRIDLE = ['gear.bridle.kind', 'gear.bridle.mblKN', 'gear.bridle.legLengthM'] as const;

/** What a survey item or a document is about, as the inputs that would differ for another one. */
const SUBJECTS = {
  route: ['route.waypoints', 'route.ports'],
  tow: TOW,
  anchor: [...TOW, 'outfit.anchor', 'outfit.anchorMassKg', 'outfit.cable', 'outfit.cableLengthM', 'outfit.cableMblKN'],
  loading: [
    ...TOW,
    'tow.draughtM',
    'tow.displacementT',
    'tow.gmM',
    'tow.sternFirst',
    'outfit.trimM',
    'stability',
    'cargo',
  ],
  crew: [...TOW, 'tow.ridingCrew'],
  cargo: [...TOW, 'cargo'],
  towingPoints: [...TOW, 'tow.sternFirst', 'gear.towingPoints', 'gear.chafingChain'],
  bridle: [...BRIDLE, 'gear.deltaPlate', 'gear.recoveryLine'],
  pennant: PENNANT,
  shackles: ['gear.shackles'],
  mainTowline: MAIN_TOWLINE,
  wires: [...MAIN_TOWLINE, ...PENNANT, ...BRIDLE],
  spares: ['gear.spareTowline', 'gear.emergencyRope'],
  emergencyTowline: ['gear.emergencyTowline', 'gear.leadLine'],
  tug: TUG,
  tugGear: [...TUG, 'gear.connection', 'gear.drums', 'gear.hookTestLoadKN'],
  formation: [...TOW, ...TUG, ...MAIN_TOWLINE],
} satisfies Record<string, readonly FieldPath[]>;

export type Subject = keyof typeof SUBJECTS;

const DIGITS_KEPT = 16;
const remembered = memory<string>(Object.keys(SUBJECTS).length);

/** Of the route, only where it goes. A port's contacts are no other route. */
function stated(plan: Plan, path: FieldPath): unknown {
  const places = { 'route.waypoints': plan.route.waypoints, 'route.ports': plan.route.ports }[path as string];
  return places?.map(({ lat, lon }) => [lat, lon]) ?? valueAt(plan, path);
}

/** Kept with a finding, so that it is not taken to hold for a vessel, a rope or a route that was never seen. */
export function subjectDigest(plan: Plan, subject: Subject): string {
  return remembered(plan, subject, () => {
    const { tows, tugs } = membersOf(plan);
    const paths: readonly FieldPath[] = SUBJECTS[subject];
    const members = [...tows, ...tugs.slice(1)].map((member) =>
      digestOf(Object.fromEntries(paths.map((path) => [path, stated(member.plan, path)]))),
    );
    return digestOf([...new Set(members)]).slice(0, DIGITS_KEPT);
  });
}

/** A finding that was recorded without a digest cannot show a change. */
export const hasChangedSince = (seen: string | undefined, plan: Plan, subject: Subject | undefined): boolean =>
  seen !== undefined && subject !== undefined && seen !== subjectDigest(plan, subject);
