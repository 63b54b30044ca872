import { estimate } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { Hull } from '../rules/isc/resistance.ts';
import { MPS_PER_KNOT } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { leastPassingPullKN, leastPullForSpeedKN, leastPullToHoldKN, type PullCriterion } from './pull-criteria.ts';
import { headForces } from './tow-resistance.ts';
import type { TowedBody } from './towed-body.ts';
import type { TugModel } from './tug-performance.ts';

export const CHARTER_LENGTHS_M = [45, 40, 35, 30];

export const CHARTER_HULL_ESTIMATE = estimate(
  'A tug not yet described is given the proportions of a 44 × 10.4 × 4.8 m ocean tug, and a free-running speed of 12 kn. This serves advice only, never a verdict.',
);

function typicalHull(lengthM: number): Hull {
  const scale = lengthM / 44;
  return {
    hullForm: 'ship',
    lengthM,
    breadthM: 10.4 * scale,
    draughtM: 4.8 * scale,
    blockCoefficient: 0.63,
    midshipAreaM2: 33.8 * scale ** 2,
  };
}

export const CHARTER_FREE_SPEED_KNOTS = 12;

/** What a tug must be able to do. */
export interface PullDemands {
  criteria: readonly PullCriterion[];
  freeSpeedKnots: number;
  /** The least speed of ISC 4.1.5 is to be made on a straight pull line. */
  needsLeastSpeed: boolean;
  /** The roughest mean weather on the route, in which it must make headway. */
  meanWeather: HeadWeather | undefined;
}

function leastPullForHeadwayKN(
  body: TowedBody,
  { meanWeather, freeSpeedKnots }: PullDemands,
  tug: Omit<TugModel, 'bollardPullKN'>,
): number {
  if (!meanWeather) return 0;
  const shareLeft = 1 - meanWeather.currentMps / MPS_PER_KNOT / freeSpeedKnots;
  return shareLeft > 0
    ? leastPullToHoldKN(headForces(body, meanWeather, 0).total.value / shareLeft, meanWeather.waveHeightM, tug)
    : 0;
}

export interface LeastPull {
  pullKN: number;
  clause: string;
}

/** The least bollard pull with which a tug of this size meets every demand. */
export function leastPull(body: TowedBody, demands: PullDemands, tug: Omit<TugModel, 'bollardPullKN'>): LeastPull {
  const forSpeedKN = demands.needsLeastSpeed ? leastPullForSpeedKN(body, demands.freeSpeedKnots) : 0;
  return maxBy(
    [
      { pullKN: forSpeedKN ?? 0, clause: 'ISC 4.1.5' },
      { pullKN: leastPullForHeadwayKN(body, demands, tug), clause: 'BKI 3.D.2.3.4' },
      ...demands.criteria.map((criterion) => ({
        pullKN: leastPassingPullKN(criterion, body, tug),
        clause: criterion.clause,
      })),
    ],
    (need) => need.pullKN,
  );
}

/** With its least pull in whole kN. */
export function charterTug(body: TowedBody, demands: PullDemands, lengthM: number): TugModel {
  const tug = { lengthM, hull: typicalHull(lengthM) };
  return { ...tug, bollardPullKN: Math.ceil(leastPull(body, demands, tug).pullKN) };
}
