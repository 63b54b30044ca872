import { expect, it } from 'vitest';
import { readCargoList, withListedItems } from '../../planning-core/cargo/cargo-list.ts';
import { barge, CRATE } from '../support/plans.ts';

const PUMP = { name: 'Pump skid', massT: 12.5, lengthM: 6.2, breadthM: 2.4 };

it.each([
  ['tabs', 'Name\tMass (t)\tLength (m)\tBreadth (m)\nPump skid\t12.5\t6.2\t2.4'],
  ['decimal commas, in another order', 'Width [m];Description;Weight, t;L\r\n2,4;Pump skid;12,5;6,2\r\n'],
  [
    'a title, item numbers and a total',
    'Packing list\n\nItem,Description,Gross weight in kg,Length mm,Width (cm)\n1,Pump skid,12500,6200,240\nTotal,,12500,,',
  ],
  ['a row of units', '#\tCargo\tMASS\tLENGTH\tBREADTH\n\t\t(kg)\t(mm)\t(mm)\n1\tPump skid\t12 500\t6200\t2400'],
  ['units in the cells', 'Name\tMass\tLength\tBreadth\tQty\nPump skid\t12500 kg\t6,2 m\t2400mm\t1'],
  ['headings wrapped in their cells', 'Name\t"Mass\n(t)"\t"Length\n(m)"\tbreadthM\nPump skid\t12.5\t6.2\t2.4'],
])('reads a list with %s', (_, text) => {
  expect(readCargoList(text)).toMatchObject({ items: [PUMP], faults: [] });
});

it('converts pounds and feet, and keeps a name that starts with #', () => {
  expect(readCargoList('Name\tWeight (lb)\tHeight (ft)\tY\n#2 crane # aft\t10000\t10\t−3').items).toEqual([
    { name: '#2 crane # aft', massT: 4.5359237, heightM: 3.048, yM: -3 },
  ]);
});

it('asks which mark is decimal where a figure could be read both ways', () => {
  const text = 'Name\tMass (kg)\tLength (m)\nA\t12,500\t6,2\nB\t40.000\t3';
  expect(readCargoList(text).faults).toEqual([
    'Row 2, "Mass (kg)": "12,500" could be read in two ways: choose the decimal mark.',
    'Row 3, "Mass (kg)": "40.000" could be read in two ways: choose the decimal mark.',
  ]);
  expect(readCargoList(text, ',').items.map(({ massT }) => massT)).toEqual([0.0125, 40]);
  expect(readCargoList(text, '.').items.map(({ massT }) => massT)).toEqual([12.5, 0.04]);
});

it.each([
  ['Pump\t12\t6', 'no row of headings'],
  ['Name\tMass\n', 'no item under the headings'],
  ['Name\tMass (tons)\nA\t5', 'row 1, "Mass (tons)": the unit "tons" is not known'],
  ['Name\tLength (kg)\nA\t5', 'the unit "kg" is not known here'],
  ['Name\tMass\n\tkN\nA\t5', 'the unit "kn" is not known'],
  ['Name\tMass\tWeight\nA\t5\t6', '"Mass" gives the same figure'],
  ['Name\tMass\nA\t5\nB\tTBC', 'Row 3, "Mass": "TBC" is not a number'],
  ['Name\tLength\nA\t6200', 'Row 2, "Length": "6200" must be from 0.1 to 400 m'],
  ['Name\tMass\tQty\nA\t5\t3', 'give each a row'],
  ['Name,Mass,Length\nA,12,5,6', 'Row 2 has more cells'],
])('refuses %j', (text, fault) => {
  expect(readCargoList(text).faults).toEqual([expect.stringContaining(fault)]);
});

it('says what it assumed, and reads no centre whose datum it cannot know', () => {
  const { items, notes } = readCargoList('Name\tMass\tLCG (m)\tVCG above keel (m)\nA\t5\t40\t9');
  expect(items).toEqual([{ name: 'A', massT: 5 }]);
  expect(notes).toEqual([
    'No unit is given for "Mass". Tonnes and metres are taken.',
    'Not read: "LCG (m)", "VCG above keel (m)".',
  ]);
});

it('adds the items to a plan under new ids', () => {
  expect(barge({ cargo: withListedItems([CRATE], [PUMP, PUMP]) }).cargo.map(({ id }) => id)).toEqual([
    'c1',
    'c2',
    'c3',
  ]);
});
