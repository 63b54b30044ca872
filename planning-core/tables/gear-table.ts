import { fieldAt, keysOf } from '../plan/fields.ts';
import { planSchema, type Plan } from '../plan/plan-schema.ts';
import { lowerFirst } from '../text/format.ts';
import { particulars } from './particulars.ts';
import { words, type Table } from './table.ts';

/** Every item given of the gear at `gearPath`. */
export function gearTable(plan: Plan, gearPath: string, title: string): Table {
  const listed = (path: string): string =>
    particulars(plan, path)
      .map(([label, value]) => `${lowerFirst(label)}: ${value}`)
      .join('; ');
  const groups = keysOf(fieldAt(planSchema, gearPath).schema)
    .map((key) => `${gearPath}.${key}`)
    .filter((path) => fieldAt(planSchema, path).kind === 'group');
  const rows = [
    ['On the tug', listed(gearPath)],
    ...groups.map((path) => [fieldAt(planSchema, path).label, listed(path)]),
  ];
  return { title, columns: [words('Item'), words('Particulars')], rows: rows.filter(([, text]) => text) };
}
