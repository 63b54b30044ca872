import { bisector } from 'd3-array';
import { groundSpeedKnots, speedAlongKnots, type Current } from '../route/current.ts';
import { legLine, type Position } from '../route/geodesy.ts';
import { spanLengthNm } from '../route/spans.ts';
import type { Pace } from './paces.ts';

/** The hours to run `distanceNm` from a place on the route to a port that the route passes at `abeamNm`. */
export type RunTimer = (alongNm: number, distanceNm: number, port: Position, abeamNm: number) => number;

/** Stands for a leg that cannot be stemmed, where an infinite figure would spoil the sums on each side of it. */
const STANDSTILL_KNOTS = 1e-6;

const byEnd = bisector(({ toNm }: Pace) => toNm);

const reversed = ({ rateKnots, setDeg }: Current): Current => ({
  rateKnots,
  setDeg: setDeg === undefined ? undefined : setDeg + 180,
});

/** At the slower of the speed where the tow turns, and its mean speed over the water that lies between. */
export function runTimer(paces: readonly Pace[], plannedKnots: number | undefined): RunTimer {
  const waterKnots = ({ leg, attainableKnots }: Pace): number =>
    Math.min(plannedKnots ?? leg.speedKnots ?? NaN, attainableKnots);
  function hoursPerNm(pace: Pace, isBack: boolean): number {
    const { line, current } = pace.leg;
    const madeGood = groundSpeedKnots(waterKnots(pace), line, current && isBack ? reversed(current) : current);
    return 1 / Math.max(STANDSTILL_KNOTS, Math.min(waterKnots(pace), madeGood));
  }
  const [onward, back] = [false, true].map((isBack) => {
    let hoursToEnd = 0;
    return paces.map((pace) => {
      const perNm = hoursPerNm(pace, isBack);
      return { perNm, toNm: pace.toNm, hoursToEnd: (hoursToEnd += spanLengthNm(pace) * perNm || 0) };
    });
  });
  const indexAt = (alongNm: number): number => byEnd.left(paces, alongNm, 0, paces.length - 1);
  function hoursTo(alongNm: number, isBack: boolean): number {
    const timed = (isBack ? back : onward)?.[indexAt(alongNm)];
    return timed ? timed.hoursToEnd - (timed.toNm - alongNm) * timed.perNm : 0;
  }
  return (alongNm, distanceNm, port, abeamNm) => {
    const pace = paces[indexAt(alongNm)];
    if (!pace || distanceNm === 0) return 0;
    const { line, startNm, current } = pace.leg;
    const stemmedKnots = current
      ? speedAlongKnots(waterKnots(pace), legLine(line.positionAt(alongNm - startNm), port).initialCourseDeg, current)
      : Infinity;
    const isBack = abeamNm < alongNm;
    const betweenNm = abeamNm - alongNm;
    const between = Math.abs(betweenNm) < 0.01 ? 0 : (hoursTo(abeamNm, isBack) - hoursTo(alongNm, isBack)) / betweenNm;
    return distanceNm * Math.max(1 / Math.min(waterKnots(pace), stemmedKnots), between);
  };
}
