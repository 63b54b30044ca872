/** LR guidance note on the classification of tugs: Ch 2, 2.6 and Ch 3, section 3. */
import { figure, given, step, type Figure } from '../../checks/working.ts';
import type { Tug } from '../../plan/tug-schema.ts';
import { OUTFIT_READINGS } from '../outfit-readings.ts';
import * as matrix from '../safety-matrix.ts';

const { ALWAYS, AT_SEA, LARGE, NEVER, SMALL, each, row, waivedBy } = matrix;

export const LR_COLUMNS = { unrestricted: 0, 'four-hours': 1, sheltered: 2 } as const;

export const LR_MATRIX: matrix.SafetyMatrix = {
  fire: {
    clause: 'LR Tables 3.1.1, 3.1.2 and 3.1.4',
    rows: [
      ...matrix.COMMON_FIRE,
      row('powerPumps', [2, 2, 1], { ...LARGE, unless: { aboard: 'emergencyPumps', needs: ALWAYS } }),
      row('independentPumps', ALWAYS, { ...LARGE, unless: { aboard: 'emergencyPumps', needs: [0, 0, 1] } }),
      row('emergencyPumps', AT_SEA, LARGE),
      row('emergencyPumps', AT_SEA, { ...SMALL, unless: { aboard: 'fixedSystem', needs: NEVER } }),
      row('cabinExtinguishers', [3, 3, 3], LARGE),
      row('cabinExtinguishers', ALWAYS, SMALL),
      row('boilerExtinguishers', [2, 2, 2], waivedBy('noBoilerRoom')),
      row('fireSuits', [2, 2, 2], LARGE),
      row('fireSuits', AT_SEA, SMALL),
      row('insulationMin', [60, 60, 60]),
      ...each(ALWAYS, 'firePlan', 'outsideFirePlan', 'galleyDivisions'),
    ],
  },
  lifeSaving: {
    clause: 'LR Table 3.2.1',
    rows: [...matrix.COMMON_LIFE_SAVING, row('immersionSuits', ['persons', 'persons', 0], waivedBy('warmClimate'))],
  },
  radio: { clause: 'LR Table 3.3.1', rows: matrix.COMMON_RADIO },
  navigation: { clause: 'LR Table 3.4.1', rows: matrix.COMMON_NAVIGATION },
  convention: { clause: 'LR Ch 2, 2.8.2', rows: matrix.COMMON_CONVENTION },
};

/** Ch 3, 3.1.1(a), in m³/h. */
export function lrFirePumpCapacity(freeboardLengthM: number, breadthM: number, depthM: number): Figure {
  const values = { L: freeboardLengthM, B: breadthM, D: depthM };
  const capacity = Math.min(25, (0.145 * Math.sqrt(freeboardLengthM * (breadthM + depthM)) + 2.17) ** 2);
  const equation = 'Q = min(25, (0.145 × √(L × (B + D)) + 2.17)²)';
  return figure(
    step('Capacity of the main fire pumps', equation, values, capacity, 'm³/h'),
    OUTFIT_READINGS.pumpFormula,
  );
}

const ANCHORS = {
  unreduced: { tug: [2, 2, 2], escort: [2, 2, 2], label: 'Anchors without reduction' },
  protected: { tug: [2, 2, 1], escort: [2, 2, 2], label: 'Anchors by 2.6.2' },
  redundant: { tug: [2, 1, 0], escort: [2, 1, 1], label: 'Anchors by Table 2.3.3' },
} as const;

export function lrAnchors({ notation, outfit }: Tug, column: matrix.ServiceColumn): Figure {
  const isRedundant = outfit.twinPropulsion && outfit.singleFailureSafe && outfit.aboard.fixedSystem === 'yes';
  const table = ANCHORS[outfit.fewerAnchorsAgreed ? (isRedundant ? 'redundant' : 'protected') : 'unreduced'];
  // A tug of no stated notation may be an escort tug, which is let off less.
  const number = table[(notation ?? 'escort') === 'escort' ? 'escort' : 'tug'][column];
  return figure(given(table.label, 'N', number, ''), OUTFIT_READINGS.lrAnchors, OUTFIT_READINGS.lrService);
}

export const lrCountsSpare = ({ outfit }: Tug, column: matrix.ServiceColumn): boolean =>
  outfit.fewerAnchorsAgreed === true &&
  (outfit.spareAnchor === 'aboard' || (outfit.spareAnchor === 'ashore' && column === 2));
