import { figure, step, type Figure } from '../../checks/working.ts';
import { GRAVITY_MPS2, KW_PER_METRIC_HP } from '../../units.ts';
import type { HeadWeather } from '../../weather/head-weather.ts';
import { READINGS } from '../readings.ts';

/** ISC 1.4.15. */
export const ISC_WEATHER: HeadWeather = { windMps: 20, waveHeightM: 5, currentMps: 0.5 };
/** ISC 1.4.16, which leaves the current as in 1.4.15. */
export const ISC_BENIGN_WEATHER: HeadWeather = { windMps: 15, waveHeightM: 2, currentMps: 0.5 };

/** ISC 4.1.3. */
const STERN_FIRST_FACTOR = 1.2;

export function allowingForSternFirst(force: Figure, sternFirst: boolean): Figure {
  if (!sternFirst) return force;
  const F = force.value;
  return figure(step('Towed stern first, ISC 4.1.3', 'Fs = 1.2 × F', { F }, STERN_FIRST_FACTOR * F, 'kN'), force);
}

/** ISC 4.1.4: a tonne for each 100 hp, less 1 % for each year where the power is from the nameplate. */
export function iscPullFromPower(powerKW: number, nameplateAgeYears: number): Figure {
  const power = step(
    'Power in metric horsepower',
    'Php = P / 0.7355',
    { P: powerKW },
    powerKW / KW_PER_METRIC_HP,
    'hp',
  );
  const values = { Php: power.result, age: nameplateAgeYears, g: GRAVITY_MPS2 };
  const pullKN = (values.Php / 100) * (1 - values.age / 100) * values.g;
  return figure(
    step('Bollard pull by ISC 4.1.4', 'BP = Php / 100 × (1 − age / 100) × g', values, pullKN, 'kN'),
    power,
    READINGS.pullFromPower,
  );
}
