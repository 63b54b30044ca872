import { onDemand } from '../remembered.ts';
import { legLine, ROUGH_ERROR, roughDistanceNm, type LegType, type Position } from '../route/geodesy.ts';
import { TRACK_STEP_NM } from '../route/leg-survey.ts';
import { NM_PER_DEGREE, NM_PER_RADIAN, RADIANS_PER_DEGREE } from '../units.ts';
import { meetsEdge, obstructionOf } from './cell-queries.ts';
import type { CellTree } from './cell-tree.ts';
import { halfway, rounded } from './plane.ts';

export type LegTest = (from: Position, to: Position) => boolean;

/** Two millimetres: a touch, allowing for rounding. */
export const TOUCH_NM = 1e-6;
const NEAR_POLE_DEG = 89;
const WIDEST_BOW_NM = 15;

/** The most that a leg bows from the straight line in longitude and latitude: its curvature is under 1.2 tan φ / R. */
function greatestBowNm(from: Position, to: Position, lengthNm: number): number {
  const highestDeg = (Math.abs(from.lat) + Math.abs(to.lat) + lengthNm / NM_PER_DEGREE) / 2;
  if (highestDeg > NEAR_POLE_DEG) return Infinity;
  return (1.5 * Math.tan(highestDeg * RADIANS_PER_DEGREE) * lengthNm ** 2) / (8 * NM_PER_RADIAN);
}

/**
 * Whether the track that `surveyLeg` would lay keeps `marginNm` from every shore and fence.
 * It works out only those positions of the track that lie near one.
 */
export function isLegClear(tree: CellTree, from: Position, to: Position, type: LegType, marginNm: number): boolean {
  /** The track keeps within its bow of the straight line, which settles most cases. */
  function shownByChord(start: Position, end: Position, lengthNm: number): boolean | undefined {
    const bowNm = greatestBowNm(start, end, lengthNm);
    const obstruction = bowNm < WIDEST_BOW_NM ? obstructionOf(tree, start, end, marginNm + bowNm, 'across') : 'near';
    return obstruction === 'near' ? undefined : obstruction === 'none';
  }
  const line = onDemand(() => legLine(from, to, type));
  const longestNm = type === 'rhumb' ? line().distanceNm : (1 + ROUGH_ERROR) * roughDistanceNm(from, to);
  const shown = shownByChord(from, to, longestNm);
  if (shown !== undefined) return shown;
  const { distanceNm, positionAt } = line();
  const steps = Math.max(1, Math.ceil(distanceNm / TRACK_STEP_NM));
  function isClear(first: number, start: Position, last: number, end: Position): boolean {
    if (last - first === 1) return !meetsEdge(tree, start, end, marginNm);
    const ofPart = last - first < steps ? shownByChord(start, end, (distanceNm * (last - first)) / steps) : undefined;
    if (ofPart !== undefined) return ofPart;
    const middle = (first + last) >> 1;
    const position = positionAt((distanceNm * middle) / steps);
    return isClear(first, start, middle, position) && isClear(middle, position, last, end);
  }
  return isClear(0, from, steps, to);
}

const MOST_HALVINGS = 12;

/**
 * The positions after `from` that follow a link of the graph as clear legs. A link is straight in longitude and
 * latitude, and so is a leg of one track step, so halving always ends.
 */
export function legsAlongLink(from: Position, to: Position, isClear: LegTest, halvings = 0): Position[] {
  if (isClear(from, to)) return [to];
  if (halvings > MOST_HALVINGS) throw new Error(`A link of the sea graph meets land near ${from.lat}, ${from.lon}`);
  const middle = rounded(halfway(from, to));
  return [...legsAlongLink(from, middle, isClear, halvings + 1), ...legsAlongLink(middle, to, isClear, halvings + 1)];
}
