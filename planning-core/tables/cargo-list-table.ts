import type { ListedItem } from '../cargo/cargo-list.ts';
import { itemName } from '../plan/fields.ts';
import { formatBrief, NO_VALUE } from '../text/format.ts';
import { figures, words, type Table } from './table.ts';

const COLUMNS = {
  massT: 'Mass, t',
  lengthM: 'Length, m',
  breadthM: 'Breadth, m',
  heightM: 'Height, m',
  cogAboveDeckM: 'G above deck, m',
  xM: 'Forward, m',
  yM: 'To starboard, m',
  supportLengthM: 'Support length, m',
  supportBreadthM: 'Support breadth, m',
} as const;

export function cargoListTable(items: ListedItem[]): Table {
  const keys = (Object.keys(COLUMNS) as (keyof typeof COLUMNS)[]).filter((key) => items.some((item) => key in item));
  return {
    title: 'The list as it is read',
    columns: [words('Name'), ...keys.map((key) => figures(COLUMNS[key]))],
    rows: items.map((item, index) => [
      itemName(item, 'Item', index),
      // With no comma between thousands, which a reader could take for a decimal mark.
      ...keys.map((key) => (item[key] === undefined ? NO_VALUE : formatBrief(item[key]).replaceAll(',', ''))),
    ]),
  };
}
