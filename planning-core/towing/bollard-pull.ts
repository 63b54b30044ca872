import { isMissing, missing, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, restingOn, type Assumption, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { bkiPullFromPower } from '../rules/bki/bollard-pull.ts';
import { iscPullFromPower } from '../rules/isc/bollard-pull.ts';
import { lrPullFromPower } from '../rules/lr/bollard-pull.ts';
import { OWN_PULL_CURVE } from './tug-performance.ts';

export interface PullEstimate {
  clause: string;
  pull: Figure;
}

/** An uncertified tug may pull little or much, so each use takes the estimate that is safe for it. */
export interface BollardPull {
  forTowing: Figure;
  forGear: Figure;
  certified: boolean;
}

const LOWEST = estimate('The tug has no certified bollard pull. The lowest estimate from its power is taken.');
const HIGHEST = estimate(
  'The tug has no certified bollard pull. The gear is sized on the highest estimate from its power.',
);

export function pullEstimates({ powerKW, nameplateAgeYears = 0, propulsion }: Tug): PullEstimate[] {
  if (powerKW === undefined) return [];
  const inNozzles = propulsion === 'nozzles' || propulsion === 'azimuth-nozzles';
  return [
    { clause: 'ISC 4.1.4', pull: iscPullFromPower(powerKW, nameplateAgeYears) },
    // Unknown propulsion counts as nozzles, which asks most of the gear.
    { clause: 'BKI 2.B.1.3', pull: bkiPullFromPower(powerKW, propulsion !== 'open-propellers') },
    ...(inNozzles ? [{ clause: 'LR 1.3.1', pull: lrPullFromPower(powerKW, propulsion) }] : []),
  ];
}

const resting = (on: Assumption, pull: Figure): Figure => restingOn(pull, [on, ...pull.assumptions]);

function ratedPull(tug: Tug): BollardPull | Missing {
  if (tug.bollardPullKN !== undefined) {
    const pull = figure(given('Certified bollard pull', 'BP', tug.bollardPullKN, 'kN'));
    return { forTowing: pull, forGear: pull, certified: true };
  }
  const pulls = pullEstimates(tug).map(({ pull }) => pull);
  const [lowest, highest] = [maxBy(pulls, ({ value }) => -value), maxBy(pulls, ({ value }) => value)];
  if (!lowest || !highest) return missing('tug.bollardPullKN');
  return { forTowing: resting(LOWEST, lowest), forGear: resting(HIGHEST, highest), certified: false };
}

/** Where the tug's own curve starts below its rated pull, it tows on the curve's figure. */
export function bollardPullOf(tug: Tug): BollardPull | Missing {
  const rated = ratedPull(tug);
  const atRestKN = tug.pullCurve?.find(({ speedKnots }) => speedKnots === 0)?.forceKN ?? Infinity;
  if (isMissing(rated) || atRestKN >= rated.forTowing.value) return rated;
  return {
    ...rated,
    forTowing: figure(given('Pull at rest on the tug’s own curve', 'BP', atRestKN, 'kN'), OWN_PULL_CURVE),
  };
}
