import { InputError } from '../input-error.ts';
import type { Position } from '../route/geodesy.ts';
import { quoted } from './number-text.ts';
import { plainFigures } from './plain-text.ts';

export type Axis = 'latitude' | 'longitude';

const AXES = {
  latitude: { positive: 'N', negative: 'S', limitDeg: 90, degreeDigits: 2, example: '54 12.3 N' },
  longitude: { positive: 'E', negative: 'W', limitDeg: 180, degreeDigits: 3, example: '004 29.0 E' },
} as const;

const ANGLE = /^([NSEW])?\s*([+-])?\s*(\d[\d.\s]*?)\s*([NSEW])?$/;

/** Parts are read by their order, so a mark that says otherwise, as in 30′ or 54°18″, must not be passed over. */
const MARK_OUT_OF_PLACE = [
  /^\D*\d{1,3}([.,]\d*)?\s*['′’"″”]/,
  /^\D*\d+[^\d.,]+[\d.,]+\s*(["″”]|'')/,
  /\d[^\d.,]+[\d.,]+\s*[°º˚]/,
];

const LONGEST_ANGLE = 60;

/** A spreadsheet may save 54.21 as 5.421E+01, where the E is no hemisphere. */
export const withoutExponent = (cell: string): string =>
  /^[+-]?\d([.,]\d+)?e[+-]\d{1,3}$/i.test(cell)
    ? Number(cell.replace(',', '.'))
        .toFixed(10)
        .replace(/\.?0+$/, '')
    : cell;

/** With letters and marks for any words, and without the apostrophe that keeps a spreadsheet's cell as text. */
const plainAngle = (text: string): string =>
  withoutExponent(plainFigures(text).replace(/^'/, ''))
    .replace(/\s+/g, ' ')
    .replace(/(?<![a-z])(north|south|east|west)(?![a-z])/gi, (word) => word.charAt(0))
    .replace(/ ?(deg(rees?)?\.?|\*)(?![a-z])/gi, '°')
    .replace(/ ?(min(utes?)?\.?|[´`‘])(?![a-z])/gi, "'")
    .replace(/ ?(sec(onds?)?\.?|“)(?![a-z])/gi, '"');

function splitAngle(text: string): RegExpExecArray | null {
  if (text.length > LONGEST_ANGLE) return null;
  const plain = text
    .toUpperCase()
    .replace(/(\d)\s*['′’][.,](\d)/, '$1.$2')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[°º˚'′’"″”:]|(?<=\d)-(?=\d)/g, ' ');
  return ANGLE.exec(plain.trim());
}

/** For a message about an angle that is out of range. */
export const swapHint = (axis: string, angleDeg: number): string =>
  axis === 'latitude' && Math.abs(angleDeg) <= 180 ? ': latitude and longitude may be swapped' : '';

/** Degrees from "54 12.3 N", "N54°12'18"", "54-12,3N", "5412.3N" or "-0 30". A sign covers the whole angle. */
export function parseCoordinate(text: string, axis: Axis): number {
  const { positive, negative, limitDeg, degreeDigits, example } = AXES[axis];
  const refuse = (cause: string): never => {
    throw new InputError(`${quoted(text)} ${cause}`);
  };
  const angle = plainAngle(text);
  const [, before, sign, digits = '', after] = splitAngle(angle) ?? [];
  const letter = before ?? after;
  const packed = letter ? new RegExp(`^(\\d{${degreeDigits}})(\\d\\d(?:\\.\\d+)?)$`).exec(digits) : null;
  const parts = packed ? packed.slice(1) : digits.split(/\s+/);
  const wellFormed = parts.every((part, index) => (index < parts.length - 1 ? /^\d+$/ : /^\d+\.?\d*$/).test(part));
  if (!wellFormed || parts.length > 3 || (before && after)) refuse(`is not a ${axis} such as ${example}`);
  if (MARK_OUT_OF_PLACE.some((pattern) => pattern.test(angle))) refuse('does not run degrees, minutes, seconds');
  if (letter && letter !== positive && letter !== negative) refuse(`is not a ${axis}: use ${positive} or ${negative}`);
  if (letter && sign === '-') refuse('has both a minus sign and a letter: keep one');
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  if (minutes >= 60 || seconds >= 60) refuse(`has 60 or more ${minutes >= 60 ? 'minutes' : 'seconds'}`);
  const sizeDeg = degrees + minutes / 60 + seconds / 3600;
  if (sizeDeg > limitDeg) refuse(`is beyond ${limitDeg}°${swapHint(axis, sizeDeg)}`);
  return (sign === '-' || letter === negative) && sizeDeg > 0 ? -sizeDeg : sizeDeg;
}

function splitPosition(text: string): string[] {
  const marked = text.split(/\s*[/;\t]\s*|,\s+/);
  if (marked.length === 2) return marked;
  const lonFirst = /^([EW][^NS]*)([NS].*)$/i.exec(text) ?? /^([^NSEW]*[EW])[\s,]*(.*[NS])$/i.exec(text);
  if (lonFirst) return lonFirst.slice(1);
  const lettered = /^([NS][^EW]*)([EW].*)$/i.exec(text) ?? /^([^NS]*[NS])[\s,]*(.*[EW])$/i.exec(text);
  if (lettered) return lettered.slice(1);
  if (/^[+-]?\d+\.\d+,[+-]?\d+\.\d+$/.test(text)) return text.split(',');
  const words = text.split(/\s+/);
  if (words.length % 2 === 1 || /[a-z]/i.test(text)) return [];
  return [words.slice(0, words.length / 2).join(' '), words.slice(words.length / 2).join(' ')];
}

/** A latitude and then a longitude, or the other way round where their letters say so. */
export function parsePosition(text: string): Position {
  const plain = plainAngle(text.slice(0, 4 * LONGEST_ANGLE).replaceAll('\t', ';'))
    .replace(/^[([](.*)[)\]]$/, '$1')
    .replace(/^lat(?:itude)?[\s.:=]*(.*?)[\s,;/]*lon(?:g|gitude)?[\s.:=]*/i, '$1;');
  const halves = splitPosition(plain.replace(/^;|;$/g, ''));
  const isReversed = /[EW]/i.test(halves[0] ?? '') && /[NS]/i.test(halves[1] ?? '');
  const [latitude, longitude] = isReversed ? halves.toReversed() : halves;
  if (!latitude || !longitude) {
    throw new InputError(`${quoted(text)} is not a latitude and a longitude such as 51 54.0 N 004 29.0 E`);
  }
  return { lat: parseCoordinate(latitude, 'latitude'), lon: parseCoordinate(longitude, 'longitude') };
}

/** Rounds before splitting, so that 59.9996′ carries into the next degree. */
export function formatCoordinate(angleDeg: number, axis: Axis, minuteDecimals = 1): string {
  const { positive, negative, degreeDigits } = AXES[axis];
  const perMinute = 10 ** minuteDecimals;
  const ticks = Math.round(Math.abs(angleDeg) * 60 * perMinute);
  const degrees = String(Math.floor(ticks / (60 * perMinute))).padStart(degreeDigits, '0');
  const minutes = ((ticks % (60 * perMinute)) / perMinute).toFixed(minuteDecimals).replace(/^\d(?!\d)/, '0$&');
  return `${degrees}°${minutes}′${angleDeg < 0 && ticks > 0 ? negative : positive}`;
}

export const formatPosition = ({ lat, lon }: Position): string =>
  `${formatCoordinate(lat, 'latitude')} ${formatCoordinate(lon, 'longitude')}`;
