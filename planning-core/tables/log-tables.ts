import { inspectedLines, OUTCOME_LABELS } from '../log/inspections.ts';
import { timeOf, type LogRow } from '../log/log-rows.ts';
import { TOWLINES, type LogEntry } from '../plan/log-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import {
  formatBrief,
  formatCourse,
  formatNumber,
  formatUtilisation,
  inForceUnit,
  NO_VALUE,
  upperFirst,
} from '../text/format.ts';
import { formatTime } from '../text/time-text.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Column, type Table } from './table.ts';

const shown = <T>(value: T | undefined, text: (value: T) => string): string => (value === undefined ? '' : text(value));
const joined = (parts: string[], separator: string): string => parts.filter(Boolean).join(separator);

export const wavesText = ({ waveHeightM, wavePeriodS, waveFromDeg }: LogEntry): string =>
  joined(
    [shown(waveHeightM, (m) => `${m} m`), shown(wavePeriodS, (s) => `${s} s`), shown(waveFromDeg, formatCourse)],
    ', ',
  );

export const windText = ({ windForce, windFromDeg }: LogEntry): string =>
  joined([shown(windForce, (force) => `force ${force}`), shown(windFromDeg, formatCourse)], ', ');

export const entryColumns = (forceUnit: ForceUnit): Column[] => [
  words('From, to, UTC'),
  figures('Hours, total'),
  figures(`Tension, ${forceUnit}: most, mean`),
  figures('Of MBL'),
  figures('Length, change, m'),
  words('Waves, wind'),
];

export function entryCells(row: LogRow, forceUnit: ForceUnit): string[] {
  const { entry, line, fromMs, toMs, hours, wireHours, tensionShare, adjustedM } = row;
  const pair = <T>(values: (T | undefined)[], text: (value: T) => string): string =>
    values.map((value) => shown(value, text) || NO_VALUE).join('\n');
  return [
    `${pair([fromMs, toMs], formatTime)}${line.name === TOWLINES.main ? '' : `\n${line.name}`}`,
    pair([hours, wireHours], (value) => formatNumber(value, 1)),
    pair([entry.greatestTensionKN, entry.meanTensionKN], (kN) =>
      formatNumber(inForceUnit(kN, forceUnit), forceUnit === 't' ? 1 : 0),
    ),
    formatUtilisation(tensionShare ?? null),
    `${pair([entry.lengthM], formatBrief)}\n${pair([adjustedM], (m) => `${m > 0 ? '+' : ''}${formatBrief(m)}`)}`,
    joined([wavesText(entry), windText(entry)], '\n'),
  ];
}

export const entriesTable = (rows: LogRow[], forceUnit: ForceUnit): Table => ({
  title: 'The log',
  columns: entryColumns(forceUnit),
  rows: rows.map((row) => entryCells(row, forceUnit)),
  note: 'Total hours are those of the line in use, since its renewal or with its use before this tow.',
});

export const INSPECTION_COLUMNS = [words('UTC'), words('Line'), figures('Loss, %'), words('Result'), words('Findings')];

export const inspectionsTable = (plan: Plan): Table => ({
  title: 'Results by ISC 4.1.8',
  columns: INSPECTION_COLUMNS,
  rows: inspectedLines(plan).map(({ inspection, line, loss, outcome, reason }) => [
    shown(timeOf(inspection.timeUtc), formatTime) || NO_VALUE,
    line.name,
    shown(loss, ({ value }) => formatBrief(value)) || NO_VALUE,
    OUTCOME_LABELS[outcome],
    joined(
      [
        `${upperFirst(reason)}.`,
        shown(inspection.diameterMm, (mm) => `Least diameter ${mm} mm.`),
        shown(timeOf(inspection.renewedUtc), (ms) => `Renewed ${formatTime(ms)}.`),
        inspection.remarks ?? '',
        shown(inspection.inspector, (name) => `By ${name}.`),
      ],
      ' ',
    ),
  ]),
});
