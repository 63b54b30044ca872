import type * as z from 'zod';
import { SERVICE_AREAS } from '../rules/isc/cargo-forces.ts';
import { choice, flag, group, labelsOf, quantity, scatter, text } from './field-types.ts';
import { forecastSchema } from './forecast-schema.ts';
import { replaySchema } from './replay-schema.ts';
import { statisticsSchema } from './statistics-schema.ts';

/** Towplan's own starting values: the guidelines give neither. */
export const LIMIT_DEFAULTS = { allowancePercent: 20, staleAfterHours: 12 } as const;

export const HEAVY_SEA_FROM_M = 2;

const limits = group('Weather limits', {
  waveHeightM: quantity('Wave height Hs', 'm', 0.2, 15, 'Blank: as assessed').optional(),
  windMps: quantity('Mean wind', 'm/s', 2, 50, 'Blank: as assessed').optional(),
  gustMps: quantity('Gusts', 'm/s', 2, 70, 'Blank: no limit').optional(),
  departureWaveHeightM: quantity('Hs at departure', 'm', 0.2, 15, 'Blank: as under way').optional(),
  departureWindMps: quantity('Wind at departure', 'm/s', 2, 50, 'Blank: as under way').optional(),
  lashingWaveHeightM: quantity(
    'Hs of the lashing design',
    'm',
    0.2,
    20,
    'Blank: as the cargo’s lashings allow',
  ).optional(),
  allowancePercent: quantity(
    'Forecast error',
    '%',
    0,
    60,
    `Taken off each limit. Blank: ${LIMIT_DEFAULTS.allowancePercent}`,
  ).optional(),
  staleAfterHours: quantity('Forecast stale after', 'h', 1, 24, `Blank: ${LIMIT_DEFAULTS.staleAfterHours}`).optional(),
});

export const weatherSchema = group('Weather', {
  serviceArea: choice('Service area', labelsOf(SERVICE_AREAS), { fallback: 'unrestricted' }).optional(),
  benignArea: flag(
    'The whole route is a benign area',
    'No tropical storms, travelling depressions or monsoon',
  ).optional(),
  weatherRestricted: flag('Sails only on a good forecast', 'Eases the default motions of a tow under 24 h').optional(),
  areaEvidence: text(
    'Evidence that the area is mild',
    'Such as a pilot book or a weather office’s report. It prints on the certificate',
  ).optional(),
  ice: choice('Ice on the route', {
    none: 'None expected',
    avoided: 'Present, and the route keeps clear',
    expected: 'The tow may meet ice',
  }).optional(),
  iceRemarks: text('Ice: type, density and source').optional(),
  meanWindMps: quantity('Mean head wind', 'm/s', 0, 30, 'Blank: from the statistics').optional(),
  meanHeadCurrentKnots: quantity('Mean head current', 'kn', 0, 6, 'Blank: none').optional(),
  heavySeaFromM: quantity(
    'Heavy seas start above Hs',
    'm',
    0,
    4,
    `0 is the rule as printed. Blank: ${HEAVY_SEA_FROM_M}`,
  ).optional(),
  ownScatter: scatter('Own scatter diagram').optional(),
  ownScatterSource: text('Source of the diagram').optional(),
  limits: limits.prefault({}),
  statistics: statisticsSchema.optional(),
  forecast: forecastSchema.optional(),
  replay: replaySchema.optional(),
});

export type Weather = z.infer<typeof weatherSchema>;
