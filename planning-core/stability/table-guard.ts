import { condition, type Finding } from '../checks/finding.ts';
import { method } from '../checks/working.ts';
import { pairsOf } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { formatBrief } from '../text/format.ts';
import { cosDeg, sinDeg } from '../units.ts';
import type { Criterion } from './criterion.ts';
import { peakOf } from './lever-curve.ts';

/** Up to this heel a hull is close to wall-sided. */
const SMALL_HEEL_DEG = 15;
/** Allows for flare, and for rounded figures. */
const [SLOPE_MARGIN, ROUNDING_M] = [1.5, 0.02];

const WIDEST_STEP_DEG = 15;

const GUARD = method(
  `A GZ table is refused where a lever is over half the tow’s breadth or depth, whichever is greater, or, where GM is a criterion, where a lever up to ${SMALL_HEEL_DEG}° is over ${SLOPE_MARGIN} times that of a wall-sided hull with that GM. Up to the greatest lever its rows must be at most ${WIDEST_STEP_DEG}° apart.`,
);

/** A table of KN, in centimetres or of a lighter loading meets every criterion with ease. */
export function tableFindings({ tow, stability: { gzTable } }: Plan, criteria: readonly Criterion[]): Finding[] {
  const { breadthM, depthM = 0, draughtM, blockCoefficient = 1, gmM } = tow;
  if (!gzTable || breadthM === undefined || draughtM === undefined) return [];
  const peak = peakOf(gzTable);
  const mostBmM = breadthM ** 2 / (12 * draughtM * blockCoefficient);
  const steep =
    gmM !== undefined &&
    criteria.some(({ id }) => id.endsWith('.gm')) &&
    gzTable.find(({ heelDeg, leverM }) => {
      const wallSidedM = sinDeg(heelDeg) * (gmM + (mostBmM / 2) * (sinDeg(heelDeg) / cosDeg(heelDeg)) ** 2);
      return heelDeg <= SMALL_HEEL_DEG && leverM > SLOPE_MARGIN * wallSidedM + ROUNDING_M;
    });
  const [point, bound] =
    peak.leverM > Math.max(breadthM, depthM) / 2 ? [peak, 'a hull of this size'] : [steep, 'this GM'];
  const gap = pairsOf(gzTable).find(([a, b]) => a.heelDeg < peak.heelDeg && b.heelDeg - a.heelDeg > WIDEST_STEP_DEG);
  const coarse =
    gap &&
    `Give the levers between ${formatBrief(gap[0].heelDeg)}° and ${formatBrief(gap[1].heelDeg)}°: the curve cannot be told from so few.`;
  const message = point
    ? `${formatBrief(point.leverM)} m at ${formatBrief(point.heelDeg)}° is more than ${bound} can give. Check that the table is GZ, in metres, for this loading.`
    : (coarse ?? '');
  const subject = { title: 'GZ table agrees with the tow', clause: 'Towplan', field: 'stability.gzTable' } as const;
  return [condition({ ...subject, id: 'plan.stability.table' }, !message, message, [GUARD])];
}
