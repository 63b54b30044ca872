import type { CargoAssessment } from '../assessment/cargo.ts';
import type { Passage } from '../route/passage.ts';
import { formatBrief, formatCourse, formatDuration, formatNumber, NO_VALUE } from '../text/format.ts';
import { formatPosition } from '../text/position-text.ts';
import { formatTime, formatUtc } from '../text/time-text.ts';
import { MS_PER_HOUR } from '../units.ts';
import type { TowLimits } from '../weather/limits.ts';
import type { Departure, DepartureWindow, WindowStatus } from '../window/departure-window.ts';
import { pointsOf } from '../window/forecast-field.ts';
import type { Cause, Encounter, Hindrance, TrialOutcome } from '../window/trial-voyage.ts';
import { figures, words, type Table } from './table.ts';

export const WINDOW_LABELS: Record<WindowStatus, string> = {
  go: 'Go',
  'no-go': 'No-go',
  disagree: 'No-go: models disagree',
  unknown: 'Not known',
};

const LOG_STEP_HOURS = 12;

const tenths = (value: number): string => (Number.isFinite(value) ? formatNumber(value, 1) : NO_VALUE);
const bearing = (angleDeg: number): string => (Number.isFinite(angleDeg) ? ` ${formatCourse(angleDeg)}` : '');

function hindranceText({ cause, reading, hours, alongNm, isOffRoute }: Hindrance): string {
  const place = isOffRoute ? 'on the way to or from the refuge' : `at ${formatNumber(alongNm, 0)} NM`;
  const [waves, wind] = [`Hs ${formatBrief(reading.waveHeightM)} m`, `wind ${tenths(reading.windMps)} m/s`];
  const where = `after ${formatNumber(hours, 0)} h, ${place}`;
  const texts: Record<Cause, string> = {
    'departure-waves': `${waves} at departure`,
    'departure-wind': `${wind} at departure`,
    waves: `${waves} ${where}`,
    wind: `${wind} ${where}`,
    gusts: `gusts of ${tenths(reading.gustMps)} m/s ${where}`,
    astern: `no headway ${where}`,
    horizon: `no forecast ${where}`,
    missing: `values missing ${where}`,
    doubtful: `a doubtful series of zeros ${place}`,
    uncovered: `no forecast point ${place}`,
  };
  return texts[cause];
}

const hindranceOf = ({ breach, gap }: TrialOutcome): Hindrance | undefined => breach ?? gap;

/** What each model says of one departure. */
export const outcomeTexts = ({ forecast }: DepartureWindow, { outcomes }: Departure): string[] =>
  outcomes.map((outcome, index) => {
    const hindrance = hindranceOf(outcome);
    const said = hindrance
      ? hindranceText(hindrance)
      : `within limits, Hs up to ${formatBrief(outcome.highestM)} m, ${formatDuration(outcome.steamingHours ?? NaN)} under way`;
    return `${forecast.models[index]?.name}: ${said}`;
  });

/** Empty unless the departure is a go that relies on the forecast beyond its reliable period. */
export function outlookText({ reliableToMs }: DepartureWindow, { status, timeMs, outcomes }: Departure): string {
  const arrivalMs = timeMs + Math.max(...outcomes.map(({ testedHours }) => testedHours)) * MS_PER_HOUR;
  return status === 'go' && arrivalMs > reliableToMs
    ? `It relies on the forecast after ${formatUtc(reliableToMs)}, when its reliable period ends: fetch it again nearer the time.`
    : '';
}

export interface Period {
  first: Departure;
  last: Departure;
}

/** Runs of departures with one status, which for a no-go is split where its cause changes. */
function periodsOf({ departures }: DepartureWindow): Period[] {
  const keyOf = ({ status, outcomes }: Departure): string =>
    [status, ...outcomes.map(({ breach }) => breach?.cause)].join();
  const periods: Period[] = [];
  for (const departure of departures) {
    const period = periods.at(-1);
    if (period && keyOf(period.last) === keyOf(departure)) period.last = departure;
    else periods.push({ first: departure, last: departure });
  }
  return periods;
}

export function periodTable(window: DepartureWindow): Table {
  const periods = periodsOf(window);
  return {
    title: 'Departure windows',
    columns: [words('Leaving, UTC'), words('Finding'), words('Why')],
    rows: periods.map(({ first, last }, index) => {
      const next = periods[index + 1]?.first;
      const closers = next
        ? outcomeTexts(window, next).filter((_, model) => next.outcomes[model] && hindranceOf(next.outcomes[model]))
        : [];
      const why = first.status === 'go' ? closers.map((text) => `Closed by ${text}`) : outcomeTexts(window, first);
      const barred = first.status === 'unknown' ? window.bars : [];
      return [
        `${formatTime(first.timeMs)}${last === first ? '' : `\nto ${formatTime(last.timeMs)}`}`,
        WINDOW_LABELS[first.status],
        [...barred, ...why].join('\n'),
      ];
    }),
    note: `Reasons are for the first hour of each period. Only “Go” is a go, and it speaks of the weather alone. After ${formatUtc(window.reliableToMs)} the forecast is an outlook.`,
  };
}

