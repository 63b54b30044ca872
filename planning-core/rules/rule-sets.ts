import type { Plan } from '../plan/plan-schema.ts';

export const RULE_SETS = {
  ISC: { publication: 'International Ship Classification, Guidelines for Towage at Sea (GD 02-2012)' },
  BKI: { publication: 'Biro Klasifikasi Indonesia, Guidelines for Safe Ocean Towing (Pt.1 Vol.12, 2021)' },
  IMO: { publication: 'IMO MSC/Circ.884, Guidelines for Safe Ocean Towing (figures taken second-hand)' },
  LR: { publication: 'Lloyd’s Register, guidance note on the classification of tugs' },
  BV: { publication: 'Bureau Veritas, harmonised guidelines for tugs (2010): a proposal, not a rule' },
  BCS: { publication: 'Bahria Classification Society, Chapter 13, Escort Tugs (2022)' },
} as const;

export type RuleSet = keyof typeof RULE_SETS;

/** BKI 1.A.2.5 leaves out offshore installations, so its checks alone cannot find a drilling unit fit. */
export const liesOutsideBki = ({ tow }: Pick<Plan, 'tow'>): boolean =>
  tow.kind === 'jack-up' || tow.kind === 'semi-submersible';

/** The basis first, then the others that bind. */
export function bindingRuleSets(plan: Pick<Plan, 'tow' | 'basis' | 'alsoBinding'>): RuleSet[] {
  const alsoBinds = (name: RuleSet): boolean =>
    plan.alsoBinding[name] === true || (name === 'ISC' && liesOutsideBki(plan));
  return [
    plan.basis,
    ...(Object.keys(RULE_SETS) as RuleSet[]).filter((name) => name !== plan.basis && alsoBinds(name)),
  ];
}

/** A check's id starts with its rule set. */
export const idPrefixOf = (name: RuleSet): string => `${name.toLowerCase()}.`;

export const isBoundBy = (plan: Plan, checkId: string): boolean =>
  bindingRuleSets(plan).some((name) => checkId.startsWith(idPrefixOf(name)));
