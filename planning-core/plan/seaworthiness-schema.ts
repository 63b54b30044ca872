import type * as z from 'zod';
import { choice, flag, force, group, leverTable, quantity } from './field-types.ts';

export const stabilitySchema = group('Stability', {
  source: choice(
    'Righting levers',
    { table: 'From a GZ table', box: 'Worked out for a box barge' },
    { hint: 'Blank: left to survey' },
  ).optional(),
  gzTable: leverTable('GZ table').optional(),
  hullKgM: quantity('KG without the deck cargo', 'm', 0, 80, 'Hull, ballast and stores, above the keel').optional(),
  freeSurfaceTM: quantity(
    'Free-surface moment',
    't·m',
    0,
    1e7,
    '0 with no slack tank, or where a GZ table allows for it',
  ).optional(),
  floodingDeg: quantity('Angle of flooding', '°', 1, 90, '90 where no opening can flood').optional(),
  generalCriteria: flag('Hold this barge to the general criteria', 'In place of those for pontoons').optional(),
  longDistance: flag('Long-distance towage', '51.5 m/s. Always so beyond 72 h in unrestricted service').optional(),
  damageChecked: flag('Damage stability has been checked', 'By the flag State’s rules').optional(),
});

export const outfitSchema = group('Trim and anchor', {
  trimM: quantity('Trim', 'm', -20, 20, 'Positive where the trailing end is deeper').optional(),
  anchor: choice('Anchor', {
    own: 'The tow’s own',
    temporary: 'Fitted for the voyage',
    none: 'None: impractical',
  }).optional(),
  anchorMassKg: quantity('Anchor mass', 'kg', 1, 100_000).optional(),
  cable: choice('Cable', { chain: 'Chain', wire: 'Wire rope' }).optional(),
  cableLengthM: quantity('Cable length', 'm', 1, 5000).optional(),
  cableMblKN: force('Cable breaking load').optional(),
  tableAnchorKg: quantity(
    'Anchor that the class table asks',
    'kg',
    1,
    100_000,
    'BKI Rules for Hull, Sec. 18',
  ).optional(),
  tableChainM: quantity('Chain length that it asks', 'm', 1, 5000, 'On one anchor').optional(),
  tableChainKN: quantity('Breaking load of that chain', 'kN', 1, 100_000, 'Grade K1, to suit the anchor').optional(),
});

export type Stability = z.infer<typeof stabilitySchema>;
