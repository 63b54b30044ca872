import { InputError } from '../input-error.ts';
import { clamp } from '../numeric.ts';
import type { Outcome, StoredReplay, Tactic, WorstVoyage } from '../plan/replay-schema.ts';
import { legLine, wrapLongitude, type Position } from '../route/geodesy.ts';
import { formatIsoUtc, formatTime } from '../text/time-text.ts';
import { MS_PER_HOUR, HOURS_PER_DAY } from '../units.ts';
import type { WeatherRecord } from '../weather/series.ts';
import { endNm, type Reach } from './course.ts';
import { WIND_FROM_SEA } from './history-grid.ts';
import { isCounted, kept, oddsOf, type VoyageResult } from './odds.ts';
import type { ReplaySetup } from './setup.ts';
import { slotAt } from './under-way.ts';
import { sailVoyage, type Voyage } from './voyage.ts';
import { watersOf, type Waters } from './waters.ts';

export interface Sailed {
  voyage: Voyage;
  result: VoyageResult;
}

const PROGRESS_EVERY = 100;

function resultOf({ terms, burn }: ReplaySetup, { clock, toMs }: Waters, voyage: Voyage, tactic: Tactic): VoyageResult {
  const { readyHours, ending, tow, stayHours, waitHours } = voyage;
  const durationHours = ending === 'arrived' ? tow.hours - readyHours : Infinity;
  const idleHours = stayHours + waitHours + tow.idleHours;
  const seenMs = clock.startMs + (tow.hours + (tactic === 'sheltering' ? terms.foresightHours : 0)) * MS_PER_HOUR;
  const { lashingWaveHeightM, designWaveHeightM } = terms;
  const singleWaveChance = designWaveHeightM === undefined ? undefined : -Math.expm1(-tow.highWaves);
  return {
    readyMs: clock.startMs + readyHours * MS_PER_HOUR,
    ending: ending === 'missing' ? (seenMs >= toMs ? 'past-end' : 'gap') : ending === 'time' ? 'not-arrived' : ending,
    durationHours,
    waitHours,
    fuelT: burn && (burn.towingTPerDay * (durationHours - idleHours) + burn.portTPerDay * idleHours) / HOURS_PER_DAY,
    isOutwaited: waitHours >= terms.mostWaitHours,
    diversions: voyage.diversions.length,
    highestWaveM: tow.highestM,
    wasOverLimit: tow.wasOverLimit,
    lashingChance:
      lashingWaveHeightM === undefined ? singleWaveChance : Number(tow.highestM > Math.fround(lashingWaveHeightM)),
    asternHours: tow.asternHours,
  };
}

/** A voyage from each midnight UTC of the record, one at a time, so that years of them need not be held. */
export function* sailEveryDay(
  setup: ReplaySetup,
  waters: Waters,
  tactic: Tactic,
  onProgress?: (share: number) => void,
): Generator<Sailed> {
  const { clock, fromMs, toMs } = waters;
  const { model, terms } = setup;
  const master = { model, clock, designWaveHeightM: terms.designWaveHeightM ?? Infinity, terms };
  const dayOf = (timeMs: number): number => Math.ceil((timeMs - clock.startMs) / MS_PER_HOUR / HOURS_PER_DAY);
  const [firstDay, days] = [dayOf(fromMs), dayOf(toMs) - dayOf(fromMs)];
  for (let day = 0; day < days; day++) {
    if (day % PROGRESS_EVERY === 0) onProgress?.(day / days);
    const voyage = sailVoyage(master, waters, (firstDay + day) * HOURS_PER_DAY, tactic);
    yield { voyage, result: resultOf(setup, waters, voyage, tactic) };
  }
}

function positionIn({ from, to, lengthNm }: Reach, intoNm: number): Position {
  const line = legLine(from, to);
  const { lat, lon } = line.positionAt(line.distanceNm * clamp(intoNm / lengthNm || 0, 0, 1));
  return { lat: kept(lat, 4), lon: kept(wrapLongitude(lon), 4) };
}

