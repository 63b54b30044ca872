import { allKnown, isMissing, known, missing, need, type Missing } from '../checks/missing.ts';
import { estimate, figure, given, method, override, step, withAssumption, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { displacementOf, rightingOf } from '../stability/loading.ts';
import { GRAVITY_MPS2 } from '../units.ts';
import { waveNumber, type Box, type RollOscillator } from './closed-form.ts';

export interface Roll {
  period: Figure;
  /** Those that are tried, the best guess first. */
  oscillators: RollOscillator[];
  damping: Figure;
}

const HULL_RADIUS_SHARE = 0.35;
const PERIOD_SHARES = [1, 0.85, 1.2];
const DAMPING_PERCENT = 4;

const RADIUS_ESTIMATE = estimate(
  `The hull’s roll radius of gyration is taken as ${HULL_RADIUS_SHARE} of its breadth, with each cargo item added as a point mass about half the depth.`,
);
const PERIOD_ESTIMATE = estimate(
  'The natural roll period counts the water moved as that of a flat plate of the tow’s breadth. Periods of 0.85 and 1.2 times it are tried too, and the worst governs.',
);
const DAMPING_ESTIMATE = estimate(
  `Viscous roll damping is taken as ${DAMPING_PERCENT} % of critical, as from bilge keels or hard chines in a heavy roll. A round bilge with no keels has less.`,
);
const OWN_PERIOD = override('The natural roll period is the user’s own figure.');
const OWN_RADIUS = override('The roll radius of gyration is the user’s own figure.');
const OWN_DAMPING = override('The roll damping is the user’s own figure.');

/** A stiffer tow rolls in shorter and steeper waves, so of a typed GM and a calculated one the greater counts. */
function metacentricHeight(plan: Plan): Figure | Missing {
  const { gmM } = plan.tow;
  const typed = gmM === undefined ? undefined : figure(given('Metacentric height', 'GM', gmM, 'm'));
  const worked = plan.stability.source === 'box' ? known(known(rightingOf(plan))?.gm) : undefined;
  const heights = [typed, worked].flatMap((gm) => (gm && gm.value > 0 ? [gm] : []));
  return maxBy(heights, ({ value }) => value) ?? missing('tow.gmM');
}

function radiusInAir(plan: Plan, B: number, typedM: number | undefined): Figure | Missing {
  const label = 'Roll radius of gyration in air';
  if (typedM !== undefined) return figure(given(label, 'kx', typedM, 'm'), OWN_RADIUS);
  const cargo = allKnown(plan.cargo.map((item) => need(item, `cargo.${item.id}`, ['massT', 'cogAboveDeckM', 'yM'])));
  const displacement = displacementOf(plan);
  if (isMissing(cargo)) return cargo;
  if (isMissing(displacement)) return displacement;
  if (cargo.length > 0 && plan.tow.depthM === undefined) return missing('tow.depthM');
  const halfDepthM = (plan.tow.depthM ?? 0) / 2;
  const Ic = sumOf(cargo, ({ massT, cogAboveDeckM, yM }) => massT * (yM ** 2 + (halfDepthM + cogAboveDeckM) ** 2));
  const Δ = displacement.value;
  const Mh = Math.max(0, Δ - sumOf(cargo, ({ massT }) => massT));
  const radiusM = Math.sqrt((Mh * (HULL_RADIUS_SHARE * B) ** 2 + Ic) / Δ);
  const equation = `kx = √((Mh × (${HULL_RADIUS_SHARE} × B)² + Ic) / Δ)`;
  return figure(step(label, equation, { Mh, B, Ic, Δ }, radiusM, 'm'), displacement, RADIUS_ESTIMATE);
}

/** The inertia of the water under a rolling plate, over the box's mass. */
const addedRadiusSquaredM2 = ({ breadthM, draughtM }: Box): number => (Math.PI * breadthM ** 3) / (256 * draughtM);

function naturalPeriod(plan: Plan, box: Box, { rollPeriodS, rollRadiusM }: Plan['motions']): Figure | Missing {
  const label = 'Natural roll period';
  if (rollPeriodS !== undefined) return figure(given(label, 'Tφ', rollPeriodS, 's'), OWN_PERIOD);
  const [gm, radius] = [metacentricHeight(plan), radiusInAir(plan, box.breadthM, rollRadiusM)];
  if (isMissing(gm)) return gm;
  if (isMissing(radius)) return radius;
  const values = { kx: radius.value, B: box.breadthM, T: box.draughtM, g: GRAVITY_MPS2, GM: gm.value };
  const periodS = 2 * Math.PI * Math.sqrt((values.kx ** 2 + addedRadiusSquaredM2(box)) / (values.g * values.GM));
  const equation = 'Tφ = 2 × π × √((kx² + π × B³ / (256 × T)) / (g × GM))';
  return figure(step(label, equation, values, periodS, 's'), gm, radius, PERIOD_ESTIMATE);
}

const MOST_PERIOD_RATIO = 1.4;

/** Too far apart to be the roll periods of one hull in one loading. */
export const areFarApart = (oneS: number, otherS: number): boolean =>
  Math.max(oneS / otherS, otherS / oneS) > MOST_PERIOD_RATIO;

const FAR_FROM_ESTIMATE = method(
  `The typed roll period or radius is over ${MOST_PERIOD_RATIO} times off the period that GM and the loading give. That period is tried too, and the worse governs.`,
);

export function rollOf(plan: Plan, box: Box & { blockCoefficient: number }): Roll | Missing {
  const period = naturalPeriod(plan, box, plan.motions);
  if (isMissing(period)) return period;
  const { rollPeriodS, rollRadiusM = Infinity, rollDampingPercent } = plan.motions;
  const percent = rollDampingPercent ?? DAMPING_PERCENT;
  // The least radius that is likely gives the least stiffness for a period, and so the least damping by waves.
  const radiusSquaredM2 = Math.min(rollRadiusM, HULL_RADIUS_SHARE * box.breadthM) ** 2 + addedRadiusSquaredM2(box);
  const sectionM2 = box.blockCoefficient * box.breadthM * box.draughtM;
  const estimatedS = (rollPeriodS ?? plan.motions.rollRadiusM) && known(naturalPeriod(plan, box, {}))?.value;
  const doubtsS = estimatedS && areFarApart(period.value, estimatedS) ? [estimatedS] : [];
  const periodsS = (rollPeriodS === undefined ? PERIOD_SHARES : [1]).map((share) => share * period.value);
  return {
    period: doubtsS.length > 0 ? withAssumption(period, FAR_FROM_ESTIMATE) : period,
    oscillators: [...periodsS, ...doubtsS].map((periodS) => ({
      periodS,
      dampingRatio: percent / 100,
      stiffnessM3: sectionM2 * radiusSquaredM2 * waveNumber((2 * Math.PI) / periodS),
    })),
    damping: figure(
      given('Viscous roll damping, of critical', 'ζ', percent, '%'),
      rollDampingPercent === undefined ? DAMPING_ESTIMATE : OWN_DAMPING,
    ),
  };
}
