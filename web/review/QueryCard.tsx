import type { ReactNode } from 'react';
import type { Query } from '../../planning-core/plan/review-schema.ts';
import {
  historyText,
  QUERY_STATES,
  queryName,
  standingText,
  stateOf,
  WHOLE_PLAN,
} from '../../planning-core/review/queries.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import '../styles/review.css';

/** What the reviewer and the master both see of a query, around the part that each may write. */
export function QueryCard({
  query,
  action,
  children,
}: {
  query: Query;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { checks } = useWorkspace().assessment;
  const state = stateOf(query);
  return (
    <div className={`card query ${state}`} role="group" aria-label={queryName(query)}>
      <div className="card-head">
        <h3>
          {queryName(query)} <span className={state === 'open' ? 'tag needed' : 'tag'}>{QUERY_STATES[state]}</span>
        </h3>
        {action}
      </div>
      <p>
        {query.check?.title ?? WHOLE_PLAN}
        <small>
          {standingText(query, checks)} {historyText(query)}
        </small>
      </p>
      {children}
    </div>
  );
}

export function Said({ by, text }: { by: string; text: string | undefined }): ReactNode {
  return (
    <blockquote>
      <small>{by}</small>
      {text?.trim() || 'Nothing is written.'}
    </blockquote>
  );
}
