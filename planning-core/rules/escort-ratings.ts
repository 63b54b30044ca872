import { figure, step, type Figure } from '../checks/working.ts';
import { KN_PER_TONNE } from '../units.ts';
import { TUG_STABILITY_READINGS as READINGS } from './tug-stability-readings.ts';

/** BCS C.2. */
export const BCS_TEST_SPEEDS_KNOTS = [8, 10];

/** BCS F.1.1, in tonnes. */
export function bcsRating(Fs: number, t: number): Figure {
  const C = Math.min(1, (1.1 * 28) / t);
  return figure(
    step('Escort rating', 'p = Fs × C / g', { Fs, C, g: KN_PER_TONNE }, (Fs * C) / KN_PER_TONNE, 't'),
    step('Factor for the manoeuvring time', 'C = min(1, 1.1 × 28 / t)', { t }, C, ''),
    READINGS.ratingCap,
    READINGS.ratedSpeed,
  );
}

/** BV formula 1. */
export const bvManoeuvrability = (Ty: number, t: number): Figure =>
  figure(
    step('Manoeuvrability coefficient', 'M = min(1, 31 / t) × Ty', { t, Ty }, Math.min(1, 31 / t) * Ty, 'kN'),
    READINGS.ratedSpeed,
  );

/** LR Ch 2, 2.5.1. A model test earns no numeral. Forces are rounded down and the time up. */
export function lrNumeral(
  source: 'trial' | 'model' | 'simulation',
  forces: { steeringKN: number; brakingKN: number; speedKnots: number },
  manoeuvringTimeS: number | undefined,
): string | undefined {
  const tonnes = [forces.steeringKN, forces.brakingKN].map((forceKN) => Math.floor(forceKN / KN_PER_TONNE + 1e-9));
  const figures = [...tonnes, forces.speedKnots].join(', ');
  if (source === 'simulation') return `CFD EPN (${figures})`;
  return source === 'trial' && manoeuvringTimeS ? `EPN (${figures}, ${Math.ceil(manoeuvringTimeS)})` : undefined;
}
