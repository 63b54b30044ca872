import { range } from 'd3-array';
import { pairsOf, sumOf } from '../numeric.ts';
import { cosDeg, sinDeg } from '../units.ts';
import type { LeverCurve } from './lever-curve.ts';

export interface BoxSection {
  breadthM: number;
  depthM: number;
  draughtM: number;
}

/** Across the water towards the low side, and down, both from the keel's centre. */
type Corner = readonly [acrossM: number, downM: number];

const HEEL_STEP_DEG = 0.5;
const STRIPS = 12;
/** The middle of each strip, from amidships, as a share of the length. */
const STATIONS = range(STRIPS).map((strip) => (strip + 0.5) / STRIPS - 0.5);
const MOST_ROUNDS = 200;

function edgesAt({ breadthM, depthM }: BoxSection, heelDeg: number): [Corner, Corner][] {
  const [half, sin, cos] = [breadthM / 2, sinDeg(heelDeg), cosDeg(heelDeg)];
  const corner = (y: number, z: number): Corner => [y * cos + z * sin, y * sin - z * cos];
  return pairsOf([corner(-half, 0), corner(half, 0), corner(half, depthM), corner(-half, depthM), corner(-half, 0)]);
}

interface Immersed {
  /** The strip's station. */
  x: number;
  widthM: number;
  areaM2: number;
  /** About the vertical through the keel's centre. */
  momentM3: number;
}

/** Depth integrated along the wet edges, for a waterline that stands `levelM` above the keel's centre. */
function immersed(edges: [Corner, Corner][], x: number, levelM: number): Immersed {
  const wet = { x, widthM: 0, areaM2: 0, momentM3: 0 };
  for (const [from, to] of edges) {
    const a = from[1] + levelM;
    const b = to[1] + levelM;
    if (a <= 0 && b <= 0) continue;
    const crossingM = from[0] + ((to[0] - from[0]) * a) / (a - b);
    const s0 = a < 0 ? crossingM : from[0];
    const s1 = b < 0 ? crossingM : to[0];
    const d0 = Math.max(a, 0);
    const d1 = Math.max(b, 0);
    wet.widthM += s1 - s0;
    wet.areaM2 += ((s1 - s0) * (d0 + d1)) / 2;
    wet.momentM3 += ((s1 - s0) * (s0 * (2 * d0 + d1) + s1 * (d0 + 2 * d1))) / 6;
  }
  return wet;
}

/** The level amidships, and its rise from end to end. */
type Waterplane = readonly [levelM: number, trimM: number];

const stripsUnder = (edges: [Corner, Corner][], [levelM, trimM]: Waterplane): Immersed[] =>
  STATIONS.map((x) => immersed(edges, x, levelM + trimM * x));

const volumeOf = (strips: Immersed[]): number => sumOf(strips, ({ areaM2 }) => areaM2);
const endMomentOf = (strips: Immersed[]): number => sumOf(strips, ({ areaM2, x }) => areaM2 * x);

/** Newton's method for the waterplane that keeps the upright volume and its centre. NaN where none is found. */
function settled(edges: [Corner, Corner][], upright: Immersed[], start: Waterplane, longestStepM: number): Waterplane {
  const [volume, endMoment] = [volumeOf(upright), endMomentOf(upright)];
  let plane = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const strips = stripsUnder(edges, plane);
    const [rise, tilt] = [volume - volumeOf(strips), endMoment - endMomentOf(strips)];
    if (Math.abs(rise) + Math.abs(tilt) < 1e-11 * volume) return plane;
    // A strip that is dry or sunk keeps a sliver of waterline, so that there is always a step to take.
    const waterline = (power: number): number => sumOf(strips, ({ widthM, x }) => (widthM + 1e-6) * x ** power);
    const [A, M, I] = [waterline(0), waterline(1), waterline(2)];
    const [riseM, tiltM] = [(rise * I - tilt * M) / (A * I - M * M), (tilt * A - rise * M) / (A * I - M * M)];
    const share = Math.min(1, longestStepM / Math.hypot(riseM, tiltM));
    plane = [plane[0] + share * riseM, plane[1] + share * tiltM];
  }
  return [NaN, NaN];
}

/** The lever of buoyancy about the keel's centre, through deck-edge immersion and bilge emergence, free to trim. */
export function boxKeelLevers(section: BoxSection, trimM = 0): LeverCurve {
  let plane: Waterplane = [section.draughtM, trimM];
  const upright = stripsUnder(edgesAt(section, 0), plane);
  return range(0, 90 + HEEL_STEP_DEG, HEEL_STEP_DEG).map((heelDeg) => {
    const edges = edgesAt(section, heelDeg);
    plane = settled(edges, upright, plane, section.depthM / 4);
    const strips = stripsUnder(edges, plane);
    return { heelDeg, leverM: sumOf(strips, ({ momentM3 }) => momentM3) / volumeOf(strips) };
  });
}

/** A centre of mass off the centreline heels the barge towards the side that is tested. */
export const rightingLevers = (keelLevers: LeverCurve, kgM: number, offCentreM: number): LeverCurve =>
  keelLevers.map(({ heelDeg, leverM }) => ({
    heelDeg,
    leverM: leverM - kgM * sinDeg(heelDeg) - Math.abs(offCentreM) * cosDeg(heelDeg),
  }));
