import type * as z from 'zod';
import { choice, flag, group, identifiedList, itemId, leverTable, quantity, text } from './field-types.ts';
import { escortRunsSchema } from './tug-escort-schema.ts';

const towingPointSchema = group('Towing point', {
  id: itemId,
  name: text('Name').optional(),
  over: choice('Tows over', { stern: 'The stern', bow: 'The bow' }).optional(),
  aboveThrustersM: quantity('Height above the propeller axis', 'm', 0.5, 30).optional(),
  toThrustersM: quantity('Distance from the thrusters', 'm', 0, 150, 'Fore and aft').optional(),
  shiftM: quantity(
    'Shift to the low side',
    'm',
    -10,
    10,
    '0 on the centreline. Negative if fixed off the centreline',
  ).optional(),
  aboveKeelM: quantity('Height above the baseline', 'm', 1, 30).optional(),
  fromAftM: quantity('Distance from the aft perpendicular', 'm', 0, 150).optional(),
});

const conditionSchema = group('Loading condition', {
  id: itemId,
  name: text('Name').optional(),
  duty: choice(
    'Used for',
    { all: 'Every duty', towing: 'Towing, not escort', escort: 'Escort, not towing', free: 'Running free only' },
    { fallback: 'all' },
  ).optional(),
  displacementT: quantity('Displacement', 't', 5, 30_000).optional(),
  draughtM: quantity('Mean draught', 'm', 0.5, 15).optional(),
  gmM: quantity('GM', 'm', -5, 15, 'Corrected for free surface').optional(),
  floodingDeg: quantity('Angle of flooding', '°', 1, 180).optional(),
  lateralAreaM2: quantity('Lateral area', 'm²', 2, 2000, 'Under water, with the skeg').optional(),
  gzTable: leverTable('GZ table').optional(),
  escortMomentKNm: quantity(
    'Highest escort heeling moment',
    'kN·m',
    1,
    100_000,
    'At any escort speed. A higher one in the records governs',
  ).optional(),
  deckImmersionDeg: quantity('Heel that immerses the deck', '°', 0, 60, 'At its lowest point').optional(),
  escortRuns: escortRunsSchema.optional(),
});

export const tugStabilitySchema = group('Towing stability', {
  loadLineLengthM: quantity('Load line length', 'm', 5, 150).optional(),
  asternPullKN: quantity(
    'Bollard pull astern',
    'kN',
    10,
    10_000,
    'For towing over the bow. Blank: as ahead',
  ).optional(),
  singleThruster: flag('One azimuth thruster, not a pair').optional(),
  supplyForm: flag('Hull like a supply vessel’s', 'Takes IS Code B 2.4.5 in place of A 2.2').optional(),
  weatherCriterionMet: flag('The stability booklet shows the weather criterion met', 'IS Code A 2.3').optional(),
  towingPoints: identifiedList('Towing points', towingPointSchema).prefault([]),
  conditions: identifiedList('Loading conditions', conditionSchema).prefault([]),
});

export type TowingPoint = z.infer<typeof towingPointSchema>;
export type LoadingCondition = z.infer<typeof conditionSchema>;
