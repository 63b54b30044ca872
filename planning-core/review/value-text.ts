import { entryText, shownUnit } from '../plan/field-text.ts';
import { findField, type Field } from '../plan/fields.ts';
import { planSchema } from '../plan/plan-schema.ts';
import { lowerFirst, withUnit } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';

export const BLANK = 'blank';

const MOST_CHARACTERS = 120;
const MOST_LISTED = 6;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An empty section or list says no more than an absent one. */
export const isBlank = (value: unknown): boolean =>
  value === undefined ||
  (Array.isArray(value) ? value.length === 0 : isObject(value) && Object.values(value).every(isBlank));

/** "channelDepthM" as "channel depth m", for a key that the schema gives no label. */
export const keyWords = (key: string): string => key.replace(/(?<=[a-z\d])[A-Z]/g, ' $&').toLowerCase();

/** A long text from a little before the character at `focus`, on one line. */
export function excerpt(text: string, focus = 0): string {
  const characters = Array.from(text);
  const start = characters.length > MOST_CHARACTERS ? Math.max(0, focus - MOST_CHARACTERS / 4) : 0;
  const end = start + MOST_CHARACTERS;
  const part = characters.slice(start, end).join('').replace(/\s+/g, ' ');
  return `${start > 0 ? '…' : ''}${part}${end < characters.length ? '…' : ''}`;
}

export const planField = (path: string): Field | undefined => findField(planSchema, path);

/** Any stored value in a line of text. A table is counted, and a section is told by its first few entries. */
export function valueText(value: unknown, path: string, forceUnit: ForceUnit): string {
  const field = planField(path);
  if (isBlank(value)) return BLANK;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    const items: unknown[] = value;
    if (items.length <= MOST_LISTED && items.every((item) => typeof item !== 'object')) {
      return items.map((item) => valueText(item, `${path}.0`, forceUnit)).join(', ');
    }
    return items.length === 1 ? '1 entry' : `${items.length} entries`;
  }
  if (isObject(value)) {
    const entries = Object.entries(value).filter(([key, member]) => key !== 'id' && !isBlank(member));
    const parts = entries.slice(0, MOST_LISTED).map(([key, member]) => {
      const label = lowerFirst(planField(`${path}.${key}`)?.label ?? keyWords(key));
      return isObject(member) ? label : `${label} ${valueText(member, `${path}.${key}`, forceUnit)}`;
    });
    const rest = entries.length - parts.length;
    return [...parts, ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ') || 'nothing entered';
  }
  if (!field) return excerpt(String(value));
  if (field.kind === 'choice') return field.options?.[String(value)] ?? String(value);
  const text = excerpt(entryText(field, value, forceUnit));
  return withUnit(text, shownUnit(field, forceUnit));
}
