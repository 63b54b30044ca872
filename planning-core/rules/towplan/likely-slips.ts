/** Inputs that are possible, but more likely a slip. They are questioned, and fail nothing. */
import { median } from 'd3-array';
import { condition, type Finding } from '../../checks/finding.ts';
import { flatMapped } from '../../lists.ts';
import { fieldName } from '../../plan/fields.ts';
import { membersOf } from '../../plan/formation-members.ts';
import { valueAt } from '../../plan/paths.ts';
import type { FieldPath, Plan } from '../../plan/plan-schema.ts';
import type { Route } from '../../plan/route-schema.ts';
import { memory, oncePerObject, serialOf } from '../../remembered.ts';
import type { Coastline } from '../../route/coastline.ts';
import { isSwappedAmong, swappedRouteSign } from '../../route/swapped-positions.ts';
import { contradictions, type Doubt } from './input-checks.ts';

export const LIKELY_SLIPS_ID = 'plan.inputs.plausible';

/** Each bound lies about midway, by ratio, between usual figures and those figures mistaken by 9.81. */
const LEAST_PULL_KN_PER_KW = 0.04;
const PULL_KN_PER_LENGTH_SQUARED = { least: 0.04, most: 2 };
const LEAST_KN_PER_DIAMETER_SQUARED = { wire: 0.2, fibre: 0.04 };
const USUAL_STRENGTH_PER_PULL = 2.5;
const MOST_TIMES_APART = 4.5;
const MOST_FITTING_TIMES_APART = 7;
/** A skeg or the drives may reach below the moulded hull. */
const MOST_TUG_DRAUGHT_PER_DEPTH = { conventional: 1.05, asd: 1.3, tractor: 1.8 };

/** The parts that all carry the towline's load, and so are of about one strength. */
const IN_THE_LINE = [
  'gear.mainTowline.mblKN',
  'gear.spareTowline.mblKN',
  'gear.pennant.mblKN',
  'gear.bridle.mblKN',
  'gear.deltaPlate.mblKN',
  'gear.shackles.mblKN',
  'gear.chafingChain.mblKN',
  'gear.towingPoints.strengthKN',
  'gear.emergencyTowline.mblKN',
] as const;

const SWAPPED = 'may be swapped with the longitude';

const slip = (path: FieldPath, isHigh: boolean, beside: string): Doubt => ({
  path,
  fault: `is very ${isHigh ? 'high' : 'low'} ${beside}: were ${isHigh ? 'kN typed as tonnes' : 'tonnes typed as kN'}?`,
});

function tugDoubts({ tug }: Plan): Doubt[] {
  const { bollardPullKN, powerKW, lengthM, draughtM = 0, depthM = Infinity, arrangement = 'conventional' } = tug;
  const doubts: Doubt[] = [];
  if (bollardPullKN && powerKW) {
    if (bollardPullKN < LEAST_PULL_KN_PER_KW * powerKW)
      doubts.push(slip('tug.bollardPullKN', false, 'for the engine power'));
  } else if (bollardPullKN && lengthM) {
    const { least, most } = PULL_KN_PER_LENGTH_SQUARED;
    const ratio = bollardPullKN / lengthM ** 2;
    if (ratio < least || ratio > most) doubts.push(slip('tug.bollardPullKN', ratio > most, 'for the tug’s length'));
  }
  if (draughtM > MOST_TUG_DRAUGHT_PER_DEPTH[arrangement] * depthM)
    doubts.push({ path: 'tug.draughtM', fault: 'is well above the depth: are the two swapped?' });
  return doubts;
}

function ropeDoubts({ gear: { mainTowline, pennant } }: Plan): Doubt[] {
  const ropes = [
    ['gear.mainTowline.mblKN', mainTowline, mainTowline.material],
    ['gear.pennant.mblKN', pennant, pennant.kind],
  ] as const;
  return ropes.flatMap(([path, { mblKN, diameterMm }, material = 'wire']) => {
    const least = LEAST_KN_PER_DIAMETER_SQUARED[material === 'wire' ? 'wire' : 'fibre'];
    const isLow = material !== 'none' && mblKN && diameterMm && mblKN < least * diameterMm ** 2;
    return isLow ? [slip(path, false, 'for the diameter')] : [];
  });
}

/** Each strength against the middle one of the others, with the bollard pull standing for the line that it needs. */
function strengthDoubts(gear: Plan['gear'], bollardPullKN: number): Doubt[] {
  const { pennant, bridle } = gear;
  const isFitted = (path: string): boolean =>
    !(pennant.kind === 'none' && path.includes('pennant')) && !(bridle.kind === 'none' && /bridle|delta/.test(path));
  const strengths = [
    ...IN_THE_LINE.filter(isFitted).map((path) => ({ path, level: Math.log(Number(valueAt({ gear }, path))) })),
    { path: 'tug.bollardPullKN' as const, level: Math.log(USUAL_STRENGTH_PER_PULL * bollardPullKN) },
  ].filter(({ level }) => Number.isFinite(level));
  return strengths.flatMap(({ path, level }) => {
    const apart = level - (median(strengths, (other) => (other.path === path ? undefined : other.level)) ?? level);
    if (Math.abs(apart) <= Math.log(MOST_TIMES_APART)) return [];
    if (path !== 'tug.bollardPullKN') return [slip(path, apart > 0, 'beside the bollard pull and the other gear')];
    return [{ path, fault: 'is out of step with the gear’s breaking loads: is one in tonnes and the other in kN?' }];
  });
}

