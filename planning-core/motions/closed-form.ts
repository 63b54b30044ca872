import { hypot } from '../numeric.ts';
import { GRAVITY_MPS2, MPS_PER_KNOT } from '../units.ts';

export type Heading = 'beam' | 'head';

/** The answer to a regular wave of 1 m amplitude, in the plane in which the wave runs. */
export interface Response {
  encounterRadps: number;
  heaveM: number;
  /** Roll or pitch. */
  angleRad: number;
  /** Sway or surge. */
  shiftM: number;
  /** The cosine of the phase between the angle's share of an acceleration and the shift's, or the heave's. */
  shiftCosine: number;
  heaveCosine: number;
}

export interface Box {
  lengthM: number;
  breadthM: number;
  draughtM: number;
}

export interface RollOscillator {
  periodS: number;
  /** Viscous only: that of the waves which the hull makes is added. */
  dampingRatio: number;
  /** Displaced volume times GM, over the length. */
  stiffnessM3: number;
}

export const waveNumber = (ω: number): number => ω ** 2 / GRAVITY_MPS2;

export const encounterRadps = (ω: number, speedKnots: number): number => ω + waveNumber(ω) * speedKnots * MPS_PER_KNOT;

/** A box's force and moment vanish at some wavelengths, as no real hull's do. Past the first lobe each follows its envelope. */
const forceShare = (s: number): number => (s < Math.PI / 2 ? Math.sin(s) / s : 1 / s);

const MOMENT_MEETS_ENVELOPE = 2.798;

function momentShare(s: number): number {
  if (s < 1e-3) return 1;
  return (3 * (s < MOMENT_MEETS_ENVELOPE ? Math.sin(s) - s * Math.cos(s) : hypot(1, s))) / (s * s * s);
}

/** The oscillator of Jensen, Mansour and Olsen (2004). Its radiated wave is held at its first peak, for at a zero a wide barge would have no damping. */
function verticalOscillator({ breadthM: B, draughtM: T }: Box, k: number, α: number): { gain: number; lagRad: number } {
  const A = 2 * Math.sin(Math.min(Math.PI / 2, (k * B * α ** 2) / 2)) * Math.exp(-k * T * α ** 2);
  const [stiffness, damping] = [1 - 2 * k * T * α ** 2, A ** 2 / (k * B * α ** 2)];
  const f = hypot(1 - k * T, damping / α);
  return { gain: f / hypot(stiffness, damping), lagRad: Math.atan2(damping, stiffness) };
}

const PHASE_DOUBT_RAD = Math.PI / 4;

/** A hull that follows the wave is shifted so as to cancel its tilt, and past resonance so as to add to it. The relief is never counted. */
const shiftCosineAt = (lagRad: number): number =>
  Math.max(0, Math.cos(Math.max(0, Math.PI - lagRad - PHASE_DOUBT_RAD)));

/** Against a panel method the published pitch is up to a third low, and the heave a little, except in the longest waves. */
const MARGINS = { pitch: 0.55, heave: 0.05 };

export function headResponse(box: Box, speedKnots: number, ω: number): Response {
  const [k, ωe] = [waveNumber(ω), encounterRadps(ω, speedKnots)];
  const { gain, lagRad } = verticalOscillator(box, k, ωe / ω);
  const [κ, s] = [Math.exp(-k * box.draughtM), (k * box.lengthM) / 2];
  return {
    encounterRadps: ωe,
    heaveM: gain * κ * forceShare(s) * (1 + MARGINS.heave * Math.min(1, s)),
    angleRad: gain * κ * k * momentShare(s) * (1 + MARGINS.pitch * Math.min(1, s)),
    shiftM: (Math.sqrt(κ) * forceShare(s)) / (ωe / ω) ** 2,
    // Past its first zero the surge force changes sign.
    shiftCosine: s < Math.PI ? shiftCosineAt(lagRad) : 1,
    heaveCosine: 1,
  };
}

/** Of the damping that Haskind's relation gives. It is set so that roll stays above that of a panel method. */
const RADIATION_SHARE = 0.7;

export function beamResponse(box: Box, roll: RollOscillator, ω: number): Response {
  const k = waveNumber(ω);
  const s = (k * box.breadthM) / 2;
  // The hull disturbs the shorter waves, which then heel it less than their slope would.
  const slopeShare = momentShare(s) / (1 + s / 2);
  // A hull makes waves as readily as it is rolled by them, and less so where it is short beside them.
  const lengthShare = (k * box.lengthM) / hypot(4, k * box.lengthM);
  const radiation = RADIATION_SHARE * lengthShare * k * k * k * slopeShare ** 2 * roll.stiffnessM3;
  const tuning = (ω * roll.periodS) / (2 * Math.PI);
  const [stiffness, damping] = [1 - tuning ** 2, 2 * roll.dampingRatio * tuning + radiation];
  return {
    encounterRadps: ω,
    heaveM: verticalOscillator(box, k, 1).gain * Math.min(1, 1 / s),
    angleRad: (k * slopeShare) / hypot(stiffness, damping),
    shiftM: forceShare(s),
    shiftCosine: shiftCosineAt(Math.atan2(damping, stiffness)),
    heaveCosine: 1,
  };
}
