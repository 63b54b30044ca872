import { figure, given, step, type Figure } from '../../checks/working.ts';
import { cosDeg, GRAVITY_MPS2 as g, RADIANS_PER_DEGREE, sinDeg } from '../../units.ts';
import { FASTENING_READINGS } from '../fastening-readings.ts';

/** BKI Table 3.2. */
export const VESSEL_KINDS = {
  ship: { label: 'Ship', rollFactor: 0.8, lengthsPerHeave: 80 },
  pontoon: { label: 'Pontoon', rollFactor: 1.1, lengthsPerHeave: 100 },
} as const;

/** BKI Table 3.3. */
export const LOAD_CONDITIONS = {
  rolling: { label: 'Mainly rolling', kφ: 1, kψ: 0.6, kz: 0.8 },
  pitching: { label: 'Mainly pitching and heave', kφ: 0.6, kψ: 1, kz: 1 },
} as const;

export interface Vessel {
  kind: keyof typeof VESSEL_KINDS;
  lengthM: number;
  breadthM: number;
  gm: Figure;
  pitchPeriod: Figure;
  waterplaneArea: Figure;
  volume: Figure;
  waveSlopeDeg?: number | undefined;
}

export interface NaturalMotions {
  roll: Figure;
  pitch: Figure;
  /** In rad/s². */
  rollAcceleration: Figure;
  pitchAcceleration: Figure;
  /** In m/s². */
  heaveAcceleration: Figure;
}

const LEAST_SHIP_ROLL_DEG = 5;

function amplitudes({ kind, lengthM: L, waveSlopeDeg: s }: Vessel): Pick<NaturalMotions, 'roll' | 'pitch'> {
  const orSlope = (label: string, symbol: string, leastDeg: number): Figure =>
    figure(
      s === undefined
        ? given(`${label}, wave slope not given`, symbol, leastDeg, '°')
        : step(label, `${symbol} = max(${leastDeg}, s)`, { s }, Math.max(leastDeg, s), '°'),
    );
  const pitch = orSlope('Pitch', 'ψ', 5);
  if (kind === 'pontoon') return { roll: orSlope('Roll of a pontoon', 'φ', 15), pitch };
  const rollDeg = 35 - L / 13;
  const roll =
    rollDeg < LEAST_SHIP_ROLL_DEG
      ? figure(given('Roll of a ship', 'φ', LEAST_SHIP_ROLL_DEG, '°'), FASTENING_READINGS.longShip)
      : figure(step('Roll of a ship', 'φ = 35 − L / 13', { L }, rollDeg, '°'));
  return { roll, pitch };
}

function swing(label: string, angle: 'φ' | 'ψ', amplitude: Figure, period: Figure): Figure {
  const equation = `ε${angle} = ${angle} × π / 180 × (2 × π / T${angle})²`;
  const values = { [angle]: amplitude.value, [`T${angle}`]: period.value };
  const value = amplitude.value * RADIANS_PER_DEGREE * ((2 * Math.PI) / period.value) ** 2;
  return figure(step(label, equation, values, value, 'rad/s²'), amplitude, period);
}

/** BKI 3.D.3.4.2 to 3.D.3.4.4: each motion at its natural period. */
export function naturalMotions(vessel: Vessel): NaturalMotions {
  const { lengthM: L, breadthM: B, gm, volume, waterplaneArea } = vessel;
  const GM = gm.value;
  const { rollFactor: c, lengthsPerHeave } = VESSEL_KINDS[vessel.kind];
  const { roll, pitch } = amplitudes(vessel);
  const rollPeriod = figure(step('Roll period', 'Tφ = c × B / √(GM)', { c, B, GM }, (c * B) / Math.sqrt(GM), 's'), gm);
  const [V, Aw] = [volume.value, waterplaneArea.value];
  const Tz = 2 * Math.PI * Math.sqrt((2 * V) / (Aw * g));
  const heave = step(
    'Heave acceleration',
    `bz = L / ${lengthsPerHeave} × (2 × π / Tz)²`,
    { L, Tz },
    (L / lengthsPerHeave) * ((2 * Math.PI) / Tz) ** 2,
    'm/s²',
  );
  const heavePeriod = step('Heave period', 'Tz = 2 × π × √(2 × V / (Aw × g))', { V, Aw, g }, Tz, 's');
  return {
    roll,
    pitch,
    rollAcceleration: swing('Roll acceleration', 'φ', roll, rollPeriod),
    pitchAcceleration: swing('Pitch acceleration', 'ψ', pitch, vessel.pitchPeriod),
    heaveAcceleration: figure(heave, volume, waterplaneArea, heavePeriod),
  };
}

export interface PlacedMass {
  massT: number;
  xM: number;
  yM: number;
  cogAboveWaterlineM: number;
}

/** From the item's mass alone, at its centre. */
export type MassForces = Record<'transverse' | 'longitudinal' | 'downMax' | 'downMin', Figure>;

export function massForces(
  motions: NaturalMotions,
  mass: PlacedMass,
  condition: keyof typeof LOAD_CONDITIONS,
): MassForces {
  const { rollAcceleration, pitchAcceleration, heaveAcceleration } = motions;
  const { kφ, kψ, kz } = LOAD_CONDITIONS[condition];
  const [M, h, x, y] = [mass.massT, mass.cogAboveWaterlineM, Math.abs(mass.xM), Math.abs(mass.yM)];
  const [φ, ψ] = [motions.roll.value, motions.pitch.value];
  const [εφ, εψ, bz] = [rollAcceleration.value, pitchAcceleration.value, heaveAcceleration.value];
  const values = { M, g, h, x, y, φ, ψ, εφ, εψ, bz, kφ, kψ, kz };
  const before = [
    rollAcceleration,
    pitchAcceleration,
    heaveAcceleration,
    FASTENING_READINGS.levers,
    FASTENING_READINGS.pitch,
  ];
  const force = (label: string, equation: string, accelerationMps2: number, isLeast = false): Figure =>
    figure(
      step(label, equation, values, M * accelerationMps2, 'kN'),
      ...before,
      isLeast && FASTENING_READINGS.leastVertical,
    );
  const liftMps2 = kψ * εψ * x + kz * bz;
  return {
    transverse: force(
      'Force of the mass athwartships',
      'Fqm = M × (kφ × εφ × h + sin(φ) × (g + kψ × εψ × x + kz × bz))',
      kφ * εφ * h + sinDeg(φ) * (g + liftMps2),
    ),
    longitudinal: force(
      'Force of the mass fore and aft',
      'Flm = M × (kψ × εψ × h + sin(ψ) × (g + kφ × εφ × y + kz × bz))',
      kψ * εψ * h + sinDeg(ψ) * (g + kφ * εφ * y + kz * bz),
    ),
    downMax: force(
      'Greatest force on the deck',
      'Fv = M × (kφ × εφ × y + cos(φ) × (g + kψ × εψ × x + kz × bz))',
      kφ * εφ * y + cosDeg(φ) * (g + liftMps2),
    ),
    downMin: force(
      'Least force on the deck',
      'Fv = M × (cos(φ) × (g − kψ × εψ × x − kz × bz) − kφ × εφ × y)',
      cosDeg(φ) * (g - liftMps2) - kφ * εφ * y,
      true,
    ),
  };
}
