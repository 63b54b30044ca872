import { once } from 'node:events';
import { createServer } from 'node:http';
import { Builder } from 'flatbuffers';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

const WAVES = ['wave_height', 'wave_period', 'wave_direction'];
const SWELL = ['swell_wave_height', 'swell_wave_period'];
const WIND = ['wind_speed_10m', 'wind_gusts_10m', 'wind_direction_10m'];
const MODELS = {
  ecmwf_wam025: { code: 64, path: '/v1/marine', has: [...WAVES, 'wave_peak_period'] },
  ncep_gfswave025: { code: 68, path: '/v1/marine', has: [...WAVES, ...SWELL] },
  era5_ocean: { code: 52, path: '/v1/marine', has: [...WAVES, 'wave_peak_period'] },
  meteofrance_currents: { code: 66, path: '/v1/marine', has: ['ocean_current_velocity', 'ocean_current_direction'] },
  ecmwf_ifs: { code: 30, path: '/v1/forecast', has: WIND },
  gfs_global: { code: 3, path: '/v1/forecast', has: WIND },
  era5: { code: 27, path: '/v1/archive', has: WIND },
};

const [DEGREES, METRES, SECONDS] = [5, 29, 36];
const SPEED_UNITS = { kmh: { unit: 24, scale: 3.6 }, kn: { unit: 25, scale: 3600 / 1852 }, ms: { unit: 28, scale: 1 } };
/** Those without a unit are speeds. The service tags the peak period as it does the period. */
const VARIABLES = {
  wave_height: { code: 64, unit: METRES, usual: 1 },
  wave_period: { code: 65, unit: SECONDS, usual: 7 },
  wave_peak_period: { code: 65, unit: SECONDS, usual: 8 },
  wave_direction: { code: 66, unit: DEGREES, usual: 270 },
  swell_wave_height: { code: 71, unit: METRES, usual: 0.5 },
  swell_wave_period: { code: 72, unit: SECONDS, usual: 10 },
  ocean_current_velocity: { code: 108, usual: 0.1 },
  ocean_current_direction: { code: 109, unit: DEGREES, usual: 90 },
  wind_speed_10m: { code: 59, altitude: 10, usual: 5 },
  wind_gusts_10m: { code: 58, altitude: 10, usual: 7 },
  wind_direction_10m: { code: 57, unit: DEGREES, altitude: 10, usual: 270 },
};

function table(builder, slots, addFields) {
  builder.startObject(slots);
  addFields();
  return builder.endObject();
}

function encode({ lat, lon, locationId, model, startS, endS, intervalS, columns }) {
  const builder = new Builder();
  const variables = columns.map(({ code, unit, altitude = 0, values }) => {
    builder.startVector(4, values.length, 4);
    for (let index = values.length - 1; index >= 0; index--) builder.addFloat32(values[index]);
    const vector = builder.endVector();
    return table(builder, 13, () => {
      builder.addFieldInt8(0, code, 0);
      builder.addFieldInt8(1, unit, 0);
      builder.addFieldOffset(3, vector, 0);
      builder.addFieldInt16(5, altitude, 0);
    });
  });
  builder.startVector(4, variables.length, 4);
  for (const variable of variables.toReversed()) builder.addOffset(variable);
  const vector = builder.endVector();
  const hourly = table(builder, 4, () => {
    builder.addFieldInt64(0, BigInt(startS), 0n);
    builder.addFieldInt64(1, BigInt(endS), 0n);
    builder.addFieldInt32(2, intervalS, 0);
    builder.addFieldOffset(3, vector, 0);
  });
  const root = table(builder, 15, () => {
    builder.addFieldFloat32(0, lat, 0);
    builder.addFieldFloat32(1, lon, 0);
    builder.addFieldInt64(4, BigInt(locationId), 0n);
    builder.addFieldInt8(5, model, 0);
    builder.addFieldOffset(11, hourly, 0);
  });
  builder.finishSizePrefixed(root);
  return builder.asUint8Array();
}

const listOf = (query, name) => query[name]?.split(',') ?? [];

function complaint({ path, query }) {
  const [lats, lons] = [listOf(query, 'latitude').map(Number), listOf(query, 'longitude').map(Number)];
  if (query.format !== 'flatbuffers') return 'This server speaks FlatBuffers only';
  if (Object.values(query).includes('undefined')) return 'Cannot initialize a value from undefined';
  if (MODELS[query.models]?.path !== path) return `Cannot initialize a model from ${query.models}`;
  if (lats.length === 0 || lats.length !== lons.length) return 'Latitude and longitude must be of one length';
  if (!lons.every((lon) => Math.abs(lon) <= 180)) return 'Longitude must be in range of -180 to 180°';
  if (!listOf(query, 'hourly').every((name) => name in VARIABLES)) return 'Cannot initialize a variable';
  if (!(Date.parse(query.start_date) >= Date.UTC(1940, 0) && query.end_date >= query.start_date))
    return 'Parameter start_date is out of allowed range';
}

