import { bindingChecks } from '../assessment/verdict.ts';
import type { Check } from '../checks/check.ts';
import type { Assumption } from '../checks/working.ts';
import { marginText, statusText } from '../tables/check-tables.ts';

const MARGINS_SHOWN = 5;

export const bindingWith = (checks: readonly Check[], wanted: Check['status']): Check[] =>
  bindingChecks(checks).filter(({ status }) => status === wanted);

/** Two pennants where two are asked for is no margin to watch. */
const isCount = ({ unit, required, provided }: Check): boolean =>
  unit === '' && Number.isInteger(required) && Number.isInteger(provided);

/** The binding checks that pass most narrowly, thinnest first. */
export const thinnestMargins = (checks: readonly Check[]): Check[] =>
  bindingWith(checks, 'pass')
    .filter((check) => check.utilisation !== null && !isCount(check))
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))
    .slice(0, MARGINS_SHOWN);

/** Advice that the plan does not follow. It moves no verdict, but an insurer would ask. */
export const unmetAdvice = (checks: readonly Check[]): Check[] =>
  checks.filter(({ role, status }) => role === 'advice' && status === 'fail');

export interface Reliance extends Assumption {
  /** The checks that rest on it. */
  checks: Check[];
}

/** Each assumption of one kind that a binding check or advice rests on, once. Sea room and refuges are mostly advice. */
export function reliedOn(checks: readonly Check[], kind: Assumption['kind']): Reliance[] {
  const byText = new Map<string, Set<Check>>();
  for (const check of checks.filter(({ role }) => role !== 'comparison')) {
    for (const { text } of check.assumptions.filter((assumption) => assumption.kind === kind)) {
      byText.set(text, (byText.get(text) ?? new Set<Check>()).add(check));
    }
  }
  return [...byText].map(([text, resting]) => ({ kind, text, checks: [...resting] }));
}

/** The user's own word comes first, since it is what a reviewer can least take on trust. */
export const RELIANCE_TITLES = {
  override: 'The user’s own figures and declarations',
  estimate: 'Estimates',
  unverified: 'Figures not verified against their source',
  interpretation: 'Interpretations of the rules',
} as const;

export const RELIANCE_KINDS = Object.keys(RELIANCE_TITLES) as (keyof typeof RELIANCE_TITLES)[];

/** "Pass, 12 % in hand". */
export const findingText = (check: Check): string =>
  check.utilisation === null ? statusText(check) : `${statusText(check)}, ${marginText(check)}`;

export const checkName = ({ title, clause }: Check): string => `${title} (${clause})`;

/** Two rule sets may give one title. */
export const titlesOf = (checks: readonly { title: string }[]): string =>
  [...new Set(checks.map(({ title }) => title))].join('; ');
