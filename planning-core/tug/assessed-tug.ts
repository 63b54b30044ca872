import type { Check } from '../checks/check.ts';
import type { Finding } from '../checks/finding.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { TugFitness } from './tug-fitness.ts';

/** All that the tug's screens and printed sections may read, so that they serve a tug alone and within a plan. */
export interface AssessedTug {
  /** A tug alone is a plan with only `tug` and `gear` filled in. */
  plan: Plan;
  tug: TugFitness;
  checks: Check[];
}

export function checksOf({ checks }: Pick<AssessedTug, 'checks'>, { findings }: { findings: Finding[] }): Check[] {
  const ids = new Set(findings.map(({ id }) => id));
  return checks.filter(({ id }) => ids.has(id));
}
