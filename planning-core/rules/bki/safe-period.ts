import { figure, given, method, step, type Figure } from '../../checks/working.ts';
import { findZero, sumOf } from '../../numeric.ts';
import { SECONDS_PER_HOUR } from '../../units.ts';
import type { MeanSea, Scatter } from '../../weather/scatter.ts';
import { READINGS } from '../readings.ts';

const HIGHEST_WAVE_M = 200;

const DESIGN_WAVE = method(
  'The design wave is the single wave height exceeded once in Ts, with Rayleigh heights in each sea state: Σ P (Ts/t) exp(−2x²/h²) = 1.',
);

/** BKI 3.D.2.3.3 and 2.3.4. */
export function meanSeaway({ meanHeightM, meanPeriodS }: MeanSea): { meanHeight: Figure; meanPeriod: Figure } {
  return {
    meanHeight: figure(given('Mean wave height, Σ P[h] h', 'hm', meanHeightM, 'm'), READINGS.meanHeight),
    meanPeriod: figure(given('Mean wave period, Σ P[t] t', 'tm', meanPeriodS, 's')),
  };
}

/** BKI 3.D.2.3.4. */
export const steamingTime = (S: number, speed: Figure): Figure =>
  figure(step('Mean steaming time', 'Tsm = S / Vsm', { S, Vsm: speed.value }, S / speed.value, 'h'), speed);

/** BKI 3.D.2.3.2, in hours. */
export function safePeriod(steaming: Figure, meanPeriod: Figure): Figure {
  const [Tsm, tm] = [steaming.value, meanPeriod.value];
  const y = 1.1 * Math.log10((Tsm * SECONDS_PER_HOUR) / tm);
  const exponent = step('Exponent', 'y = 1.1 × log10(Tsm × 3600 / tm)', { Tsm, tm }, y, '');
  const period = step('Safe period', 'Ts = tm × 10^y / 3600', { tm, y }, (tm * 10 ** y) / SECONDS_PER_HOUR, 'h');
  return figure(period, meanPeriod, steaming, exponent, READINGS.safePeriodLog);
}

/** BKI 3.D.2.2.7, applied to the height of a single wave. */
export function designWave(scatter: Scatter, period: Figure): Figure {
  const seconds = period.value * SECONDS_PER_HOUR;
  const perWeight = seconds / sumOf(scatter, ({ weight }) => weight);
  // Summed over the periods first, since the exponential depends only on the height.
  const classes: { heightM: number; waves: number }[] = [];
  for (const { heightM, periodS, weight } of scatter) {
    const [last, waves] = [classes.at(-1), (weight * perWeight) / periodS];
    if (last?.heightM === heightM) last.waves += waves;
    else if (waves > 0) classes.push({ heightM, waves });
  }
  const wavesAbove = (heightM: number): number =>
    sumOf(classes, (sea) => sea.waves * Math.exp(-2 * (heightM / sea.heightM) ** 2));
  const heightM = findZero((trialM) => wavesAbove(trialM) - 1, 0, HIGHEST_WAVE_M);
  return figure(given('Wave height exceeded once in Ts', 'Hd', heightM, 'm'), period, DESIGN_WAVE);
}
