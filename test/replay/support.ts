import { replay, sailEveryDay } from '../../planning-core/replay/replay.ts';
import { replaySetup } from '../../planning-core/replay/setup.ts';
import { watersOf } from '../../planning-core/replay/waters.ts';
import { assessBarge, EQUATOR_DEGREE_NM, GENTLE_SEA } from '../support/plans.ts';

export const START_MS = Date.UTC(2001, 0, 1);
export const HOUR_MS = 3_600_000;
/** The barge's ten degrees of the equator at 5 kn: 120.2 h. */
export const ROUTE_NM = 10 * EQUATOR_DEGREE_NM;
export const PASSAGE_HOURS = ROUTE_NM / 5;

/** Hourly, unless `more` says otherwise. Each quantity is a figure, or a function of the sample's number. */
export function series(days, quantities = {}, more = {}) {
  const length = (days * 24) / (more.stepHours ?? 1);
  const values = Object.entries({ waveHeightM: 1, windMps: 5, ...quantities })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, Float32Array.from({ length }, (_, at) => (value.call ? value(at) : value))]);
  return { position: undefined, startMs: START_MS, stepHours: 1, values: Object.fromEntries(values), ...more };
}

export const between =
  (fromHour, toHour, inside, outside = 1) =>
  (hour) =>
    hour >= fromHour && hour < toHour ? inside : outside;

export const recordOf = (...points) => ({ source: 'Test weather', notes: [], points });

/** With a limit of Hs 3 m, in which the barge still keeps its planned speed. */
export const LIMITED = { ...GENTLE_SEA, 'weather.limits.waveHeightM': 3 };
export const setupOf = (changes = {}) => structuredClone(replaySetup(assessBarge({ ...LIMITED, ...changes })));

export function voyages(tactic, changes, ...points) {
  const setup = setupOf(changes);
  return Array.from(sailEveryDay(setup, watersOf(setup, recordOf(...points)), tactic), ({ result }) => result);
}

export const replayed = (changes, ...points) => replay(setupOf(changes), recordOf(...points), 'test');

export const daysWhere = (results, holds) => results.flatMap((result, day) => (holds(result) ? [day] : []));
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
