import { ifKnown } from '../../checks/missing.ts';
import type { PartKind, StressedPart } from '../../plan/tug-equipment-schema.ts';
import type { Duty } from '../../tug/duty.ts';
import { enteredForce, greatestForce, timesForce } from '../../tug/limits.ts';
import { noPermanentSet, referenceStress, yieldStress, type StressCase } from '../reference-stress.ts';
import { lrFenderLoad } from './design-loads.ts';

const SHARES = { normal: 0.75, shear: 0.47, equivalent: 0.85 };

export const LR_PART_CLAUSES: Record<PartKind, string> = {
  winch: 'LR Ch 2, 2.2.4, 2.3.6',
  shaft: 'LR Ch 2, 2.2.4, 2.3.6',
  hook: 'LR Ch 2, 2.2.9',
  fitting: 'LR Ch 2, 2.2.7, 2.3.9',
  support: 'LR Ch 2, 2.2.12, 2.3.11',
  fender: 'LR Ch 2, 2.4.3',
};

export function lrStressCases(part: StressedPart, kind: PartKind, yieldMPa: number, duty: Duty): StressCase[] {
  const { lrLoad, brake, pull, winch, winchPath, hasWinch } = duty;
  const onYield = yieldStress(yieldMPa);
  if (kind === 'hook') return [{ load: lrLoad, reference: onYield, shares: { equivalent: 0.8 } }];
  if (kind === 'fender')
    return [{ load: ifKnown(pull, lrFenderLoad), reference: referenceStress(yieldMPa), shares: SHARES }];
  if (kind === 'winch' || kind === 'shaft') {
    const rated = enteredForce('Rated pull', 'RP', winch.ratedPullKN, `${winchPath}.ratedPullKN`);
    return [
      noPermanentSet(lrLoad, yieldMPa),
      { load: brake, reference: onYield, shares: { equivalent: 0.8 } },
      { load: rated, reference: onYield, shares: { equivalent: 0.4 } },
    ];
  }
  const markedPath = `tug.equipment.parts.${part.id}.workingLoadKN` as const;
  const marked = enteredForce('Safe working load', 'SWL', part.workingLoadKN, markedPath);
  const load = greatestForce('The greatest load', [
    lrLoad,
    ...(hasWinch ? [brake] : []),
    ...(part.workingLoadKN === 0 ? [] : [timesForce('Twice the safe working load', 2, marked)]),
  ]);
  const reference = kind === 'fitting' && part.unwelded ? onYield : referenceStress(yieldMPa);
  return [{ load, reference, shares: SHARES }];
}
