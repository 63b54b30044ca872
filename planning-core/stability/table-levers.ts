import { range } from 'd3-array';
import { pairsOf } from '../numeric.ts';
import type { LeverPoint } from '../plan/field-types.ts';
import { peakOf, type LeverCurve } from './lever-curve.ts';

const PARTS_OF_A_STEP = 6;

const slopeOf = (a: LeverPoint, b: LeverPoint): number => (b.leverM - a.leverM) / (b.heelDeg - a.heelDeg);

/** The square term of the parabola through a row and its neighbours: positive where the curve is hollow. */
function bendAt(table: LeverCurve, index: number): number {
  const [a, b, c] = [table[index - 1], table[index], table[index + 1]];
  return a && b && c ? (slopeOf(b, c) - slopeOf(a, b)) / (c.heelDeg - a.heelDeg) : 0;
}

/** A straight line between two rows lies above a hollow curve, and would add area. There it gives way to a parabola. */
export function hollowed(table: LeverCurve): LeverCurve {
  const steps = pairsOf(table).flatMap(([a, b], index) => {
    const bend = Math.max(bendAt(table, index), bendAt(table, index + 1));
    const between = (bend > 0 ? range(1, PARTS_OF_A_STEP) : []).map((part) => {
      const alongDeg = ((b.heelDeg - a.heelDeg) * part) / PARTS_OF_A_STEP;
      const leverM = a.leverM + alongDeg * (slopeOf(a, b) - bend * (b.heelDeg - a.heelDeg - alongDeg));
      return { heelDeg: a.heelDeg + alongDeg, leverM: Math.max(leverM, Math.min(a.leverM, b.leverM)) };
    });
    return [...between, b];
  });
  return [...table.slice(0, 1), ...steps];
}

/** The crest may lie before the highest row: at the vertex of the parabola through that row and its neighbours. */
export function earliestPeakDeg(table: LeverCurve): number {
  const peak = peakOf(table);
  const index = table.indexOf(peak);
  const [before, bend] = [table[index - 1], bendAt(table, index)];
  if (!before || bend === 0) return peak.heelDeg;
  return Math.min(peak.heelDeg, (before.heelDeg + peak.heelDeg - slopeOf(before, peak) / bend) / 2);
}
