import { entryText } from '../plan/field-text.ts';
import { fieldAt, keysOf } from '../plan/fields.ts';
import { valueAt } from '../plan/paths.ts';
import { planSchema, type Plan } from '../plan/plan-schema.ts';
import { formatForceBoth, withUnit } from '../text/format.ts';

export type Particular = [label: string, value: string];

/** Every digit, with the commas and the minus sign of the figures around it. */
export const asTyped = (value: number): string =>
  String(value)
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    .replace(/^-/, '−');

function valueText(plan: Plan, path: string): string | undefined {
  const [field, value] = [fieldAt(planSchema, path), valueAt(plan, path)];
  if (field.kind === 'group' || field.kind === 'list' || value === undefined) return undefined;
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (field.kind === 'levers')
    return `${entryText(field, value, 'kN').replaceAll('\t', '°: ').replaceAll('\n', '; ')} m`;
  if (field.kind === 'curve')
    return `${entryText(field, value, 'kN').replaceAll(' ', ' kn: ').replaceAll('\n', ' kN; ')} kN`;
  if (typeof value === 'string' && field.options) return field.options[value];
  if (typeof value !== 'number' || !field.unit) return entryText(field, value, 'kN');
  return field.unit === 'kN' ? formatForceBoth(value) : withUnit(asTyped(value), field.unit);
}

/** Every input given in one section of the plan, so that a document leaves none out. */
export function particulars(plan: Plan, sectionPath: string, except: readonly string[] = []): Particular[] {
  return keysOf(fieldAt(planSchema, sectionPath).schema)
    .filter((key) => key !== 'id' && !except.includes(key))
    .flatMap((key): Particular[] => {
      const path = `${sectionPath}.${key}`;
      const text = valueText(plan, path);
      return text === undefined ? [] : [[fieldAt(planSchema, path).label, text]];
    });
}
