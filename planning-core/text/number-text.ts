import { InputError } from '../input-error.ts';
import { plainFigures } from './plain-text.ts';
import { unitFactor } from './unit-text.ts';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Shows characters that cannot be seen, so that a message points at the real fault. */
export function quoted(text: string): string {
  const shown = text
    .slice(0, 60)
    .replace(
      /[\p{C}\p{M}]/gu,
      (mark) => `<U+${(mark.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`,
    );
  return `"${shown}"`;
}

/** A number as a file format writes it: digits and a decimal point, and nothing else. */
export function parsePlainNumber(text: string): number {
  const value = PLAIN.test(text.trim()) ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw new InputError(`${quoted(text)} is not a number`);
  return value;
}

export type DecimalMark = '.' | ',';

const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whether the mark could as well part thousands as decimals. */
export const isEitherWay = (text: string): boolean => EITHER_WAY.test(plainFigures(text));

export class DoubtfulNumber extends InputError {
  constructor(text: string) {
    const typed = plainFigures(text);
    const decimal = typed.includes(',') ? typed.replace(',', '.') : typed.replace('.', ',');
    super(`${quoted(text)} could mean ${typed.replace(/[.,]/, '')} or ${decimal}: type one`);
  }
}

/** A number as people type it, with either decimal mark. "1,250" is refused unless `mark` says which is meant. */
export function parseTypedNumber(text: string, mark?: DecimalMark): number {
  const typed = plainFigures(text)
    .replace(/^'(?=[+-]?\d)/, '')
    .replace(/^[+-]?\d{1,3}([\s'’]\d{3})+(?!\d)/, (grouped) => grouped.replace(/[\s'’]/g, ''));
  let plain = typed.replace(',', '.');
  if (EITHER_WAY.test(typed)) {
    if (!mark && typed.includes(',')) throw new DoubtfulNumber(text);
    if (mark && !typed.includes(mark)) plain = typed.replace(/[.,]/, '');
  } else if (/^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(typed)) plain = typed.replaceAll(',', '');
  else if (/^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(typed)) plain = typed.replaceAll('.', '').replace(',', '.');
  if (!PLAIN.test(plain)) throw new InputError(`${quoted(text)} is not a number`);
  return parsePlainNumber(plain);
}

/** For a quantity that never reaches a thousand, so that either mark is its decimal mark. */
export const parseSmallNumber = (text: string): number => parseTypedNumber(text, /[,，]/.test(text) ? ',' : '.');

/** A figure's digits, and any unit written after them. */
export function partFigure(text: string): { digits: string; unit: string } {
  const [, digits = text, unit = ''] =
    /^(.{0,40}?\d[.,]?) *(?!e[+-]?\d+$)([\p{L}°˚%][\p{L}²³/·. -]{0,20}[23]?)$/iu.exec(plainFigures(text)) ?? [];
  return { digits, unit };
}

/** Whether a cell is meant as a figure, with or without a unit. Reading it may still find a fault. */
export const isFigure = (cell: string): boolean =>
  cell.length < 60 && /^'?[+-]?[.,]?\d[\d.,'’ ]*(e[+-]?\d+)?$/i.test(plainFigures(partFigure(cell).digits));

/** Whether any of these figures can have `mark` only as its decimal mark. */
export function showsDecimalMark(cells: readonly string[], mark: DecimalMark): boolean {
  const decimal = new RegExp(String.raw`^[+-]?[\d\s'’${mark === '.' ? ',' : '.'}]*[${mark}]\d+$`);
  return cells.some((cell) => {
    const digits = cell.includes(mark) ? plainFigures(partFigure(cell).digits) : '';
    return decimal.test(digits) && !EITHER_WAY.test(digits);
  });
}

/**
 * A reader for the numbers of one table. "1,250" is read by the one decimal mark that the `witnesses` show, and is
 * otherwise refused. So is "1.250" wherever the table has decimal commas.
 */
export function numberReader(cells: readonly string[], witnesses = cells): (text: string) => number {
  const hasCommas = showsDecimalMark(cells, ',');
  const isComma = hasCommas && showsDecimalMark(witnesses, ',') && !showsDecimalMark(cells, '.');
  const isPoint = !hasCommas && showsDecimalMark(witnesses, '.');
  return (text) => {
    if (hasCommas && isEitherWay(text) && !text.includes(',')) throw new DoubtfulNumber(text);
    return parseTypedNumber(text, isComma ? ',' : isPoint ? '.' : undefined);
  };
}

/** A typed number in `storedUnit`. Without a unit after it, it is taken to be in `shownUnit`. */
export function parseTypedQuantity(
  text: string,
  storedUnit: string,
  shownUnit: string,
  readNumber: (digits: string) => number = parseTypedNumber,
): number {
  const { digits, unit } = partFigure(text);
  const value = readNumber(digits);
  const written = unit || shownUnit;
  const factor = written === storedUnit ? 1 : unitFactor(written, storedUnit);
  if (factor === undefined) {
    const cause = /^tons?$/i.test(written) ? ': a ton may be short, long or metric, so write t' : '';
    throw new InputError(
      `${quoted(unit ? text : `${text} ${written}`)} is not a number${storedUnit ? ` in ${unit ? shownUnit : storedUnit}` : ''}${cause}`,
    );
  }
  return factor === 1 ? value : Number((value * factor).toPrecision(12));
}
