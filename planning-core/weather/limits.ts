import { LIMIT_DEFAULTS, type Weather } from '../plan/weather-schema.ts';
import type { HeadWeather } from './head-weather.ts';

export interface SeaLimit {
  waveHeightM: number;
  windMps: number;
}

export interface TowLimits {
  /** The worst weather that the tow may be planned to meet. */
  underWay: SeaLimit;
  /** And may leave port in. */
  departure: SeaLimit;
  gustMps: number | undefined;
  /** A forecast is held to this share of each limit, to allow for its error. */
  forecastShare: number;
}

/** The top of Beaufort 5, ISC App. 1, 3.2.4. */
const RESTRICTED_DEPARTURE_WIND_MPS = 10.7;

const roundedDown = (value: number): number => Math.floor(value * 10 + 1e-9) / 10;

/** A typed limit can lower those that the plan is assessed for, and never raises them. */
export function towLimits(
  { limits, weatherRestricted }: Weather,
  design: HeadWeather,
  goingAstern: HeadWeather | undefined,
  lashingWaveHeightM = Infinity,
): TowLimits {
  const least = (key: keyof SeaLimit): number =>
    Math.min(limits[key] ?? Infinity, design[key], roundedDown(goingAstern?.[key] ?? Infinity));
  const underWay = {
    waveHeightM: Math.min(least('waveHeightM'), roundedDown(lashingWaveHeightM)),
    windMps: least('windMps'),
  };
  return {
    underWay,
    departure: {
      waveHeightM: Math.min(underWay.waveHeightM, limits.departureWaveHeightM ?? Infinity),
      windMps: Math.min(
        underWay.windMps,
        limits.departureWindMps ?? Infinity,
        weatherRestricted ? RESTRICTED_DEPARTURE_WIND_MPS : Infinity,
      ),
    },
    gustMps: limits.gustMps,
    forecastShare: 1 - (limits.allowancePercent ?? LIMIT_DEFAULTS.allowancePercent) / 100,
  };
}
