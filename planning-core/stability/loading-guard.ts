import { condition, type Finding } from '../checks/finding.ts';
import { known } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { formatBrief } from '../text/format.ts';
import { displacementOf, estimatedDisplacement } from './loading.ts';

/** A typed displacement, over that of the dimensions. It allows for a rounded block coefficient and for fresh water. */
const [LEAST_SHARE, MOST_SHARE] = [0.7, 1.25];

type Fault = [FieldPath, string] | false;

/** A blank is NaN here, and so contradicts nothing. */
function faultsOf(plan: Plan): Fault[] {
  const { tow, cargo, stability, outfit } = plan;
  const { lengthM = NaN, depthM = NaN, draughtM = NaN, displacementT = NaN } = tow;
  const freeboardM = depthM - draughtM;
  const estimatedT = known(estimatedDisplacement(tow))?.value ?? NaN;
  const share = displacementT / estimatedT;
  const sideM2 = sumOf(tow.windage, ({ sideAreaM2 = NaN }) => sideAreaM2) || NaN;
  const hasLevers = stability.source !== undefined;
  const hasSolidSide = tow.kind === 'ship' || tow.kind === 'barge';
  return [
    freeboardM > 0 &&
      Math.abs(outfit.trimM ?? 0) / 2 >= freeboardM && ['outfit.trimM', 'This trim puts the deck under at one end.'],
    (hasLevers || outfit.anchor === 'temporary') &&
      (share < LEAST_SHARE || share > MOST_SHARE) && [
        'tow.displacementT',
        `The dimensions and block coefficient give ${formatBrief(estimatedT)} t, far from the displacement.`,
      ],
    hasLevers &&
      sumOf(cargo, ({ massT = 0 }) => massT) >= (known(displacementOf(plan))?.value ?? NaN) && [
        'tow.draughtM',
        'The cargo alone weighs as much as the tow displaces. Give the draught as loaded.',
      ],
    hasLevers &&
      hasSolidSide &&
      sideM2 < (lengthM * freeboardM) / 2 && [
        'tow.windage',
        'The area from abeam is under half of length × freeboard.',
      ],
  ];
}

/** Slips that would flatter the levers, the wind's heel or the anchor. Empty where there is none. */
export function loadingFindings(plan: Plan): Finding[] {
  const faults = faultsOf(plan).filter((fault) => fault !== false);
  const [field] = faults[0] ?? [];
  if (!field) return [];
  const subject = { id: 'plan.stability.loading', title: 'Loading agrees with the hull', clause: 'Towplan', field };
  return [condition(subject, false, faults.map(([, message]) => message).join(' '))];
}
