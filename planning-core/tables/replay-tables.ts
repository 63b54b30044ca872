import type { Odds, Outcome, Spread, StoredReplay, Tactic, WorstVoyage } from '../plan/replay-schema.ts';
import { formatDuration, formatNumber, formatOrBlank, NO_VALUE } from '../text/format.ts';
import { formatTime } from '../text/time-text.ts';
import { MONTH_NAMES } from '../weather/months.ts';
import { figures, words, type Table } from './table.ts';
import { HOURS_PER_DAY } from '../units.ts';

export const TACTIC_LABELS: Record<Tactic, string> = {
  sheltering: 'Waiting and sheltering',
  standingOn: 'No waiting or sheltering',
};

const NEVER = '∞';
/** A longer voyage is told in days. */
const LONGEST_IN_HOURS = 72;

export interface TimeUnit {
  label: string;
  hours: number;
}

export const timeUnitOf = ({ standingOn }: StoredReplay): TimeUnit =>
  (standingOn.year.durationHours.p50 ?? Infinity) > LONGEST_IN_HOURS
    ? { label: 'days', hours: HOURS_PER_DAY }
    : { label: 'h', hours: 1 };

/** Rounded up, so that only a thing that never happened reads as 0 %. */
export function formatChance(chance: number | undefined): string {
  if (chance === undefined) return NO_VALUE;
  if (chance > 0 && chance < 0.001) return '< 0.1 %';
  const decimals = chance > 0 && chance < 0.099 ? 1 : 0;
  return `${formatNumber(Math.ceil(chance * 100 * 10 ** decimals - 1e-7) / 10 ** decimals, decimals)} %`;
}

const formatTimeIn = (hours: number | undefined, unit: TimeUnit): string =>
  hours === undefined ? NEVER : formatNumber(hours / unit.hours, unit.hours > 1 ? 1 : 0);

export const leftOutCount = ({ leftOut }: Odds): number => leftOut.gap + leftOut.pastEnd;

const spreadText = ({ voyages }: Odds, spread: Spread | undefined, text: (value?: number) => string): string =>
  voyages === 0 || !spread ? NO_VALUE : [spread.p10, spread.p50, spread.p90].map((value) => text(value)).join(' / ');

const timeCells = (odds: Odds, unit: TimeUnit): string[] => [
  formatNumber(odds.voyages, 0),
  spreadText(odds, odds.durationHours, (hours) => formatTimeIn(hours, unit)),
  spreadText(odds, odds.waitHours, (hours) => formatTimeIn(hours, unit)),
  spreadText(odds, odds.fuelT, (tonnes) => (tonnes === undefined ? NEVER : formatNumber(tonnes, tonnes < 10 ? 1 : 0))),
];

const riskCells = (odds: Odds): string[] => [
  formatOrBlank(odds.highestWaveM, 1),
  formatChance(odds.limitChance),
  formatChance(odds.lashingChance),
  odds.voyages === 0
    ? NO_VALUE
    : `${formatOrBlank(odds.meanAsternHours, 1)} / ${formatOrBlank(odds.mostAsternHours, 0)}`,
  formatChance(odds.voyages === 0 ? undefined : odds.diverted / odds.voyages),
];

const timeColumns = ({ label }: TimeUnit): string[] => [
  'Voyages',
  `Duration, ${label}`,
  `Waiting, ${label}`,
  'Fuel, t',
];
const RISK_COLUMNS = ['Highest Hs, m', 'Over limit', 'Over design', 'Astern, h', 'Took refuge'];

/** Months in which the record has no day are passed over. */
const rowsOf = ({ months, year }: Outcome, cells: (odds: Odds) => string[]): string[][] => [
  ...months.flatMap((odds, month) =>
    odds.voyages + leftOutCount(odds) === 0 ? [] : [[MONTH_NAMES[month] ?? '', ...cells(odds)]],
  ),
  ['All', ...cells(year)],
];

export function timesTable(replay: StoredReplay, tactic: Tactic): Table {
  const [outcome, unit] = [replay[tactic], timeUnitOf(replay)];
  const never = outcome.year.notArrived > 0 ? ` ${NEVER} falls on a voyage that never arrived.` : '';
  return {
    title: `Time and fuel: ${TACTIC_LABELS[tactic].toLowerCase()}`,
    columns: [words('Ready in'), ...timeColumns(unit).map(figures)],
    rows: rowsOf(outcome, (odds) => timeCells(odds, unit)),
    note: `P10 / P50 / P90: one voyage in ten, half, and nine in ten took no more. Duration runs from being ready to sail, and includes waiting and stays. Fuel is not held to what is aboard.${never}`,
  };
}

export const riskTable = (replay: StoredReplay, tactic: Tactic): Table => ({
  title: `Weather met: ${TACTIC_LABELS[tactic].toLowerCase()}`,
  columns: [words('Ready in'), ...[...RISK_COLUMNS, 'Left out'].map(figures)],
  rows: rowsOf(replay[tactic], (odds) => [...riskCells(odds), formatNumber(leftOutCount(odds), 0)]),
  note: 'Chances are for one voyage. Astern: the mean and the most. Left out: departures that met a gap in the record or ran past its end.',
});

export function comparisonTable(replay: StoredReplay): Table {
  const unit = timeUnitOf(replay);
  const [careful = [], bold = []] = [replay.sheltering, replay.standingOn].map(({ year }) => [
    ...timeCells(year, unit),
    ...riskCells(year),
  ]);
  return {
    title: 'What waiting and sheltering buy, over all months',
    columns: [words('Figure'), figures(TACTIC_LABELS.sheltering), figures(TACTIC_LABELS.standingOn)],
    rows: [...timeColumns(unit), ...RISK_COLUMNS].map((name, index) => [name, careful[index] ?? '', bold[index] ?? '']),
  };
}

export const diversionTable = ({ diversions }: WorstVoyage): Table => ({
  title: 'Its runs for refuge',
  columns: [words('Refuge'), words('Turned, UTC'), figures('At, NM'), figures('Waited'), figures('Rejoined, NM')],
  rows: diversions.map(({ turnedUtc, leftNm, refuge, waitHours, rejoinedNm }) => [
    refuge,
    formatTime(Date.parse(turnedUtc)),
    formatNumber(leftNm, 0),
    formatDuration(waitHours),
    formatNumber(rejoinedNm, 0),
  ]),
});

/** Over all months. */
export function headlines(replay: StoredReplay, tactic: Tactic): [name: string, value: string][] {
  const [{ year }, unit] = [replay[tactic], timeUnitOf(replay)];
  const time = (hours: number | undefined): string =>
    year.voyages === 0 ? NO_VALUE : `${formatTimeIn(hours, unit)} ${unit.label}`;
  return [
    ['Half arrive in', time(year.durationHours.p50)],
    ['Nine in ten', time(year.durationHours.p90)],
    ['Over the limit', formatChance(year.limitChance)],
    ['Highest Hs', year.highestWaveM === undefined ? NO_VALUE : `${formatNumber(year.highestWaveM, 1)} m`],
  ];
}
