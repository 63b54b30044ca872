import { figure, given, step, withAssumption, type Figure } from '../checks/working.ts';
import type { Worked } from '../tug/limits.ts';
import { EQUIPMENT_READINGS } from './equipment-readings.ts';

export type StressKind = 'normal' | 'shear' | 'equivalent';

/** One load that a part must bear, and the share of a reference stress that each stress may reach under it. */
export interface StressCase {
  load: Worked;
  reference: Figure;
  shares: Partial<Record<StressKind, number>>;
}

/** LR Table 2.2.2 and BV Table 4: a yield stress and its material factor, strongest first. */
const MATERIAL_FACTORS = [
  [390, 0.68],
  [355, 0.72],
  [315, 0.78],
  [235, 1],
] as const;

export const yieldStress = (yieldMPa: number): Figure => figure(given('Yield stress', 'σy', yieldMPa, 'MPa'));

export const noPermanentSet = (load: Worked, yieldMPa: number): StressCase => ({
  load,
  reference: withAssumption(yieldStress(yieldMPa), EQUIPMENT_READINGS.permanentSet),
  shares: { equivalent: 1 },
});

export function referenceStress(yieldMPa: number): Figure {
  const [rowMPa, k] = MATERIAL_FACTORS.find(([leastMPa]) => yieldMPa >= leastMPa) ?? [];
  const line = k
    ? step('Reference stress', 'σref = 235 / k', { k }, 235 / k, 'MPa')
    : given('Reference stress', 'σref', yieldMPa, 'MPa');
  return figure(line, yieldStress(yieldMPa), rowMPa !== yieldMPa && EQUIPMENT_READINGS.materialFactor);
}
