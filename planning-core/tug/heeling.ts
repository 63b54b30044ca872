import { findZero } from '../numeric.ts';
import { oncePerObject } from '../remembered.ts';
import { areaMRad, lastHeelDeg, rangeAbove, type LeverCurve } from '../stability/lever-curve.ts';

export type HeelingArm = (heelDeg: number) => number;

/** A heeling arm laid over a GZ curve. */
export interface Heeling {
  arm: LeverCurve;
  /** GZ less the arm. */
  reserve: LeverCurve;
  /** Undefined where the curves never meet. */
  equilibriumDeg: number | undefined;
  /** The second meeting, or else the end of the table. */
  lastDeg: number;
}

/** The same curve with a point at least every degree, over which a cosine is straight to 0.004 %. */
const inSmallSteps = oncePerObject((curve: LeverCurve): LeverCurve =>
  curve.flatMap((to, index) => {
    const from = curve[index - 1];
    if (!from) return [to];
    const steps = Math.ceil(to.heelDeg - from.heelDeg);
    const between = Array.from({ length: steps - 1 }, (_, step) => ({
      heelDeg: from.heelDeg + ((to.heelDeg - from.heelDeg) * (step + 1)) / steps,
      leverM: from.leverM + ((to.leverM - from.leverM) * (step + 1)) / steps,
    }));
    return [...between, to];
  }),
);

export function heelingUnder(curve: LeverCurve, armAtM: HeelingArm): Heeling {
  const points = inSmallSteps(curve);
  const arm = points.map(({ heelDeg }) => ({ heelDeg, leverM: armAtM(heelDeg) }));
  const reserve = points.map(({ heelDeg, leverM }, index) => ({ heelDeg, leverM: leverM - (arm[index]?.leverM ?? 0) }));
  const range = rangeAbove(reserve, 0);
  return { arm, reserve, equilibriumDeg: range?.fromDeg, lastDeg: range?.toDeg ?? lastHeelDeg(curve) };
}

/** The energy balance of LR Ch 3, 2.3.3 and BV formula 5. */
export interface Tripping extends Heeling {
  /** θD. */
  endDeg: number;
  areaAMRad: number;
  areaBMRad: number;
  /** The table ends before both flooding and the second meeting, with the tug still gaining or holding reserve. */
  endsTooSoon: boolean;
}

export function trippingUnder(curve: LeverCurve, floodingDeg: number, armAtM: HeelingArm): Tripping {
  const heeling = heelingUnder(curve, armAtM);
  const { reserve, equilibriumDeg, lastDeg } = heeling;
  const endDeg = Math.min(floodingDeg, lastDeg);
  const restDeg = Math.min(equilibriumDeg ?? endDeg, endDeg);
  const [beforeLastM = 0, lastM = 0] = reserve.slice(-2).map(({ leverM }) => leverM);
  return {
    ...heeling,
    endDeg,
    areaAMRad: areaMRad(reserve, restDeg, endDeg),
    areaBMRad: -areaMRad(reserve, 0, restDeg),
    endsTooSoon: lastDeg < floodingDeg && lastDeg === lastHeelDeg(curve) && (lastM > 0 || lastM > beforeLastM),
  };
}

const HIGHEST_PULL_KN = 100_000;

/** The pull at which A falls to B. Undefined where the table ends too soon to tell. */
export function greatestPullKN(
  curve: LeverCurve,
  floodingDeg: number,
  armUnder: (pullKN: number) => HeelingArm,
): number | undefined {
  const under = (pullKN: number): Tripping => trippingUnder(curve, floodingDeg, armUnder(pullKN));
  const pullKN = findZero(
    (trialKN) => {
      const { areaAMRad, areaBMRad } = under(trialKN);
      return areaAMRad - areaBMRad;
    },
    0,
    HIGHEST_PULL_KN,
  );
  return under(pullKN).endsTooSoon ? undefined : pullKN;
}
