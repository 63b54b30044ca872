import { readFileSync } from 'node:fs';
import { responseModel } from '../../planning-core/motions/response-model.ts';
import { barge } from '../support/plans.ts';

/** By the panel method of scripts/derive-box-responses.py. */
export const BOXES = JSON.parse(readFileSync('test/fixtures/box-responses.json', 'utf8'));

export const planOf = ({ lengthM, breadthM, draughtM, gmM, rollRadiusM }, changes = {}) =>
  barge({
    'tow.lengthM': lengthM,
    'tow.breadthM': breadthM,
    'tow.draughtM': draughtM,
    'tow.depthM': 2 * draughtM,
    'tow.blockCoefficient': 1,
    'tow.gmM': gmM,
    'motions.rollRadiusM': rollRadiusM,
    ...changes,
  });

export const modelOf = (box, changes = {}, knots = 0) => responseModel(planOf(box, changes), knots);

export const rowsOf = (table) =>
  table.map(([periodS, heaveM, angleDeg, shiftM, heavePhaseDeg, anglePhaseDeg, shiftPhaseDeg]) => ({
    periodS,
    heaveM,
    angleDeg,
    shiftM,
    heavePhaseDeg,
    anglePhaseDeg,
    shiftPhaseDeg,
  }));

export const tablesOf = ({ beam, head }) => ({
  'motions.beamResponses': rowsOf(beam),
  'motions.headResponses': rowsOf(head),
  'motions.originAboveWaterlineM': 0,
  'motions.originForwardM': 0,
});

/** Pierson–Moskowitz in Hs and Tz, as the ISSC writes it. */
export const density = (heightM, tzS, ω) =>
  (heightM ** 2 / (4 * Math.PI)) *
  ((2 * Math.PI) / tzS) ** 4 *
  ω ** -5 *
  Math.exp(-(((2 * Math.PI) / tzS / ω) ** 4) / Math.PI);

const RADIAN = Math.PI / 180;

/** The amplitude of a sum of motions, each a factor, an amplitude and a phase. */
const sumOfWaves = (...terms) =>
  Math.hypot(
    ...[Math.cos, Math.sin].map((part) =>
      terms.reduce((sum, [factor, amplitude, phaseDeg]) => sum + factor * amplitude * part(phaseDeg * RADIAN), 0),
    ),
  );

/** Rigid-body kinematics on a row of the panel method, whose positive roll lifts +y and positive pitch lowers +x. */
export function trueAmplitude(heading, quantity, leverM, [periodS, heave, angleDeg, shift, ...phases]) {
  const ω2 = ((2 * Math.PI) / periodS) ** 2;
  const rise = (heading === 'beam' ? 1 : -1) * angleDeg * RADIAN;
  if (quantity === 'angle') return angleDeg;
  if (quantity === 'vertical') return sumOfWaves([ω2, heave, phases[0]], [ω2 * leverM, rise, phases[1]]);
  return sumOfWaves([-ω2, shift, phases[2]], [9.81 + ω2 * leverM, rise, phases[1]]);
}

/** In a sea of Hs 1 m, by trapezia over the table's own rows, on whichever side of the origin is worse. */
export function trueDeviation(box, heading, quantity, leverM, tzS) {
  const varianceAt = (lever) => {
    const points = box[heading].map((row) => {
      const ω = (2 * Math.PI) / row[0];
      return [ω, trueAmplitude(heading, quantity, lever, row) ** 2 * density(1, tzS, ω)];
    });
    return points
      .slice(1)
      .reduce((sum, [ω, y], index) => sum + ((y + points[index][1]) * (points[index][0] - ω)) / 2, 0);
  };
  return Math.sqrt(Math.max(varianceAt(leverM), quantity === 'vertical' ? varianceAt(-leverM) : 0));
}
