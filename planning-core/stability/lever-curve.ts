import { interpolate, maxBy, pairsOf, sumOf } from '../numeric.ts';
import type { LeverPoint } from '../plan/field-types.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';

/** From upright, in rising order of heel, and straight between its points. Nothing is known beyond the last. */
export type LeverCurve = readonly LeverPoint[];

function leverAtM(curve: LeverCurve, heelDeg: number): number {
  const reached = curve.findIndex((point) => point.heelDeg >= heelDeg);
  const around = curve.slice(Math.max(0, reached - 1), reached + 2);
  return (
    interpolate(
      around.map((point) => [point.heelDeg, point.leverM] as const),
      heelDeg,
    ) ?? 0
  );
}

export const lastHeelDeg = (curve: LeverCurve): number => curve.at(-1)?.heelDeg ?? 0;

export function curveBetween(curve: LeverCurve, fromDeg: number, toDeg: number): LeverCurve {
  const endDeg = Math.min(toDeg, lastHeelDeg(curve));
  if (endDeg < fromDeg) return [];
  const at = (heelDeg: number): LeverPoint => ({ heelDeg, leverM: leverAtM(curve, heelDeg) });
  return [at(fromDeg), ...curve.filter(({ heelDeg }) => heelDeg > fromDeg && heelDeg < endDeg), at(endDeg)];
}

export const areaMRad = (curve: LeverCurve, fromDeg: number, toDeg: number): number =>
  RADIANS_PER_DEGREE *
  sumOf(
    pairsOf(curveBetween(curve, fromDeg, toDeg)),
    ([a, b]) => ((a.leverM + b.leverM) / 2) * (b.heelDeg - a.heelDeg),
  );

export const peakOf = (curve: LeverCurve): LeverPoint =>
  maxBy(curve, ({ leverM }) => leverM) ?? { heelDeg: 0, leverM: 0 };

/** The heels between which the curve first stands above a steady lever. Undefined where it never does. */
export function rangeAbove(curve: LeverCurve, leverM: number): { fromDeg: number; toDeg: number } | undefined {
  const crossingDeg = (index: number): number | undefined => {
    const [a, b] = [curve[index - 1], curve[index]];
    return a && b && a.heelDeg + ((b.heelDeg - a.heelDeg) * (leverM - a.leverM)) / (b.leverM - a.leverM);
  };
  const rises = curve.findIndex((point) => point.leverM > leverM);
  if (rises < 0) return undefined;
  const falls = curve.findIndex((point, index) => index > rises && point.leverM <= leverM);
  return { fromDeg: crossingDeg(rises) ?? 0, toDeg: crossingDeg(falls) ?? lastHeelDeg(curve) };
}
