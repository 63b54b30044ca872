import { figure, step, unverified } from '../../checks/working.ts';
import { clamp } from '../../numeric.ts';
import type { Criterion } from '../../stability/criterion.ts';
import { areaMRad, peakOf, type LeverCurve } from '../../stability/lever-curve.ts';
import { GENERAL_CRITERIA } from './stability-criteria.ts';

const SECOND_HAND = unverified(
  'LR Ch 3, 2.3.2 points to the IMO Intact Stability Code 2008, whose figures are taken second-hand.',
);

/** Each id is the last part of a check's id. */
const GENERAL = GENERAL_CRITERIA.map((criterion) => ({
  ...criterion,
  id: criterion.id.slice(criterion.id.lastIndexOf('.') + 1),
  assumptions: [SECOND_HAND],
}));

/** A broad, shallow hull may peak early if it has more area before the peak. */
function supplyFormCriteria(curve: LeverCurve): Criterion[] {
  const peakDeg = peakOf(curve).heelDeg;
  const θ = clamp(peakDeg, 15, 30);
  const leastMRad = 0.055 + 0.001 * (30 - θ);
  const areaToPeak = {
    id: 'area-to-peak',
    title: 'Area to the greatest GZ or 30°',
    unit: 'm·rad',
    least: figure(
      step('Least area, the peak held to 15–30°', 'Amin = 0.055 + 0.001 × (30 − θ)', { θ }, leastMRad, 'm·rad'),
    ),
    measure: () => areaMRad(curve, 0, Math.min(30, peakDeg)),
    assumptions: [SECOND_HAND],
  };
  const kept = GENERAL.filter(({ id }) => id !== 'area-30' && id !== 'area-40');
  return [areaToPeak, ...kept.map((one) => (one.id === 'peak' ? { ...one, least: 15 } : one))].map((criterion) => ({
    ...criterion,
    clause: 'IS Code B 2.4.5',
  }));
}

export const tugCriteria = (curve: LeverCurve, isSupplyForm: boolean): Criterion[] =>
  isSupplyForm ? supplyFormCriteria(curve) : GENERAL;
