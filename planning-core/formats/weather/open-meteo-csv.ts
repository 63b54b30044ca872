/** What an Open-Meteo CSV file adds to a titled table. */
import { InputError } from '../../input-error.ts';
import type { Position } from '../../route/geodesy.ts';
import { parsePlainNumber, quoted } from '../../text/number-text.ts';
import { wordsOf } from '../../text/plain-text.ts';
import { parseCoordinate } from '../../text/position-text.ts';
import type { PeriodKind } from '../../weather/periods.ts';

export const OPEN_METEO_CREDIT = 'Open-Meteo.com (CC BY 4.0)';
const MOST_OFFSET_S = 14 * 3600;

export interface Location {
  position: Position;
  offsetMs: number;
}

const isTitled = (cell: string, title: string): boolean =>
  wordsOf(cell).replaceAll(' ', '') === title.replaceAll('_', '');

export const isLocationHeader = (cells: readonly string[]): boolean =>
  ['latitude', 'longitude', 'utc_offset_seconds'].every((title) => cells.some((cell) => isTitled(cell, title)));

export const isOpenMeteoTitle = (title: string): boolean =>
  /^(wave_height|wind_speed_10m|ocean_current_velocity)\w* \(/.test(title);

/** A location by its id, which is empty where the file has only one. */
export function readLocation(header: readonly string[], cells: readonly string[]): [string, Location] {
  if (cells.findLastIndex(Boolean) > header.findLastIndex(Boolean)) {
    throw new InputError('the location has more cells than titles');
  }
  const cell = (title: string): string => cells[header.findIndex((each) => isTitled(each, title))] ?? '';
  const offsetS = parsePlainNumber(cell('utc_offset_seconds'));
  if (Math.abs(offsetS) > MOST_OFFSET_S) {
    throw new InputError(`${quoted(cell('utc_offset_seconds'))} is not an offset from UTC in seconds`);
  }
  return [
    cell('location_id'),
    { position: readPosition(cell('latitude'), cell('longitude')), offsetMs: offsetS * 1000 },
  ];
}

/** Wave models often count longitude from 0 to 360. */
export function readPosition(lat: string, lon: string): Position {
  const eastDeg = Number(lon.replace(',', '.'));
  return {
    lat: parseCoordinate(lat, 'latitude'),
    lon: eastDeg > 180 && eastDeg <= 360 ? Number((eastDeg - 360).toFixed(6)) : parseCoordinate(lon, 'longitude'),
  };
}

/** What `wave_period` is in each model. */
export function modelPeriodKind(model: string): PeriodKind | undefined {
  if (/^ncep_gfswave/i.test(model)) return 'peak';
  return /^(ecmwf_wam|era5|meteofrance_wave|(dwd_)?[ge]wam|best_match)/i.test(model) ? 'mean' : undefined;
}
