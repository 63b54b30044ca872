import type * as z from 'zod';
import { choice, flag, force, group, identifiedList, itemId, quantity, text } from './field-types.ts';
import { gearSchema } from './gear-schema.ts';
import { fuelSchema } from './passage-schema.ts';
import { outfitSchema, stabilitySchema } from './seaworthiness-schema.ts';
import { towSchema } from './tow-schema.ts';
import { tugSchema } from './tug-schema.ts';

/** ISC App. 5, 1. */
export const FORMATIONS = {
  double: 'Double tow',
  tandem: 'Tandem tow',
  parallel: 'Parallel tow',
  'several-tugs': 'Several tugs on one tow',
} as const;

/** Tows share what is on their tug, and tugs share what is on their tow. */
const towGear = gearSchema.omit({
  connection: true,
  drums: true,
  hookTestLoadKN: true,
  spareTowline: true,
  emergencyRope: true,
});
const tugGear = gearSchema.omit({ towingPoints: true, emergencyTowline: true, leadLine: true });

export const furtherTowSchema = group('Further tow', {
  id: itemId,
  ...towSchema.shape,
  deckCargo: choice('Deck cargo', { none: 'None', secured: 'Carried: lashing checked separately' }).optional(),
  madeFastKN: force('Strength where its line starts', 'The bollard of the tow ahead, or the delta plate').optional(),
  stability: group('Stability', {
    ...stabilitySchema.shape,
    hullKgM: quantity('KG as loaded', 'm', 0, 80, 'With any deck cargo, above the keel').optional(),
  }).prefault({}),
  outfit: outfitSchema.prefault({}),
  gear: group('Gear', towGear.shape).prefault({}),
});

export const furtherTugSchema = group('Further tug', {
  id: itemId,
  ...tugSchema.pick({
    name: true,
    callSign: true,
    registry: true,
    owner: true,
    bollardPullKN: true,
    powerKW: true,
    nameplateAgeYears: true,
    propulsion: true,
    lengthM: true,
    breadthM: true,
    draughtM: true,
    blockCoefficient: true,
    freeSpeedKnots: true,
    efficiencyPercent: true,
    pullCurve: true,
  }).shape,
  gear: group('Gear', tugGear.shape).prefault({}),
  fuel: fuelSchema.prefault({}),
});

export const formationSchema = group('Formation', {
  kind: choice('Arrangement', FORMATIONS, { hint: 'Blank: one tug and one tow' }).optional(),
  towlineFactor: quantity(
    'Extra safety factor',
    '',
    1.01,
    3,
    'On each towline, as agreed with the surveyor',
  ).optional(),
  spreadDeg: quantity('Towlines off the course', '°', 0, 60, 'The widest lead of any tug').optional(),
  inIce: flag('In ice, the tows following in the tug’s track').optional(),
  lineHeightM: quantity('Towline above the water', 'm', 0.1, 40, 'At the lower of its two ends').optional(),
  riskAssessment: text('Risk assessment', 'Its reference and date').optional(),
  submittedTo: text('Submitted for evaluation to', 'The class society or other competent body').optional(),
  tows: identifiedList('Further tows', furtherTowSchema).prefault([]),
  tugs: identifiedList('Further tugs', furtherTugSchema).prefault([]),
});

export type Formation = z.infer<typeof formationSchema>;
export type FurtherTow = z.infer<typeof furtherTowSchema>;
