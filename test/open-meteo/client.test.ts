import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { requestWeather } from '../../data/open-meteo/client.ts';
import { CURRENTS, ERA5_WAVES, ERA5_WIND } from '../../data/open-meteo/models.ts';
import { ServiceError } from '../../data/open-meteo/service-error.ts';
import { baseUrlOf, hasFreeQuota } from '../../data/open-meteo/settings.ts';
import { allMissing, HOUR_MS, PLACES, quotaSpent, useService } from './support.ts';

const rig = useService();
const START_MS = Date.UTC(2020, 1, 28);

const ask = (request = {}, line = {}) =>
  requestWeather(
    { model: ERA5_WAVES, places: PLACES, startMs: START_MS, endMs: Date.UTC(2020, 2, 1), ...request },
    { ...rig.connection, timeLimitMs: 20_000, ...line },
  );

const eachRecord = (change) => ({ alter: (records) => records.map((record) => ({ ...record, ...change(record) })) });
const eachColumn = (change) =>
  eachRecord(({ columns }) => ({ columns: columns.map((column) => ({ ...column, ...change(column) })) }));

describe('a request', () => {
  it('names the model, the sea and the unit, wraps longitudes and sends no key unless there is one', async () => {
    await ask(
      { model: ERA5_WIND, places: [{ lat: -5.5, lon: 190 }] },
      { settings: { baseUrl: rig.service.url, apiKey: ' ' } },
    );
    expect(rig.service.requests).toEqual([
      {
        path: '/v1/archive',
        query: {
          latitude: '-5.500',
          longitude: '-170.000',
          models: 'era5',
          hourly: 'wind_speed_10m,wind_gusts_10m,wind_direction_10m',
          start_date: '2020-02-28',
          end_date: '2020-02-29',
          cell_selection: 'sea',
          wind_speed_unit: 'ms',
          format: 'flatbuffers',
        },
      },
    ]);
  });

  it('matches replies by their location, in any order, and knows which are left out or far off', async () => {
    rig.service.weather = (model, name, lat, lon, timeMs) =>
      name === 'wave_height' ? (timeMs - START_MS) / HOUR_MS / 4 : undefined;
    rig.service.cellOf = (model, lat, lon) => (lon === -40 ? undefined : { lat: lon === -39 ? lat + 1 : lat, lon });
    rig.service.faults.push({ alter: (records) => records.toReversed() });
    const [first, second, third] = await ask();
    expect([first, second, third.waveHeightM.length, third.waveHeightM[10]]).toEqual(['left-out', 'far-cell', 48, 2.5]);
  });

  it('takes a cell across 180° as near', async () => {
    rig.service.cellOf = (model, lat) => ({ lat, lon: -180 });
    expect((await ask({ places: [{ lat: 0, lon: 179.9 }] }))[0].waveHeightM[0]).toBe(1);
  });

  it('goes by the unit and the times of the reply', async () => {
    rig.service.faults.push(eachColumn(({ unit, values }) => unit === 28 && { unit: 24, values: values.fill(3.6) }));
    expect((await ask({ model: CURRENTS }))[0].currentMps[0]).toBeCloseTo(1, 6);
    rig.service.faults.push(eachRecord(({ startS, endS }) => ({ startS: startS + 7200, endS: endS + 7200 })));
    expect([...(await ask())[0].waveHeightM.subarray(0, 3)]).toEqual([NaN, NaN, 1]);
  });

  it('has nothing of a variable that the model lacks, nor of an impossible value', async () => {
    rig.service.weather = (model, name) => ({ wave_height: 9999, wave_period: -1 })[name];
    const [values] = await ask({ model: { ...ERA5_WAVES, quantities: ['waveHeightM', 'periodS', 'swellHeightM'] } });
    expect(Object.values(values).map(allMissing)).toEqual([true, true, true]);
  });
});

