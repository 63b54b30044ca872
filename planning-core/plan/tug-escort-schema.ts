import type * as z from 'zod';
import { choice, group, list, quantity } from './field-types.ts';

const MOST_ESCORT_RUNS = 500;

/** One steady state of a trial or a simulation, to either side. */
export const escortRunSchema = group('Run', {
  speedKnots: quantity('Speed through the water', 'kn', 1, 20),
  towlineKN: quantity('Towline force', 'kN', 0, 10_000),
  towlineDeg: quantity('Towline angle from dead astern', '°', 0, 135),
  elevationDeg: quantity('Towline angle above the horizontal', '°', 0, 80).optional(),
  driftDeg: quantity('Drift angle', '°', 0, 180).optional(),
  heelDeg: quantity('Heel', '°', 0, 60).optional(),
  heelingMomentKNm: quantity('Heeling moment', 'kN·m', 0, 100_000).optional(),
}).refine(
  ({ heelDeg, heelingMomentKNm }) => (heelDeg ?? heelingMomentKNm) !== undefined,
  'needs a heel or a heeling moment',
);

export const escortRunsSchema = list('Escort records', escortRunSchema)
  .min(1, 'needs at least one run')
  .max(MOST_ESCORT_RUNS, `must be at most ${MOST_ESCORT_RUNS} steady runs, not a continuous log`);

export const hullForceSchema = group('Drift angle', {
  driftDeg: quantity('Drift angle', '°', 0, 90),
  lift: quantity('Lift coefficient', '', -0.5, 4),
  drag: quantity('Drag coefficient', '', 0, 4),
  centreM: quantity('Centre of pressure from the leading end', 'm', 0, 150),
});

export const hullForcesSchema = list('Hull coefficients', hullForceSchema)
  .min(3, 'needs at least three drift angles')
  .max(200, 'must be at most 200 drift angles')
  .refine(
    (rows) => rows.every(({ driftDeg }, index) => driftDeg > (rows[index - 1]?.driftDeg ?? -1)),
    'must be in rising order of drift angle',
  );

const LEADING_END = 'The end that goes first when escorting';

/** The records and the heeling moment belong to a loading condition, and are stored with it. */
export const tugEscortSchema = group('Escort', {
  maxSpeedKnots: quantity('Greatest escort speed', 'kn', 4, 16, 'Through the water').optional(),
  source: choice('Source of the records', {
    trial: 'Full-scale trial',
    model: 'Model test',
    simulation: 'Simulation',
  }).optional(),
  manoeuvringTimeS: quantity(
    'Manoeuvring time',
    's',
    1,
    600,
    'From full steering on one side to the other. The longest of all speeds',
  ).optional(),
  referenceAreaM2: quantity('Area that the coefficients refer to', 'm²', 1, 2000).optional(),
  thrustKN: quantity('Thrust at escort speed', 'kN', 10, 10_000, 'The least in any direction').optional(),
  towingPointM: quantity('Towing point from the leading end', 'm', 0, 150, LEADING_END).optional(),
  thrustersM: quantity('Thrusters from the leading end', 'm', 0, 150).optional(),
  hullForces: hullForcesSchema.optional(),
});

export type EscortRun = z.infer<typeof escortRunSchema>;
export type HullForce = z.infer<typeof hullForceSchema>;
