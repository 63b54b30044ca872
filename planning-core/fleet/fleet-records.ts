import { valueAt, withValueAt } from '../plan/paths.ts';
import { restorePlan } from '../plan/plan-file.ts';
import { PLAN_FORMAT, PLAN_VERSION, type FieldPath, type Plan } from '../plan/plan-schema.ts';

export type FleetKind = NonNullable<Plan['fleetRecord']>;

/** What a record of each kind holds. A tug brings her own winch, towlines and tanks. */
const PARTS: Record<FleetKind, FieldPath[]> = {
  tug: [
    'tug',
    'gear.connection',
    'gear.drums',
    'gear.hookTestLoadKN',
    'gear.mainTowline',
    'gear.spareTowline',
    'fuel.departureT',
    'fuel.capacityT',
    'fuel.towingTPerDay',
    'fuel.portTPerDay',
  ],
  tow: ['tow', 'stability', 'outfit', 'motions', 'gear.towingPoints'],
  rig: ['gear'],
};

/** True of one voyage only. They are not saved, and are asked for again when a record is used. */
const OF_ONE_VOYAGE: FieldPath[] = ['fuel.departureT', 'tug.efficiencyPercent', 'gear.mainTowline.lowTensionKN'];

const lieWithin = (kind: FleetKind, path: string): boolean =>
  PARTS[kind].some((part) => `${path}.`.startsWith(`${part}.`));

/** Each part is replaced whole, so that no figure of the last tug or tow is left to pass for this one's. */
function withPartsOf(plan: Plan, source: Plan, kind: FleetKind): Plan {
  const replaced = PARTS[kind].reduce((running, path) => withValueAt(running, path, valueAt(source, path)), plan);
  const unread = [
    ...Object.entries(plan.unreadEntries).filter(([path]) => !lieWithin(kind, path)),
    ...Object.entries(source.unreadEntries).filter(([path]) => lieWithin(kind, path)),
  ];
  return { ...replaced, unreadEntries: Object.fromEntries(unread) };
}

export const blankRecord = (kind: FleetKind): Plan =>
  restorePlan({ format: PLAN_FORMAT, version: PLAN_VERSION, basis: 'ISC', fleetRecord: kind });

/** A record is a plan file with one thing in it, so that it is stored, sent and migrated as a plan is. */
export function recordFrom(plan: Plan, kind: FleetKind): Plan {
  const title = kind === 'rig' ? `Rig of ${plan.tug.name ?? plan.title ?? 'an unnamed tug'}`.slice(0, 300) : undefined;
  const blank = { ...blankRecord(kind), basis: plan.basis, alsoBinding: plan.alsoBinding, ...(title && { title }) };
  // A blank capacity stands for the fuel at departure, which is not kept.
  const source = withValueAt(plan, 'fuel.capacityT', plan.fuel.capacityT ?? (plan.fuel.departureT || undefined));
  return OF_ONE_VOYAGE.reduce((record, path) => withValueAt(record, path, undefined), withPartsOf(blank, source, kind));
}

export const withRecord = (plan: Plan, record: Plan): Plan =>
  record.fleetRecord ? withPartsOf(plan, record, record.fleetRecord) : plan;

export function recordName({ fleetRecord, tug, tow, title }: Plan): string {
  const own = fleetRecord === 'tug' ? tug.name : fleetRecord === 'tow' ? tow.name : undefined;
  return own?.trim() || title?.trim() || `Unnamed ${fleetRecord ?? 'plan'}`;
}