const lashingDoubts = oncePerObject((cargo: Plan['cargo']): Doubt[] =>
  flatMapped(cargo, (item) =>
    flatMapped(item.lashings, ({ id, breakingLoadKN, fittingBreakingLoadKN }) => {
      if (!breakingLoadKN || !fittingBreakingLoadKN) return [];
      const ratio = breakingLoadKN / fittingBreakingLoadKN;
      if (Math.max(ratio, 1 / ratio) <= MOST_FITTING_TIMES_APART) return [];
      const fault = 'is out of step with the weakest fitting: is one in tonnes and the other in kN?';
      return [{ path: `cargo.${item.id}.lashings.${id}.breakingLoadKN` as const, fault }];
    }),
  ),
);

const rememberedSwaps = memory<Doubt[]>(1);

export const swappedPositions = (route: Route, coast: Coastline): Doubt[] =>
  rememberedSwaps(route, serialOf(coast), () => swapsIn(route, coast));

function swapsIn({ waypoints, ports }: Route, coast: Coastline): Doubt[] {
  const [first] = waypoints;
  const sign = !waypoints.some(({ legOverLandReason }) => legOverLandReason) && swappedRouteSign(waypoints, coast);
  if (first && sign) {
    return [{ path: `route.waypoints.${first.id}.lat`, fault: `${SWAPPED} along the whole route, which ${sign}` }];
  }
  const astray = waypoints.filter((waypoint, index) =>
    isSwappedAmong(
      waypoint,
      [waypoints[index - 1], waypoints[index + 1]].filter((neighbour) => neighbour !== undefined),
    ),
  );
  return [
    ...astray.map(({ id }): Doubt => {
      return { path: `route.waypoints.${id}.lat`, fault: `${SWAPPED}: it lies far from its neighbours` };
    }),
    ...ports
      .filter((port) => isSwappedAmong(port, waypoints))
      .map(({ id }): Doubt => {
        return { path: `route.ports.${id}.lat`, fault: `${SWAPPED}, or else the route’s are: the two lie far apart` };
      }),
  ];
}

/** Over every vessel of a formation, by each input's real place, and no more than one for an input. */
function overMembers(plan: Plan, doubtsOf: (own: Plan) => Doubt[]): Doubt[] {
  const { tows, tugs } = membersOf(plan);
  const all = [...tows, ...tugs.slice(1)].flatMap(({ plan: own, pathOf }) =>
    doubtsOf(own).map(({ path, fault }) => ({ path: pathOf(path), fault })),
  );
  return all.filter(({ path }, index) => all.findIndex((other) => other.path === path) === index);
}

const rememberedStrengths = memory<Doubt[]>(2);

const ownSlips = (own: Plan): Doubt[] => [
  ...tugDoubts(own),
  ...ropeDoubts(own),
  ...rememberedStrengths(own.gear, own.tug.bollardPullKN ?? NaN, () =>
    strengthDoubts(own.gear, own.tug.bollardPullKN ?? NaN),
  ),
  ...lashingDoubts(own.cargo),
];

export const describeDoubt = (plan: Plan, { path, fault }: Doubt): string =>
  `${fieldName(plan, path)} ${fault}${fault.endsWith('?') ? '' : '.'}`;

/** One piece of advice, where there is anything to question. */
export function likelySlips(plan: Plan, coast: Coastline): Finding[] {
  const doubts = [...overMembers(plan, ownSlips), ...swappedPositions(plan.route, coast)];
  const [first] = doubts;
  if (!first) return [];
  const subject = { id: LIKELY_SLIPS_ID, title: 'Inputs look likely', clause: 'Towplan', field: first.path };
  const named = doubts.slice(0, 10).map((doubt) => describeDoubt(plan, doubt));
  return [condition({ ...subject, weight: 'advice' }, false, named.join(' '))];
}

const rememberedDoubts = memory<Doubt[]>(1);

/** What to say beside one input: a contradiction, or else a likely slip. */
export const doubtAt = (plan: Plan, coast: Coastline, path: string): string | undefined =>
  rememberedDoubts(plan, serialOf(coast), () => [
    ...overMembers(plan, contradictions),
    ...overMembers(plan, ownSlips),
    ...swappedPositions(plan.route, coast),
  ]).find((doubt) => doubt.path === path)?.fault;
