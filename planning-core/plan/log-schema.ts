import * as z from 'zod';
import {
  choice,
  count,
  day,
  flag,
  force,
  group,
  identifiedList,
  itemId,
  latitude,
  longitude,
  prose,
  quantity,
  text,
  time,
} from './field-types.ts';

export const TOWLINES = { main: 'Main towline', spare: 'Spare towline' } as const;

const line = choice('Line', TOWLINES, { fallback: 'main' }).optional();
/** In a multiple tow, the further tow or tug whose line it is: `tow-` or `tug-`, and its id. */
const rig = z.string().max(50).optional();
const direction = (label: string): z.ZodOptional<z.ZodNumber> => quantity(label, '°', 0, 360).optional();
const position = { lat: latitude().optional(), lon: longitude().optional() };

const upkeep = {
  hoursBefore: quantity('Use before this tow', 'h', 0, 100_000).optional(),
  lubricatedOn: day('Last lubricated').optional(),
  maintainedOn: day('Last maintained').optional(),
  reference: text('Inspection report').optional(),
};

const entry = group('Log entry', {
  id: itemId,
  timeUtc: time('Time').optional(),
  ...position,
  fromUtc: time('Period from', 'Blank: the entry before, or the connection').optional(),
  line,
  rig,
  greatestTensionKN: force('Greatest tension').optional(),
  meanTensionKN: force('Mean tension').optional(),
  lengthM: quantity('Length out', 'm', 0, 5000).optional(),
  adjustedM: quantity('Length adjusted', 'm', -5000, 5000, 'Negative: hove in. Blank: from the lengths').optional(),
  waveHeightM: quantity('Wave height', 'm', 0, 30).optional(),
  wavePeriodS: quantity('Wave period', 's', 1, 30).optional(),
  waveFromDeg: direction('Waves from'),
  windForce: count('Wind, Beaufort force', 12).optional(),
  windFromDeg: direction('Wind from'),
  fuelAboardT: quantity('Fuel aboard', 't', 0, 10_000).optional(),
  isAbnormal: flag('An abnormal occurrence', 'Its remarks go into the reports').optional(),
  remarks: prose('Remarks').optional(),
});

const inspection = group('Towline inspection', {
  id: itemId,
  timeUtc: time('Time').optional(),
  line,
  rig,
  areaLossPercent: quantity('Loss of section', '%', 0, 100, 'By wear, corrosion and broken wires together').optional(),
  diameterMm: quantity('Least diameter found', 'mm', 1, 400).optional(),
  isDistorted: flag('Kinked, crushed or otherwise distorted').optional(),
  hasBadTermination: flag('A socket or thimble is damaged, deformed or corroded').optional(),
  renewedUtc: time('Line renewed', 'Only if a new line has since been fitted').optional(),
  inspector: text('Inspected by').optional(),
  remarks: prose('Remarks').optional(),
});

export const logSchema = group('Towing log', {
  reportTo: text('Reports go to', 'The society, the insurer, the owners').optional(),
  main: group(TOWLINES.main, upkeep).prefault({}),
  spare: group(TOWLINES.spare, upkeep).prefault({}),
  connected: group('Towline connected', { timeUtc: time('Line connected').optional(), ...position }).prefault({}),
  released: group('Towline released', { timeUtc: time('Line released').optional(), ...position }).prefault({}),
  departedUtc: time('Departed', 'Blank: when the line was connected').optional(),
  arrivedUtc: time('Arrived').optional(),
  entries: identifiedList('Log entries', entry).prefault([]),
  inspections: identifiedList('Towline inspections', inspection).prefault([]),
});

export type Log = z.infer<typeof logSchema>;
export type LogEntry = z.infer<typeof entry>;
export type Inspection = z.infer<typeof inspection>;
export type Towline = keyof typeof TOWLINES;
