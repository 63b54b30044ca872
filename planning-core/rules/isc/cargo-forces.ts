import { explainedLater, figure, given, step, type Figure } from '../../checks/working.ts';
import { GRAVITY_MPS2 as g, RADIANS_PER_DEGREE, sinDeg } from '../../units.ts';
import { READINGS } from '../readings.ts';

/** ISC App. 1, 2.1: pressures in kN/m². */
export const SERVICE_AREAS = {
  unrestricted: { label: 'Unrestricted', windKPa: 1, sprayKPa: 1 },
  offshore: { label: 'Offshore', windKPa: 1, sprayKPa: 1 },
  coastal: { label: 'Coastal', windKPa: 0.85, sprayKPa: 0.7 },
  sheltered: { label: 'Sheltered water', windKPa: 0.7, sprayKPa: 0.5 },
} as const;

export type ServiceArea = keyof typeof SERVICE_AREAS;

/** Spray strikes the cargo up to this height above the deck. */
export const SPRAY_HEIGHT_M = 2;

export interface Carrier {
  lengthM: number;
  breadthM: number;
  gmM?: number | undefined;
}

export interface ExposedCargo {
  massT: number;
  cogAboveWaterlineM: number;
  sideAreaM2: number;
  sideSprayAreaM2: number;
  frontAreaM2: number;
  frontSprayAreaM2: number;
}

export type Axis = 'transverse' | 'longitudinal';

export function rollPeriod({ breadthM: B, gmM: GM }: Carrier): Figure {
  return figure(
    GM === undefined
      ? step(
          'Roll period, GM not given',
          'T = min(10, 1.7 × √(B + 20))',
          { B },
          Math.min(10, 1.7 * Math.sqrt(B + 20)),
          's',
        )
      : step('Roll period', 'T = 1.1 × B / √(GM)', { B, GM }, (1.1 * B) / Math.sqrt(GM), 's'),
  );
}

export function angularAcceleration(θ: number, period: Figure): Figure {
  const T = period.value;
  const value = θ * RADIANS_PER_DEGREE * ((2 * Math.PI) / T) ** 2;
  return figure(step('Angular acceleration', 'ε = θ × π / 180 × (2 × π / T)²', { θ, T }, value, 'rad/s²'), period);
}

/** Inertia, wind and spray along the deck. */
export function forceAlongDeck(axis: Axis, acceleration: Figure, cargo: ExposedCargo, area: ServiceArea): Figure {
  const A = axis === 'transverse' ? cargo.sideAreaM2 : cargo.frontAreaM2;
  const Aw = axis === 'transverse' ? cargo.sideSprayAreaM2 : cargo.frontSprayAreaM2;
  const { windKPa: q, sprayKPa: w } = SERVICE_AREAS[area];
  const [M, a] = [cargo.massT, acceleration.value];
  return explainedLater(M * a + q * A + w * Aw, (forceKN) => {
    const [label, symbol] = axis === 'transverse' ? ['Force athwartships', 'Fy'] : ['Force fore and aft', 'Fx'];
    const equation = `${symbol} = M × a + q × A + w × Aw`;
    return figure(step(`${label}, with wind and spray`, equation, { M, a, q, A, w, Aw }, forceKN, 'kN'), acceleration);
  });
}

function swingAcceleration(θ: number, period: Figure, h: number): Figure {
  const angular = angularAcceleration(θ, period);
  const ε = angular.value;
  const along = step(
    'Acceleration along the deck',
    'a = h × ε + g × sin(θ)',
    { h, ε, g, θ },
    h * ε + g * sinDeg(θ),
    'm/s²',
  );
  return figure(along, angular, READINGS.cargoLever);
}

export interface SectionTwoForces {
  rollPeriod: Figure;
  transverse: Figure;
  longitudinal: Figure;
  verticalMax: Figure;
  verticalMin: Figure;
}

const ROLL_DEG = 15;
const PITCH_DEG = 5;
const PITCH_PERIOD = figure(given('Pitch period', 'T', 10, 's'));

/** ISC App. 1, section 2. */
export function sectionTwoForces(area: ServiceArea, carrier: Carrier, cargo: ExposedCargo): SectionTwoForces {
  const period = rollPeriod(carrier);
  const [L, M, h] = [carrier.lengthM, cargo.massT, cargo.cogAboveWaterlineM];
  const av = Math.min(3, 3.75 * Math.exp(-0.0033 * L));
  const heave = step('Vertical acceleration', 'av = min(3, 3.75 × exp(−0.0033 × L))', { L }, av, 'm/s²');
  return {
    rollPeriod: period,
    transverse: forceAlongDeck('transverse', swingAcceleration(ROLL_DEG, period, h), cargo, area),
    longitudinal: forceAlongDeck('longitudinal', swingAcceleration(PITCH_DEG, PITCH_PERIOD, h), cargo, area),
    verticalMax: figure(
      step('Greatest force on the deck', 'Fz = M × (g + av)', { M, g, av }, M * (g + av), 'kN'),
      heave,
    ),
    verticalMin: figure(step('Least force on the deck', 'Fz = M × (g − av)', { M, g, av }, M * (g - av), 'kN'), heave),
  };
}
