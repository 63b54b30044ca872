import type { ResponseRow } from '../plan/motions-schema.ts';
import { cosDeg, RADIANS_PER_DEGREE } from '../units.ts';
import type { Response } from './closed-form.ts';

/** Programs differ in the senses of their axes, so a phase is known only to within 180°. Both senses are tried. */
export type Sense = 1 | -1;

const frequencyOf = ({ periodS }: ResponseRow): number => (2 * Math.PI) / periodS;

const cosineBetween = (aDeg: number | undefined, bDeg: number | undefined, sense: Sense): number =>
  aDeg === undefined || bDeg === undefined ? 1 : sense * cosDeg(aDeg - bDeg);

/**
 * Straight lines between the rows. Outside them, the greater of `closed` and the end row, which is held in longer
 * waves and keeps its acceleration in shorter ones. Whatever has no phase is taken in phase.
 */
export function tableResponse(rows: readonly ResponseRow[], sense: Sense, closed: Response, ω: number): Response {
  const index = rows.findIndex((row) => frequencyOf(row) <= ω);
  const [shorter, longer] = index < 0 ? [rows.at(-1), undefined] : [rows[index - 1], rows[index]];
  if (!shorter || !longer) {
    const end = shorter ?? longer;
    const fading = end ? Math.min(1, (frequencyOf(end) / ω) ** 2) : NaN;
    return {
      encounterRadps: closed.encounterRadps,
      heaveM: Math.max(closed.heaveM, fading * (end?.heaveM ?? 0)),
      angleRad: Math.max(closed.angleRad, fading * (end?.angleDeg ?? 0) * RADIANS_PER_DEGREE),
      shiftM: Math.max(closed.shiftM, fading * (end?.shiftM ?? 0)),
      shiftCosine: 1,
      heaveCosine: 1,
    };
  }
  const share = (ω - frequencyOf(longer)) / (frequencyOf(shorter) - frequencyOf(longer));
  const between = (valueOf: (row: ResponseRow) => number): number =>
    valueOf(longer) + share * (valueOf(shorter) - valueOf(longer));
  return {
    encounterRadps: closed.encounterRadps,
    heaveM: between(({ heaveM }) => heaveM),
    angleRad: between(({ angleDeg }) => angleDeg) * RADIANS_PER_DEGREE,
    shiftM: between(({ shiftM }) => shiftM ?? closed.shiftM),
    shiftCosine: between((row) =>
      row.shiftM === undefined ? 1 : cosineBetween(row.shiftPhaseDeg, row.anglePhaseDeg, sense),
    ),
    heaveCosine: between((row) => cosineBetween(row.heavePhaseDeg, row.anglePhaseDeg, sense)),
  };
}