describe('a failure', () => {
  const html = '<!doctype html><title>Sign in to the ship’s network</title>';
  it.each([
    ['400 for a date', { status: 400, reason: "Parameter 'start_date' is out of allowed range" }, 'refused'],
    ['400 for a variable', { status: 400, reason: 'Cannot initialize a variable from wave_hight' }, 'refused'],
    ['400 for too much data', { status: 400, reason: 'Your API call requests too much data.' }, 'refused'],
    ['400 for a key', { status: 400, reason: 'The supplied API key is invalid.' }, 'key'],
    ['401', { status: 401, reason: 'API key required. Please add &apikey= to the URL.' }, 'key'],
    ['403', { status: 403, reason: 'This API needs an API key of the Professional plan.' }, 'subscription'],
    ['404', { status: 404, reason: 'Not Found' }, 'not-found'],
    ['404 as a page', { status: 404, html }, 'not-data'],
    ['429 for the minute', quotaSpent('Minutely'), 'minute'],
    ['429 for the hour', quotaSpent('Hourly'), 'hour'],
    ['429 for the day', quotaSpent('Daily'), 'day'],
    ['429 for parallel requests', { status: 429, reason: 'Too many concurrent requests' }, 'concurrent'],
    ['429 as a page', { status: 429, html }, 'refused-unread'],
    ['503', { status: 503, reason: 'The service is overloaded' }, 'overloaded'],
    ['a page with 200', { status: 200, html }, 'not-data'],
    // Their first four bytes read as a negative length, which would send the client round for ever.
    ['text with a high fourth byte', { status: 200, html: 'Accès refusé' }, 'not-data'],
    ['a length of −4', { status: 200, html: Buffer.from([0xfc, 0xff, 0xff, 0xff, 0, 0, 0, 0]) }, 'not-data'],
    ['error text after good records', 'stream-error', 'broken'],
    ['error text alone', { status: 200, html: 'Unexpected error while streaming data: timeout' }, 'broken'],
    ['a message cut short', 'cut-short', 'broken'],
    ['an empty body', 'empty', 'empty'],
    ['a reset', 'reset', 'unreachable'],
    ['another model', eachRecord(() => ({ model: 1 })), 'mismatch'],
    ['a place twice', eachRecord(() => ({ locationId: 0 })), 'mismatch'],
    ['a place not asked for', eachRecord(({ locationId }) => ({ locationId: locationId + 1 })), 'mismatch'],
    ['a column short', eachRecord(({ columns }) => ({ columns: columns.slice(1) })), 'mismatch'],
    ['columns out of order', eachRecord(({ columns }) => ({ columns: columns.toReversed() })), 'mismatch'],
    ['another step', eachRecord(() => ({ intervalS: 10_800 })), 'mismatch'],
    ['other dates', eachRecord(() => ({ startS: 0, endS: 48 * 3600 })), 'mismatch'],
    ['too few hours', eachColumn(({ values }) => ({ values: values.slice(1) })), 'mismatch'],
    ['a unit of another kind', eachColumn(() => ({ unit: 25 })), 'mismatch'],
  ])('by %s is told, and not tried again', async (name, fault, kind) => {
    rig.service.faults.push(fault);
    await expect(ask()).rejects.toMatchObject({ kind, message: expect.stringContaining('Marine API') });
    expect(rig.service.requests).toHaveLength(1);
  });

  it('by 400 is what comes when no place is covered', async () => {
    rig.service.cellOf = () => undefined;
    await expect(ask()).rejects.toThrow('No data is available for this location');
  });

  it('by 500, 502 or 504 is tried three times', async () => {
    rig.service.faults.push(...[500, 502, 504, 500].map((status) => ({ status, html })));
    await expect(ask()).rejects.toMatchObject({ kind: 'server' });
    expect(rig.service.requests).toHaveLength(3);
    expect((await ask())[0].waveHeightM[0]).toBe(1);
  });

  it('by silence ends at the time limit', async () => {
    rig.service.faults.push('silent');
    await expect(ask({}, { timeLimitMs: 100 })).rejects.toMatchObject({ kind: 'timeout' });
  });

  it('can be cancelled while the client backs off, and then sends no more', async () => {
    rig.service.failing.era5_ocean = { status: 500, html };
    const asked = ask();
    await vi.waitUntil(() => rig.service.requests.length > 0, { interval: 5, timeout: 10_000 });
    rig.controller.abort();
    const sent = rig.service.requests.length;
    await expect(asked).rejects.toMatchObject({ name: 'AbortError' });
    await new Promise((resolve) => setTimeout(resolve, 600));
    expect(rig.service.requests).toHaveLength(sent);
  });

  it.each([400, 401])('with %i never repeats the key or the address', async (status) => {
    const { url } = rig.service;
    rig.service.faults.push({ status, reason: `Bad API key s3/cr et, or s3%2Fcr+et, at ${url}/v1/marine` });
    const { message } = await ask({}, { settings: { baseUrl: url, apiKey: 's3/cr et' } }).catch((error) => error);
    expect(rig.service.requests[0].query.apikey).toBe('s3/cr et');
    expect(message).toBe('The weather service needs a valid API key (Marine API: Bad API key …, or …, at …)');
  });
});

describe('the addresses', () => {
  const all = (settings) => ['marine', 'forecast', 'archive'].map((api) => baseUrlOf(settings, api));

  it('are the free hosts, or with a key the customers’', () => {
    const hosts = ['marine-api.open-meteo.com', 'api.open-meteo.com', 'archive-api.open-meteo.com'];
    expect(all({})).toEqual(hosts.map((host) => `https://${host}`));
    expect(all({ apiKey: 'k' })).toEqual(hosts.map((host) => `https://customer-${host}`));
  });

  it('are the user’s own where given, with or without the path', () => {
    expect(all({ baseUrl: ' http://a.test/om/ ', marineUrl: 'https://b.test/v1/marine', forecastUrl: '' })).toEqual([
      'https://b.test',
      'http://a.test/om',
      'http://a.test/om',
    ]);
  });

  it.each(['a.test', 'a.test:8080', 'ftp://a.test', 'https://me:secret@a.test', 'https://a.test/?apikey=secret'])(
    'do not fall back from %s, nor quote it',
    (baseUrl) => expect(() => all({ baseUrl })).toThrow(/^The address of the Marine API must (?!.*(secret|a\.test))/),
  );

  it('keep the quota while any of them is a free host', () => {
    const settings = [{}, { hasNoQuota: true, marineUrl: 'http://a.test' }, { baseUrl: 'http://a.test' }];
    expect(settings.map(hasFreeQuota)).toEqual([true, true, true]);
    expect([{ apiKey: 'k' }, { baseUrl: 'http://a.test', hasNoQuota: true }].map(hasFreeQuota)).toEqual([false, false]);
  });
});

it('gives possible weather, gaps or a named fault, whatever byte of a reply is spoilt', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat(1e6)), fc.nat(255), async (at, byte) => {
      rig.service.faults.push({ spoil: (whole) => Uint8Array.from(whole).with(at % whole.length, byte) });
      const replies = await ask({ places: PLACES.slice(0, 1), endMs: START_MS + 24 * HOUR_MS }).catch((error) => {
        expect(error).toBeInstanceOf(ServiceError);
        return [];
      });
      const heightsM = replies.flatMap((reply) => [...(reply.waveHeightM ?? [])]);
      expect(heightsM.filter((heightM) => heightM < 0 || heightM > 30)).toEqual([]);
    }),
    { seed: 8, numRuns: Number(process.env.TOWPLAN_PROPERTY_RUNS ?? 60) },
  ));
