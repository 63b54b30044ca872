import { KN_PER_TONNE, type ForceUnit } from '../units.ts';

export const NO_VALUE = '–';

const fixedFormats = new Map<number, Intl.NumberFormat>();

export function formatNumber(value: number, decimals: number): string {
  let format = fixedFormats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat('en-GB', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    fixedFormats.set(decimals, format);
  }
  return format.format(value).replace('-', '−');
}

export const formatOrBlank = (value: number | undefined, decimals: number): string =>
  value === undefined ? NO_VALUE : formatNumber(value, decimals);

const briefFormat = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 5, signDisplay: 'negative' });

/** Five significant digits and no trailing zeros: enough to repeat a line of working on a calculator. */
export const formatBrief = (value: number): string => briefFormat.format(value).replace('-', '−');

export function withUnit(text: string, unit: string): string {
  return unit === '' || unit === '°' ? `${text}${unit}` : `${text} ${unit}`;
}

export const inForceUnit = (forceKN: number, unit: ForceUnit): number =>
  unit === 't' ? forceKN / KN_PER_TONNE : forceKN;

export const formatForce = (forceKN: number, unit: ForceUnit): string =>
  `${formatNumber(inForceUnit(forceKN, unit), 1)} ${unit}`;

export const formatForceBoth = (forceKN: number): string =>
  `${formatForce(forceKN, 'kN')} (${formatForce(forceKN, 't')})`;

const roundUp = (value: number, decimals: number): number => Math.ceil(value * 10 ** decimals - 1e-7) / 10 ** decimals;

const formatRoundedUp = (value: number, decimals: number): string => formatNumber(roundUp(value, decimals), decimals);

/** Rounded up, to a whole kN or a tenth of a tonne, and with no unit. */
export const leastForceFigure = (forceKN: number, unit: ForceUnit): string =>
  formatRoundedUp(inForceUnit(forceKN, unit), unit === 't' ? 1 : 0);

/** Rounded up, so that gear ordered to the printed figure passes. */
export function formatAtLeast(value: number, unit: string): string {
  if (unit === 'kN') return `${leastForceFigure(value, 'kN')} kN (${leastForceFigure(value, 't')} t)`;
  // Five significant digits would round a large figure back down.
  return withUnit(value < 10_000 ? formatBrief(roundUp(value, 1)) : formatRoundedUp(value, 0), unit);
}

export function formatQuantity(value: number | null | undefined, unit: string, forceUnit: ForceUnit): string {
  if (value === null || value === undefined) return NO_VALUE;
  if (unit === 'kN') return formatForce(value, forceUnit);
  return withUnit(formatBrief(Number(value.toFixed(unit === 'm·rad' ? 3 : Math.abs(value) < 100 ? 2 : 1))), unit);
}

/** Rounded up, so that a failure never reads as 100 %. */
export const formatUtilisation = (utilisation: number | null): string =>
  utilisation === null ? NO_VALUE : `${formatRoundedUp(utilisation * 100, 0)} %`;

export function formatDuration(hours: number): string {
  if (hours < 48) return `${formatNumber(hours, 1)} h`;
  const wholeHours = Math.round(hours);
  return `${Math.floor(wholeHours / 24)} d ${wholeHours % 24} h`;
}

/** Rounded up, so that a time over a limit never reads as within it. */
export const formatHours = (hours: number): string => (Number.isFinite(hours) ? formatRoundedUp(hours, 1) : '∞');

export const formatCourse = (courseDeg: number): string => `${String(Math.round(courseDeg) % 360).padStart(3, '0')}°`;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const lowerFirst = (text: string): string =>
  /^[A-Z][A-Z]/.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1);

export const upperFirst = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