export function limitsTable(
  { underWay, departure, gustMps, forecastShare }: TowLimits,
  cargo?: CargoAssessment,
): Table {
  const isSetByFastenings = cargo?.limitingWaveHeightM === underWay.waveHeightM;
  const row = (name: string, limit: number): string[] => [name, formatBrief(limit), formatBrief(limit * forecastShare)];
  return {
    title: 'Weather limits',
    columns: [words('Limit'), figures('For the tow'), figures('For a forecast')],
    rows: [
      row('Hs, m', underWay.waveHeightM),
      row('Mean wind, m/s', underWay.windMps),
      ...(gustMps === undefined ? [] : [row('Gusts, m/s', gustMps)]),
      ...(departure.waveHeightM < underWay.waveHeightM ? [row('Hs at departure, m', departure.waveHeightM)] : []),
      ...(departure.windMps < underWay.windMps ? [row('Wind at departure, m/s', departure.windMps)] : []),
    ],
    note: `The least of what is typed, the design weather, the weather in which the tow goes astern, and the sea that fastenings designed to a forecast allow.${isSetByFastenings ? ' Here the cargo’s fastenings set the limit on Hs (BKI 3.D.2.3.5).' : ''} A forecast is held ${formatBrief(100 * (1 - forecastShare))} % under them, for its error.`,
  };
}

export function forecastAgeText({ forecast, ageHours }: DepartureWindow): string {
  const runs = forecast.models.map(
    ({ name, runUtc }) => `${name}, ${runUtc ? `run of ${formatUtc(Date.parse(runUtc))}` : 'run time not known'}`,
  );
  const doubts = forecast.models.flatMap((model) =>
    pointsOf(model)
      .filter(({ isDoubtful }) => isDoubtful)
      .map(
        (point) => ` ${model.name} gives only zeros at ${formatPosition(point)}, which is doubtful and not counted.`,
      ),
  );
  return `Fetched ${formatUtc(Date.parse(forecast.fetchedUtc))}, ${formatDuration(Math.max(0, ageHours))} ago. ${runs.join('; ')}.${doubts.join('')}`;
}

export function plannedDepartureText(
  window: DepartureWindow,
  { departureMs }: Passage,
  nowMs: number,
): string | undefined {
  if (departureMs === undefined || window.stretch.fromNm > 0) return undefined;
  const opening = `The planned departure, ${formatUtc(departureMs)}`;
  if (departureMs < nowMs - MS_PER_HOUR) return `${opening}, is past.`;
  const departure = window.at(departureMs);
  return `${opening}: ${WINDOW_LABELS[departure.status].toLowerCase()}. ${outcomeTexts(window, departure).join('; ')}. ${outlookText(window, departure)}`.trim();
}

/** The wind, waves and swell of ISC 1.9.3, where and when the tow will be. */
export function forecastTable(window: DepartureWindow, departureMs: number): Table {
  const isNewStep = (encounter: Encounter, index: number, log: Encounter[]): boolean =>
    Math.floor(encounter.hours / LOG_STEP_HOURS) > Math.floor((log[index - 1]?.hours ?? -1) / LOG_STEP_HOURS) ||
    index === log.length - 1;
  return {
    title: `Forecast for a departure at ${formatUtc(departureMs)}`,
    columns: [words('Model'), words('UTC'), ...['NM', 'Wind, m/s', 'Hs, m', 'Tz, s', 'Swell, m and s'].map(figures)],
    rows: window
      .logOf(departureMs)
      .flatMap((log, model) =>
        log
          .filter(isNewStep)
          .map(({ hours, alongNm, reading }, index) => [
            index === 0 ? (window.forecast.models[model]?.name ?? '') : '',
            formatTime(departureMs + hours * MS_PER_HOUR).slice(5),
            formatNumber(alongNm, 0),
            `${tenths(reading.windMps)}${bearing(reading.windFromDeg)}`,
            Number.isFinite(reading.waveHeightM)
              ? `${tenths(reading.waveHeightM)}${bearing(reading.waveFromDeg)}`
              : 'no forecast',
            tenths(reading.periodS),
            Number.isFinite(reading.swellHeightM)
              ? `${tenths(reading.swellHeightM)} / ${tenths(reading.swellPeriodS)}`
              : NO_VALUE,
          ]),
      ),
    note: `Every ${LOG_STEP_HOURS} h. Directions are those that wind and waves come from. The limits are tested at least hourly.`,
  };
}
