import type * as z from 'zod';
import { group, quantity } from './field-types.ts';

/** Towplan's own starting values: the guidelines give none of them. */
export const PASSAGE_DEFAULTS = { forecastHours: 72, approachNm: 30, stormWindMps: 25, stormHours: 24 } as const;

const { forecastHours, approachNm, stormWindMps, stormHours } = PASSAGE_DEFAULTS;

const storm = group('Storm', {
  windMps: quantity('Wind', 'm/s', 5, 60, `Blank: ${stormWindMps}, force 10`).optional(),
  waveHeightM: quantity('Wave height Hs', 'm', 0, 20, 'Blank: from the wind').optional(),
  currentKnots: quantity('Current to leeward', 'kn', 0, 6, 'Blank: 0.5 m/s, as ISC').optional(),
  hours: quantity('Duration', 'h', 1, 240, `Blank: ${stormHours}`).optional(),
  holdingDriftKnots: quantity('Own drift, tug holding', 'kn', 0, 15, 'Blank: estimated').optional(),
  partedDriftKnots: quantity('Own drift, line parted', 'kn', 0.1, 15, 'Blank: estimated').optional(),
});

export const passageSchema = group('Passage', {
  forecastHours: quantity('Reliable forecast period', 'h', 6, 168, `Blank: ${forecastHours}`).optional(),
  approachNm: quantity(
    'Port approaches',
    'NM',
    0,
    100,
    `Around the marked ports that the tow calls at. Blank: ${approachNm}`,
  ).optional(),
  underKeelClearanceM: quantity(
    'Under-keel clearance',
    'm',
    0,
    200,
    'Blank: a tenth of the draught, at least 1 m',
  ).optional(),
  storm: storm.prefault({}),
});

export const fuelSchema = group('Fuel', {
  departureT: quantity('Fuel at departure', 't', 0, 10_000, 'Usable fuel only').optional(),
  capacityT: quantity('Tank capacity', 't', 1, 10_000, 'Blank: the fuel at departure').optional(),
  towingTPerDay: quantity('Towing burn', 't/day', 0.1, 200, 'At towing power').optional(),
  portTPerDay: quantity('Burn in port', 't/day', 0, 200, 'Blank: as when towing').optional(),
  reserveDays: quantity('Reserve', 'days', 0, 60, 'Of towing. Give this, a share or both').optional(),
  reservePercent: quantity('Reserve share', '%', 0, 200, 'Of a stage’s burn. The greater governs').optional(),
});

export type Fuel = z.infer<typeof fuelSchema>;
