import { explainedLater, figure, given, step, type Figure } from '../../checks/working.ts';
import { AIR_DENSITY_KG_M3, MPS_PER_KNOT } from '../../units.ts';
import { READINGS } from '../readings.ts';

export const HULL_FORMS = {
  ship: { label: 'Ship form' },
  'raked-barge': { label: 'Barge with raked ends' },
  box: { label: 'Box' },
} as const;

export interface Hull {
  hullForm: keyof typeof HULL_FORMS;
  lengthM: number;
  breadthM: number;
  draughtM: number;
  blockCoefficient: number;
  wettedAreaM2?: number | undefined;
  midshipAreaM2?: number | undefined;
}

type Owner = 'Tow' | 'Tug';

/** Tells the tug's symbols from the tow's in one piece of working. */
const MARK: Record<Owner, string> = { Tow: '', Tug: 't' };
const APPENDIX_WIND_MPS = 20.6;
export const RESISTANCE_MARGIN = 1.15;

const WETTED_AREAS: Record<Hull['hullForm'], { formula: string; areaM2: (hull: Hull) => number }> = {
  ship: {
    formula: 'L × (1.7 × d + δ × B)',
    areaM2: ({ lengthM: L, breadthM: B, draughtM: d, blockCoefficient: δ }) => L * (1.7 * d + δ * B),
  },
  'raked-barge': {
    formula: '0.92 × L × (B + 1.81 × d)',
    areaM2: ({ lengthM: L, breadthM: B, draughtM: d }) => 0.92 * L * (B + 1.81 * d),
  },
  box: { formula: 'L × (B + 2 × d)', areaM2: ({ lengthM: L, breadthM: B, draughtM: d }) => L * (B + 2 * d) },
};

function wettedArea(hull: Hull, owner: Owner): Figure {
  const { formula, areaM2 } = WETTED_AREAS[hull.hullForm];
  return explainedLater(hull.wettedAreaM2 ?? areaM2(hull), (wettedM2) => {
    const { lengthM: L, breadthM: B, draughtM: d, blockCoefficient: δ } = hull;
    const [label, symbol] = [`${owner}’s wetted area`, `A1${MARK[owner]}`];
    return hull.wettedAreaM2 === undefined
      ? figure(step(label, `${symbol} = ${formula}`, { L, B, d, δ }, wettedM2, 'm²'))
      : figure(given(`${label}, as given`, symbol, wettedM2, 'm²'));
  });
}

export const midshipArea = ({ breadthM: B, draughtM: d, midshipAreaM2 }: Hull, owner: Owner): Figure =>
  explainedLater(midshipAreaM2 ?? B * d, (areaM2) => {
    const [label, symbol] = [`${owner}’s midship section`, `A2${MARK[owner]}`];
    return midshipAreaM2 === undefined
      ? figure(step(label, `${symbol} = B × d`, { B, d }, areaM2, 'm²'), READINGS.midshipArea)
      : figure(given(`${label}, as given`, symbol, areaM2, 'm²'));
  });

export function speedInMps(inKnots: Figure): Figure {
  const Vkn = inKnots.value;
  const speed = step('Speed through the water', 'V = Vkn × 1852 / 3600', { Vkn }, Vkn * MPS_PER_KNOT, 'm/s');
  return figure(speed, inKnots);
}

export interface HullResistance {
  friction: Figure;
  residual: Figure;
}

/** ISC App. 2, 1(1). `speed` is in m/s. */
export function hullResistance(hull: Hull, speed: Figure, owner: Owner): HullResistance {
  const wetted = wettedArea(hull, owner);
  const midship = midshipArea(hull, owner);
  const values = { V: speed.value, A1: wetted.value, A2: midship.value, δ: hull.blockCoefficient };
  const { V, A1, A2, δ } = values;
  const mark = MARK[owner];
  return {
    friction: explainedLater((1.67 * A1 * V ** 1.83) / 1000, (forceKN) => {
      const equation = `Rf${mark} = 1.67 × A1 × V^1.83 / 1000`;
      return figure(step(`${owner}’s friction`, equation, values, forceKN, 'kN'), speed, wetted);
    }),
    residual: explainedLater(0.147 * δ * A2 * V ** (1.74 + 0.15 * V), (forceKN) => {
      const equation = `RB${mark} = 0.147 × δ × A2 × V^(1.74 + 0.15 × V)`;
      return figure(step(`${owner}’s residual resistance`, equation, values, forceKN, 'kN'), speed, midship);
    }),
  };
}

export interface TowageResistance {
  air: Figure;
  total: Figure;
  withWind: Figure;
  governing: Figure;
}

/** ISC App. 2, both branches. `shapedArea` is Σ Cs A, in m². */
export function towageResistance(
  tow: HullResistance,
  tug: HullResistance | undefined,
  shapedArea: Figure,
): TowageResistance {
  const [Rf, RB, Rft, RBt] = [
    tow.friction.value,
    tow.residual.value,
    tug?.friction.value ?? 0,
    tug?.residual.value ?? 0,
  ];
  const totalFormula = tug ? 'RT = 1.15 × (Rf + RB + Rft + RBt)' : 'RT = 1.15 × (Rf + RB)';
  const RT = RESISTANCE_MARGIN * (Rf + RB + Rft + RBt);
  const total = figure(
    step('Resistance in calm air', totalFormula, { Rf, RB, Rft, RBt }, RT, 'kN'),
    tow.friction,
    tow.residual,
    tug?.friction,
    tug?.residual,
  );
  const [ρa, Vw, As] = [AIR_DENSITY_KG_M3, APPENDIX_WIND_MPS, shapedArea.value];
  const Ra = (0.5 * ρa * Vw ** 2 * As) / 1000;
  const air = figure(step('Air resistance', 'Ra = 0.5 × ρa × Vw² × As / 1000', { ρa, Vw, As }, Ra, 'kN'), shapedArea);
  const RW = 0.7 * (Rf + RB) + Ra;
  const withWind = figure(
    step('Resistance with wind', 'RW = 0.7 × (Rf + RB) + Ra', { Rf, RB, Ra }, RW, 'kN'),
    tow.friction,
    tow.residual,
    air,
  );
  const greater = step('The greater branch', 'R = max(RT, RW)', { RT, RW }, Math.max(RT, RW), 'kN');
  return { air, total, withWind, governing: figure(greater, total, withWind, READINGS.bothBranches) };
}
