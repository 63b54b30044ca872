import { pairsOf, sumOf } from '../numeric.ts';
import { oncePerObject } from '../remembered.ts';
import { cosDeg, RADIANS_PER_DEGREE, sinDeg } from '../units.ts';
import { legLine, sampleLine, type LegLine } from './geodesy.ts';

export interface Current {
  rateKnots: number;
  /** The true direction that it flows towards. Without one it is taken from right ahead. */
  setDeg: number | undefined;
}

/** A great circle's course is followed in this many steps. */
const COURSE_STEPS = 12;

/** The current triangle: speed along a track while steering to hold it. 0 where the track cannot be made good. */
export function speedAlongKnots(waterKnots: number, courseDeg: number, { rateKnots, setDeg }: Current): number {
  const offCourseDeg = setDeg === undefined ? 180 : setDeg - courseDeg;
  const acrossKnots = rateKnots * sinDeg(offCourseDeg);
  if (Math.abs(acrossKnots) > waterKnots) return 0;
  return Math.max(0, Math.sqrt(waterKnots ** 2 - acrossKnots ** 2) + rateKnots * cosDeg(offCourseDeg));
}

function coursesDeg(line: LegLine): number[] {
  if (line.initialCourseDeg === line.finalCourseDeg) return [line.initialCourseDeg];
  return pairsOf(sampleLine(line, line.distanceNm / COURSE_STEPS)).map(
    ([from, to]) => legLine(from, to).initialCourseDeg,
  );
}

const coursesOf = oncePerObject(coursesDeg);

/** The mean speed over the ground on a leg. */
export function groundSpeedKnots(waterKnots: number, line: LegLine, current: Current | undefined): number {
  if (!current || line.distanceNm === 0) return waterKnots;
  const courses = coursesOf(line);
  return courses.length / sumOf(courses, (courseDeg) => 1 / speedAlongKnots(waterKnots, courseDeg, current));
}

/** A fair current brings the ETAs forward, but it may fail, so no check is eased by it. */
export const reliedOnSpeedKnots = (waterKnots: number, line: LegLine, current: Current | undefined): number =>
  Math.min(waterKnots, groundSpeedKnots(waterKnots, line, current));

/** A leg's current together with the mean head current. A direction that is NaN means from ahead. */
export function typedCurrent(
  current: Current | undefined,
  headKnots: number,
  courseDeg: number,
): { currentKnots: number; currentToDeg: number } {
  if (current?.setDeg === undefined) return { currentKnots: (current?.rateKnots ?? 0) + headKnots, currentToDeg: NaN };
  const east = current.rateKnots * sinDeg(current.setDeg) - headKnots * sinDeg(courseDeg);
  const north = current.rateKnots * cosDeg(current.setDeg) - headKnots * cosDeg(courseDeg);
  return { currentKnots: Math.hypot(east, north), currentToDeg: Math.atan2(east, north) / RADIANS_PER_DEGREE };
}
