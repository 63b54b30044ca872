import { range } from 'd3-array';
import { inputsOf } from '../plan/records.ts';
import type { Assessment } from '../assessment/assess.ts';
import { placesOnRun, type Hop, type Run } from '../assessment/hops.ts';
import { isMissing, known, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { method, type Assumption } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import type { StoredForecast } from '../plan/forecast-schema.ts';
import { PASSAGE_DEFAULTS } from '../plan/passage-schema.ts';
import { LIMIT_DEFAULTS } from '../plan/weather-schema.ts';
import { typedCurrent } from '../route/current.ts';
import { legLine, type Position } from '../route/geodesy.ts';
import { legAt, positionAlong } from '../route/passage.ts';
import { spanLengthNm, spansHold } from '../route/spans.ts';
import { SAILING_ASSUMPTIONS, sailingModel } from '../towing/sailing.ts';
import { MS_PER_HOUR } from '../units.ts';
import { horizonMs, pointsNear, pointsOf, type ForecastPoint } from './forecast-field.ts';
import { sailTrial, type Encounter, type Reach, type Trial, type TrialOutcome, type Way } from './trial-voyage.ts';

export type Stretch = Pick<Hop, 'name' | 'fromNm' | 'toNm'> & Partial<Pick<Hop, 'outward' | 'inward' | 'stays'>>;

/** Only `go` is a go. */
export type WindowStatus = 'go' | 'no-go' | 'disagree' | 'unknown';

export interface Departure {
  timeMs: number;
  status: WindowStatus;
  /** One for each model. */
  outcomes: TrialOutcome[];
}

export interface DepartureWindow {
  stretch: Stretch;
  forecast: StoredForecast;
  ageHours: number;
  /** The end of the reliable forecast period. A go that runs past it is an outlook. */
  reliableToMs: number;
  /** What bars every departure, whatever the weather. */
  bars: string[];
  /** Hourly, from the coming hour to the end of the longest forecast. */
  departures: Departure[];
  at: (timeMs: number) => Departure;
  /** The weather met by one departure, for each model. */
  logOf: (timeMs: number) => Encounter[][];
  assumptions: Assumption[];
}

const REACH_NM = 10;
/** Two refuges may lie abeam of one place. */
const SHORTEST_STRETCH_NM = 0.01;
/** A route's end lies in a harbour whether or not a port is marked there. */
const OFF_THE_ENDS_NM = 20;
/** ISC 1.9.2, and ISC App. 1, 3.2.4 for a tow that sails only on a good forecast. */
const LEAST_HOURS = { usual: 24, restricted: 48 };
/** A model's run is some hours old when it is published, and the next follows in six. */
const RUN_TO_FETCH_HOURS = 12;
const CLOCK_SLACK_HOURS = 1;
/** The longest horizon that a model offers, which bounds the work on any file. */
const MOST_DEPARTURES = 16 * 24;

const WINDOW_METHOD = method(
  'Each departure is sailed through each forecast to the next refuge, and then lies off it for the contingency time. The forecast must hold for at least 24 h, or 48 h where the plan relies on it; whether it is improving is for the master to judge. Between places and between times the worse weather counts. The whole way between the route and a refuge is tested for as long as the tow may be on it, at the least speed made anywhere on it.',
);

export const modelStatus = ({ breach, gap }: TrialOutcome): WindowStatus => (breach ? 'no-go' : gap ? 'unknown' : 'go');

function statusOf(outcomes: TrialOutcome[], isBarred: boolean): WindowStatus {
  const statuses = outcomes.map(modelStatus);
  if (statuses.includes('no-go')) return statuses.includes('go') ? 'disagree' : 'no-go';
  return isBarred || statuses.includes('unknown') ? 'unknown' : 'go';
}

/** From refuge to refuge, or the whole route where no port gives shelter. */
export function stretchesOf({ shelter, passage, ends }: Assessment): Stretch[] {
  const hops = known(shelter.exposure)?.hops.filter((hop) => spanLengthNm(hop) >= SHORTEST_STRETCH_NM) ?? [];
  if (hops.length === 0) return [{ name: `${ends.from} – ${ends.to}`, fromNm: 0, toNm: passage.distanceNm }];
  // The voyage starts at its first waypoint, however far that is from shelter.
  return hops.map((hop) => (hop.fromNm < SHORTEST_STRETCH_NM ? { ...hop, outward: undefined } : hop));
}

/** The places off the route that a forecast must cover, for the stretches that start within `reachNm`. */
export const placesOffRoute = (assessment: Assessment, reachNm: number, stepNm: number): Position[] =>
  stretchesOf(assessment)
    .filter(({ fromNm }) => fromNm <= reachNm)
    .flatMap(({ outward, inward }) => [outward ?? [], inward ?? []].flat())
    .flatMap((run) => placesOnRun(run, assessment.passage, assessment.sailing.atlas.coast, stepNm));

function wayOf(
  { plan, passage, sailing }: Assessment,
  run: Run | undefined,
  isInward: boolean,
  points: ForecastPoint[],
): Way {
  if (!run) return { places: [], distanceNm: 0, hours: 0 };
  const fromPort = placesOnRun(run, passage, sailing.atlas.coast, OFF_THE_ENDS_NM);
  const onRoute = positionAlong(passage, run.alongNm);
  const places = fromPort.map((place, index) => {
    const next = fromPort[index + 1] ?? onRoute ?? place;
    const courseDeg = (isInward ? legLine(next, place) : legLine(place, next)).initialCourseDeg;
    return {
      courseDeg,
      plannedKnots: plan.route.speedKnots ?? legAt(passage, run.alongNm)?.speedKnots ?? NaN,
      typed: typedCurrent(undefined, plan.weather.meanHeadCurrentKnots ?? 0, courseDeg),
      points: pointsNear(points, place, index <= 1),
    };
  });
  return { places, distanceNm: run.distanceNm, hours: run.hours };
}

function reachesOf({ plan, passage, seaRoom }: Assessment, stretch: Stretch, points: ForecastPoint[]): Reach[] {
  const harbours = [
    ...seaRoom.approaches,
    { fromNm: 0, toNm: OFF_THE_ENDS_NM },
    { fromNm: passage.distanceNm - OFF_THE_ENDS_NM, toNm: passage.distanceNm },
  ];
  const reaches = passage.legs.flatMap(({ startNm, line, speedKnots = NaN, current }) => {
    const [fromNm, toNm] = [Math.max(stretch.fromNm, startNm), Math.min(stretch.toNm, startNm + line.distanceNm)];
    const count = Math.ceil((toNm - fromNm - 1e-9) / REACH_NM);
    return range(Math.max(0, count)).map((index) => {
      const [startsNm = 0, middleNm = 0, endsNm = 0] = [0, 0.5, 1].map(
        (share) => fromNm + ((toNm - fromNm) * (index + share)) / count,
      );
      const middle = line.positionAt(middleNm - startNm);
      const courseDeg = legLine(middle, line.positionAt(endsNm - startNm)).initialCourseDeg;
      return {
        fromNm: startsNm,
        toNm: endsNm,
        courseDeg,
        plannedKnots: speedKnots,
        typed: typedCurrent(current, plan.weather.meanHeadCurrentKnots ?? 0, courseDeg),
        points: pointsNear(points, middle, spansHold(harbours, middleNm)),
      };
    });
  });
  const stayHoursAt = (alongNm: number): number =>
    sumOf(passage.legs, ({ startNm, stayBeforeHours }) => (startNm === alongNm ? stayBeforeHours : 0));
  return reaches.map((reach, index) => ({
    ...reach,
    stayHours: index === 0 ? 0 : stayHoursAt(reach.fromNm),
  }));
}

function barsOf({ fetchedUtc, models }: StoredForecast, nowMs: number, staleAfterHours: number): string[] {
  const hoursSince = (utc: string): number => (nowMs - Date.parse(utc)) / MS_PER_HOUR;
  const oldRuns = models.filter(({ runUtc }) => runUtc && hoursSince(runUtc) > staleAfterHours + RUN_TO_FETCH_HOURS);
  const isStale = hoursSince(fetchedUtc) > staleAfterHours;
  return [
    isStale && `The forecast is stale: it was fetched over ${staleAfterHours} h ago.`,
    !isStale &&
      oldRuns.length > 0 &&
      `The forecast is stale: the run of ${oldRuns.map(({ name }) => name).join(' and ')} is over ${staleAfterHours + RUN_TO_FETCH_HOURS} h old.`,
    hoursSince(fetchedUtc) < -CLOCK_SLACK_HOURS &&
      'The forecast was fetched later than this computer’s clock, so its age is unknown.',
    new Set(models.map(({ name }) => name)).size < 2 &&
      'ISC 1.9.4 asks for two independent forecasts, and the plan holds fewer.',
  ].filter((bar) => typeof bar === 'string');
}

/** Undefined where the plan holds no forecast. The core has no clock, so the caller gives the time. */
export function departureWindow(
  assessment: Assessment,
  stretch: Stretch,
  nowMs: number,
): DepartureWindow | Missing | undefined {
  const { plan, pull, seaway, limits } = assessment;
  const { forecast, weatherRestricted, limits: typed } = plan.weather;
  if (!forecast) return undefined;
  if (isMissing(pull.convoy) || isMissing(seaway)) return missingFrom(pull.convoy, seaway);
  const model = sailingModel(pull.convoy);
  if (!model) return missing('tug.freeSpeedKnots');
  const staysAtEnd = stretch.stays?.filter(({ alongNm }) => alongNm >= stretch.toNm - SHORTEST_STRETCH_NM) ?? [];
  const closingHours = sumOf(staysAtEnd, ({ leaving }) => leaving.stayBeforeHours) + (plan.route.contingencyHours ?? 0);
  const leastHours = weatherRestricted ? LEAST_HOURS.restricted : LEAST_HOURS.usual;
  const trials = forecast.models.map(pointsOf).map((points): { trial: Trial; endMs: number } => ({
    trial: {
      reaches: reachesOf(assessment, stretch, points),
      wayOut: wayOf(assessment, stretch.outward, false, points),
      wayIn: wayOf(assessment, stretch.inward, true, points),
      closingHours,
      leastHours,
      model,
      limits,
    },
    endMs: horizonMs(points),
  }));
  const bars = barsOf(forecast, nowMs, typed.staleAfterHours ?? LIMIT_DEFAULTS.staleAfterHours);
  if (Object.keys(inputsOf(plan).unreadEntries).length > 0) bars.push('An entry in the plan cannot be read.');
  function at(timeMs: number): Departure {
    const outcomes = trials.map(({ trial, endMs }) => sailTrial(trial, timeMs, endMs));
    return { timeMs, outcomes, status: statusOf(outcomes, bars.length > 0) };
  }
  const firstHour = Math.ceil(nowMs / MS_PER_HOUR);
  const lastHour = Math.min(
    firstHour + MOST_DEPARTURES,
    Math.max(firstHour, ...trials.map(({ endMs }) => endMs / MS_PER_HOUR)),
  );
  return {
    stretch,
    forecast,
    ageHours: (nowMs - Date.parse(forecast.fetchedUtc)) / MS_PER_HOUR,
    reliableToMs:
      Date.parse(forecast.fetchedUtc) + (plan.passage.forecastHours ?? PASSAGE_DEFAULTS.forecastHours) * MS_PER_HOUR,
    bars,
    departures: range(firstHour, lastHour).map((hour) => at(hour * MS_PER_HOUR)),
    at,
    logOf: (timeMs) =>
      trials.map(({ trial, endMs }) => {
        const log: Encounter[] = [];
        sailTrial(trial, timeMs, endMs, (encounter) => log.push(encounter));
        return log;
      }),
    assumptions: [WINDOW_METHOD, ...SAILING_ASSUMPTIONS],
  };
}
