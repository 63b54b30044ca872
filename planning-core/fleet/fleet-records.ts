import { valueAt, withValueAt } from '../plan/paths.ts';
import { restorePlan } from '../plan/plan-file.ts';
import { PLAN_FORMAT, PLAN_VERSION, type FieldPath, type Plan } from '../plan/plan-schema.ts';

export type FleetKind = NonNullable<Plan['fleetRecord']>;

interface Extent {
  /** What the record holds. */
  parts: FieldPath[];
  /** Within those parts, what belongs to the voyage or to another vessel, and so stays with the plan. */
  stays: FieldPath[];
  /** True of one tug with one tow on one day. It is not saved, and is blanked when the record is used. */
  lapses: FieldPath[];
}

const WINCH_OR_HOOK: FieldPath[] = ['gear.connection', 'gear.drums', 'gear.hookTestLoadKN'];
const TOWING_POINTS: FieldPath[] = ['gear.towingPoints', 'gear.emergencyTowline.pointStrengthKN'];
const HANDLING_KEYS = ['paidOutM', 'lowTensionKN', 'seabedClearanceM'] as const;
const LINE_HANDLING = HANDLING_KEYS.map((key): FieldPath => `gear.mainTowline.${key}`);

const EXTENTS: Record<FleetKind, Extent> = {
  tug: {
    parts: [
      'tug',
      ...WINCH_OR_HOOK,
      'gear.mainTowline',
      'gear.spareTowline',
      'gear.emergencyRope',
      'motions.mostSternwayKnots',
      'fuel.capacityT',
      'fuel.towingTPerDay',
      'fuel.portTPerDay',
    ],
    stays: LINE_HANDLING,
    lapses: ['fuel.departureT', 'tug.efficiencyPercent', 'tug.service.assessedOn', 'passage.storm.holdingDriftKnots'],
  },
  tow: {
    parts: ['tow', 'stability', 'outfit', 'motions', ...TOWING_POINTS],
    stays: ['motions.mostSternwayKnots', 'motions.controlledTransport'],
    lapses: ['passage.storm.holdingDriftKnots', 'passage.storm.partedDriftKnots'],
  },
  rig: {
    parts: ['gear', 'tug.service.readiness.towlineWearPercent'],
    stays: [...WINCH_OR_HOOK, ...TOWING_POINTS, ...LINE_HANDLING],
    lapses: [],
  },
};

const liesWithin = (parts: FieldPath[], path: string): boolean =>
  parts.some((part) => `${path}.`.startsWith(`${part}.`));

const withValuesOf = (plan: Plan, source: Plan | undefined, paths: FieldPath[]): Plan =>
  paths.reduce((running, path) => withValueAt(running, path, valueAt(source, path)), plan);

/** Each part is replaced whole, so that no figure of the last tug or tow is left to pass for this one's. */
function withPartsOf(plan: Plan, source: Plan, kind: FleetKind): Plan {
  const { parts, stays, lapses } = EXTENTS[kind];
  const replaced = withValuesOf(withValuesOf(withValuesOf(plan, source, parts), plan, stays), undefined, lapses);
  const isTaken = (path: string): boolean => liesWithin(parts, path) && !liesWithin(stays, path);
  const unread = [
    ...Object.entries(plan.unreadEntries).filter(([path]) => !isTaken(path)),
    ...Object.entries(source.unreadEntries).filter(([path]) => isTaken(path)),
  ];
  return { ...replaced, unreadEntries: Object.fromEntries(unread.filter(([path]) => !liesWithin(lapses, path))) };
}

/** In a double tow the second towline is the tug's too. Its handling stays with the plan. */
export function withSecondTowline(plan: Plan, line: Plan['gear']['mainTowline']): Plan {
  if (plan.formation.kind !== 'double') return plan;
  return plan.formation.tows.reduce((running, { id }) => {
    const path = `formation.tows.${id}.gear.mainTowline` as const;
    const handling = HANDLING_KEYS.map((key): FieldPath => `${path}.${key}`);
    return withValuesOf(withValueAt(running, path, line), plan, handling);
  }, plan);
}

export const blankRecord = (kind: FleetKind): Plan =>
  restorePlan({ format: PLAN_FORMAT, version: PLAN_VERSION, basis: 'ISC', fleetRecord: kind });

/** A record is a plan file with one thing in it, so that it is stored, sent and migrated as a plan is. */
export function recordFrom(plan: Plan, kind: FleetKind): Plan {
  const title = kind === 'rig' ? `Rig of ${plan.tug.name ?? plan.title ?? 'an unnamed tug'}`.slice(0, 300) : undefined;
  const blank = { ...blankRecord(kind), basis: plan.basis, alsoBinding: plan.alsoBinding, ...(title && { title }) };
  // A blank capacity stands for the fuel at departure, which is not kept.
  const source = withValueAt(plan, 'fuel.capacityT', plan.fuel.capacityT ?? (plan.fuel.departureT || undefined));
  return withPartsOf(blank, source, kind);
}

export function withRecord(plan: Plan, record: Plan): Plan {
  if (!record.fleetRecord) return plan;
  const replaced = withPartsOf(plan, record, record.fleetRecord);
  return record.fleetRecord === 'tug' ? withSecondTowline(replaced, {}) : replaced;
}

export function recordName({ fleetRecord, tug, tow, title }: Plan): string {
  const own = fleetRecord === 'tug' ? tug.name : fleetRecord === 'tow' ? tow.name : undefined;
  return own?.trim() || title?.trim() || `Unnamed ${fleetRecord ?? 'plan'}`;
}
