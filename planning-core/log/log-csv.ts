import { csvText } from '../formats/csv-text.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { formatIsoUtc } from '../text/time-text.ts';
import { inspectedLines } from './inspections.ts';
import { logRows, timeOf } from './log-rows.ts';

const TITLES = [
  'Record',
  'From (UTC)',
  'To (UTC)',
  'Line',
  'Hours',
  'Total wire hours',
  'Greatest tension (kN)',
  'Mean tension (kN)',
  'Tension (% of MBL)',
  'Length (m)',
  'Adjusted (m)',
  'Wave height (m)',
  'Wave period (s)',
  'Waves from (deg)',
  'Wind (Bft)',
  'Wind from (deg)',
  'Latitude',
  'Longitude',
  'Fuel aboard (t)',
  'Loss of section (%)',
  'Result',
  'Remarks',
] as const;

type Row = Partial<Record<(typeof TITLES)[number], string | number | undefined>>;

const utc = (timeMs: number | undefined): string | undefined =>
  timeMs === undefined ? undefined : formatIsoUtc(timeMs);
const rounded = (value: number | undefined, decimals: number): number | undefined =>
  value === undefined ? undefined : Number(value.toFixed(decimals));

/** The entries and then the inspections, a row each. */
export function logCsv(plan: Plan): string {
  const entries = logRows(plan).map(({ entry, tensionShare, ...row }): Row => ({
    Record: entry.isAbnormal ? 'abnormal occurrence' : 'entry',
    'From (UTC)': utc(row.fromMs),
    'To (UTC)': utc(row.toMs),
    Line: row.line.key,
    Hours: rounded(row.hours, 2),
    'Total wire hours': rounded(row.wireHours, 2),
    'Greatest tension (kN)': rounded(entry.greatestTensionKN, 1),
    'Mean tension (kN)': rounded(entry.meanTensionKN, 1),
    'Tension (% of MBL)': rounded(tensionShare && tensionShare * 100, 1),
    'Length (m)': entry.lengthM,
    'Adjusted (m)': rounded(row.adjustedM, 2),
    'Wave height (m)': entry.waveHeightM,
    'Wave period (s)': entry.wavePeriodS,
    'Waves from (deg)': entry.waveFromDeg,
    'Wind (Bft)': entry.windForce,
    'Wind from (deg)': entry.windFromDeg,
    Latitude: rounded(entry.lat, 5),
    Longitude: rounded(entry.lon, 5),
    'Fuel aboard (t)': entry.fuelAboardT,
    Remarks: entry.remarks,
  }));
  const inspections = inspectedLines(plan).map(({ inspection, line, loss, outcome, reason }): Row => ({
    Record: 'inspection',
    'To (UTC)': utc(timeOf(inspection.timeUtc)),
    Line: line.key,
    'Loss of section (%)': rounded(loss?.value, 2),
    Result: `${outcome}: ${reason}`,
    Remarks: inspection.remarks,
  }));
  return csvText(
    TITLES,
    [...entries, ...inspections].map((row) => TITLES.map((title) => row[title])),
  );
}
