import { atLeast, awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, missing, need, type Missing } from '../../checks/missing.ts';
import { figure, given, override, step, type Figure } from '../../checks/working.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import { displacementOf } from '../../stability/loading.ts';
import { READINGS } from '../readings.ts';

const SHOT_M = 27.5;
const WIRE_LENGTH_FACTOR = 1.5;

const TABLE_KEYS = ['tableAnchorKg', 'tableChainM', 'tableChainKN'] as const;
export const ANCHOR_KEYS = ['anchorMassKg', 'cable', 'cableLengthM', 'cableMblKN', ...TABLE_KEYS] as const;

const OWN_TABLE = override(
  'The sizes of anchor and chain are read by the user from a class society’s equipment table, which Towplan does not hold.',
);

/** BKI 3.C.3 and the last of ISC 2.6.3. They are open advice until a figure that only they use is given. */
function tableFindings(outfit: Plan['outfit']): Finding[] {
  const isGiven = (...keys: (keyof typeof outfit)[]): boolean => keys.some((key) => outfit[key] !== undefined);
  const fromTable = (key: (typeof TABLE_KEYS)[number], unit: string): Figure | Missing =>
    ifKnown(need(outfit, 'outfit', [key]), (read) => figure(given('From the table', 'x', read[key], unit), OWN_TABLE));
  const bki = { weight: isGiven('cableMblKN', ...TABLE_KEYS) ? undefined : 'advice' } as const;
  const strength = {
    title: 'Anchor cable: breaking load',
    field: 'outfit.cableMblKN',
    unit: 'kN',
    required: fromTable('tableChainKN', 'kN'),
    provided: outfit.cableMblKN,
  } as const;
  const k = outfit.cable === 'wire' ? WIRE_LENGTH_FACTOR : 1;
  return [
    atLeast({
      ...strength,
      id: 'isc.anchor.cable-strength',
      clause: 'ISC 2.6.3',
      weight: isGiven('cableMblKN', 'tableChainKN') ? undefined : 'advice',
      exemption: outfit.anchor !== 'temporary' && 'No anchor is fitted for the voyage.',
    }),
    atLeast({
      ...bki,
      id: 'bki.anchor.mass',
      title: 'Anchor: mass',
      clause: 'BKI 3.C.3.1',
      field: 'outfit.anchorMassKg',
      unit: 'kg',
      required: fromTable('tableAnchorKg', 'kg'),
      provided: outfit.anchorMassKg,
    }),
    atLeast({
      ...bki,
      id: 'bki.anchor.cable',
      title: 'Anchor cable: length',
      clause: 'BKI 3.C.3.1, 3.2',
      field: 'outfit.cableLengthM',
      unit: 'm',
      required: ifKnown(fromTable('tableChainM', 'm'), (chain) =>
        figure(step('Half as much again in wire', 'Lc = x × k', { x: chain.value, k }, chain.value * k, 'm'), chain),
      ),
      pending: outfit.cable ? undefined : missing('outfit.cable'),
      provided: outfit.cableLengthM,
    }),
    atLeast({ ...bki, ...strength, id: 'bki.anchor.cable-strength', clause: 'BKI 3.C.3.1, 3.2' }),
  ];
}

export function anchorFindings(plan: Plan): Finding[] {
  const { anchor, anchorMassKg, cable, cableLengthM } = plan.outfit;
  const carried = { title: 'Anchor carried', field: 'outfit.anchor' } as const;
  const [isc, bki] = [
    { ...carried, id: 'isc.anchor.carried', clause: 'ISC 2.6.1' },
    { ...carried, id: 'bki.anchor.carried', clause: 'BKI 3.C.3.1' },
  ];
  if (!anchor) {
    const isBegun = ANCHOR_KEYS.some((key) => plan.outfit[key] !== undefined);
    return [isc, bki].map((subject) =>
      awaiting({ ...subject, weight: isBegun ? undefined : 'advice' }, missing(carried.field)),
    );
  }
  const hasOne = anchor !== 'none';
  const temporary = { clause: 'ISC 2.6.3', exemption: anchor !== 'temporary' && 'No anchor is fitted for the voyage.' };
  // Else, on the BKI basis, an anchor of any size would do until a class table's figures were typed.
  const standsInFor = (key: (typeof TABLE_KEYS)[number]): Subject['weight'] =>
    anchor === 'temporary' && plan.outfit[key] === undefined ? 'always-binding' : undefined;
  return [
    condition(
      isc,
      true,
      '',
      hasOne ? [] : [override('The user states that the tow’s design or condition makes an anchor impractical.')],
    ),
    condition(bki, hasOne, hasOne ? '' : 'BKI asks for at least one anchor, ready for use.'),
    atLeast({
      ...temporary,
      id: 'isc.anchor.mass',
      weight: standsInFor('tableAnchorKg'),
      title: 'Anchor: mass',
      field: 'outfit.anchorMassKg',
      unit: 'kg',
      required: ifKnown(displacementOf(plan), (displacement) =>
        figure(
          step('Anchor mass', 'W = 7 × Δ^(2/3)', { Δ: displacement.value }, 7 * displacement.value ** (2 / 3), 'kg'),
          displacement,
        ),
      ),
      provided: anchorMassKg,
    }),
    atLeast({
      ...temporary,
      id: 'isc.anchor.cable',
      weight: standsInFor('tableChainM'),
      title: 'Anchor cable: length',
      field: 'outfit.cableLengthM',
      unit: 'm',
      required: cable
        ? figure(
            step(
              'Five shots, half as much again in wire',
              'Lc = 5 × s × k',
              { s: SHOT_M, k: cable === 'wire' ? WIRE_LENGTH_FACTOR : 1 },
              5 * SHOT_M * (cable === 'wire' ? WIRE_LENGTH_FACTOR : 1),
              'm',
            ),
            READINGS.shotOfCable,
          )
        : missing('outfit.cable'),
      provided: cableLengthM,
    }),
    ...(hasOne ? tableFindings(plan.outfit) : []),
  ];
}
