import * as z from 'zod';
import { cargoItemSchema, lashingDesignSchema } from './cargo-schema.ts';
import { choice, flag, group, identifiedList, prose, text } from './field-types.ts';
import { gearSchema } from './gear-schema.ts';
import { fuelSchema, passageSchema } from './passage-schema.ts';
import { routeSchema } from './route-schema.ts';
import { outfitSchema, stabilitySchema } from './seaworthiness-schema.ts';
import { motionsSchema } from './motions-schema.ts';
import { formationSchema } from './formation-schema.ts';
import { reviewSchema } from './review-schema.ts';
import { surveySchema } from './survey-schema.ts';
import { certificateSchema } from './certificate-schema.ts';
import { logSchema } from './log-schema.ts';
import { towSchema } from './tow-schema.ts';
import { tugSchema } from './tug-schema.ts';
import { weatherSchema } from './weather-schema.ts';

export const PLAN_FORMAT = 'towplan';
export const PLAN_VERSION = 1;

const narrativeSchema = group('Plan text', {
  seaAreas: prose('Sea areas and hazards').optional(),
  tidesAndCurrents: prose('Tides and currents').optional(),
  refuelling: prose('Refuelling programme and calls').optional(),
  formation: prose('Formation, connection and recovery').optional(),
  heavyWeather: prose('Heavy weather, heaving to and shelter').optional(),
  towlineFailure: prose('Parted towline').optional(),
  tugBreakdown: prose('Tug breakdown').optional(),
  towDamage: prose('Flooding or shifted cargo').optional(),
  reporting: prose('Reporting and contacts').optional(),
});

/**
 * Reading fills in empty sections and lists, never a value. A blank therefore stays blank, and a file's fingerprint
 * does not depend on the version that reads it.
 */
export const planSchema = group('Plan', {
  format: z.literal(PLAN_FORMAT),
  version: z.literal(PLAN_VERSION),
  /** Set where the file is no plan of a voyage, but one thing kept for reuse. */
  fleetRecord: choice('Record of', { tug: 'Tug', tow: 'Tow', rig: 'Rig' }).optional(),
  title: text('Plan title').optional(),
  reference: text('Reference').optional(),
  preparedBy: text('Prepared by').optional(),
  towingMaster: text('Towing master').optional(),
  basis: choice('Basis of the verdict', {
    ISC: 'ISC Guidelines for Towage at Sea',
    BKI: 'BKI Guidelines for Safe Ocean Towing',
  }),
  alsoBinding: group('Also binding', {
    ISC: flag('ISC also binds').optional(),
    BKI: flag('BKI also binds').optional(),
    IMO: flag('IMO MSC/Circ.884 also binds').optional(),
    LR: flag('LR’s tug guidance also binds').optional(),
    BV: flag('BV’s tug proposal also binds').optional(),
    BCS: flag('BCS’s escort rules also bind').optional(),
  }).prefault({}),
  route: routeSchema.prefault({}),
  tow: towSchema.prefault({}),
  stability: stabilitySchema.prefault({}),
  outfit: outfitSchema.prefault({}),
  tug: tugSchema.prefault({}),
  gear: gearSchema.prefault({}),
  formation: formationSchema.prefault({}),
  motions: motionsSchema.prefault({}),
  cargo: identifiedList('Deck cargo', cargoItemSchema).prefault([]),
  lashing: lashingDesignSchema.prefault({}),
  weather: weatherSchema.prefault({}),
  passage: passageSchema.prefault({}),
  fuel: fuelSchema.prefault({}),
  narrative: narrativeSchema.prefault({}),
  review: reviewSchema.prefault({}),
  survey: surveySchema.prefault({}),
  certificate: certificateSchema.prefault({}),
  log: logSchema.prefault({}),
  /** Text that was typed but could not be read, by field path. It is kept, and it bars a verdict of fit. */
  unreadEntries: z.record(z.string(), z.string()).prefault({}),
});

export type Plan = z.infer<typeof planSchema>;
export type Narrative = Plan['narrative'];

type PathsBelow<T> = T extends readonly (infer Item)[]
  ? Item extends { id: string }
    ? `${string}.${Paths<Item>}`
    : never
  : T extends object
    ? Paths<T>
    : never;
type Paths<T> = { [Key in keyof T & string]: Key | `${Key}.${PathsBelow<NonNullable<T[Key]>>}` }[keyof T & string];

/** The dotted path of an input, with list items named by id: `tow.lengthM`, `cargo.c1.massT`. */
export type FieldPath = Paths<Omit<Plan, 'unreadEntries'>>;
