import { fetchWeatherApi } from 'openmeteo';
import { wrapLongitude } from '../../planning-core/route/geodesy.ts';
import { MS_PER_DAY, type WeatherRequest } from './models.ts';
import { checkFraming, readReply, VARIABLES, type PlaceReply } from './reply.ts';
import { refusal, ServiceError } from './service-error.ts';
import { APIS, baseUrlOf, keyOf, type Api, type ServiceSettings } from './settings.ts';

export interface Line {
  settings: ServiceSettings;
  signal: AbortSignal;
  timeLimitMs: number;
}

const PRIVATE: RequestInit = { credentials: 'omit', referrerPolicy: 'no-referrer', cache: 'no-store' };

/** Gives up at once on a cancel or at the time limit, which the client would not while it backs off. */
async function within<T>({ signal, timeLimitMs }: Line, api: Api, send: (init: RequestInit) => Promise<T>): Promise<T> {
  signal.throwIfAborted();
  const ending = new AbortController();
  const cancel = (): void => ending.abort(signal.reason);
  const timer = setTimeout(() => ending.abort(new ServiceError('timeout', api)), timeLimitMs);
  signal.addEventListener('abort', cancel);
  const ended = new Promise<never>((_, reject) => {
    ending.signal.addEventListener('abort', () => reject(ending.signal.reason as Error));
  });
  try {
    return await Promise.race([ended, send({ ...PRIVATE, signal: ending.signal })]);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  }
}

function failureOf(error: unknown, api: Api, settings: ServiceSettings): ServiceError {
  if (error instanceof ServiceError) return error;
  if (error instanceof SyntaxError) return new ServiceError('refused-unread', api);
  if (error instanceof Error && error.name === 'Error') return refusal(error.message, api, settings);
  return new ServiceError('unreachable', api);
}

const RETRIED = [500, 502, 504];
const BACK_OFFS_MS = [400, 800];
/** The client reads these as JSON, and any other reply as messages. */
const REFUSALS = [400, 429];

function checkingFetch(send: typeof fetch, api: Api, settings: ServiceSettings): typeof fetch {
  return async (address, init) => {
    let response = await send(address, init);
    for (const backOffMs of BACK_OFFS_MS) {
      if (!RETRIED.includes(response.status)) break;
      await new Promise((resolve) => setTimeout(resolve, backOffMs));
      response = await send(address, init);
    }
    if ([...RETRIED, ...REFUSALS].includes(response.status)) return response;
    const body = new Uint8Array(await response.arrayBuffer());
    checkFraming(body, api, settings);
    return new Response(body);
  };
}

/**
 * The client walks a body by its length prefixes, and never ends where one reads as negative. It takes no fetch of
 * ours, so it is lent one for the instant in which it sends its only request.
 */
function fetchChecked(
  url: string,
  parameters: object,
  init: RequestInit,
  api: Api,
  settings: ServiceSettings,
): ReturnType<typeof fetchWeatherApi> {
  const original = globalThis.fetch;
  globalThis.fetch = checkingFetch(original, api, settings);
  try {
    return fetchWeatherApi(url, parameters, 1, undefined, undefined, init);
  } finally {
    globalThis.fetch = original;
  }
}

const dateOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);

export async function requestWeather(request: WeatherRequest, line: Line): Promise<PlaceReply[]> {
  const { model, places, startMs, endMs } = request;
  const { settings } = line;
  const url = baseUrlOf(settings, model.api) + APIS[model.api].path;
  const parameters = {
    latitude: places.map(({ lat }) => lat.toFixed(3)).join(),
    longitude: places.map(({ lon }) => wrapLongitude(lon).toFixed(3)).join(),
    models: model.id,
    hourly: model.quantities.map((quantity) => VARIABLES[quantity].name).join(),
    start_date: dateOf(startMs),
    end_date: dateOf(endMs - MS_PER_DAY),
    cell_selection: 'sea',
    wind_speed_unit: 'ms',
    // Even a blank key would be redirected to the customers' host.
    ...(keyOf(settings) && { apikey: keyOf(settings) }),
  };
  const records = await within(line, model.api, (init) =>
    fetchChecked(url, parameters, init, model.api, settings).catch((error: unknown) => {
      throw failureOf(error, model.api, settings);
    }),
  );
  return readReply(records, request);
}

/** The content of a dataset's meta.json, which costs no quota. Undefined where it cannot be had. */
export async function requestMeta(api: Api, dataset: string, line: Line): Promise<unknown> {
  const url = `${baseUrlOf(line.settings, api)}/data/${dataset}/static/meta.json`;
  const meta: unknown = await within(line, api, async (init): Promise<unknown> =>
    (await fetch(url, init)).json(),
  ).catch(() => undefined);
  line.signal.throwIfAborted();
  return meta;
}
