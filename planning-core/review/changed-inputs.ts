import { itemName, keysOf, type Field } from '../plan/fields.ts';
import { planSchema } from '../plan/plan-schema.ts';
import { isRecordPath, type PlanInputs } from '../plan/records.ts';
import { lowerFirst } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { BLANK, excerpt, isBlank, isObject, planField, keyWords, valueText } from './value-text.ts';

/** One difference between two plans. `old` and `new` never read alike. */
export interface InputChange {
  /** Dotted, with list items named by id. Its first part is the section of the plan. */
  path: string;
  /** For a reader: "Main towline: breaking load". */
  name: string;
  /** All but `changed` are said of a list's items. */
  kind: 'changed' | 'added' | 'removed' | 'reordered';
  old: string;
  new: string;
}

interface Place {
  path: string;
  /** The list items that hold it, outermost first, and then its own section. */
  owners: string[];
  /** The last owner is a list item, whose name stays in the names of its sections. */
  inItem: boolean;
  forceUnit: ForceUnit;
}

type Item = { id: string; name?: string };

const ABSENT = 'none';

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || (isBlank(a) && isBlank(b))) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isObject(a) && isObject(b) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

const isItemList = (value: unknown): value is Item[] | undefined =>
  value === undefined || (Array.isArray(value) && value.every((item) => isObject(item) && typeof item.id === 'string'));

/** A section that the program writes whole, such as a forecast: it is optional, and holds data that has no field. */
const isBulk = (path: string, field: Field): boolean =>
  field.optional && keysOf(field.schema).some((key) => !planField(`${path}.${key}`));

function nameOf({ path, owners }: Place): string {
  const label = planField(path)?.label ?? keyWords(path.slice(path.lastIndexOf('.') + 1));
  return owners.length > 0 ? `${owners.join(', ')}: ${lowerFirst(label)}` : label;
}

/** Rounding, shortening or counting must not hide that the two differ. */
function texts(before: unknown, after: unknown, { path, forceUnit }: Place): [string, string] {
  const old = valueText(before, path, forceUnit);
  const now = valueText(after, path, forceUnit);
  if (old !== now) return [old, now];
  if (typeof before === 'number' && typeof after === 'number') {
    const unit = planField(path)?.unit ?? '';
    return [`${before} ${unit}`.trim(), `${after} ${unit}`.trim()];
  }
  if (typeof before === 'string' && typeof after === 'string') {
    const characters = Array.from(after);
    const differsAt = Array.from(before).findIndex((character, at) => character !== characters[at]);
    const focus = differsAt < 0 ? Array.from(before).length : differsAt;
    const parts: [string, string] = [excerpt(before, focus), excerpt(after, focus)];
    if (parts[0] !== parts[1]) return parts;
  }
  return [old, `${now} (altered)`];
}

function listChanges(before: Item[], after: Item[], place: Place): InputChange[] {
  const noun = planField(`${place.path}.0`)?.label ?? 'Item';
  const named = (item: Item, items: Item[]): string => itemName(item, noun, items.indexOf(item));
  const byId = (items: Item[]): Map<string, Item> => new Map(items.map((item) => [item.id, item]));
  const [had, has] = [byId(before), byId(after)];
  const whole = (kind: 'added' | 'removed', item: Item, items: Item[]): InputChange => {
    const path = `${place.path}.${item.id}`;
    const text = valueText({ ...item, name: undefined }, path, place.forceUnit);
    const [old, now] = kind === 'added' ? [ABSENT, text] : [text, ABSENT];
    return { path, name: `${nameOf(place)}, ${named(item, items)}`, kind, old, new: now };
  };
  const changes = [
    ...before.filter(({ id }) => !has.has(id)).map((item) => whole('removed', item, before)),
    ...after.flatMap((item) => {
      if (!had.has(item.id)) return [whole('added', item, after)];
      const owners = [...(place.inItem ? place.owners : []), named(item, after)];
      return membersChanges(had.get(item.id), item, {
        ...place,
        path: `${place.path}.${item.id}`,
        owners,
        inItem: true,
      });
    }),
  ];
  const oldOrder = before.filter(({ id }) => has.has(id));
  const newOrder = after.filter(({ id }) => had.has(id));
  const first = oldOrder.findIndex(({ id }, at) => id !== newOrder[at]?.id);
  if (first < 0) return changes;
  const order = (kept: Item[]): string =>
    excerpt(
      kept
        .slice(first)
        .map(({ id }) => named(had.get(id) ?? { id }, before))
        .join(', '),
    );
  const [old, now] = [order(oldOrder), order(newOrder)];
  const name = `${nameOf(place)}, order`;
  return [...changes, { path: place.path, name, kind: 'reordered', old, new: old === now ? `${now} (altered)` : now }];
}

function membersChanges(before: unknown, after: unknown, place: Place): InputChange[] {
  const [had, has] = [isObject(before) ? before : {}, isObject(after) ? after : {}];
  const schema = place.path === '' ? planSchema : planField(place.path)?.schema;
  const keys = new Set([...(schema ? keysOf(schema) : []), ...Object.keys(had), ...Object.keys(has)]);
  return [...keys].flatMap((key) => {
    const path = place.path === '' ? key : `${place.path}.${key}`;
    return isRecordPath(path) || path === 'unreadEntries' ? [] : changesAt(had[key], has[key], { ...place, path });
  });
}

function changesAt(before: unknown, after: unknown, place: Place): InputChange[] {
  if (isSame(before, after)) return [];
  const field = planField(place.path);
  if (field?.kind === 'group' && !isBulk(place.path, field)) {
    const owners = place.inItem ? [...place.owners, lowerFirst(field.label)] : [field.label];
    return membersChanges(before, after, { ...place, owners });
  }
  if (field?.kind === 'list' && isItemList(before) && isItemList(after)) {
    return listChanges(before ?? [], after ?? [], place);
  }
  const [old, now] = texts(before, after, place);
  return [{ path: place.path, name: nameOf(place), kind: 'changed', old, new: now }];
}

/** Text that could not be read bars a verdict of fit, so it is an input too. It is listed under its field's path. */
function unreadChanges(before: Record<string, string>, after: Record<string, string>): InputChange[] {
  const shown = (text: string | undefined): string => (text === undefined ? BLANK : JSON.stringify(text));
  return Object.keys({ ...before, ...after })
    .filter((path) => !isRecordPath(path) && before[path] !== after[path])
    .map((path) => ({
      path,
      name: `${planField(path)?.label ?? path}: text that could not be read`,
      kind: 'changed',
      old: shown(before[path]),
      new: shown(after[path]),
    }));
}

/** Every input that differs, in the order of the plan's schema. Records, such as queries and the log, are no inputs. */
export function changedInputs(before: PlanInputs, after: PlanInputs, forceUnit: ForceUnit = 'kN'): InputChange[] {
  return [
    ...membersChanges(before, after, { path: '', owners: [], inItem: false, forceUnit }),
    ...unreadChanges(before.unreadEntries, after.unreadEntries),
  ];
}
