import * as z from 'zod';
import { isStoredLog, LONGEST_LOG_MIN } from '../formats/stored-pull-log.ts';
import { day, fieldRegistry, flag, group, prose, quantity, text } from './field-types.ts';
import { yesOrNo } from './yes-or-no.ts';

const readings = z
  .string()
  .refine(isStoredLog, 'must be seconds and kN in pairs such as "0 12.5,1 30.2", in rising order of time');
fieldRegistry.add(readings, { kind: 'prose', label: 'Readings, in seconds and kN' });

const minute = (label: string): z.ZodOptional<z.ZodNumber> => quantity(label, 'min', 0, LONGEST_LOG_MIN).optional();

export const tugPullTestSchema = group('Bollard pull test', {
  date: day('Date of the test').optional(),
  place: text('Place').optional(),
  witness: text('Witnessed by').optional(),
  log: group('Load-cell log', { source: text('Source').optional(), readings }).optional(),
  fromMin: minute('Continuous rating from'),
  toMin: minute('Continuous rating until'),
  overloadRun: yesOrNo('Overload run in the log'),
  overloadFromMin: minute('Overload from'),
  overloadToMin: minute('Overload until'),
  enginePowerKW: quantity('Engine output measured', 'kW', 50, 50_000, 'All main engines').optional(),
  engineSpeedRpm: quantity('Engine speed', 'rpm', 30, 4000).optional(),
  towlineM: quantity('Towline length', 'm', 1, 3000, 'From the stern to the bollard').optional(),
  waterDepthM: quantity('Water depth', 'm', 0.5, 2000, 'The least within 100 m of the tug').optional(),
  clearWaterM: quantity('Open water on each side', 'm', 0, 20_000, 'On the narrower side').optional(),
  draughtM: quantity('Deepest draught at the test', 'm', 0.5, 15).optional(),
  trimM: quantity('Trim by the stern', 'm', -5, 5, 'Negative by the bow').optional(),
  windMps: quantity('Wind', 'm/s', 0, 40).optional(),
  currentMps: quantity('Current', 'm/s', 0, 5, 'In any direction').optional(),
  shortLineAccepted: flag('The surveyor accepts a towline under 300 m').optional(),
  shallowSiteAccepted: flag('The surveyor accepts that the site has no 20 m of water').optional(),
  loadCell: text('Load cell', 'Make and serial number').optional(),
  accuracyPercent: quantity('Load cell error, at most', '%', 0.01, 20).optional(),
  calibratedUntil: day('Calibration valid until').optional(),
  conduct: group('Conduct of the test', {
    programme: yesOrNo('Programme sent in beforehand'),
    rating: yesOrNo('Engines at maximum continuous rating'),
    propellers: yesOrNo('Service propellers fitted'),
    auxiliaries: yesOrNo('Engine-driven auxiliaries running'),
    loading: yesOrNo('Full ballast and half fuel'),
    course: yesOrNo('Steady heading, with no sheering'),
    levelLine: yesOrNo('Towline close to level'),
    approvedCell: yesOrNo('Load cell of an approved type'),
    recorder: yesOrNo('Pull both displayed and recorded'),
    cellAtBollard: yesOrNo('Load cell between line and bollard'),
    contact: yesOrNo('Tug and shore in voice contact'),
  }).prefault({}),
  remarks: prose('Remarks', 'Such as runs astern, at reduced speed or on one engine').optional(),
});

export type PullTest = z.infer<typeof tugPullTestSchema>;
