import type { Missing } from '../checks/missing.ts';
import { figure, given, type Assumption, type Figure } from '../checks/working.ts';
import type { Gear } from '../plan/gear-schema.ts';
import type { Rig } from '../towing/rig.ts';
import type { ServiceArea } from './isc/cargo-forces.ts';
import type { DurationColumn } from './isc/towline.ts';

/** What every rule set's gear checks start from. */
export interface GearFacts {
  gear: Gear;
  rig: Rig;
  pull: Figure | Missing;
  /** In hours, with contingency. */
  duration: Figure | Missing;
  column: DurationColumn;
  /** Why that column holds, where the user should know. */
  columnNote: Assumption | undefined;
  benignArea: boolean;
  serviceArea: ServiceArea;
  isManned: boolean;
  towLengthM: number | undefined;
}

export const fixed = (label: string, value: number, unit: string): Figure =>
  figure(given(label, 'Required', value, unit));

/** The strongest towline that may be shackled on: the main one, or a stronger spare. */
export function strongestTowlineKN({ mainTowline, spareTowline }: Gear): number {
  return Math.max(mainTowline.mblKN ?? 0, spareTowline.count === 0 ? 0 : (spareTowline.mblKN ?? 0));
}

/** Gear is matched to the towline that is really used, but never to less than the rule asks of it. */
export function towlineInUse(required: Figure, fittedKN: number | undefined): Figure {
  if (fittedKN === undefined || fittedKN <= required.value) return required;
  return figure(given('Breaking load of the towline carried', 'MBL', fittedKN, 'kN'), ...required.assumptions);
}
