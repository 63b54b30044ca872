import type { ResponseRow } from '../plan/motions-schema.ts';
import { cosDeg, RADIANS_PER_DEGREE } from '../units.ts';
import { waveNumber, type Response } from './closed-form.ts';

/** Programs differ in the senses of their axes, which turns a phase by 180°. */
export interface Senses {
  heave: number;
  shift: number;
}

/** The point on the centreline that responses are those of. */
export interface Origin {
  xM: number;
  aboveWaterlineM: number;
}

const frequencyOf = ({ periodS }: ResponseRow): number => (2 * Math.PI) / periodS;

const cosineBetween = (aDeg: number | undefined, bDeg: number | undefined, sense: number): number =>
  aDeg === undefined || bDeg === undefined ? 1 : sense * cosDeg(aDeg - bDeg);

export const overSlope = (row: ResponseRow): number =>
  (row.angleDeg * RADIANS_PER_DEGREE) / waveNumber(frequencyOf(row));

/** Past its resonance a hull passes through the wave slope too, but never over so wide a band. */
const FOLLOWING_BAND = 1.25;

/** In waves so long that the hull follows the water, its shift cancels its tilt. That shows a table's own sense. */
function shiftSenseOf(rows: readonly ResponseRow[]): number | undefined {
  const longestS = rows.at(-1)?.periodS ?? NaN;
  const from = rows.findLastIndex(({ periodS }) => periodS * FOLLOWING_BAND <= longestS);
  const follows = (row: ResponseRow, sense: number): boolean =>
    Math.abs(Math.log(overSlope(row))) < Math.log(FOLLOWING_BAND) &&
    (row.shiftM ?? 0) > 0.5 &&
    cosineBetween(row.shiftPhaseDeg, row.anglePhaseDeg, sense) < -0.9;
  return from < 0 ? undefined : [1, -1].find((sense) => rows.slice(from).every((row) => follows(row, sense)));
}

/** Each that the table leaves open. A wave may come from either side, so heave takes both. */
export function sensesOf(rows: readonly ResponseRow[]): Senses[] {
  const shift = shiftSenseOf(rows);
  const hasPhases = rows.some(({ anglePhaseDeg }) => anglePhaseDeg !== undefined);
  return (hasPhases ? [1, -1] : [1]).map((sense) => ({ heave: sense, shift: shift ?? sense }));
}

/** A motion of the waterline amidships as it may be at a table's origin, with the angle's share in phase. */
const atOrigin = (amplitudeM: number, angleRad: number, leverM: number): number => amplitudeM + angleRad * leverM;

/**
 * Straight lines between the rows. Outside them, the greater of `closed` and the end row, which is held in longer
 * waves and keeps its acceleration in shorter ones. Whatever has no phase is taken in phase.
 */
export function tableResponse(
  rows: readonly ResponseRow[],
  senses: Senses,
  closed: Response,
  ω: number,
  origin: Origin,
): Response {
  const aboveM = Math.max(0, origin.aboveWaterlineM);
  const index = rows.findIndex((row) => frequencyOf(row) <= ω);
  const [shorter, longer] = index < 0 ? [rows.at(-1), undefined] : [rows[index - 1], rows[index]];
  if (!shorter || !longer) {
    const end = shorter ?? longer;
    const fading = end ? Math.min(1, (frequencyOf(end) / ω) ** 2) : NaN;
    const angleRad = Math.max(closed.angleRad, fading * (end?.angleDeg ?? 0) * RADIANS_PER_DEGREE);
    return {
      encounterRadps: closed.encounterRadps,
      heaveM: Math.max(atOrigin(closed.heaveM, closed.angleRad, Math.abs(origin.xM)), fading * (end?.heaveM ?? 0)),
      angleRad,
      shiftM: Math.max(
        atOrigin(closed.shiftM, end?.shiftM === undefined ? angleRad : closed.angleRad, aboveM),
        fading * (end?.shiftM ?? 0),
      ),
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
    shiftM: between((row) => row.shiftM ?? atOrigin(closed.shiftM, row.angleDeg * RADIANS_PER_DEGREE, aboveM)),
    shiftCosine: between((row) =>
      row.shiftM === undefined ? 1 : cosineBetween(row.shiftPhaseDeg, row.anglePhaseDeg, senses.shift),
    ),
    heaveCosine: between((row) => cosineBetween(row.heavePhaseDeg, row.anglePhaseDeg, senses.heave)),
  };
}
