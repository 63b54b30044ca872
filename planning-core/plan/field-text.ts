import { parseLeverTable } from '../formats/lever-text.ts';
import { parseScatter } from '../formats/scatter-text.ts';
import { readTwoColumns } from '../formats/two-columns.ts';
import { InputError } from '../input-error.ts';
import { inForceUnit } from '../text/format.ts';
import { parseTypedQuantity } from '../text/number-text.ts';
import { formatCoordinate, parseCoordinate } from '../text/position-text.ts';
import { formatTime, parseTypedDay, parseTypedTime } from '../text/time-text.ts';
import type { ForceUnit } from '../units.ts';
import type { Scatter } from '../weather/scatter.ts';
import type { CurvePoint, LeverPoint } from './field-types.ts';
import type { Field } from './fields.ts';

export const shownUnit = (field: Field, forceUnit: ForceUnit): string =>
  field.unit === 'kN' ? forceUnit : (field.unit ?? '');

const parseCurve = (text: string, forceUnit: ForceUnit): CurvePoint[] =>
  readTwoColumns(text, {
    columns: [
      { key: 'speedKnots', name: 'speed', title: /speed|^v\b/, unit: 'kn', isSmall: true },
      {
        key: 'forceKN',
        name: 'force',
        title: /force|pull|resist|thrust/,
        unit: 'kN',
        shownUnit: forceUnit,
        needsUnit: true,
      },
    ],
    needs: 'a speed and a force, with a space between them',
    // Words that are passed over might have given another unit.
    checkWords(line) {
      if (/(?<![a-z])(t|te|kn|tonnes?|tons?|kips?|lbf?|m\/s)(?![a-z])/i.test(line))
        throw new InputError('put units in the columns’ titles, such as Speed (kn) and Force (t)');
    },
  });

function parseByKind(field: Field, text: string, forceUnit: ForceUnit): unknown {
  switch (field.kind) {
    case 'number':
      return parseTypedQuantity(text, field.unit ?? '', shownUnit(field, forceUnit));
    case 'latitude':
    case 'longitude':
      return parseCoordinate(text, field.kind);
    case 'time':
      return parseTypedTime(text);
    case 'day':
      return parseTypedDay(text);
    case 'curve':
      return parseCurve(text, forceUnit);
    case 'levers':
      return parseLeverTable(text);
    case 'scatter':
      return parseScatter(text);
    default:
      return text;
  }
}

export type Reading = { value: unknown; error?: never } | { error: string; value?: never };

/** What typed text means for a field: a valid value (undefined for a blank), or why it is not one. */
export function readEntry(field: Field, text: string, forceUnit: ForceUnit): Reading {
  if (text.trim() === '') return field.optional ? { value: undefined } : { error: 'is needed' };
  try {
    const result = field.schema.safeParse(parseByKind(field, text, forceUnit));
    return result.success ? { value: result.data } : { error: result.error.issues[0]?.message ?? 'is not valid' };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

const forceText = (forceKN: number, unit: ForceUnit): string =>
  String(unit === 'kN' ? forceKN : Number(inForceUnit(forceKN, unit).toFixed(3)));

/** A stored value as the text that its field shows. */
export function entryText(field: Field, value: unknown, forceUnit: ForceUnit): string {
  if (typeof value === 'string') return field.kind === 'time' ? formatTime(Date.parse(value)) : value;
  if (Array.isArray(value) && field.kind === 'scatter') {
    return (value as Scatter).map(({ heightM, periodS, weight }) => `${heightM}\t${periodS}\t${weight}`).join('\n');
  }
  if (Array.isArray(value) && field.kind === 'levers') {
    return (value as LeverPoint[]).map(({ heelDeg, leverM }) => `${heelDeg}\t${leverM}`).join('\n');
  }
  if (Array.isArray(value)) {
    return (value as CurvePoint[])
      .map((point) => `${point.speedKnots} ${forceText(point.forceKN, forceUnit)}`)
      .join('\n');
  }
  if (typeof value !== 'number') return '';
  if (field.kind === 'latitude' || field.kind === 'longitude') return formatCoordinate(value, field.kind, 2);
  return field.unit === 'kN' ? forceText(value, forceUnit) : String(value);
}
