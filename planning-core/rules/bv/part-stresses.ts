import type { PartKind } from '../../plan/tug-equipment-schema.ts';
import type { Duty } from '../../tug/duty.ts';
import { greatestForce } from '../../tug/limits.ts';
import { noPermanentSet, referenceStress, type StressCase } from '../reference-stress.ts';

/** BV formula 8. */
const SHARES = { normal: 0.8, shear: 0.5, equivalent: 0.85 };

export function bvStressCase(kind: PartKind, yieldMPa: number, { bvLoad, brake, pull, hasWinch }: Duty): StressCase {
  const feelsBrake = kind === 'winch' || kind === 'shaft' || (kind === 'support' && hasWinch);
  const lineLoad = feelsBrake ? greatestForce('The greater of design load and brake', [bvLoad, brake]) : bvLoad;
  if (kind === 'winch' || kind === 'hook') return noPermanentSet(lineLoad, yieldMPa);
  return { load: kind === 'fender' ? pull : lineLoad, reference: referenceStress(yieldMPa), shares: SHARES };
}
