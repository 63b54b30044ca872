/** What the title of a column of weather says: its quantity, its unit and its model. */
import { InputError } from '../../input-error.ts';
import { quoted } from '../../text/number-text.ts';
import { readUnitTitle, unitFactor, unitNames } from '../../text/unit-text.ts';
import type { PeriodKind } from '../../weather/periods.ts';
import type { Quantity } from '../../weather/series.ts';

export type Measure = 'height' | 'period' | 'speed' | 'direction';

export const measureOf = (quantity: Quantity): Measure =>
  quantity.endsWith('M')
    ? 'height'
    : quantity.endsWith('S')
      ? 'period'
      : quantity.endsWith('Mps')
        ? 'speed'
        : 'direction';

export const STORED_UNITS: Record<Measure, string> = { height: 'm', period: 's', speed: 'm/s', direction: '°' };

/** A direction's unit may say no more than that it is from true north. */
export const factorOf = (unit: string, measure: Measure): number | undefined =>
  measure === 'direction' && /^[tn]$/i.test(unit) ? 1 : unitFactor(unit, STORED_UNITS[measure]);

/** A name, a symbol, or both in either order. Spaces are left out, so that WaveHeight and wave_height are one. */
const named = (name: string, symbol: string): RegExp =>
  new RegExp(`^(?:(?:${name})(?:${symbol})?|(?:${symbol})(?:${name})?)$`);

const ANY_PERIOD = '(mean|average|avg)?(wave)?period';
const period = (name: string, symbol: string): RegExp =>
  new RegExp(`${named(name, symbol).source}|^${ANY_PERIOD}(${symbol})$`);
const DIRECTION = '(from)?dir(ection)?(from)?';
const AT_10_M = '((at)?10m)?';

const TITLES: [RegExp, Quantity, PeriodKind?][] = [
  [
    named(
      '(seasurface|total|combined)?(sig(nificant)?)?wave(significant)?(height|ht)|sig(nificant)?height(ofcombinedwindwavesandswell)?',
      'hs|hm0|hmo|hsig|h13|swh|wvht|vhm0',
    ),
    'waveHeightM',
  ],
  [
    period('(mean)?(wave)?zero(up|down)?crossing(wave)?period', 'tz|t02|tm02|vtm02|mp2|apd'),
    'periodS',
    'zero-crossing',
  ],
  [period('(wave)?energy(wave)?period', 'te|tm10|vtm10|mwp'), 'periodS', 'mean'],
  [period('(wave|spectral)?(peak|dominant)(wave)?period', 'tp|tpeak|dpd|pp1d|vtpk'), 'periodS', 'peak'],
  [named(ANY_PERIOD, 'tm|tmean'), 'periodS'],
  [named(`(seasurface|mean)?wave${DIRECTION}`, 'mwd|vmdr'), 'waveFromDeg'],
  [/^swell(wave)?height$/, 'swellHeightM'],
  [/^swell(wave)?period$/, 'swellPeriodS'],
  [named(`(mean|average|avg)?wind(speed|spd)?${AT_10_M}`, 'wspd|ws|ws10'), 'windMps'],
  [named(`(wind)?gusts?(speed)?${AT_10_M}|windspeedofgust`, 'gst'), 'gustMps'],
  [named(`(mean)?wind${DIRECTION}${AT_10_M}`, 'wdir|wd'), 'windFromDeg'],
  [/^(ocean|surface)?current(speed|velocity)?$|^seawaterspeed$/, 'currentMps'],
  [/^(ocean|surface)?current(to)?(dir(ection)?|set)(to|towards)?$/, 'currentToDeg'],
];

/** Open-Meteo adds the model to each title where a file holds several. */
const MODEL = /_((?:ecmwf|ncep|gfs|meteofrance|era5|gwam|ewam|dwd|icon|best_match|ukmo|jma|gem)\w*)(?= *(\(|$))/i;

export interface Title {
  text: string;
  quantity: Quantity;
  periodKind: PeriodKind | undefined;
  /** As written. Empty where none is stated. */
  unit: string;
  model: string;
}

export function readTitle(text: string): Title | undefined {
  const read = readUnitTitle(
    text.replace(MODEL, ''),
    (words) => TITLES.find(([pattern]) => pattern.test(words.replaceAll(' ', ''))),
    (unit, [, quantity]) => factorOf(unit, measureOf(quantity)) !== undefined,
  );
  if (!read) return undefined;
  const [, quantity, periodKind] = read.meaning;
  return { text, quantity, periodKind, unit: read.unit, model: MODEL.exec(text)?.[1] ?? '' };
}

/** The size of the stated unit in the stored one. */
export function statedFactor({ text, quantity, unit }: Title): number {
  const measure = measureOf(quantity);
  const factor = factorOf(unit, measure);
  if (factor === undefined) {
    const known = unitNames(STORED_UNITS[measure]).join(', ');
    throw new InputError(`the unit ${quoted(unit)} of ${quoted(text)} is not known: give ${known}`);
  }
  return factor;
}
