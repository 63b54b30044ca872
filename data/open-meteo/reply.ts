import { Model } from '@openmeteo/sdk/model.js';
import { Unit } from '@openmeteo/sdk/unit.js';
import { Variable } from '@openmeteo/sdk/variable.js';
import type { WeatherApiResponse } from '@openmeteo/sdk/weather-api-response.js';
import { roughDistanceNm } from '../../planning-core/route/geodesy.ts';
import { MPS_PER_KNOT, MS_PER_HOUR, SECONDS_PER_HOUR } from '../../planning-core/units.ts';
import type { Quantity } from '../../planning-core/weather/series.ts';
import { hoursOf, type Values, type WeatherRequest } from './models.ts';
import { refusal, ServiceError } from './service-error.ts';
import type { Api, ServiceSettings } from './settings.ts';

type Scales = Partial<Record<Unit, number>>;
const LENGTH: Scales = { [Unit.metre]: 1, [Unit.feet]: 0.3048 };
const SPEED: Scales = { [Unit.metre_per_second]: 1, [Unit.kilometres_per_hour]: 1 / 3.6, [Unit.knots]: MPS_PER_KNOT };
const TIME: Scales = { [Unit.seconds]: 1 };
const ANGLE: Scales = { [Unit.degree_direction]: 1 };

/** A value over `most` is no weather on Earth, and so is a fill value or a fault. */
export const VARIABLES: Record<Quantity, { name: string; code: Variable; scales: Scales; most: number }> = {
  waveHeightM: { name: 'wave_height', code: Variable.wave_height, scales: LENGTH, most: 30 },
  periodS: { name: 'wave_period', code: Variable.wave_period, scales: TIME, most: 40 },
  waveFromDeg: { name: 'wave_direction', code: Variable.wave_direction, scales: ANGLE, most: 360 },
  swellHeightM: { name: 'swell_wave_height', code: Variable.swell_wave_height, scales: LENGTH, most: 30 },
  swellPeriodS: { name: 'swell_wave_period', code: Variable.swell_wave_period, scales: TIME, most: 40 },
  windMps: { name: 'wind_speed_10m', code: Variable.wind_speed, scales: SPEED, most: 120 },
  gustMps: { name: 'wind_gusts_10m', code: Variable.wind_gusts, scales: SPEED, most: 150 },
  windFromDeg: { name: 'wind_direction_10m', code: Variable.wind_direction, scales: ANGLE, most: 360 },
  currentMps: { name: 'ocean_current_velocity', code: Variable.ocean_current_velocity, scales: SPEED, most: 15 },
  currentToDeg: { name: 'ocean_current_direction', code: Variable.ocean_current_direction, scales: ANGLE, most: 360 },
};

/** One place's hours from the request's start, or why it has none. */
export type PlaceReply = Values | 'left-out' | 'far-cell';

const PREFIX_BYTES = 4;

/** A body holds messages only if their lengths add up to its own. */
export function checkFraming(body: Uint8Array, api: Api, settings: ServiceSettings): void {
  const view = new DataView(body.buffer, body.byteOffset, body.byteLength);
  let end = 0;
  while (end + PREFIX_BYTES <= body.length) end += PREFIX_BYTES + view.getUint32(end, true);
  if (end === body.length) return;
  const text = new TextDecoder().decode(body.subarray(0, 2000));
  const reason = /^\s*\{.*"reason"\s*:\s*"((?:[^"\\]|\\.)*)"/s.exec(text)?.[1];
  if (reason !== undefined) throw refusal(reason.replace(/\\(.)/g, '$1'), api, settings);
  // No message is 16 MB long, so a fourth byte other than zero is text.
  const isCut = body[3] === 0 || text.startsWith('Unexpected error while streaming');
  throw new ServiceError(isCut ? 'broken' : 'not-data', api);
}

function valuesOf(record: WeatherApiResponse, request: WeatherRequest): Values {
  const { api, quantities } = request.model;
  const mismatch = (what: string): ServiceError => new ServiceError('mismatch', api, what);
  const hourly = record.hourly();
  if (hourly?.variablesLength() !== quantities.length) throw mismatch('other variables');
  const firstHour = (Number(hourly.time()) * 1000 - request.startMs) / MS_PER_HOUR;
  const count = Number(hourly.timeEnd() - hourly.time()) / SECONDS_PER_HOUR;
  if (hourly.interval() !== SECONDS_PER_HOUR || !Number.isInteger(firstHour)) throw mismatch('it is not hourly');
  if (firstHour >= hoursOf(request) || firstHour + count <= 0) throw mismatch('other dates');
  const columns = quantities.map((quantity, index) => {
    const { name, code, scales, most } = VARIABLES[quantity];
    const column = hourly.variables(index);
    if (column?.variable() !== code) throw mismatch(`no ${name}`);
    const samples = column.valuesArray();
    if (samples?.length !== count) throw mismatch(`${name} has the wrong number of hours`);
    // A variable that the model lacks comes with no unit.
    const scale = column.unit() === Unit.undefined ? NaN : scales[column.unit()];
    if (scale === undefined) throw mismatch(`${name} is in an unknown unit`);
    const placed = new Float32Array(hoursOf(request)).map((_, hour) => {
      const value = (samples[hour - firstHour] ?? NaN) * scale;
      return value >= 0 && value <= most ? value : NaN;
    });
    return [quantity, placed] as const;
  });
  return Object.fromEntries(columns);
}

/** Checks all that the client passes off as data, and gives a reply for each place asked for. */
export function readReply(records: WeatherApiResponse[], request: WeatherRequest): PlaceReply[] {
  const { api, id, cellReachNm } = request.model;
  if (records.length === 0) throw new ServiceError('empty', api);
  const replies = request.places.map((): PlaceReply => 'left-out');
  try {
    for (const record of records) {
      const index = Number(record.locationId());
      const place = request.places[index];
      if (record.model() !== Model[id]) throw new ServiceError('mismatch', api, 'another model');
      if (!place || replies[index] !== 'left-out') throw new ServiceError('mismatch', api, 'other places');
      const values = valuesOf(record, request);
      const offNm = roughDistanceNm(place, { lat: record.latitude(), lon: record.longitude() });
      replies[index] = offNm <= cellReachNm ? values : 'far-cell';
    }
  } catch (error) {
    throw error instanceof RangeError ? new ServiceError('broken', api) : error;
  }
  return replies;
}
