import { groups } from 'd3-array';
import type { Finding } from '../checks/finding.ts';
import { method, total, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import { withAssumption } from '../rules/gear-facts.ts';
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
  shareOf: (set: RiggedSet, symbol: string) => Figure,
): Resistance {
  const together = (alike: RiggedSet[]): Resistance => {
    const shares = alike.map((set, index) => shareOf(set, `C${index + 1}`));
    return { sets: alike, capacity: total(label, 'C', 'kN', shares) };
  };
  const each = groups(sets, ({ stiffness }) => stiffness).map(([, alike]) => together(alike));
  const strongest = maxBy(each, ({ capacity }) => capacity.value) ?? together([]);
  return each.length > 1 ? { ...strongest, capacity: withAssumption(strongest.capacity, STIFF_FIRST) } : strongest;
}

export const governedBy = (finding: Finding, caseName: string): Finding => ({
  ...finding,
  message: `${finding.message} Governing load: ${lowerFirst(caseName)}.`.trim(),
});
