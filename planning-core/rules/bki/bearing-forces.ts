import { explainedLater, figure, method, step, type Figure } from '../../checks/working.ts';
import type { Axis } from '../isc/cargo-forces.ts';

export const CORNERS = [
  { label: 'forward port', side: 'port', end: 'forward' },
  { label: 'forward starboard', side: 'starboard', end: 'forward' },
  { label: 'aft port', side: 'port', end: 'aft' },
  { label: 'aft starboard', side: 'starboard', end: 'aft' },
] as const;

export type Corner = (typeof CORNERS)[number];

/** Four bearing points at the corners of a rectangle, and where the centre of mass lies from its middle. */
export interface Supports {
  breadthM: number;
  lengthM: number;
  cogToStarboardM: number;
  cogForwardM: number;
}

/** The force square to the deck, and the moments about the deck that tip the item to starboard and forward. */
export interface BearingLoads {
  downKN: number;
  toStarboardKNm: number;
  forwardKNm: number;
}

const acrossSign = ({ side }: Corner): number => (side === 'starboard' ? 1 : -1);
const alongSign = ({ end }: Corner): number => (end === 'forward' ? 1 : -1);

/** From the centre of mass to the supports opposite a corner. */
function leversOf(supports: Supports, corner: Corner): { aq: number; al: number } {
  return {
    aq: supports.breadthM / 2 + acrossSign(corner) * supports.cogToStarboardM,
    al: supports.lengthM / 2 + alongSign(corner) * supports.cogForwardM,
  };
}

/** BKI 3.D.3.4.4. Negative where the corner must be held down. */
export function bearingForceKN(supports: Supports, corner: Corner, loads: BearingLoads): number {
  const { aq, al } = leversOf(supports, corner);
  const { breadthM: eq, lengthM: el } = supports;
  return (
    (loads.downKN * aq * al) / (eq * el) +
    (acrossSign(corner) * loads.toStarboardKNm) / (2 * eq) +
    (alongSign(corner) * loads.forwardKNm) / (2 * el)
  );
}

const FOUR_POINTS = method(
  'The item is rigid, and bears at the four corners of its supports. The pull and preload of its fastenings are not added to the bearing forces.',
);

type Extreme = 'greatest' | 'least';

interface CaseLoads {
  moment: Record<Axis, Figure>;
  downMax: Figure;
  downMin: Figure;
}

/** A centre of mass outside the supports lifts the far corners, and more weight lifts them more. */
function downFor(supports: Supports, corner: Corner, extreme: Extreme, loads: CaseLoads): Figure {
  const { aq, al } = leversOf(supports, corner);
  return (extreme === 'greatest' ? aq : -aq) * al >= 0 ? loads.downMax : loads.downMin;
}

/** With both moments pressing the corner down, or both lifting it. */
export function extremeBearingKN(supports: Supports, corner: Corner, extreme: Extreme, loads: CaseLoads): number {
  const sense = extreme === 'greatest' ? 1 : -1;
  return bearingForceKN(supports, corner, {
    downKN: downFor(supports, corner, extreme, loads).value,
    toStarboardKNm: sense * acrossSign(corner) * loads.moment.transverse.value,
    forwardKNm: sense * alongSign(corner) * loads.moment.longitudinal.value,
  });
}

/** The same with its working. */
export function extremeBearing(supports: Supports, corner: Corner, extreme: Extreme, loads: CaseLoads): Figure {
  return explainedLater(extremeBearingKN(supports, corner, extreme, loads), (forceKN) => {
    const { aq, al } = leversOf(supports, corner);
    const down = downFor(supports, corner, extreme, loads);
    const { transverse, longitudinal } = loads.moment;
    const [Fv, Mq, Ml] = [down.value, transverse.value, longitudinal.value];
    const sign = extreme === 'greatest' ? '+' : '−';
    const equation = `A = Fv × aq / eq × al / el ${sign} Mq / (2 × eq) ${sign} Ml / (2 × el)`;
    const values = { Fv, Mq, Ml, aq, al, eq: supports.breadthM, el: supports.lengthM };
    const label = `Bearing force, ${extreme}, ${corner.label}`;
    return figure(step(label, equation, values, forceKN, 'kN'), down, transverse, longitudinal, FOUR_POINTS);
  });
}
