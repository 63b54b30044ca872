import { oncePerValue } from '../remembered.ts';
import { GRAVITY_MPS2, RADIANS_PER_DEGREE } from '../units.ts';
import type { Response } from './closed-form.ts';
import { waveVariances, type Spectrum } from './spectrum.ts';

export type Quantity = 'angle' | 'alongDeck' | 'vertical';

/** a + b r + c r², where r is a point's lever: its height along the deck, its distance off for the vertical. */
export type Quadratic = readonly [number, number, number];

export const atLever = (terms: Quadratic, leverM: number): number =>
  Math.max(0, terms[0] + leverM * (terms[1] + leverM * terms[2]));

/** Writes at `at` the three terms of the square of a quantity's amplitude in a regular wave of 1 m. Zeros are left. */
function writeSquaredAmplitude(quantity: Quantity, response: Response, terms: Float64Array, at: number): void {
  const { encounterRadps: ω, heaveM, angleRad, shiftM, shiftCosine, heaveCosine } = response;
  const turning = ω ** 2 * angleRad;
  if (quantity === 'angle') terms[at] = (angleRad / RADIANS_PER_DEGREE) ** 2;
  else if (quantity === 'vertical') {
    const heaving = ω ** 2 * heaveM;
    terms[at] = heaving ** 2;
    terms[at + 1] = 2 * heaving * turning * heaveCosine;
    terms[at + 2] = turning ** 2;
  } else {
    const tilt = GRAVITY_MPS2 * angleRad;
    const shifting = ω ** 2 * shiftM;
    terms[at] = tilt ** 2 + shifting ** 2 + 2 * tilt * shifting * shiftCosine;
    terms[at + 1] = 2 * turning * (tilt + shifting * shiftCosine);
    terms[at + 2] = turning ** 2;
  }
}

/** Of a response in a sea of Hs 1 m. Both grow as Hs². */
export interface Moments {
  m0: Quadratic;
  m2: Quadratic;
}

export type MomentsIn = (tzS: number) => Moments;

/** For each frequency in turn: the three terms of the squared amplitude, and the square of the encounter frequency. */
function termsOf(quantity: Quantity, responses: readonly Response[]): Float64Array {
  const terms = new Float64Array(4 * responses.length);
  responses.forEach((response, index) => {
    writeSquaredAmplitude(quantity, response, terms, 4 * index);
    terms[4 * index + 3] = response.encounterRadps ** 2;
  });
  return terms;
}

function integrated(terms: Float64Array, variances: Float64Array): Moments {
  let a0 = 0,
    b0 = 0,
    c0 = 0,
    a2 = 0,
    b2 = 0,
    c2 = 0;
  for (let index = 0; index < variances.length; index++) {
    const variance = variances[index] ?? NaN;
    if (variance === 0) continue;
    const a = variance * (terms[4 * index] ?? NaN);
    const b = variance * (terms[4 * index + 1] ?? NaN);
    const c = variance * (terms[4 * index + 2] ?? NaN);
    const ω2 = terms[4 * index + 3] ?? NaN;
    a0 += a;
    b0 += b;
    c0 += c;
    a2 += ω2 * a;
    b2 += ω2 * b;
    c2 += ω2 * c;
  }
  return { m0: [a0, b0, c0], m2: [a2, b2, c2] };
}

/** `responses` are at the spectrum's frequencies. Each sea is integrated once, for every point and height. */
export function momentsOf(quantity: Quantity, responses: readonly Response[], spectrum: Spectrum): MomentsIn {
  const terms = termsOf(quantity, responses);
  return oncePerValue((tzS: number) => integrated(terms, waveVariances(spectrum, tzS)));
}
