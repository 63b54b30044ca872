import { maxBy } from '../numeric.ts';
import type { EscortRun } from '../plan/tug-escort-schema.ts';
import { cosDeg, sinDeg } from '../units.ts';

export const ratedSpeedKnots = ({ speedKnots }: EscortRun): number => Math.round(speedKnots);

/** The towline's pull across and along the escorted ship: LR Ch 1, 1.3.2. */
export function forcesOf({ towlineKN, towlineDeg, elevationDeg = 0 }: EscortRun): {
  steeringKN: number;
  brakingKN: number;
} {
  const levelKN = towlineKN * cosDeg(elevationDeg);
  return { steeringKN: levelKN * sinDeg(towlineDeg), brakingKN: levelKN * cosDeg(towlineDeg) };
}

/** The greatest of each force at one speed. They seldom come from the same run. */
export interface SpeedForces {
  speedKnots: number;
  steeringKN: number;
  brakingKN: number;
  towlineKN: number;
}

export const speedsOf = (runs: readonly EscortRun[]): number[] =>
  [...new Set(runs.map(ratedSpeedKnots))].toSorted((a, b) => a - b);

export const runsAt = (runs: readonly EscortRun[], speedKnots: number): EscortRun[] =>
  runs.filter((run) => ratedSpeedKnots(run) === speedKnots);

export function greatestForces(runs: readonly EscortRun[], speedKnots: number): SpeedForces {
  const rated = runs.map((run) => {
    const towlineKN = run.towlineKN * Math.min(1, speedKnots / run.speedKnots) ** 2;
    return { towlineKN, ...forcesOf({ ...run, towlineKN }) };
  });
  const greatest = (key: keyof (typeof rated)[number]): number => maxBy(rated, (forces) => forces[key])?.[key] ?? 0;
  return {
    speedKnots,
    steeringKN: greatest('steeringKN'),
    brakingKN: Math.max(0, greatest('brakingKN')),
    towlineKN: greatest('towlineKN'),
  };
}
