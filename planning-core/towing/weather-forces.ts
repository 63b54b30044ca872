import { explainedLater, figure, method, step, unverified, type Figure } from '../checks/working.ts';
import { AIR_DENSITY_KG_M3, GRAVITY_MPS2, SEA_DENSITY_KG_M3 } from '../units.ts';

/** The share of a wave's height that the leading end reflects. */
export const LEADING_ENDS = {
  square: { label: 'Square face', reflection: 1 },
  cylinder: { label: 'Cylinder', reflection: 0.88 },
  raked: { label: 'Raked barge end', reflection: 0.67 },
  spoon: { label: 'Spoon bow', reflection: 0.55 },
  'ship-bow': { label: 'Ship’s bow', reflection: 0.45 },
} as const;

export type LeadingEnd = keyof typeof LEADING_ENDS;

const WIND_METHOD = method(
  'Wind force uses the shape and height coefficients of ISC Tables 3.2.1, deck cargo included.',
);
const DRIFT_METHOD = unverified(
  'Mean wave drift and its reflection coefficients follow DNV-RP-H103, taken second-hand.',
);

/** `effectiveArea` is Σ Cs Ch A, in m². */
export function windForce(effectiveArea: Figure, apparentWindMps: number): Figure {
  const [ρa, U, Ae] = [AIR_DENSITY_KG_M3, apparentWindMps, effectiveArea.value];
  return explainedLater((0.5 * ρa * U ** 2 * Ae) / 1000, (forceKN) =>
    figure(
      step('Wind force', 'Fa = 0.5 × ρa × U² × Ae / 1000', { ρa, U, Ae }, forceKN, 'kN'),
      effectiveArea,
      WIND_METHOD,
    ),
  );
}

export function waveDriftForce(leadingEnd: LeadingEnd, B: number, Hs: number): Figure {
  const { label, reflection: R } = LEADING_ENDS[leadingEnd];
  const [ρ, g] = [SEA_DENSITY_KG_M3, GRAVITY_MPS2];
  const equation = 'Fw = ρ × g × R² × B × Hs² / 8 / 1000';
  return explainedLater((ρ * g * R ** 2 * B * Hs ** 2) / 8 / 1000, (forceKN) =>
    figure(
      step(`Wave drift force, ${label.toLowerCase()}`, equation, { ρ, g, R, B, Hs }, forceKN, 'kN'),
      Hs > 0 && DRIFT_METHOD,
    ),
  );
}
