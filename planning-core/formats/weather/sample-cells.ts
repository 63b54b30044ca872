import { InputError } from '../../input-error.ts';
import { parseSmallNumber, partFigure, quoted } from '../../text/number-text.ts';
import type { Quantity } from '../../weather/series.ts';
import { isBlank } from '../text-table.ts';
import { factorOf, measureOf, type Measure } from './column-titles.ts';

/** Beside the usual fillers: a spreadsheet's failed look-up, and NDBC's mark. */
const MISSING = /^(#n\/a|mm)$/i;
const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');

const MOST: Record<Measure, [number, string]> = {
  height: [30, 'm'],
  period: [40, 's'],
  speed: [120, 'm/s'],
  direction: [360, 'degrees'],
};
const MOST_CURRENT_MPS = 10;

/** 99, 999, −9999 and their like, and the fill values of NetCDF. */
function isFillValue(value: number, quantity: Quantity, factor: number): boolean {
  const size = Math.abs(value);
  if (size >= 1e19 || value === -32767 || value === -32768) return true;
  if (!(value < 0 || value >= 99) || !/^9+(\.9+)?$/.test(String(size))) return false;
  // 99 degrees, 99 cm and 99 km/h are real.
  return value < 0 || size >= 999 || (measureOf(quantity) !== 'direction' && factor > 0.3);
}

/** A sample in its stored unit, or NaN where the cell marks it as missing. */
export function readSample(cell: string, quantity: Quantity, factor: number): number {
  let value = /^\d+(\.\d+)?$/.test(cell) ? Number(cell) : undefined;
  if (value === undefined) {
    if (isBlank(cell) || MISSING.test(cell)) return NaN;
    const point = quantity.endsWith('Deg') ? COMPASS.indexOf(cell.toUpperCase()) : -1;
    if (point >= 0) return point * 22.5;
    const { digits, unit } = partFigure(cell);
    if (unit && factorOf(unit, measureOf(quantity)) !== factor)
      throw new InputError(`${quoted(cell)} is not a number in the column’s unit`);
    value = parseSmallNumber(digits);
  }
  if (isFillValue(value, quantity, factor)) return NaN;
  const measure = measureOf(quantity);
  const [most, unit] = quantity === 'currentMps' ? [MOST_CURRENT_MPS, 'm/s'] : MOST[measure];
  if (value < 0 || value * factor > most) {
    throw new InputError(
      `${quoted(cell)} is outside 0 to ${most} ${unit}: check the unit, or blank it if it is missing`,
    );
  }
  return measure === 'period' && value === 0 ? NaN : value * factor;
}
