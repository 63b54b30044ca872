import { explainedLater, figure, step, symbolOf, total, type Figure } from '../../checks/working.ts';
import { cosDeg, sinDeg } from '../../units.ts';
import { READINGS } from '../readings.ts';

/** ISC App. 1, 4.1. */
export const DECK_CONTACTS = {
  'timber-or-rubber': { label: 'Timber or rubber (μ 0.3)', friction: 0.3 },
  'dry-steel': { label: 'Dry steel (μ 0.1)', friction: 0.1 },
  'wet-steel': { label: 'Wet steel (μ 0)', friction: 0 },
} as const;

/** ISC App. 1 Table 4.1: the safety factor K, and whether it divides a breaking load or a yield stress. */
export const LASHING_MATERIALS = {
  chain: { label: 'Steel chain', factor: 3, on: 'breaking' },
  'wire-single-use': { label: 'Wire or steel band, single use', factor: 2, on: 'breaking' },
  'wire-reusable': { label: 'Wire or steel band, reusable', factor: 5, on: 'breaking' },
  'fibre-rope': { label: 'Fibre rope', factor: 4.5, on: 'breaking' },
  fitting: { label: 'Shackle, ring or turnbuckle', factor: 3, on: 'breaking' },
  'structure-bending': { label: 'Welded structure, bending or compression', factor: 1.5, on: 'yield' },
  'structure-shear': { label: 'Welded structure, shear', factor: 2.6, on: 'yield' },
  'butt-weld-axial': { label: 'Butt weld, tension or compression', factor: 1.5, on: 'yield' },
  'butt-weld-shear': { label: 'Butt weld, shear', factor: 2.6, on: 'yield' },
  'fillet-weld-axial': { label: 'Fillet weld, tension or compression', factor: 2.2, on: 'yield' },
  'fillet-weld-shear': { label: 'Fillet weld, shear', factor: 2.6, on: 'yield' },
} as const;

export const workingLoad = (name: string, MBL: number, K: number): Figure =>
  figure(step(`${name}: safe working load`, 'CS = MBL / K', { MBL, K }, MBL / K, 'kN'));

export const workingLoadAtYield = (name: string, σy: number, A: number, K: number): Figure =>
  figure(step(`${name}: safe working load`, 'CS = σy × A / 1000 / K', { σy, A, K }, (σy * A) / 1000 / K, 'kN'));

/** Like lashings that all resist the movement being checked. */
export interface Restraint {
  name: string;
  count: number;
  workingLoad: Figure;
  elevationDeg: number;
  fromCentrelineDeg: number;
  tippingLeverM: number;
  /** The lever was measured in the cross-section, and does not yet allow for the lashing's lead. */
  isLeverInSection?: boolean;
}

export type Balance = 'transverse' | 'longitudinal' | 'tipping';

const unitOf = (balance: Balance): string => (balance === 'tipping' ? 'kN·m' : 'kN');

/** Of a lashing's pull, that which lies in the tow's cross-section. */
export const shareInSection = (α: number, β: number): number =>
  Math.sqrt(sinDeg(α) ** 2 + (cosDeg(α) * sinDeg(β)) ** 2);

/** Of its working load, in m for tipping. */
function effectOf(
  balance: Balance,
  restraint: Omit<Restraint, 'count'>,
  μ: number,
): { formula: string; factor: number } {
  const { elevationDeg: α, fromCentrelineDeg: β, tippingLeverM: d } = restraint;
  if (balance === 'transverse')
    return { formula: '(μ × sin(α) + cos(α) × sin(β))', factor: μ * sinDeg(α) + cosDeg(α) * sinDeg(β) };
  if (balance === 'longitudinal')
    return { formula: '(μ × sin(α) + cos(α) × cos(β))', factor: μ * sinDeg(α) + cosDeg(α) * cosDeg(β) };
  return restraint.isLeverInSection
    ? { formula: 'd × √(sin(α)² + (cos(α) × sin(β))²)', factor: d * shareInSection(α, β) }
    : { formula: 'd', factor: d };
}

/** What `n` like lashings add to one balance. `index` numbers its symbol. */
export function restraintShare(
  balance: Balance,
  restraint: Omit<Restraint, 'count'>,
  n: number,
  μ: number,
  index = 0,
): Figure {
  const CS = restraint.workingLoad.value;
  const { formula, factor } = effectOf(balance, restraint, μ);
  return explainedLater(n * CS * factor, (share) => {
    const { name, elevationDeg: α, fromCentrelineDeg: β, tippingLeverM: d } = restraint;
    return figure(
      step(`${name}: share`, `C${index + 1} = n × CS × ${formula}`, { n, CS, μ, α, β, d }, share, unitOf(balance)),
      restraint.workingLoad,
      balance === 'longitudinal' && READINGS.longitudinalSliding,
      balance === 'tipping' && restraint.isLeverInSection === true && READINGS.tippingPlane,
    );
  });
}

export interface Footing {
  friction: number;
  /** Of the force along the deck, about the tipping edge. */
  forceLeverM: number;
  weightLeverM: number;
}

/** The two sides of ISC App. 1, 4.1, 4.2 or 4.3. `shares` are those of the lashings. */
export function lashingBalance(
  balance: Balance,
  forces: { along: Figure; downMin: Figure },
  footing: Footing,
  shares: readonly Figure[],
): { demand: Figure; capacity: Figure } {
  const { along, downMin } = forces;
  const { friction: μ, forceLeverM: ha, weightLeverM: b } = footing;
  const F = along.value;
  const Fz = downMin.value;
  const isTipping = balance === 'tipping';
  const ofWeight = explainedLater((isTipping ? b : μ) * Fz, (held) => {
    const [label, equation] = isTipping
      ? ['Righting moment of the weight', 'C0 = b × Fz']
      : ['Friction', 'C0 = μ × Fz'];
    return figure(step(label, equation, { F, Fz, μ, ha, b }, held, unitOf(balance)), downMin);
  });
  if (!isTipping) return { demand: along, capacity: total('Resistance to sliding', 'C', 'kN', [ofWeight, ...shares]) };
  return {
    demand: explainedLater(F * ha, (momentKNm) => {
      const force = symbolOf(along);
      return figure(step('Tipping moment', `Mt = ${force} × ha`, { [force]: F, ha }, momentKNm, 'kN·m'), along);
    }),
    capacity: total('Resistance to tipping', 'C', 'kN·m', [ofWeight, ...shares]),
  };
}
