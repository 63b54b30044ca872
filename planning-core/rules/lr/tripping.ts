import { figure, given, step, type Figure } from '../../checks/working.ts';
import { clamp } from '../../numeric.ts';
import type { HeelingArm } from '../../tug/heeling.ts';
import { cosDeg, GRAVITY_MPS2, RADIANS_PER_DEGREE, SEA_DENSITY_KG_M3, sinDeg } from '../../units.ts';
import { TUG_STABILITY_READINGS as READINGS } from '../tug-stability-readings.ts';

export interface Thrusters {
  arrangement: 'conventional' | 'asd' | 'tractor';
  over: 'stern' | 'bow';
  isSingle: boolean;
  toThrustersM: number;
  loadLineLengthM: number;
}

export const CONVENTIONAL_SHARE = figure(given('Share of thrust that heels, conventional tug', 'c', 0.5, ''));

export function lrThrustShare({ arrangement, over, isSingle, toThrustersM: d, loadLineLengthM: L }: Thrusters): Figure {
  if (arrangement === 'conventional') return CONVENTIONAL_SHARE;
  const cmin = (arrangement === 'asd') === (over === 'stern') ? 0.7 : 0.5;
  const k = isSingle ? 1 : 0.9;
  const c = Math.max(cmin, k / (1 + d / L));
  return figure(
    step('Share of thrust that heels', 'c = max(cmin, k / (1 + d / L))', { cmin, k, d, L }, c, ''),
    isSingle && READINGS.singleThruster,
  );
}

export interface ThrustCouple {
  share: Figure;
  aboveThrustersM: number;
  shiftM: number;
  displacementT: number;
}

/** BV formula 6 is the same arm without a shift. */
export const selfTrippingArm =
  ({ share, aboveThrustersM, shiftM, displacementT }: ThrustCouple, pullKN: number): HeelingArm =>
  (heelDeg) =>
    (pullKN * share.value * (aboveThrustersM * cosDeg(heelDeg) - shiftM * sinDeg(heelDeg))) /
    (GRAVITY_MPS2 * displacementT);

export function selfTrippingArmAt(couple: ThrustCouple, pull: Figure, θ: number): Figure {
  const { share, aboveThrustersM: h, shiftM: r, displacementT: Δ } = couple;
  const values = { BP: pull.value, c: share.value, h, r, θ, g: GRAVITY_MPS2, Δ };
  const formula = `bH = BP × c × ${r === 0 ? 'h × cos(θ)' : '(h × cos(θ) − r × sin(θ))'} / (g × Δ)`;
  return figure(step('Heeling arm', formula, values, selfTrippingArm(couple, pull.value)(θ), 'm'), pull, share);
}

/** A tug dragged broadside by her towline. */
export interface Broadside {
  perpendicularsM: number;
  breadthM: number;
  depthM: number;
  draughtM: number;
  displacementT: number;
  lateralAreaM2: number;
  aboveKeelM: number;
  fromAftM: number;
  shiftM: number;
}

const LATERAL_SPEED_MPS = 2.57;

function towTrippingTerms(tug: Broadside, θ: number): Record<'θd' | 'C1' | 'C2' | 'C3' | 'h' | 'bH', number> {
  const θd = Math.atan((2 * (tug.depthM - tug.draughtM)) / tug.breadthM) / RADIANS_PER_DEGREE;
  const C1 = clamp(2.8 * (tug.fromAftM / tug.perpendicularsM - 0.1), 0.1, 1);
  const C2 = Math.max(1, θ / (3 * θd) + 0.5);
  const C3 = clamp((0.26 * θ) / θd + 0.3, 0.5, 0.83);
  const h = tug.aboveKeelM - tug.draughtM;
  const dragKN = (C1 * C2 * (SEA_DENSITY_KG_M3 / 1000) * LATERAL_SPEED_MPS ** 2 * tug.lateralAreaM2) / 2;
  const leverM = h * cosDeg(θ) - tug.shiftM * sinDeg(θ) + C3 * tug.draughtM;
  return { θd, C1, C2, C3, h, bH: (dragKN * leverM) / (GRAVITY_MPS2 * tug.displacementT) };
}

export const towTrippingArm =
  (tug: Broadside): HeelingArm =>
  (heelDeg) =>
    towTrippingTerms(tug, heelDeg).bH;

export function towTrippingArmAt(tug: Broadside, θ: number): Figure {
  const { θd, C1, C2, C3, h, bH } = towTrippingTerms(tug, θ);
  const { draughtM: T, displacementT: Δ, lateralAreaM2: Ap, shiftM: r, fromAftM: Ls, perpendicularsM: Lpp } = tug;
  const values = { C1, C2, C3, γ: SEA_DENSITY_KG_M3 / 1000, V: LATERAL_SPEED_MPS, Ap, h, r, θ, T, g: GRAVITY_MPS2, Δ };
  const formula = 'bH = C1 × C2 × γ × V² × Ap × (h × cos(θ) − r × sin(θ) + C3 × T) / (2 × g × Δ)';
  return figure(
    step('Heeling arm', formula, values, bH, 'm'),
    step('Heel to the deck edge', 'θd = atan(2 × (D − T) / B)', { D: tug.depthM, T, B: tug.breadthM }, θd, '°'),
    step('Lateral traction', 'C1 = min(1, max(0.1, 2.8 × (Ls / Lpp − 0.1)))', { Ls, Lpp }, C1, ''),
    step('Correction for heel', 'C2 = max(1, θ / (3 × θd) + 0.5)', { θ, θd }, C2, ''),
    step('Depth of the drag', 'C3 = min(0.83, max(0.5, 0.26 × θ / θd + 0.3))', { θ, θd }, C3, ''),
    READINGS.towTrippingArm,
  );
}
