import { findZero } from '../numeric.ts';
import { areaMRad, peakOf, rangeAbove, type LeverCurve } from '../stability/lever-curve.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';

export const LEAST_RATIO_AB = 1.25;
export const LEAST_RATIO_CD = 1.4;
export const AREA_AB_END_DEG = 20;
const AREA_CD_END_DEG = 40;
const LR_GREATEST_HEEL_DEG = 15;

/** The three share both ratios. They differ in where C and D end, and in what limits the steady heel. */
export const ESCORT_SOCIETIES = {
  lr: { label: 'LR', clause: 'LR Ch 3, 2.3.4', endsAtSecondMeeting: true },
  bv: { label: 'BV proposal', clause: 'BV proposal, formula 7', endsAtSecondMeeting: false },
  bcs: { label: 'BCS', clause: 'BCS G.2', endsAtSecondMeeting: false },
} as const;

export type EscortSociety = keyof typeof ESCORT_SOCIETIES;
export const ESCORT_SOCIETY_KEYS = Object.keys(ESCORT_SOCIETIES) as EscortSociety[];

export interface EscortHull {
  curve: LeverCurve;
  floodingDeg: number;
  deckImmersionDeg: number | undefined;
}

/** Areas in m·rad. */
export interface EscortAreas {
  /** Undefined where GZ never meets the arm. */
  equilibriumDeg: number | undefined;
  /** θD. */
  endDeg: number;
  A: number;
  B: number;
  C: number;
  D: number;
  /** 0 where the tug does not come to rest before 20° and flooding. */
  ratioAB: number;
  ratioCD: number;
}

export function escortAreas(society: EscortSociety, { curve, floodingDeg }: EscortHull, armM: number): EscortAreas {
  const range = rangeAbove(curve, armM);
  const secondDeg = ESCORT_SOCIETIES[society].endsAtSecondMeeting ? range?.toDeg : undefined;
  const endDeg = Math.min(AREA_CD_END_DEG, floodingDeg, secondDeg ?? Infinity);
  const fromDeg = Math.min(range?.fromDeg ?? Infinity, AREA_AB_END_DEG);
  const A = areaMRad(curve, fromDeg, Math.min(AREA_AB_END_DEG, floodingDeg));
  const B = armM * (AREA_AB_END_DEG - fromDeg) * RADIANS_PER_DEGREE;
  const [C, D] = [areaMRad(curve, 0, endDeg), armM * endDeg * RADIANS_PER_DEGREE];
  return { equilibriumDeg: range?.fromDeg, endDeg, A, B, C, D, ratioAB: B > 0 ? A / B : 0, ratioCD: C / D };
}

/** BCS sets no limit of its own. BV's is unknown without the heel that immerses the deck. */
export const heelLimitDeg = (society: EscortSociety, { deckImmersionDeg }: EscortHull): number | undefined =>
  ({ lr: LR_GREATEST_HEEL_DEG, bv: deckImmersionDeg, bcs: Infinity })[society];

/** Positive while every criterion of the society is met with something in hand, and negative once one is not. */
export function escortMargin(society: EscortSociety, hull: EscortHull, armM: number): number {
  const { equilibriumDeg = Infinity, ratioAB, ratioCD } = escortAreas(society, hull, armM);
  const limitDeg = Math.min(heelLimitDeg(society, hull) ?? 0, AREA_AB_END_DEG);
  return Math.min(ratioAB / LEAST_RATIO_AB, ratioCD / LEAST_RATIO_CD, limitDeg / equilibriumDeg) - 1;
}

export const LEAST_ESCORT_ARM_M = 1e-6;

/** The highest constant arm that a society allows. */
export function greatestEscortArmM(society: EscortSociety, hull: EscortHull): number | undefined {
  if (heelLimitDeg(society, hull) === undefined) return undefined;
  return findZero((armM) => escortMargin(society, hull, armM), LEAST_ESCORT_ARM_M, peakOf(hull.curve).leverM);
}
