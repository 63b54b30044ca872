import { allKnown, ifKnown, isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { method, withAssumption, type Figure } from '../checks/working.ts';
import type { CargoItem, LashingSet } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import { canonical, memory, serialOf } from '../remembered.ts';
import { LASHING_MATERIALS, type Restraint } from '../rules/isc/lashing-balance.ts';
import type { Standard } from './standards.ts';
import { braceLoad, stopperLoad } from './welded-members.ts';

/** A set of fastenings with every input given. A stopper counts as a level lashing on the opposite side. */
export interface RiggedSet extends Omit<Restraint, 'count'> {
  id: string;
  kind: NonNullable<LashingSet['kind']>;
  stiffness: 'steel' | 'wire or chain' | 'fibre';
  countEach: number;
  side: NonNullable<LashingSet['side']>;
  leads: NonNullable<LashingSet['leads']>;
}

const LEAD_KEYS = ['side', 'leads', 'count', 'tippingLeverM', 'elevationDeg', 'fromCentrelineDeg'] as const;
const BRACE_KEYS = [
  'yieldStressMPa',
  'sectionAreaMm2',
  'leastInertiaCm4',
  'freeLengthM',
  'weldThroatMm',
  'weldLengthMm',
] as const;
const STOPPER_KEYS = [
  'yieldStressMPa',
  'plateLengthMm',
  'plateThicknessMm',
  'contactHeightMm',
  'weldThroatMm',
] as const;

const isByYield = ({ material }: LashingSet): boolean =>
  material !== undefined && LASHING_MATERIALS[material].on === 'yield';

/** The inputs that count for a set of this kind. Any others are left over from another kind. */
export function keysInUse(set: LashingSet): (keyof LashingSet)[] {
  if (set.kind === 'stopper') return ['kind', ...STOPPER_KEYS, 'stands', 'count'];
  if (set.kind === 'brace') return ['kind', ...BRACE_KEYS, ...LEAD_KEYS];
  const strength = isByYield(set) ? (['yieldStressMPa', 'sectionAreaMm2'] as const) : (['breakingLoadKN'] as const);
  return ['kind', 'material', ...strength, 'fittingBreakingLoadKN', ...LEAD_KEYS];
}

function memberLoad(set: LashingSet, path: string, name: string, standard: Standard): Figure | Missing {
  const typed = need(set, path, ['material']);
  if (isMissing(typed)) return missingFrom(typed, need(set, path, ['breakingLoadKN']));
  return isByYield(set)
    ? ifKnown(need(set, path, ['yieldStressMPa', 'sectionAreaMm2']), (sized) =>
        standard.ofSection(name, sized.yieldStressMPa, sized.sectionAreaMm2, typed.material),
      )
    : ifKnown(need(set, path, ['breakingLoadKN']), (rated) =>
        standard.ofBreakingLoad(name, rated.breakingLoadKN, typed.material),
      );
}

const NO_FITTING = method(
  'No weakest fitting is given. Shackles, turnbuckles and deck eyes are taken to be allowed as much as the lashing.',
);

function allowedLoad(set: LashingSet, path: string, name: string, standard: Standard): Figure | Missing {
  if (set.kind === 'brace') return ifKnown(need(set, path, BRACE_KEYS), (brace) => braceLoad(name, brace, standard));
  if (set.kind === 'stopper')
    return ifKnown(need(set, path, STOPPER_KEYS), (stopper) => stopperLoad(name, stopper, standard));
  const member = memberLoad(set, path, name, standard);
  if (isMissing(member)) return member;
  if (set.fittingBreakingLoadKN === undefined) return withAssumption(member, NO_FITTING);
  const fitting = standard.ofBreakingLoad(`${name}, by its fitting`, set.fittingBreakingLoadKN, 'fitting');
  return fitting.value < member.value ? fitting : member;
}

const ACROSS = { leads: 'neither', fromCentrelineDeg: 90 } as const;
const ALONG = { side: 'neither', fromCentrelineDeg: 0 } as const;
const STOPPER_LEADS = {
  sides: { ...ACROSS, side: 'both' },
  port: { ...ACROSS, side: 'starboard' },
  starboard: { ...ACROSS, side: 'port' },
  ends: { ...ALONG, leads: 'both' },
  forward: { ...ALONG, leads: 'aft' },
  aft: { ...ALONG, leads: 'forward' },
} as const;

function riggedSet(set: LashingSet, index: number, itemPath: string, standard: Standard): RiggedSet | Missing {
  const [path, name] = [`${itemPath}.lashings.${set.id}`, itemName(set, 'Lashing set', index)];
  const { id, kind = 'lashing' } = set;
  const workingLoad = allowedLoad(set, path, name, standard);
  const lead =
    kind === 'stopper'
      ? ifKnown(need(set, path, ['count', 'stands']), ({ count, stands }) => ({
          ...STOPPER_LEADS[stands],
          count,
          elevationDeg: 0,
          tippingLeverM: 0,
        }))
      : need(set, path, LEAD_KEYS);
  if (isMissing(workingLoad) || isMissing(lead)) return missingFrom(workingLoad, lead);
  const ropeStiffness = set.material === 'fibre-rope' ? 'fibre' : 'wire or chain';
  const stiffness = kind !== 'lashing' || isByYield(set) ? 'steel' : ropeStiffness;
  const { side, leads, count: countEach, elevationDeg, fromCentrelineDeg, tippingLeverM } = lead;
  return {
    id,
    name,
    kind,
    stiffness,
    side,
    leads,
    countEach,
    elevationDeg,
    fromCentrelineDeg,
    tippingLeverM,
    isLeverInSection: true,
    workingLoad,
  };
}

const rememberedSets = memory<RiggedSet[] | Missing>(4);

export function riggedSets(item: CargoItem, standard: Standard): RiggedSet[] | Missing {
  const own = canonical(item);
  return rememberedSets(own, serialOf(standard), () =>
    allKnown(own.lashings.map((set, index) => riggedSet(set, index, `cargo.${own.id}`, standard))),
  );
}
