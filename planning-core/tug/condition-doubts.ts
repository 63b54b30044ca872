/** Towplan's own guards. A table of KN or in centimetres, or a displacement in kN, meets every criterion with ease. */
import type { Tug } from '../plan/tug-schema.ts';
import type { LoadingCondition } from '../plan/tug-stability-schema.ts';
import { peakOf } from '../stability/lever-curve.ts';
import { formatBrief } from '../text/format.ts';
import { cosDeg, RADIANS_PER_DEGREE, SEA_DENSITY_KG_M3, sinDeg } from '../units.ts';

export interface ConditionDoubt {
  key: 'gzTable' | 'displacementT' | 'deckImmersionDeg';
  why: string;
}

/** Up to this heel a hull is close to wall-sided. */
const SMALL_HEEL_DEG = 15;
/** Allow for flare, sheer and rounded figures. */
const [LEEWAY, ROUNDING_M] = [1.5, 0.02];
const WIDEST_TUG_M = 40;

function tableDoubt(
  { breadthM = WIDEST_TUG_M }: Tug,
  { gzTable, gmM = Infinity }: LoadingCondition,
): string | undefined {
  if (!gzTable) return undefined;
  // No tug's metacentric radius is as much as her breadth.
  const wallSidedM = (θ: number): number => sinDeg(θ) * (gmM + (breadthM / 2) * (sinDeg(θ) / cosDeg(θ)) ** 2);
  const peak = peakOf(gzTable);
  const steep = gzTable.find(
    ({ heelDeg, leverM }) => heelDeg <= SMALL_HEEL_DEG && leverM > LEEWAY * wallSidedM(heelDeg) + ROUNDING_M,
  );
  const [point, bound] = peak.leverM > breadthM / 4 ? [peak, 'a tug of this breadth'] : [steep, 'this GM'];
  return (
    point &&
    `A GZ of ${formatBrief(point.leverM)} m at ${formatBrief(point.heelDeg)}° is more than ${bound} can give. Check that the table is GZ, in metres, for this loading.`
  );
}

function displacementDoubt(tug: Tug, { displacementT = 0, draughtM }: LoadingCondition): string | false {
  const { lengthM = Infinity, breadthM = Infinity } = tug;
  const boxT = (lengthM * breadthM * (draughtM ?? tug.depthM ?? tug.draughtM ?? Infinity) * SEA_DENSITY_KG_M3) / 1000;
  return displacementT > boxT && `A tug of these dimensions cannot displace ${formatBrief(displacementT)} t.`;
}

function deckDoubt({ breadthM, depthM }: Tug, { deckImmersionDeg = 0, draughtM }: LoadingCondition): string | false {
  if (breadthM === undefined || depthM === undefined || draughtM === undefined || draughtM >= depthM) return false;
  const amidshipsDeg = Math.atan((2 * (depthM - draughtM)) / breadthM) / RADIANS_PER_DEGREE;
  return (
    deckImmersionDeg > LEEWAY * amidshipsDeg &&
    `With this freeboard the deck goes under at about ${formatBrief(Math.round(amidshipsDeg))}°, not ${formatBrief(deckImmersionDeg)}°.`
  );
}

const GUARDS = { gzTable: tableDoubt, displacementT: displacementDoubt, deckImmersionDeg: deckDoubt };

/** The inputs of a loading condition that this hull cannot have. */
export const conditionDoubts = (tug: Tug, condition: LoadingCondition): ConditionDoubt[] =>
  (Object.keys(GUARDS) as ConditionDoubt['key'][]).flatMap((key) => {
    const why = GUARDS[key](tug, condition);
    return why ? [{ key, why }] : [];
  });
