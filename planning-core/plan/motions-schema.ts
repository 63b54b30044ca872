import * as z from 'zod';
import { overSlope } from '../motions/table-response.ts';
import { choice, flag, group, list, quantity, text } from './field-types.ts';

const amplitude = (label: string, unit: string, most: number): z.ZodOptional<z.ZodNumber> =>
  quantity(label, unit, 0, most).optional();
const phase = (label: string): z.ZodOptional<z.ZodNumber> => quantity(label, '°', -360, 360).optional();

/** Per metre of wave amplitude. The angle is roll in a beam sea and pitch in a head sea; the shift, sway or surge. */
const responseRowSchema = group('Response', {
  periodS: quantity('Wave period', 's', 0.5, 700),
  heaveM: quantity('Heave', 'm/m', 0, 20),
  angleDeg: quantity('Roll or pitch', '°/m', 0, 200),
  shiftM: amplitude('Sway or surge', 'm/m', 100),
  heavePhaseDeg: phase('Phase of heave'),
  anglePhaseDeg: phase('Phase of roll or pitch'),
  shiftPhaseDeg: phase('Phase of sway or surge'),
});

const LEAST_RESPONSE_ROWS = 8;

const responseTable = (label: string): z.ZodArray<typeof responseRowSchema> =>
  list(label, responseRowSchema)
    .min(LEAST_RESPONSE_ROWS, `needs at least ${LEAST_RESPONSE_ROWS} wave periods`)
    .max(1000, 'must have at most 1,000 wave periods')
    .refine(
      (rows) => rows.every((row, index) => row.periodS > (rows[index - 1]?.periodS ?? 0)),
      'must be in rising order of period',
    )
    // Every hull follows a long enough wave. These two catch a wrong unit, and the table of the other heading.
    .refine(
      (rows) => rows.some(({ heaveM }) => heaveM >= 0.7),
      'never heaves as much as 0.7 m per metre of wave amplitude: check the unit, or add longer periods',
    )
    .refine(
      (rows) => rows.some((row) => overSlope(row) >= 0.3),
      'never rolls or pitches as much as 0.3 of the wave slope: check the unit and the heading',
    );

export const motionsSchema = group('Motions', {
  controlledTransport: flag(
    'A controlled transport',
    'Cargo or a tow that is sensitive to the sea, BKI 3.D',
  ).optional(),
  mostSternwayKnots: quantity(
    'Sternway at which the tug steers',
    'kn',
    0,
    6,
    'The greatest, as its master states',
  ).optional(),
  rollPeriodS: quantity('Natural roll period', 's', 2, 60, 'Blank: from GM and the radius').optional(),
  rollRadiusM: quantity('Roll radius of gyration', 'm', 0.5, 100, 'Loaded, in air. Blank: estimated').optional(),
  rollDampingPercent: quantity('Viscous roll damping', '%', 1, 20, 'Of critical. Blank: estimated').optional(),
  spectrum: choice(
    'Wave spectrum',
    { 'pierson-moskowitz': 'Pierson–Moskowitz', jonswap: 'JONSWAP, γ = 3.3' },
    { fallback: 'pierson-moskowitz' },
  ).optional(),
  beamResponses: responseTable('Beam-sea responses').optional(),
  headResponses: responseTable('Head-sea responses').optional(),
  responseSource: text('Source of the tables', 'Program, loading condition and damping').optional(),
  originAboveWaterlineM: quantity('Tables’ origin above waterline', 'm', -60, 100, 'Negative: below').optional(),
  originForwardM: quantity('Tables’ origin forward', 'm', -300, 300, 'Of the centre of flotation').optional(),
});

export type Motions = z.infer<typeof motionsSchema>;
export type ResponseRow = z.infer<typeof responseRowSchema>;
