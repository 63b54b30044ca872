import { range } from 'd3-array';
import { hypot } from '../numeric.ts';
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
/** As a share of the draught. The lever is carried over the last step by its slope, and errs by about the square of it. */
const LAST_STEP = 1e-5;

/** With no trim every strip is alike, and one serves. */
const LEVEL_STATIONS = [0];

/** Round the section, and back to the first. */
function cornersAt({ breadthM, depthM }: BoxSection, heelDeg: number): Corner[] {
  const [half, sin, cos] = [breadthM / 2, sinDeg(heelDeg), cosDeg(heelDeg)];
  const corner = (y: number, z: number): Corner => [y * cos + z * sin, y * sin - z * cos];
  return [corner(-half, 0), corner(half, 0), corner(half, depthM), corner(-half, depthM), corner(-half, 0)];
}

interface Waterplane {
  /** Above the keel's centre, amidships. */
  levelM: number;
  /** Its rise from end to end. */
  trimM: number;
}

/** Sums over the strips. */
interface Immersed {
  volume: number;
  endMoment: number;
  /** About the vertical through the keel's centre. */
  sideMoment: number;
  /** The waterline's breadth, and its first and second moments about amidships. */
  A: number;
  M: number;
  I: number;
  /** The waterline's moment about that vertical, and the moment of that about amidships. */
  S: number;
  P: number;
}

/** Depth integrated along the wet edges of each strip. */
function immersed(corners: Corner[], stations: number[], { levelM, trimM }: Waterplane): Immersed {
  let volume = 0,
    endMoment = 0,
    sideMoment = 0,
    A = 0,
    M = 0,
    I = 0,
    S = 0,
    P = 0;
  for (const x of stations) {
    // A strip that is dry or sunk keeps a sliver of waterline, so that there is always a step to take.
    let widthM = 1e-6;
    let areaM2 = 0;
    let acrossM2 = 0;
    for (let edge = 1; edge < corners.length; edge++) {
      const from = corners[edge - 1] as Corner;
      const to = corners[edge] as Corner;
      const a = from[1] + levelM + trimM * x;
      const b = to[1] + levelM + trimM * x;
      if (a <= 0 && b <= 0) continue;
      const crossingM = from[0] + ((to[0] - from[0]) * a) / (a - b);
      const s0 = a < 0 ? crossingM : from[0];
      const s1 = b < 0 ? crossingM : to[0];
      const d0 = Math.max(a, 0);
      const d1 = Math.max(b, 0);
      widthM += s1 - s0;
      acrossM2 += (s1 * s1 - s0 * s0) / 2;
      areaM2 += ((s1 - s0) * (d0 + d1)) / 2;
      sideMoment += ((s1 - s0) * (s0 * (2 * d0 + d1) + s1 * (d0 + 2 * d1))) / 6;
    }
    volume += areaM2;
    endMoment += areaM2 * x;
    A += widthM;
    M += widthM * x;
    S += acrossM2;
    P += acrossM2 * x;
    // A lone strip has no such moment, and no trim to find with it.
    I += widthM * (x * x || 1);
  }
  return { volume, endMoment, sideMoment, A, M, I, S, P };
}

/** The lever of buoyancy about the keel's centre, through deck-edge immersion and bilge emergence, free to trim. */
export function boxKeelLevers(section: BoxSection, trimM = 0): LeverCurve {
  const stations = trimM === 0 ? LEVEL_STATIONS : STATIONS;
  const level = { levelM: section.draughtM, trimM };
  const upright = immersed(cornersAt(section, 0), stations, level);
  /** Newton's method moves `plane` until it keeps the upright volume and its centre. NaN where it does not. */
  function leverM(corners: Corner[], plane: Waterplane): number {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { volume, endMoment, sideMoment, A, M, I, S, P } = immersed(corners, stations, plane);
      const rise = upright.volume - volume;
      const tilt = upright.endMoment - endMoment;
      const riseM = (rise * I - tilt * M) / (A * I - M * M);
      const tiltM = (tilt * A - rise * M) / (A * I - M * M);
      const stepM = hypot(riseM, tiltM);
      const share = Math.min(1, section.depthM / 4 / stepM);
      plane.levelM += share * riseM;
      plane.trimM += share * tiltM;
      if (stepM < LAST_STEP * section.draughtM) return (sideMoment + S * riseM + P * tiltM) / upright.volume;
    }
    return (plane.levelM = NaN);
  }
  let [third, second, last] = [level, level, level];
  return range(0, 90 + HEEL_STEP_DEG, HEEL_STEP_DEG).map((heelDeg) => {
    // A parabola through the last three waterplanes mostly comes near enough for one step.
    const plane = {
      levelM: third.levelM + 3 * (last.levelM - second.levelM),
      trimM: third.trimM + 3 * (last.trimM - second.trimM),
    };
    third = second;
    second = last;
    last = plane;
    return { heelDeg, leverM: leverM(cornersAt(section, heelDeg), plane) };
  });
}

/** A centre of mass off the centreline heels the barge towards the side that is tested. */
export const rightingLevers = (keelLevers: LeverCurve, kgM: number, offCentreM: number): LeverCurve =>
  keelLevers.map(({ heelDeg, leverM }) => ({
    heelDeg,
    leverM: leverM - kgM * sinDeg(heelDeg) - Math.abs(offCentreM) * cosDeg(heelDeg),
  }));
