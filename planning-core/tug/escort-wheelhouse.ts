import { isMissing, need } from '../checks/missing.ts';
import type { EscortRun } from '../plan/tug-escort-schema.ts';
import { ESCORT_SOCIETY_KEYS, escortMargin, LEAST_ESCORT_ARM_M, type EscortHull } from '../rules/escort-criteria.ts';
import { rangeAbove } from '../stability/lever-curve.ts';
import { greatestForces, runsAt, speedsOf, type SpeedForces } from './escort-forces.ts';
import { armOfMoment, armsOfRun } from './escort-stability.ts';
import type { NamedCondition } from './loading-condition.ts';

/** A line of the table of LR Ch 3, 2.3.7. */
export interface WheelhouseLine {
  speedKnots: number;
  /** Undefined where no run at this speed is within the criteria. */
  permitted: (SpeedForces & { heelDeg: number }) | undefined;
  /** What sets the towline force: the strongest run, a run that heels the tug too far, or the gear's rated force. */
  setBy: 'Records' | 'Stability' | 'Rated force';
}

/** Permits only what was recorded and meets all three societies, and no force as high as one that did not. */
export function wheelhouseLines(
  { condition, path }: NamedCondition,
  hull: EscortHull | undefined,
  maxSpeedKnots: number | undefined,
  ratedForceKN = Infinity,
): WheelhouseLine[] {
  const loaded = need(condition, path, ['gzTable', 'displacementT', 'escortRuns', 'deckImmersionDeg']);
  if (!hull || isMissing(loaded) || maxSpeedKnots === undefined) return [];
  const armM = (run: EscortRun): number =>
    Math.max(LEAST_ESCORT_ARM_M, ...armsOfRun(loaded, run).map(({ value }) => value));
  const bears = (heelingArmM: number): boolean =>
    ESCORT_SOCIETY_KEYS.every((society) => escortMargin(society, hull, heelingArmM) > 0);
  // A stated moment has no speed, so one that is too high bars them all.
  const { escortMomentKNm, displacementT } = loaded;
  const bearsStated = escortMomentKNm === undefined || bears(armOfMoment(escortMomentKNm, displacementT).value);
  const isSafe = (run: EscortRun): boolean => bearsStated && bears(armM(run));
  return speedsOf(loaded.escortRuns)
    .filter((speedKnots) => speedKnots <= maxSpeedKnots)
    .map((speedKnots): WheelhouseLine => {
      const runs = runsAt(loaded.escortRuns, speedKnots);
      const leastUnsafeKN = Math.min(...runs.filter((run) => !isSafe(run)).map(({ towlineKN }) => towlineKN));
      const counted = runs.filter(({ towlineKN }) => towlineKN < leastUnsafeKN);
      const heelDeg = Math.max(...counted.map((run) => rangeAbove(hull.curve, armM(run))?.fromDeg ?? 0));
      const rated = counted.map((run) => ({ ...run, towlineKN: Math.min(run.towlineKN, ratedForceKN) }));
      const permitted = rated.length > 0 ? { ...greatestForces(rated, speedKnots), heelDeg } : undefined;
      if (counted.some(({ towlineKN }) => towlineKN > ratedForceKN))
        return { speedKnots, permitted, setBy: 'Rated force' };
      return { speedKnots, permitted, setBy: counted.length < runs.length ? 'Stability' : 'Records' };
    });
}
