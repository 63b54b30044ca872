import { missing } from '../checks/missing.ts';
import { figure, given, method } from '../checks/working.ts';
import type { GearFacts } from '../rules/gear-facts.ts';
import { rigOf } from '../towing/rig.ts';
import { gearPull } from './duty.ts';
import type { TugCase } from './tug-case.ts';

const WIDEST_SERVICE = method(
  'A tug alone has no voyage, so her towlines are sized for the longest that she may make: under 24 h in a benign area if she is kept to sheltered waters, and otherwise an ocean tow.',
);
const UNDER_A_DAY = figure(given('Duration', 'Td', 23, 'h'));

/** What the rules on towlines need to know, for a tug alone. */
export function widestServiceFacts(tugCase: TugCase): GearFacts {
  const { tug, gear } = tugCase;
  const isSheltered = tug.restriction === 'sheltered';
  return {
    gear,
    rig: rigOf(gear),
    pull: gearPull(tugCase),
    duration: isSheltered ? UNDER_A_DAY : missing(),
    column: isSheltered ? 'short' : 'long',
    columnNote: WIDEST_SERVICE,
    benignArea: isSheltered,
    serviceArea: isSheltered ? 'sheltered' : 'unrestricted',
    isManned: false,
    towLengthM: undefined,
  };
}
