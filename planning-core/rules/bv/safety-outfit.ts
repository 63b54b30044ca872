/** BV's harmonised guidelines for tugs, a proposal: formulas 10 and 11, Tables 6 to 8 and A1 to A4. */
import { allKnown, ifKnown, isMissing, missing, missingFrom, need, type Missing } from '../../checks/missing.ts';
import { figure, given, step, total, type Figure } from '../../checks/working.ts';
import { itemName } from '../../plan/fields.ts';
import type { Tug } from '../../plan/tug-schema.ts';
import { OUTFIT_READINGS } from '../outfit-readings.ts';
import * as matrix from '../safety-matrix.ts';

const { ALWAYS, AT_SEA, LARGE, row, waivedBy } = matrix;

export const bvColumn = (
  restriction: NonNullable<Tug['restriction']>,
  notation: Tug['notation'],
): matrix.ServiceColumn =>
  restriction === 'unrestricted' ? 0 : restriction === 'sheltered' && notation === 'harbour' ? 2 : 1;

export const BV_MATRIX: matrix.SafetyMatrix = {
  fire: {
    clause: 'BV proposal, Table A1',
    rows: [
      ...matrix.COMMON_FIRE,
      row('powerPumps', [2, 2, 1], LARGE),
      row('independentPumps', ALWAYS, LARGE),
      row('emergencyPumps', AT_SEA),
      row('pumpRoomSystem', AT_SEA, { ...LARGE, ...waivedBy('noPumpRoom') }),
      row('fireSuits', AT_SEA),
      row('firePlan', ALWAYS, LARGE),
      row('insulationMin', [60, 30, 0]),
    ],
  },
  lifeSaving: {
    clause: 'BV proposal, Table A2',
    rows: [...matrix.COMMON_LIFE_SAVING, row('immersionSuits', ['persons', 'persons', 0])],
  },
  radio: { clause: 'BV proposal, Table A3', rows: matrix.COMMON_RADIO },
  navigation: { clause: 'BV proposal, Table A4', rows: matrix.COMMON_NAVIGATION },
  convention: { clause: 'BV proposal, Safety equipment', rows: matrix.COMMON_CONVENTION },
};

/** Formula 10. Every tug has a wheelhouse, so no tiers means that they are still to be given. */
export function equipmentNumber(tug: Tug): Figure | Missing {
  const hull = need(tug, 'tug', ['breadthM']);
  const own = need(tug.outfit, 'tug.outfit', ['displacementT', 'freeboardM', 'profileAreaM2']);
  const listed = tug.outfit.tiers.map((tier) => need(tier, `tug.outfit.tiers.${tier.id}`, ['heightM', 'breadthM']));
  const tiers = listed.length > 0 ? allKnown(listed) : missing('tug.outfit.tiers');
  if (isMissing(hull) || isMissing(own) || isMissing(tiers)) return missingFrom(hull, own, tiers);
  const fronts = tiers.flatMap((tier, index) => {
    const values = { h: tier.heightM, b: tier.breadthM };
    const front = step(itemName(tier, 'Tier', index), `S${index + 1} = h × b`, values, values.h * values.b, 'm²');
    return tier.breadthM > hull.breadthM / 4 ? [figure(front)] : [];
  });
  const front = total('Front of the tiers over B/4 wide', 'S', 'm²', fronts);
  const values = { Δ: own.displacementT, a: own.freeboardM, B: hull.breadthM, S: front.value, A: own.profileAreaM2 };
  const number = values.Δ ** (2 / 3) + 2 * (values.a * values.B + values.S) + 0.1 * values.A;
  const equation = 'EN = Δ^(2/3) + 2 × (a × B + S) + 0.1 × A';
  return figure(step('Equipment number, formula 10', equation, values, number, ''), front);
}

/** Table 6. */
const EQUIPMENT_COEFFICIENTS = [1.3, 1.2, 1.2] as const;

/** Formula 11. */
export function simplifiedEquipmentNumber(tug: Tug): Figure | Missing {
  const hull = need(tug, 'tug', ['breadthM', 'depthM', 'restriction', 'grossTonnage']);
  const own = need(tug.outfit, 'tug.outfit', ['ruleLengthM']);
  if (isMissing(hull)) return missingFrom(hull, own);
  return ifKnown(own, ({ ruleLengthM: L }) => {
    const values = {
      K: EQUIPMENT_COEFFICIENTS[bvColumn(hull.restriction, tug.notation)],
      L,
      B: hull.breadthM,
      D: hull.depthM,
    };
    const number = values.K * (L * values.B * values.D) ** (2 / 3);
    return figure(step('Equipment number, formula 11', 'EN = K × (L × B × D)^(2/3)', values, number, ''));
  });
}

const ANCHORS = { 'Table 7': [2, 2, 1], 'Table 8': [2, 1, 0] } as const;

export function bvAnchors({ outfit }: Tug, column: matrix.ServiceColumn): Figure {
  const isRedundant =
    outfit.twinPropulsion && outfit.sevenKnots && outfit.singleFailureSafe && outfit.aboard.fixedSystem === 'yes';
  const table = isRedundant ? 'Table 8' : 'Table 7';
  return figure(given(`Anchors by ${table}`, 'N', ANCHORS[table][column], ''), OUTFIT_READINGS.bvService);
}

export const bvCountsSpare = ({ outfit }: Tug, column: matrix.ServiceColumn): boolean =>
  outfit.spareAnchor === 'aboard' || (outfit.spareAnchor === 'ashore' && column === 1);
