import { groups } from 'd3-array';
import { method, total, withAssumption, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { oncePerValue } from '../remembered.ts';
import { lowerFirst } from '../text/format.ts';
import type { RiggedSet } from './restraints.ts';

const STIFF_FIRST = method(
  'Steel takes up its load before wire or chain has stretched, and they before fibre rope (BKI 3.D.3.3.2.6). Where more than one of these resists, the strongest group counts alone.',
);

export interface Resistance {
  sets: RiggedSet[];
  capacity: Figure;
}

/** Under BKI, sets of like stiffness share a load, each up to its permissible load. */
export function resistance(
  label: string,
  sets: RiggedSet[],
  shareOf: (set: RiggedSet, index: number) => Figure,
): Resistance {
  const together = (alike: RiggedSet[]): Resistance => ({
    sets: alike,
    capacity: total(label, 'C', 'kN', alike.map(shareOf)),
  });
  if (sets.every(({ stiffness }) => stiffness === sets[0]?.stiffness)) return together(sets);
  const each = groups(sets, ({ stiffness }) => stiffness).map(([, alike]) => together(alike));
  const { sets: strongest, capacity } = maxBy(each, (one) => one.capacity.value) ?? together([]);
  return { sets: strongest, capacity: withAssumption(capacity, STIFF_FIRST) };
}

export const governingLoad = oncePerValue((caseName: string) => `Governing load: ${lowerFirst(caseName)}.`);