function worstOf({ voyage, result }: Sailed, { clock }: Waters): WorstVoyage | undefined {
  const { tow } = voyage;
  const [at, last] = [tow.highestAt, tow.way[tow.index] ?? tow.way.at(-1)];
  if (!at || !last) return undefined;
  const utc = (hours: number): string => formatIsoUtc(clock.startMs + hours * MS_PER_HOUR);
  const finite = (value = Infinity): number | undefined => (value === Infinity ? undefined : kept(value));
  return {
    readyUtc: utc(voyage.readyHours),
    durationHours: finite(result.durationHours),
    waitHours: kept(result.waitHours),
    asternHours: kept(result.asternHours),
    fuelT: finite(result.fuelT),
    reachedNm: kept(result.ending === 'arrived' ? endNm(last.reach) : last.reach.fromNm),
    diversions: voyage.diversions.map(({ berth, turnedHours, leftNm, waitHours }) => ({
      refuge: berth.name,
      position: berth.position,
      turnedUtc: utc(turnedHours),
      leftNm: kept(leftNm),
      rejoinedNm: kept(berth.joinsNm),
      waitHours: kept(waitHours),
    })),
    spot: {
      position: positionIn(at.water.reach, at.intoNm),
      timeUtc: utc(at.hours),
      waveHeightM: kept(tow.highestM),
      windMps: kept(at.water.weather.windMps[slotAt(clock, at.hours)] ?? NaN, 1),
    },
  };
}

const isWorse = (one: VoyageResult, other: VoyageResult): boolean =>
  one.highestWaveM === other.highestWaveM
    ? one.durationHours > other.durationHours
    : one.highestWaveM > other.highestWaveM;

function outcomeOf(sailed: Iterable<Sailed>, waters: Waters): Outcome {
  const results: VoyageResult[] = [];
  let worst: Sailed | undefined;
  for (const one of sailed) {
    results.push(one.result);
    if (isCounted(one.result) && (!worst || isWorse(one.result, worst.result))) worst = one;
  }
  const monthOf = results.map(({ readyMs }) => new Date(readyMs).getUTCMonth());
  return {
    months: Array.from({ length: 12 }, (_, month) => oddsOf(results.filter((__, index) => monthOf[index] === month))),
    year: oddsOf(results),
    worst: worst && worstOf(worst, waters),
  };
}

function notesOn({ points, stages }: Waters, { terms }: ReplaySetup): string[] {
  const all = (has: (point: Waters['points'][number]) => boolean): boolean => points.every(has);
  return [
    points.some(({ estimatesWind }) => estimatesWind) && WIND_FROM_SEA.text,
    !all(({ waveFromDeg }) => waveFromDeg.length > 0) && 'Waves with no direction in the record come from ahead.',
    all(({ currentMps }) => currentMps.length === 0)
      ? 'The record has no currents, so only those typed in the plan count.'
      : 'The record’s currents replace those typed in the plan, wherever it has them.',
    terms.gustMps !== undefined && 'Where the record has no gusts, only the mean wind is held to the gust limit.',
    !stages.some(({ harbour }) => harbour.way.some(({ escape }) => escape)) &&
      'The tow has no refuge to run for: none is marked within reach of the route and the record.',
  ].filter((note) => note !== false);
}

/** Sails the voyage from every day of the record, with waiting and sheltering and again without. */
export function replay(
  setup: ReplaySetup,
  record: WeatherRecord,
  recordId: string,
  onProgress?: (share: number) => void,
): StoredReplay {
  const waters = watersOf(setup, record);
  const outcome = (tactic: Tactic, doneShare: number): Outcome =>
    outcomeOf(
      sailEveryDay(setup, waters, tactic, (share) => onProgress?.(doneShare + share / 2)),
      waters,
    );
  const [sheltering, standingOn] = [outcome('sheltering', 0), outcome('standingOn', 0.5)];
  if (sheltering.year.voyages + standingOn.year.voyages === 0) {
    throw new InputError(
      `No voyage can be completed in the past weather from ${formatTime(waters.fromMs)} to ${formatTime(waters.toMs)} UTC: each meets a gap or runs past its end. Use a longer or fuller record`,
    );
  }
  const isUnplaced = record.points.some(({ position }) => !position);
  const unplaced = isUnplaced ? ['A series with no position is taken to stand for the whole route.'] : [];
  return {
    source: record.source.slice(0, 300),
    fromUtc: formatIsoUtc(waters.fromMs),
    toUtc: formatIsoUtc(waters.toMs),
    recordId,
    notes: [...record.notes, ...unplaced, ...notesOn(waters, setup)],
    fingerprint: setup.fingerprint,
    terms: setup.terms,
    sheltering,
    standingOn,
  };
}
