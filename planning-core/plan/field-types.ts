import * as z from 'zod';
import { attempt } from '../formats/attempt.ts';
import { countText, LIMITS } from '../limits.ts';
import { parseTypedTime } from '../text/time-text.ts';
import { KN_PER_TONNE } from '../units.ts';
import type { SeaState } from '../weather/scatter.ts';

/** What a form, a message or a document needs to know about one input. */
export interface FieldInfo {
  kind:
    | 'number'
    | 'choice'
    | 'flag'
    | 'text'
    | 'prose'
    | 'time'
    | 'day'
    | 'latitude'
    | 'longitude'
    | 'curve'
    | 'scatter'
    | 'levers'
    | 'group'
    | 'list';
  label: string;
  unit?: string;
  hint?: string;
  /** Stored value to its wording. */
  options?: Readonly<Record<string, string>>;
  /** The option that holds while none is stored. */
  fallback?: string;
}

export const fieldRegistry = z.registry<FieldInfo>();

function described<Schema extends z.ZodType>(schema: Schema, info: FieldInfo): Schema {
  fieldRegistry.add(schema, info);
  return schema;
}

function ranged(min: number, max: number, unit: string): z.ZodNumber {
  const inTonnes = unit === 'kN' && min >= 0 ? ` (up to ${Math.floor(max / KN_PER_TONNE)} t)` : '';
  const error = `must be from ${min} to ${max}${unit && ` ${unit}`}${inTonnes}`;
  return z.number().min(min, error).max(max, error);
}

export function quantity(label: string, unit: string, min: number, max: number, hint?: string): z.ZodNumber {
  return described(ranged(min, max, unit), { kind: 'number', label, unit, hint });
}

export const force = (label: string, hint?: string): z.ZodNumber => quantity(label, 'kN', 0, 100_000, hint);

export function count(label: string, max: number, hint?: string): z.ZodNumber {
  return described(ranged(0, max, '').int('must be a whole number'), { kind: 'number', label, unit: '', hint });
}

export function choice<Key extends string>(
  label: string,
  options: Readonly<Record<Key, string>>,
  more: { fallback?: NoInfer<Key>; hint?: string } = {},
): z.ZodEnum<{ [K in Key]: K }> {
  const values = Object.fromEntries(Object.keys(options).map((key) => [key, key])) as { [K in Key]: K };
  return described(z.enum(values), { kind: 'choice', label, options, ...more });
}

/** The wording of each row of a table of rule values, as the options of a choice. */
export function labelsOf<Key extends string>(table: Readonly<Record<Key, { label: string }>>): Record<Key, string> {
  const rows: [string, { label: string }][] = Object.entries(table);
  return Object.fromEntries(rows.map(([key, row]) => [key, row.label])) as Record<Key, string>;
}

export const flag = (label: string, hint?: string): z.ZodBoolean =>
  described(z.boolean(), { kind: 'flag', label, hint });

export const text = (label: string, hint?: string): z.ZodString =>
  described(z.string().max(300, 'must be at most 300 characters'), { kind: 'text', label, hint });

export const prose = (label: string, hint?: string): z.ZodString =>
  described(z.string().max(20_000, 'must be at most 20,000 characters'), { kind: 'prose', label, hint });

const ISO_TIME = z.iso.datetime({
  offset: true,
  error: 'must be a UTC time such as 2027-03-28T06:00:00Z, or one with an offset such as +02:00',
});
const ZONED = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;

/** A moment has one fingerprint however its zone is written. A time in UTC already is left as it is. */
function inUtc(written: string): string {
  if (!ZONED.test(written) || /T.*Z$/.test(written)) return written;
  return attempt(() => parseTypedTime(written)).value ?? written;
}

export const time = (label: string, hint?: string): z.ZodString =>
  described(z.string().overwrite(inUtc).check(ISO_TIME), { kind: 'time', label, unit: 'UTC', hint });

export const day = (label: string, hint?: string): z.ZodISODate =>
  described(z.iso.date('must be a date such as 2027-03-28'), { kind: 'day', label, hint });

export const latitude = (): z.ZodNumber => described(ranged(-90, 90, '°'), { kind: 'latitude', label: 'Latitude' });
export const longitude = (): z.ZodNumber =>
  described(ranged(-180, 180, '°'), { kind: 'longitude', label: 'Longitude' });

const bounded = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z.array(item).max(LIMITS.listItems, `must hold at most ${countText(LIMITS.listItems)} items`);

export interface CurvePoint {
  speedKnots: number;
  forceKN: number;
}

export function curve(label: string, hint: string): z.ZodType<CurvePoint[], CurvePoint[]> {
  const points = bounded(z.strictObject({ speedKnots: ranged(0, 40, 'kn'), forceKN: ranged(0, 100_000, 'kN') }))
    .min(2, 'needs at least two points')
    .refine(
      (list) => list.every((point, index) => point.speedKnots > (list[index - 1]?.speedKnots ?? -1)),
      'must be in rising order of speed',
    );
  return described(points, { kind: 'curve', label, hint });
}

export interface LeverPoint {
  heelDeg: number;
  leverM: number;
}

export function leverTable(label: string): z.ZodType<LeverPoint[], LeverPoint[]> {
  const points = bounded(z.strictObject({ heelDeg: ranged(0, 180, '°'), leverM: ranged(-60, 60, 'm') }))
    .min(4, 'needs at least four heels')
    .refine(
      (list) => list[0]?.heelDeg === 0 && list[0].leverM <= 0,
      'must start upright, with a GZ of at most 0 on the side that the tow lists to',
    )
    .refine(
      (list) => list.every((point, index) => point.heelDeg > (list[index - 1]?.heelDeg ?? -1)),
      'must be in rising order of heel',
    );
  return described(points, {
    kind: 'levers',
    label,
    hint: 'A heel in degrees and its GZ in metres to a line, as loaded, with free surface',
  });
}

export function scatter(label: string): z.ZodType<SeaState[], SeaState[]> {
  const cells = bounded(
    z.strictObject({ heightM: ranged(0.01, 30, 'm'), periodS: ranged(0.5, 30, 's'), weight: ranged(0, 1e12, '') }),
  ).refine((all) => all.some(({ weight }) => weight > 0), 'needs a sea state that occurs');
  const hint = 'Paste a grid with Hs (m) down the side and Tz (s) along the top, or three columns: Hs, Tz, occurrences';
  return described(cells, { kind: 'scatter', label, hint });
}

/** Strict, so that a misspelt key is reported and never ignored. */
export function group<Shape extends z.ZodRawShape>(label: string, shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return described(z.strictObject(shape), { kind: 'group', label });
}

export function list<Item extends z.ZodType>(label: string, item: Item): z.ZodArray<Item> {
  return described(bounded(item), { kind: 'list', label });
}

/** Field paths and check ids name a list item by its id, which survives inserting and deleting. */
export const itemId = z.string().regex(/^[a-z][\w-]{0,39}$/i, 'must be a letter followed by letters, digits, - or _');

export function identifiedList<Item extends z.ZodType<{ id: string }>>(label: string, item: Item): z.ZodArray<Item> {
  const items = bounded(item).superRefine((all, context) => {
    const seen = new Set<string>();
    for (const [index, { id }] of all.entries()) {
      if (seen.has(id)) context.addIssue({ code: 'custom', path: [index, 'id'], message: `"${id}" is used twice` });
      seen.add(id);
    }
  });
  return described(items, { kind: 'list', label });
}
