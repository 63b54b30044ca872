import type { Check } from '../checks/check.ts';
import { nextId } from '../plan/paths.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { QUERY_KINDS, type Query, type Review } from '../plan/review-schema.ts';
import { isWritten } from '../survey/written.ts';
import { checkName, findingText } from './findings.ts';

export const QUERY_STATES = { open: 'Open', answered: 'Answered', closed: 'Closed' } as const;

export type QueryState = keyof typeof QUERY_STATES;

export const stateOf = ({ closed, answer }: Query): QueryState =>
  closed ? 'closed' : isWritten(answer) ? 'answered' : 'open';

/** Those that wait for the master. */
export const openQueries = ({ queries }: Review): Query[] => queries.filter((query) => stateOf(query) === 'open');

export const queryCountText = (count: number): string => `${count} open ${count === 1 ? 'query' : 'queries'}`;

/** Numbered by its id, so that "Query 3" stays so when another is removed. */
export const queryName = ({ id, kind = 'query' }: Query): string =>
  `${QUERY_KINDS[kind]} ${id.replace(/^q(?=\d)/, '')}`;

export const WHOLE_PLAN = 'The plan as a whole';

export const nextQueryId = ({ review }: Plan): string => nextId('q', review.queries);

/** The plan with a new, blank query on a check, or with no check on the plan as a whole. */
export function withQuery(plan: Plan, check: Check | undefined, raisedUtc: string): Plan {
  const { reviewer, queries } = plan.review;
  const query: Query = {
    id: nextQueryId(plan),
    ...(check && { check: { id: check.id, title: checkName(check), finding: findingText(check) } }),
    ...(isWritten(reviewer) && { raisedBy: reviewer }),
    raisedUtc,
  };
  return { ...plan, review: { ...plan.review, queries: [...queries, query] } };
}

/** How the query's check stood, and what has become of it. */
export function standingText({ check: then }: Query, checks: readonly Check[]): string {
  if (!then) return '';
  const now = checks.find(({ id }) => id === then.id);
  if (!now) return `When raised: ${then.finding}. The plan no longer has this check.`;
  // A new item of cargo can take the id of a deleted one.
  if (checkName(now) !== then.title) return `When raised: ${then.finding}. Now ${checkName(now)}: ${findingText(now)}.`;
  return findingText(now) === then.finding
    ? `${then.finding}.`
    : `When raised: ${then.finding}. Now: ${findingText(now)}.`;
}

/** "Raised by A on 2027-03-01, answered 2027-03-02". */
export function historyText({ raisedBy, raisedUtc, answer, answeredUtc }: Query): string {
  const raised = [isWritten(raisedBy) && `by ${raisedBy}`, raisedUtc && `on ${raisedUtc.slice(0, 10)}`].filter(Boolean);
  return [
    raised.length > 0 && `Raised ${raised.join(' ')}.`,
    isWritten(answer) && answeredUtc && `Answered on ${answeredUtc.slice(0, 10)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
