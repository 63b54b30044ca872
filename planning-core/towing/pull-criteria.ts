import { figure, step, unverified, type Assumption, type Figure } from '../checks/working.ts';
import { findZero } from '../numeric.ts';
import { membersOf } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { BKI_CONTROLLED_WEATHER, BKI_WEATHER } from '../rules/bki/bollard-pull.ts';
import { ISC_BENIGN_WEATHER, ISC_WEATHER } from '../rules/isc/bollard-pull.ts';
import { hasDrillingUnit, pullWithReserve } from '../rules/isc/drilling-towage.ts';
import { leastSpeed } from '../rules/isc/least-speed.ts';
import { FORMATION_READINGS } from '../rules/formation-readings.ts';
import { READINGS } from '../rules/readings.ts';
import { CALM, type HeadWeather } from '../weather/head-weather.ts';
import { leastSpeedResistance } from './least-speed-resistance.ts';
import { headForces } from './tow-resistance.ts';
import type { TowedBody } from './towed-body.ts';
import { tugEfficiency, type TugModel } from './tug-performance.ts';

/** One ground on which a bollard pull is required. */
export interface PullCriterion {
  id: string;
  title: string;
  clause: string;
  /** The weather to hold the tow in. */
  weather?: HeadWeather;
  /** Without a weather: the pull required, if not the resistance at the least speed. */
  stillWater?: (body: TowedBody) => Figure;
  /** Why it does not apply to a plan, if it does not. */
  exemption?: (plan: Plan) => string | false;
  assumption?: Assumption;
}

export const PULL_CRITERIA: readonly PullCriterion[] = [
  { id: 'isc.pull.resistance', title: 'Bollard pull to tow at the least speed', clause: 'ISC 4.1.3, 4.1.5, App. 2' },
  {
    id: 'isc.pull.holding',
    title: 'Bollard pull to hold the tow',
    clause: 'ISC 1.4.15',
    weather: ISC_WEATHER,
    exemption: ({ weather }) => weather.benignArea === true && 'The route is declared a benign area.',
  },
  {
    id: 'isc.pull.holding-benign',
    title: 'Bollard pull to hold the tow in a benign area',
    clause: 'ISC 1.4.16',
    weather: ISC_BENIGN_WEATHER,
    exemption: ({ weather }) => !weather.benignArea && 'The route is not declared a benign area.',
  },
  {
    id: 'bki.pull.holding',
    title: 'Bollard pull to hold the tow',
    clause: 'BKI 3.B.3.2',
    weather: BKI_WEATHER,
    assumption: READINGS.bkiNoWaves,
  },
  {
    id: 'imo.pull.holding',
    title: 'Bollard pull to hold the tow',
    clause: 'IMO MSC/Circ.884',
    weather: ISC_WEATHER,
    assumption: unverified('The holding weather of MSC/Circ.884 is taken second-hand.'),
  },
  {
    id: 'bki.pull.controlled',
    title: 'Bollard pull to hold a controlled transport',
    clause: 'BKI 3.D.2.2.5',
    weather: BKI_CONTROLLED_WEATHER,
    exemption: (plan) =>
      !membersOf(plan).tows.some(({ plan: { tow } }) => tow.kind === 'floating-dock' || tow.kind === 'other') &&
      'The tow is not a dock or other structure.',
    assumption: READINGS.controlledTransport,
  },
  {
    id: 'isc.pull.reserve',
    title: 'Bollard pull with a reserve for braking',
    clause: 'ISC 3.2.4',
    stillWater: pullWithReserve,
    exemption: (plan) => !hasDrillingUnit(plan) && 'The tow is not a drilling unit.',
  },
];

const stillWaterPull = ({ stillWater }: PullCriterion, body: TowedBody, tug: Omit<TugModel, 'bollardPullKN'>): Figure =>
  stillWater?.(body) ?? leastSpeedResistance(body, tug).requiredPull;

export function requiredPull(criterion: PullCriterion, body: TowedBody, tug: TugModel): Figure {
  if (!criterion.weather) return stillWaterPull(criterion, body, tug);
  const force = headForces(body, criterion.weather, 0).total;
  const efficiency = tugEfficiency(tug, criterion.weather.waveHeightM);
  const [F, η] = [force.value, efficiency.value];
  const pull = step('Required bollard pull', 'BPreq = F / (η / 100)', { F, η }, F / (η / 100), 'kN');
  return figure(pull, force, efficiency, criterion.assumption, body.tows && FORMATION_READINGS.summedPull);
}

/** A stronger tug is also a more efficient one, so the least that passes lies below a weak tug's required figure. */
export function leastPassingPullKN(
  criterion: PullCriterion,
  body: TowedBody,
  tug: Omit<TugModel, 'bollardPullKN'>,
): number {
  const { weather } = criterion;
  if (!weather) return stillWaterPull(criterion, body, tug).value;
  return leastPullToHoldKN(headForces(body, weather, 0).total.value, weather.waveHeightM, tug);
}

export function leastPullToHoldKN(forceKN: number, waveHeightM: number, tug: Omit<TugModel, 'bollardPullKN'>): number {
  const shareKept = (bollardPullKN: number): number =>
    tugEfficiency({ ...tug, bollardPullKN }, waveHeightM).value / 100;
  // The weakest tug keeps the least, so no more than this can be needed.
  const enoughKN = forceKN / shareKept(0);
  return findZero((pullKN) => forceKN - pullKN * shareKept(pullKN), 0, enoughKN);
}

/** The bollard pull that makes the least speed of ISC 4.1.5 on a straight pull line. */
export function leastPullForSpeedKN(body: TowedBody, freeSpeedKnots: number): number | undefined {
  const knots = leastSpeed(body.kind).value;
  return freeSpeedKnots > knots ? headForces(body, CALM, knots).total.value / (1 - knots / freeSpeedKnots) : undefined;
}
