import type { SecuredItem } from '../assessment/cargo.ts';
import type { ForceEnvelope } from '../cargo/compared-methods.ts';
import { SIGNS } from '../cargo/movements.ts';
import type { Place } from '../cargo/stowage.ts';
import { known } from '../checks/missing.ts';
import type { CargoItem, LashingSet } from '../plan/cargo-schema.ts';
import { cosDeg, sinDeg } from '../units.ts';
import { line, polygon, type Drawing, type Paint, type Point, type Shape } from './drawing.ts';

/** Where an item can be taken hold of in a drawing. */
export interface Handle {
  item: CargoItem;
  name: string;
  box: readonly [x: number, y: number, width: number, height: number];
}

export interface CargoDrawing extends Drawing {
  handles: Handle[];
  /** Units of the drawing to a metre. */
  scale: number;
  /** Which way on the tow the drawing's right and down lie. */
  right: Place;
  down: Place;
}

const HEAD = 5;

export function arrow([x0, y0]: Point, [x1, y1]: Point): Shape[] {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length === 0) return [];
  const [dx, dy] = [((x1 - x0) / length) * HEAD, ((y1 - y0) / length) * HEAD];
  const barb = (sign: number): Point => [x1 - dx - (sign * dy) / 2, y1 - dy + (sign * dx) / 2];
  return [
    line(
      [
        [x0, y0],
        [x1, y1],
      ],
      { stroke: 'accent', width: 1.3 },
    ),
    polygon([[x1, y1], barb(1), barb(-1)], { fill: 'accent' }),
  ];
}

/** The greatest forces of the methods that the plan designs to. */
export function designForces({ methods }: SecuredItem): Omit<ForceEnvelope, 'downMinKN'> | undefined {
  const designed = methods.filter(({ isDesignedTo }) => isDesignedTo).map(({ forces }) => known(forces));
  if (designed.includes(undefined)) return undefined;
  const greatest = (key: keyof ForceEnvelope): number => Math.max(...designed.map((forces) => forces?.[key] ?? 0));
  return { acrossKN: greatest('acrossKN'), alongKN: greatest('alongKN'), downMaxKN: greatest('downMaxKN') };
}

export const fasteningPaint = ({ kind }: LashingSet): Paint => ({ stroke: 'route', width: kind === 'brace' ? 2.4 : 1 });

const STOPPER_PLACES = {
  sides: ['both', 'neither'],
  port: ['port', 'neither'],
  starboard: ['starboard', 'neither'],
  ends: ['neither', 'both'],
  forward: ['neither', 'forward'],
  aft: ['neither', 'aft'],
} as const;

/** Each position of a set, as −1, 0 or 1 to starboard and forward. */
export function positionsAround(set: LashingSet): [across: number, along: number][] {
  const [side, leads] = set.kind === 'stopper' ? (set.stands ? STOPPER_PLACES[set.stands] : []) : [set.side, set.leads];
  if (!side || !leads || set.count === 0) return [];
  return SIGNS[side].flatMap((across) => SIGNS[leads].map((along): [number, number] => [across, along]));
}

/** From its foot on the deck to the item. Only a brace has a length, so a lashing's is chosen to show its angles. */
export function reachOf(set: LashingSet, itemHeightM: number): { acrossM: number; alongM: number; upM: number } {
  const { elevationDeg: α = 45, fromCentrelineDeg: β = 90 } = set;
  const lengthM =
    (set.kind === 'brace' ? set.freeLengthM : undefined) ?? (0.6 * itemHeightM) / Math.max(sinDeg(α), cosDeg(α));
  return {
    acrossM: lengthM * cosDeg(α) * sinDeg(β),
    alongM: lengthM * cosDeg(α) * cosDeg(β),
    upM: lengthM * sinDeg(α),
  };
}
