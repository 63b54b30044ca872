import { GRAVITY_MPS2, RADIANS_PER_DEGREE } from '../units.ts';
import type { Response } from './closed-form.ts';
import { waveVariances, type Spectrum } from './spectrum.ts';

export type Quantity = 'angle' | 'alongDeck' | 'vertical';

/** a + b r + c r², where r is a point's lever: its height along the deck, its distance off for the vertical. */
export type Quadratic = readonly [number, number, number];

export const atLever = (terms: Quadratic, leverM: number): number =>
  Math.max(0, terms[0] + leverM * (terms[1] + leverM * terms[2]));

/** The square of a quantity's amplitude in a regular wave of 1 m. */
export function squaredAmplitude(quantity: Quantity, response: Response): Quadratic {
  const { encounterRadps: ω, heaveM, angleRad, shiftM, shiftCosine, heaveCosine } = response;
  if (quantity === 'angle') return [(angleRad / RADIANS_PER_DEGREE) ** 2, 0, 0];
  const turning = ω ** 2 * angleRad;
  if (quantity === 'vertical') {
    const heaving = ω ** 2 * heaveM;
    return [heaving ** 2, 2 * heaving * turning * heaveCosine, turning ** 2];
  }
  const [tilt, shifting] = [GRAVITY_MPS2 * angleRad, ω ** 2 * shiftM];
  return [
    tilt ** 2 + shifting ** 2 + 2 * tilt * shifting * shiftCosine,
    2 * turning * (tilt + shifting * shiftCosine),
    turning ** 2,
  ];
}

/** Of a response in a sea of Hs 1 m. Both grow as Hs². */
export interface Moments {
  m0: Quadratic;
  m2: Quadratic;
}

export type MomentsIn = (tzS: number) => Moments;

/** `responses` are at the spectrum's frequencies. Each sea is integrated once, for every point and height. */
export function momentsOf(quantity: Quantity, responses: readonly Response[], spectrum: Spectrum): MomentsIn {
  const terms = responses.map((response) => {
    const [a, b, c] = squaredAmplitude(quantity, response);
    return { a, b, c, ω2: response.encounterRadps ** 2 };
  });
  const kept = new Map<number, Moments>();
  function integrated(tzS: number): Moments {
    const variances = waveVariances(spectrum, tzS);
    const sum = { a0: 0, b0: 0, c0: 0, a2: 0, b2: 0, c2: 0 };
    terms.forEach(({ a, b, c, ω2 }, index) => {
      const variance = variances[index] ?? NaN;
      sum.a0 += variance * a;
      sum.b0 += variance * b;
      sum.c0 += variance * c;
      sum.a2 += variance * ω2 * a;
      sum.b2 += variance * ω2 * b;
      sum.c2 += variance * ω2 * c;
    });
    const moments: Moments = { m0: [sum.a0, sum.b0, sum.c0], m2: [sum.a2, sum.b2, sum.c2] };
    kept.set(tzS, moments);
    return moments;
  }
  return (tzS) => kept.get(tzS) ?? integrated(tzS);
}
