import { fieldName, type Field } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { inputsOf } from '../plan/records.ts';
import type { ForceUnit } from '../units.ts';
import { isObject, planField, valueText } from './value-text.ts';

export interface OwnEntry {
  path: string;
  name: string;
  /** Empty for a tick. */
  value: string;
}

const MOST_VALUES = 4;
/** Data that the program writes whole, and what only steers the proposing of a route. */
const NOT_ENTERED = /^(weather\.(statistics|forecast|replay)|route\.routing|alsoBinding|unreadEntries)$/;

/** A field whose hint says what a blank stands for has a default, and so has a choice with a fallback. */
function departsFromDefault({ kind, hint = '', fallback }: Field, value: unknown): boolean {
  if (kind === 'flag') return value === true;
  return fallback === undefined ? hint.includes('Blank: ') : value !== fallback;
}

function entriesUnder(value: unknown, path: string): [Field, string, unknown][] {
  if (value === undefined || NOT_ENTERED.test(path)) return [];
  const field = planField(path);
  if (field && field.kind !== 'group' && field.kind !== 'list')
    return departsFromDefault(field, value) ? [[field, path, value]] : [];
  const items: unknown[] = Array.isArray(value) ? value : [];
  const members = isObject(value)
    ? Object.entries(value)
    : items.flatMap((item) => (isObject(item) && typeof item.id === 'string' ? [[item.id, item] as const] : []));
  return members.flatMap(([key, member]) => entriesUnder(member, path ? `${path}.${key}` : key));
}

/**
 * Every tick, and every entry that stands in place of Towplan's own value. It is read from the schema, so it also finds
 * one that takes a check away or that no check declares. The items of one list share a line.
 */
export function ownEntries(plan: Plan, forceUnit: ForceUnit): OwnEntry[] {
  const alike = new Map<string, { path: string; label: string; values: string[] }>();
  for (const [{ kind, label }, path, value] of entriesUnder(inputsOf(plan), '')) {
    const segments = path.split('.');
    const list = segments.findLastIndex((_, at) => planField(segments.slice(0, at + 1).join('.'))?.kind === 'list');
    const isOwnLine = list < 0 || segments[0] === 'formation';
    const key = isOwnLine ? path : segments.toSpliced(list + 1, 1).join('.');
    const listName = `${planField(segments.slice(0, list + 1).join('.'))?.label}: ${label.toLowerCase()}`;
    const found = alike.get(key) ?? { path, label: listName, values: [] };
    found.values.push(kind === 'flag' ? '' : valueText(value, path, forceUnit));
    alike.set(key, found);
  }
  return [...alike.values()].map(({ path, label, values }) => {
    const distinct = [...new Set(values)];
    return {
      path,
      name: values.length > 1 ? `${label} (${values.length})` : fieldName(plan, path),
      value: `${distinct.slice(0, MOST_VALUES).join(', ')}${distinct.length > MOST_VALUES ? ', …' : ''}`,
    };
  });
}

export const OWN_ENTRIES_TITLE = 'Ticked, or entered in place of a default';

export const ownEntryText = ({ name, value }: OwnEntry): string => (value ? `${name}, ${value}` : name);
