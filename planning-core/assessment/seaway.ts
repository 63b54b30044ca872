import { isMissing, missing, missingFrom, type Missing } from '../checks/missing.ts';
import { addNew, estimate, figure, given, method, step, type Assumption, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { Weather } from '../plan/weather-schema.ts';
import { memory, onDemand, serialOf, withOnDemand } from '../remembered.ts';
import type { RoutePart } from '../route/port-stations.ts';
import { spanLengthNm } from '../route/spans.ts';
import { heavySeaTerms, slowedSteaming } from '../rules/bki/heavy-seaway.ts';
import { designWave, meanSeaway, safePeriod, steamingTime } from '../rules/bki/safe-period.ts';
import { balanceSpeed, type Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { eachTow } from '../towing/towed-body.ts';
import { MS_PER_HOUR } from '../units.ts';
import type { HeadWeather } from '../weather/head-weather.ts';
import { monthsBetween } from '../weather/months.ts';
import { blendByTime, meanSeaOver, type Scatter, type Stay } from '../weather/scatter.ts';
import { MEAN_WIND_ESTIMATE } from '../weather/wind.ts';
import { attainableSpeeds } from './attainable-speed.ts';
import { meanWeatherOf, pacesOf, pacesWithin, timedOver, type Pace, type Sailing } from './paces.ts';

export interface Timing {
  speed: Figure;
  steaming: Figure;
  /** The steaming time with the tow slowed in heavy seas. The safe period follows from it. */
  slowed: Figure;
  safePeriod: Figure;
  /** Worked out when first read. */
  readonly designWave: Figure;
}

/** BKI 3.D.2.1 to 2.3 for the route or a part of it. */
export interface Seaway {
  name: string;
  distanceNm: number;
  paces: Pace[];
  stays: Stay[];
  /** Their blend, worked out when first read. */
  readonly scatter: Scatter;
  meanHeight: Figure;
  meanPeriod: Figure;
  weather: HeadWeather;
  /** Undefined until the tug's pull under way is known. */
  balanceSpeed: Figure | undefined;
  /** Undefined where the tow makes no headway. */
  timing: Timing | undefined;
  assumptions: Assumption[];
}

export interface RouteSeaway {
  whole: Seaway;
  /** Empty where no port divides the route. */
  parts: Seaway[];
  /** Where the mean weather pulls hardest against the tug. */
  roughest: Pace;
  highest: Pace;
  /** Those that the voyage may touch, contingency included. */
  months: number[];
}

/** What the speed in a seaway depends on. It is blank until the tug and the tow are known. */
export interface Speeds {
  balanceIn: (weather: HeadWeather) => Figure | undefined;
  /** The same without its working. Infinite where it is not known. */
  knotsIn: (weather: HeadWeather) => number;
  towLengthsM: number[];
}

/** No rule is eased for a tow longer than this. */
const LONGEST_EASED_HOURS = 72;

export const PLANNED_SPEED = estimate('The planned speed is taken on trust: the tug’s pull under way is not known.');
export const HELD_TO_PLAN = method(
  'The mean speed is the lesser of the planned speed and that at which pull equals resistance, with all weather from ahead. A foul current typed for a leg slows it, and a fair one is not counted.',
);
const IN_SEASON = method(
  'Each stretch takes the roughest month in which the tow may be there, contingency included. With no departure time it takes its roughest month of the year.',
);

const rememberedSolver = memory<ReturnType<typeof attainableSpeeds>>(4);
const rememberedBalance = memory<Figure>(500);

export function speedsOf(convoy: Convoy | Missing): Speeds {
  const towLengthsM = isMissing(convoy) ? [] : eachTow(convoy.body).map(({ hull }) => hull.lengthM);
  if (isMissing(convoy) || !convoy.line) return { balanceIn: () => undefined, knotsIn: () => Infinity, towLengthsM };
  const { line } = convoy;
  const knotsIn = (weather: HeadWeather): number =>
    rememberedSolver(convoy, weather.currentMps, () => attainableSpeeds(convoy, line, weather.currentMps))(weather);
  const balanceIn = (weather: HeadWeather): Figure =>
    rememberedBalance(convoy, JSON.stringify(weather), () => balanceSpeed(convoy, line, weather, knotsIn(weather)));
  return { balanceIn, knotsIn, towLengthsM };
}

export const pacesFor = (sailing: Sailing, speeds: Speeds): Pace[] => pacesOf(sailing, speeds.knotsIn);

export const hoursOf = (paces: readonly Pace[]): number => sumOf(paces, ({ hours }) => hours);

/** A typed wind leaves no estimate of it to rest on. */
export const seaAssumptions = (paces: readonly Pace[], { meanWindMps }: Weather): Assumption[] =>
  paces
    .reduce<Assumption[]>((all, { sea }) => addNew(all, sea.assumptions), [])
    .filter((assumption) => assumption !== MEAN_WIND_ESTIMATE || meanWindMps === undefined);

function staysOf(paces: readonly Pace[]): Stay[] {
  const hoursUnder = new Map<Scatter, number>();
  for (const { sea, hours } of paces) hoursUnder.set(sea.scatter, (hoursUnder.get(sea.scatter) ?? 0) + hours);
  const stays: Stay[] = [];
  hoursUnder.forEach((hours, scatter) => stays.push({ scatter, hours }));
  return stays;
}

export function seawayOf(name: string, paces: Pace[], planWeather: Weather, speeds: Speeds): Seaway {
  const distanceNm = sumOf(paces, spanLengthNm);
  const stays = staysOf(paces);
  const scatter = onDemand(() => blendByTime(stays));
  const { meanHeight, meanPeriod } = meanSeaway(meanSeaOver(stays));
  const meanWindMps = sumOf(paces, ({ sea, hours }) => sea.meanWindMps * hours) / hoursOf(paces);
  const weather = meanWeatherOf(planWeather, { meanHeightM: meanHeight.value, meanWindMps });
  const balance = speeds.balanceIn(weather);
  const assumptions = [
    ...seaAssumptions(paces, planWeather),
    ...(planWeather.ownScatter ? [] : [IN_SEASON]),
    balance ? HELD_TO_PLAN : PLANNED_SPEED,
  ];
  const timed = (timing: Timing | undefined): Seaway =>
    withOnDemand(
      { name, distanceNm, paces, stays, meanHeight, meanPeriod, weather, balanceSpeed: balance, timing, assumptions },
      { scatter },
    );
  if (balance && balance.value <= 0) return timed(undefined);
  const hours = sumOf(paces, (pace) => timedOver(pace.leg, spanLengthNm(pace), balance?.value ?? Infinity).hours);
  const speed = figure(
    given('Mean speed made good', 'Vsm', distanceNm / hours, 'kn'),
    meanHeight,
    balance,
    ...assumptions,
  );
  const steaming = steamingTime(distanceNm, speed);
  const slowed = slowedSteaming(steaming, speed, stays, heavySeaTerms(planWeather, speeds.towLengthsM));
  const period = safePeriod(slowed, meanPeriod);
  return timed(
    withOnDemand({ speed, steaming, slowed, safePeriod: period }, { designWave: () => designWave(scatter(), period) }),
  );
}

const rememberedRoughest = memory<HeadWeather | undefined>(2);

/** The highest mean sea with the strongest mean wind, at the planned times: it can be known before the tug is. */
export function roughestMeanWeather(sailing: Sailing): HeadWeather | undefined {
  return rememberedRoughest(
    sailing.passage,
    `${serialOf(sailing.weather)} ${sailing.departureMs} ${sailing.contingencyHours}`,
    () => {
      const weathers = pacesOf(sailing, () => Infinity).map(({ weather }) => weather);
      const highest = maxBy(weathers, ({ waveHeightM }) => waveHeightM);
      return highest && { ...highest, windMps: Math.max(...weathers.map(({ windMps }) => windMps)) };
    },
  );
}

export function assessSeaway(sailing: Sailing, parts: RoutePart[], convoy: Convoy | Missing): RouteSeaway | Missing {
  const { passage, weather, departureMs, contingencyHours } = sailing;
  if (passage.distanceNm <= 0) return missing('route.waypoints');
  if (!passage.hasSpeeds) return missing('route.speedKnots');
  const speeds = speedsOf(convoy);
  const paces = pacesFor(sailing, speeds);
  const highest = maxBy(paces, ({ sea }) => sea.meanHeightM);
  if (!highest) return missing('route.waypoints');
  const slowestKnots = Math.min(...paces.map(({ attainableKnots }) => attainableKnots));
  const slowest = paces.filter(({ attainableKnots }) => attainableKnots === slowestKnots);
  const roughest = isMissing(convoy)
    ? highest
    : (maxBy(slowest, (pace) => headForces(convoy.body, pace.weather, 0).total.value) ?? highest);
  const longestHours = hoursOf(paces) + passage.stayHours + contingencyHours;
  return {
    whole: seawayOf('Whole route', paces, weather, speeds),
    parts: parts.length > 1 ? parts.map((part) => seawayOf(part.name, pacesWithin(paces, part), weather, speeds)) : [],
    roughest,
    highest,
    months: monthsBetween(
      departureMs,
      departureMs === undefined ? undefined : departureMs + longestHours * MS_PER_HOUR,
    ),
  };
}

/** The hours that a duration rule goes by. No easier rule is earned by an unproved speed or an unstated contingency. */
export function ruleDuration(
  seaway: RouteSeaway | Missing,
  convoy: Convoy | Missing,
  stayHours: number,
  contingencyHours: number | undefined,
): Figure | Missing {
  if (isMissing(seaway) || isMissing(convoy)) return missingFrom(seaway, convoy);
  if (!convoy.line) return missing('tug.freeSpeedKnots');
  const { timing, paces } = seaway.whole;
  const values = { Tsm: timing?.steaming.value ?? 0, Tz: hoursOf(paces), Tp: stayHours, Tc: contingencyHours ?? 0 };
  const hours = Math.max(values.Tsm, values.Tz) + values.Tp + values.Tc;
  if (contingencyHours === undefined && hours <= LONGEST_EASED_HOURS) return missing('route.contingencyHours');
  const label = 'Duration: steaming time, whole or stretch by stretch, stays in port and contingency';
  return figure(step(label, 'D = max(Tsm, Tz) + Tp + Tc', values, hours, 'h'));
}
