import { explainedLater, figure, given, step, type Figure } from '../../checks/working.ts';
import { cosDeg, GRAVITY_MPS2 as g, sinDeg } from '../../units.ts';
import { READINGS } from '../readings.ts';
import { angularAcceleration, type Axis } from './cargo-forces.ts';

export const EXPOSURES = {
  unrestricted: { label: 'Unrestricted' },
  restricted: { label: 'Weather restricted, under 24 h' },
  benign: { label: 'Weather restricted in a benign area, under 24 h' },
  sheltered: { label: 'Sheltered water' },
  'independent-leg-ocean': { label: 'Independent-leg jack-up, ocean tow' },
  'independent-leg-move': { label: 'Independent-leg jack-up, 24-hour move' },
  'mat-ocean': { label: 'Mat-type jack-up, ocean tow' },
  'mat-move': { label: 'Mat-type jack-up, 24-hour move' },
} as const;

export type Exposure = keyof typeof EXPOSURES;

/** ISC App. 1 Table 3.1: roll and pitch in degrees, period in seconds, heave in g. Case 11 is static. */
const CASES = {
  1: [20, 10, 10, 0.2],
  2: [20, 12.5, 10, 0.2],
  3: [30, 15, 10, 0.2],
  4: [25, 15, 10, 0.2],
  5: [30, 30, 10, 0.2],
  6: [25, 25, 10, 0.2],
  7: [10, 5, 10, 0.1],
  8: [10, 10, 10, 0.1],
  9: [5, 2.5, 10, 0.1],
  10: [5, 5, 10, 0.1],
  11: [0, 0, null, 0],
  12: [20, 20, 10, 0],
  13: [10, 10, 10, 0],
  14: [16, 16, 13, 0],
  15: [8, 8, 13, 0],
} as const;

const JACK_UP_CASES = {
  'independent-leg-ocean': 12,
  'independent-leg-move': 13,
  'mat-ocean': 14,
  'mat-move': 15,
} as const;

export interface MotionHull {
  lengthM: number;
  lengthOverallM?: number | undefined;
  breadthM: number;
  blockCoefficient: number;
}

export interface MotionCase {
  number: keyof typeof CASES;
  rollDeg: number;
  pitchDeg: number;
  periodS: number | null;
  heaveG: number;
}

function unrestrictedCase({
  lengthM,
  lengthOverallM = lengthM,
  breadthM,
  blockCoefficient,
}: MotionHull): keyof typeof CASES {
  const shipShaped = blockCoefficient < 0.9;
  if (lengthOverallM > 140 && breadthM > 30 && shipShaped) return 1;
  if (lengthOverallM > 76 && breadthM > 23) return 2;
  if (lengthM / breadthM >= 2.5) return shipShaped ? 3 : 4;
  return shipShaped ? 5 : 6;
}

/** A hull outside the limits of the row asked for takes its unrestricted case. */
function caseNumber(exposure: Exposure, hull: MotionHull): keyof typeof CASES {
  const slenderness = hull.lengthM / hull.breadthM;
  if (exposure === 'unrestricted') return unrestrictedCase(hull);
  if (exposure === 'restricted' || exposure === 'benign' || exposure === 'sheltered') {
    if (slenderness < 1.4) return unrestrictedCase(hull);
    if (exposure === 'sheltered') return 11;
    if (exposure === 'restricted') return slenderness >= 2.5 ? 7 : 8;
    return slenderness >= 2.5 ? 9 : 10;
  }
  return hull.breadthM > 23 && slenderness < 1.4 ? JACK_UP_CASES[exposure] : unrestrictedCase(hull);
}

export function motionCase(exposure: Exposure, hull: MotionHull): MotionCase {
  const number = caseNumber(exposure, hull);
  const [rollDeg, pitchDeg, periodS, heaveG] = CASES[number];
  return { number, rollDeg, pitchDeg, periodS, heaveG };
}

/** In m/s²: along the deck, and the greatest and least square to it. */
export interface DeckAccelerations {
  along: Figure;
  downMax: Figure;
  downMin: Figure;
}

/** ISC App. 1, 3.2.6. */
export function staticAccelerations(inclinationDeg: number): DeckAccelerations {
  const values = { g, θ: inclinationDeg };
  const alongMps2 = g * Math.max(0.1, sinDeg(inclinationDeg));
  const down = figure(step('Weight square to the deck', 'az = g × cos(θ)', values, g * cosDeg(inclinationDeg), 'm/s²'));
  const along = figure(
    step('Static load along the deck, case 11', 'a = g × max(0.1, sin(θ))', values, alongMps2, 'm/s²'),
  );
  return { along, downMax: down, downMin: down };
}

/** Where a mass lies from the axis of a roll or pitch, which passes through the centre of flotation. */
export interface Lever {
  heightM: number;
  offsetM: number;
}

/** ISC App. 1, 3.2.1 to 3.2.3: roll or pitch together with heave along the true vertical. */
export function motionAccelerations(
  motions: MotionCase,
  axis: Axis,
  lever: Lever,
  staticInclinationDeg = 0,
): DeckAccelerations {
  if (motions.periodS === null) return staticAccelerations(staticInclinationDeg);
  const θ = axis === 'transverse' ? motions.rollDeg : motions.pitchDeg;
  const period = explainedLater(motions.periodS, (periodS) => {
    const label = `${axis === 'transverse' ? 'Roll' : 'Pitch'} in case ${motions.number} of Table 3.1`;
    return figure(given('Period', 'T', periodS, 's'), given(label, 'θ', θ, '°'), READINGS.motionTable);
  });
  const angular = angularAcceleration(θ, period);
  const values = { g, θ, k: motions.heaveG, ε: angular.value, h: lever.heightM, r: Math.abs(lever.offsetM) };
  const { k, ε, h, r } = values;
  const acceleration = (label: string, equation: string, valueMps2: number): Figure =>
    explainedLater(valueMps2, (result) => figure(step(label, equation, values, result, 'm/s²'), angular));
  return {
    along: acceleration(
      'Acceleration along the deck',
      'a = g × (1 + k) × sin(θ) + h × ε',
      g * (1 + k) * sinDeg(θ) + h * ε,
    ),
    downMax: acceleration(
      'Greatest acceleration onto the deck',
      'az = g × (1 + k) × cos(θ) + r × ε',
      g * (1 + k) * cosDeg(θ) + r * ε,
    ),
    downMin: acceleration(
      'Least acceleration onto the deck',
      'az = g × (1 − k) × cos(θ) − r × ε',
      g * (1 - k) * cosDeg(θ) - r * ε,
    ),
  };
}
