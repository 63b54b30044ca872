import type { ReactNode } from 'react';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import type { Query } from '../../planning-core/plan/review-schema.ts';
import { openQueries, queryCountText } from '../../planning-core/review/queries.ts';
import { isWritten } from '../../planning-core/survey/written.ts';
import { Entry } from '../forms/Entry.tsx';
import { QueryCard, Said } from '../review/QueryCard.tsx';
import { nowUtc } from '../state/clock.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';

function MastersCard({ query }: { query: Query }): ReactNode {
  const { plan, edit } = useWorkspace();
  const path = `review.queries.${query.id}.answer`;
  return (
    <QueryCard query={query}>
      <Said by="Reviewer" text={query.text} />
      {query.closed ? (
        <Said by="Master" text={query.answer} />
      ) : (
        <Entry
          field={fieldAt(planSchema, path)}
          path={path}
          value={query.answer}
          unreadText={plan.unreadEntries[path]}
          onEntry={(text, reading) => {
            const answeredUtc = reading.value === undefined ? undefined : nowUtc();
            const timePath = `review.queries.${query.id}.answeredUtc`;
            edit((current) => withValueAt(withEntry(current, path, text, reading), timePath, answeredUtc), path);
          }}
        />
      )}
    </QueryCard>
  );
}

/** The reviewer's queries, for the master to answer. An answered one keeps its place, so that typing is not cut off. */
export function Answers(): ReactNode {
  const { review } = useWorkspace().plan;
  if (review.queries.length === 0 && !isWritten(review.remarks)) return null;
  const waiting = openQueries(review).length;
  const cards = (areClosed: boolean): ReactNode[] =>
    review.queries
      .filter(({ closed = false }) => closed === areClosed)
      .map((query) => <MastersCard key={query.id} query={query} />);
  const closed = cards(true);
  return (
    <Section title="From the reviewer">
      <p className={waiting > 0 ? 'notice doubt' : 'notice'}>
        {waiting > 0 ? `${queryCountText(waiting)} to answer.` : 'No query waits for an answer.'}
      </p>
      {cards(false)}
      {isWritten(review.remarks) && (
        <div className="query">
          <Said by="Reviewer’s remarks" text={review.remarks} />
        </div>
      )}
      {closed.length > 0 && <Fold title={`Closed (${closed.length})`}>{closed}</Fold>}
    </Section>
  );
}
