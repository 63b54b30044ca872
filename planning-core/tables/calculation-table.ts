import type { CalculatorResult } from '../calculators/calculator.ts';
import { formatQuantity, upperFirst } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';

/** A result's key ends in its unit. */
const UNIT_ENDINGS = { KN: 'kN', Mps2: 'm/s²', Hours: 'h', Deg: '°', M: 'm', S: 's', G: 'g' };

const WORDING: Record<string, string> = {
  mbl: 'breaking load',
  min: 'least',
  max: 'greatest',
  lr: 'LR’s design load',
  bv: 'BV’s proposed design load',
  bki: 'BKI’s',
  bcs: 'BCS’s',
};

function describeKey(key: string): { label: string; unit: string } {
  const [ending, unit] = Object.entries(UNIT_ENDINGS).find(([suffix]) => key.endsWith(suffix)) ?? ['', ''];
  const parts = key.slice(0, key.length - ending.length).split(/(?=[A-Z])/);
  const label = parts.map((part) => WORDING[part.toLowerCase()] ?? part.toLowerCase()).join(' ');
  return { label: upperFirst(label), unit };
}

export function calculationTable(result: CalculatorResult, forceUnit: ForceUnit): Table {
  const rows = Object.entries(result).map(([key, value]) => {
    const { label, unit } = describeKey(key);
    return [label, typeof value === 'boolean' ? (value ? 'Yes' : 'No') : formatQuantity(value, unit, forceUnit)];
  });
  return { title: 'Result', columns: [words('Quantity'), figures('Value')], rows };
}
