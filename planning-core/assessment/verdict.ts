import { Check, type Verdict } from '../checks/check.ts';
import type { Finding } from '../checks/finding.ts';
import { maxBy } from '../numeric.ts';
import { fieldName } from '../plan/fields.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { bindingRuleSets, idPrefixOf } from '../rules/rule-sets.ts';

export const VERDICT_LABELS: Record<Verdict, string> = { fit: 'Fit', 'not-fit': 'Not fit', incomplete: 'Incomplete' };

function roleOf({ id, weight }: Finding, bindingPrefixes: readonly string[]): Check['role'] {
  if (weight === 'always-binding') return 'binding';
  if (!bindingPrefixes.some((prefix) => id.startsWith(prefix))) return 'comparison';
  return weight === 'advice' ? 'advice' : 'binding';
}

function namingNeeds(plan: Plan, finding: Finding): Finding {
  const needs = finding.status === 'missing' && finding.missingInputs.map((path) => fieldName(plan, path)).join('; ');
  return needs ? { ...finding, message: `${finding.message} Needs: ${needs}.`.trim() } : finding;
}

/** Gives each finding its role under the plan's basis, and names its missing inputs for a reader. */
export function checkMaker(plan: Plan): (finding: Finding) => Check {
  const bindingPrefixes = ['plan.', ...bindingRuleSets(plan).map(idPrefixOf)];
  return (finding) => new Check(namingNeeds(plan, finding), roleOf(finding, bindingPrefixes));
}

export const bindingChecks = (checks: readonly Check[]): Check[] => checks.filter(({ role }) => role === 'binding');

/** Fit only when every binding check has passed or does not apply. */
export function verdictOf(checks: readonly Check[]): Verdict {
  const statuses = bindingChecks(checks).map(({ status }) => status);
  if (statuses.includes('fail')) return 'not-fit';
  return statuses.includes('pass') && statuses.every((status) => status === 'pass' || status === 'not-applicable')
    ? 'fit'
    : 'incomplete';
}

/** The worst failure, or else the least margin on a force. A count that is met exactly is no margin to watch. */
export function governingCheck(checks: readonly Check[]): Check | undefined {
  const binding = bindingChecks(checks);
  const failed = binding.filter(({ status }) => status === 'fail');
  if (failed.length > 0) return maxBy(failed, ({ utilisation }) => utilisation ?? Infinity);
  const forces = binding.filter(({ status, unit }) => status === 'pass' && unit.startsWith('kN'));
  return maxBy(forces, ({ utilisation }) => utilisation ?? 0);
}

/** Every input that a binding check waits for. */
export const awaitedInputs = (checks: readonly Check[]): string[] => [
  ...new Set(bindingChecks(checks).flatMap(({ missingInputs }) => missingInputs)),
];
