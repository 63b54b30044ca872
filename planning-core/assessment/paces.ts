import type { Atlas } from '../atlas.ts';
import { sumOf } from '../numeric.ts';
import type { Weather } from '../plan/weather-schema.ts';
import { reliedOnSpeedKnots } from '../route/current.ts';
import type { Position } from '../route/geodesy.ts';
import type { Span } from '../route/leg-survey.ts';
import type { Leg, Passage } from '../route/passage.ts';
import { MPS_PER_KNOT, MS_PER_HOUR } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { localSea, type LocalSea } from '../weather/local-sea.ts';
import { monthsBetween } from '../weather/months.ts';

/** A stretch of one leg under one set of wave statistics, and how fast the tow covers it. */
export interface Pace extends Span {
  leg: Leg;
  /** Its middle. */
  position: Position;
  /** The roughest month in which the tow may be there. */
  month: number;
  sea: LocalSea;
  weather: HeadWeather;
  /** In that mean sea. Infinite until the tug's pull under way is known. */
  attainableKnots: number;
  /** At the lesser of that and the planned speed, less any foul current. */
  madeGoodKnots: number;
  hours: number;
}

/** What a voyage's wave statistics depend on. */
export interface Sailing {
  passage: Passage;
  weather: Weather;
  /** Without one, every stretch takes its roughest month. */
  departureMs: number | undefined;
  contingencyHours: number;
  atlas: Atlas;
}

/** Keeps the hours finite where a tow stands still. Such a tow fails a headway check. */
const CRAWL_KNOTS = 0.1;

export const meanWeatherOf = (
  { meanWindMps, meanHeadCurrentKnots = 0 }: Weather,
  sea: Pick<LocalSea, 'meanHeightM' | 'meanWindMps'>,
): HeadWeather => ({
  windMps: meanWindMps ?? sea.meanWindMps,
  waveHeightM: sea.meanHeightM,
  currentMps: meanHeadCurrentKnots * MPS_PER_KNOT,
});

export function timedOver(
  leg: Leg,
  distanceNm: number,
  attainableKnots: number,
): Pick<Pace, 'madeGoodKnots' | 'hours'> {
  const madeGoodKnots = reliedOnSpeedKnots(Math.min(leg.speedKnots ?? NaN, attainableKnots), leg.line, leg.current);
  return { madeGoodKnots, hours: distanceNm / (madeGoodKnots || CRAWL_KNOTS) };
}

/** The tow may be at a place from its planned time until its time in the mean sea with the contingency spent. */
export function pacesOf(sailing: Sailing, attainableKnotsIn: (weather: HeadWeather) => number): Pace[] {
  const { passage, departureMs, contingencyHours, atlas } = sailing;
  const timeAfter = (hours: number): number | undefined =>
    departureMs === undefined || !passage.hasSpeeds ? undefined : departureMs + hours * MS_PER_HOUR;
  const paces: Pace[] = [];
  let [earlyHours, lateHours] = [0, contingencyHours];
  for (const leg of passage.legs) {
    earlyHours += leg.stayBeforeHours;
    lateHours += leg.stayBeforeHours;
    for (const { position, fromNm, toNm } of leg.pieces) {
      const plannedHours = (toNm - fromNm) / (leg.groundSpeedKnots || CRAWL_KNOTS);
      let month = NaN;
      let sea: LocalSea | undefined;
      for (const touched of monthsBetween(timeAfter(earlyHours), timeAfter(lateHours + plannedHours))) {
        const local = localSea(position, touched, sailing.weather, atlas);
        if (sea && !(local.meanHeightM > sea.meanHeightM)) continue;
        month = touched;
        sea = local;
      }
      if (!sea) throw new Error('A period touches at least one month');
      const weather = meanWeatherOf(sailing.weather, sea);
      const attainableKnots = attainableKnotsIn(weather);
      const timed = timedOver(leg, toNm - fromNm, attainableKnots);
      paces.push({
        leg,
        position,
        fromNm: leg.startNm + fromNm,
        toNm: leg.startNm + toNm,
        month,
        sea,
        weather,
        attainableKnots,
        madeGoodKnots: timed.madeGoodKnots,
        hours: timed.hours,
      });
      earlyHours += plannedHours;
      lateHours += timed.hours;
    }
  }
  return paces.filter(({ fromNm, toNm }) => toNm > fromNm);
}

const overlaps = ({ fromNm, toNm }: Pace, span: Span): boolean => toNm > span.fromNm && fromNm < span.toNm;
const liesWithin = ({ fromNm, toNm }: Pace, span: Span): boolean => fromNm >= span.fromNm && toNm <= span.toNm;

function hoursWithin(pace: Pace, span: Span): number {
  if (liesWithin(pace, span)) return pace.hours;
  return (
    (pace.hours * (Math.min(span.toNm, pace.toNm) - Math.max(span.fromNm, pace.fromNm))) / (pace.toNm - pace.fromNm)
  );
}

/** The parts of the paces that lie within a stretch of the route. */
export const pacesWithin = (paces: readonly Pace[], span: Span): Pace[] =>
  paces
    .filter((pace) => overlaps(pace, span))
    .map((pace) => {
      if (liesWithin(pace, span)) return pace;
      const [fromNm, toNm] = [Math.max(span.fromNm, pace.fromNm), Math.min(span.toNm, pace.toNm)];
      return { ...pace, fromNm, toNm, hours: hoursWithin(pace, span) };
    });

export const steamingHours = (paces: readonly Pace[], span: Span): number =>
  sumOf(paces, (pace) => (overlaps(pace, span) ? hoursWithin(pace, span) : 0));
