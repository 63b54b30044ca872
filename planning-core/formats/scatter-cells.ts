/** Reading single cells of a wave scatter diagram. */
import { InputError, atPlace } from '../input-error.ts';
import { parseSmallNumber, quoted } from '../text/number-text.ts';
import type { TextRow } from './text-table.ts';

const QUANTITIES = { height: { unit: 'm', most: 30 }, period: { unit: 's', most: 30 } } as const;

export const isNumeric = (cell: string): boolean => /^[<>≤≥+−-]?\s*[.,]?\d/.test(cell);

export const isTotal = (cell: string | undefined): boolean => /^(totals?|sums?|all|[Σ∑])(?!\p{L})/iu.test(cell ?? '');

export const atCell = <T>(row: TextRow, column: number, read: (cell: string) => T): T =>
  atPlace(`row ${row.number}, column ${column + 1}`, () => read(row.cells[column] ?? ''));

/** A height or a period. A class such as "1-2" stands for its midpoint. */
export function readClass(cell: string, quantity: keyof typeof QUANTITIES): number {
  const { unit, most } = QUANTITIES[quantity];
  if (cell === '') throw new InputError(`the ${quantity} is missing; if this is a total, label it "Total"`);
  if (/^[<>≤≥]|\+$/.test(cell)) throw new InputError(`${quoted(cell)} is an open class: give both its ends`);
  const figures = cell.replace(new RegExp(`(?<=\\d)\\s*${unit}$`), '');
  const ends = /^([\d.,]+)\s*(?:[-–—]|to)\s*([\d.,]+)$/.exec(figures)?.slice(1) ?? [figures];
  const [low = NaN, high = low] = ends.map(parseSmallNumber);
  if (high < low) throw new InputError(`the class ${quoted(cell)} ends below its start`);
  const middle = Number(((low + high) / 2).toPrecision(12));
  if (middle <= 0 || middle > most) {
    throw new InputError(`a ${quantity} must be above 0 and at most ${most} ${unit}, not ${quoted(cell)}`);
  }
  return middle;
}

/** How often a sea state occurs. A blank or a dash is never. */
export function readWeight(cell: string, readNumber: (text: string) => number): number {
  if (/^[-–—]*$/.test(cell)) return 0;
  const weight = readNumber(cell.replace(/\s*%$/, ''));
  if (weight < 0) throw new InputError(`${quoted(cell)} is negative`);
  return weight;
}