function records({ query }, { weather, cellOf }) {
  const { models: model, wind_speed_unit: speedUnit = 'kmh' } = query;
  const [startMs, endMs] = [Date.parse(query.start_date), Date.parse(query.end_date) + DAY_MS];
  const lons = listOf(query, 'longitude').map(Number);
  return listOf(query, 'latitude').flatMap((latText, locationId) => {
    const [lat, lon] = [Number(latText), lons[locationId]];
    const cell = cellOf(model, lat, lon);
    if (!cell) return [];
    const columns = listOf(query, 'hourly').map((name) => {
      const { code, altitude, usual, unit } = VARIABLES[name];
      const values = new Float32Array((endMs - startMs) / HOUR_MS).fill(NaN);
      if (!MODELS[model].has.includes(name)) return { code, altitude, unit: 0, values };
      const given = unit ? { unit, scale: 1 } : SPEED_UNITS[speedUnit];
      const valueAt = (hour) => (weather(model, name, lat, lon, startMs + hour * HOUR_MS) ?? usual) * given.scale;
      return { code, altitude, unit: given.unit, values: values.map((_, hour) => valueAt(hour)) };
    });
    const times = { startS: startMs / 1000, endS: endMs / 1000, intervalS: 3600 };
    return [{ ...cell, locationId, model: MODELS[model].code, ...times, columns }];
  });
}

function answer(asked, response, service) {
  const send = (status, type, body) => response.writeHead(status, { 'Content-Type': type }).end(body);
  const refuse = (status, reason) => send(status, 'application/json', JSON.stringify({ error: true, reason }));
  const dataset = /^\/data\/(\w+)\/static\/meta\.json$/.exec(asked.path)?.[1];
  if (dataset) {
    const meta = service.meta(dataset);
    return meta ? send(200, 'application/json', JSON.stringify(meta)) : refuse(404, 'Not Found');
  }
  service.requests.push(asked);
  const fault = service.faults.shift() ?? service.failing[asked.query.models];
  if (fault === 'silent') return;
  if (fault === 'reset') return response.socket.destroy();
  if (fault?.html) return send(fault.status, 'text/html', fault.html);
  if (fault?.status) return refuse(fault.status, fault.reason);
  if (complaint(asked)) return refuse(400, complaint(asked));
  const found = records(asked, service);
  if (found.length === 0) return refuse(400, 'No data is available for this location');
  const whole = Buffer.concat((fault?.alter?.(found) ?? found).map(encode));
  const spoilt = {
    empty: () => '',
    'cut-short': () => whole.subarray(0, -40),
    'stream-error': () => Buffer.concat([whole, Buffer.from('Unexpected error while streaming data: timeout')]),
  };
  send(200, 'application/octet-stream', fault?.spoil?.(whole) ?? spoilt[fault]?.() ?? whole);
}

/** A run that began seven hours ago, and came out an hour ago. */
const recentRun = () => ({
  last_run_initialisation_time: (Math.floor(Date.now() / HOUR_MS) - 7) * 3600,
  last_run_availability_time: Math.floor(Date.now() / 1000) - 3600,
});

/**
 * Open-Meteo on loopback. Each option may be changed later, on what is returned.
 * - `weather(model, variable, lat, lon, timeMs)`: in m, s, m/s and degrees; NaN for missing, undefined for a mild day.
 * - `cellOf(model, lat, lon)`: the cell that answers, or undefined to leave the place out.
 * - `meta(dataset)`: the content of meta.json, or undefined for a 404.
 * - `faults`: one for each coming data request, undefined for none. `failing`: a lasting one for each model named.
 *
 * A fault is `{status, reason}`, `{status, html}`, `{alter(records)}`, `{spoil(bytes)}`, 'empty', 'cut-short',
 * 'stream-error', 'reset' or 'silent'. `requests` lists the data requests as `{path, query}`.
 */
export async function startOpenMeteo(options = {}) {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    response.setHeader('Access-Control-Allow-Origin', '*');
    // A browser sends a request again, unasked, when a kept connection is reset.
    response.setHeader('Connection', 'close');
    answer({ path: pathname, query: Object.fromEntries(searchParams) }, response, service);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const service = {
    weather: () => undefined,
    cellOf: (model, lat, lon) => ({ lat, lon }),
    meta: recentRun,
    faults: [],
    failing: {},
    ...options,
    requests: [],
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  return service;
}
