import { useId, useState, type ReactNode } from 'react';
import { TOPICS, type Topic } from '../../planning-core/assessment/assess.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import type { Query } from '../../planning-core/plan/review-schema.ts';
import { queryName, WHOLE_PLAN } from '../../planning-core/review/queries.ts';
import { isWritten } from '../../planning-core/survey/written.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { QueryCard, Said } from './QueryCard.tsx';
import { raiseQuery } from './raise-query.ts';

/** Once answered, a query can be closed but not reworded or removed: the answer was to these words. */
function ReviewersCard({ query }: { query: Query }): ReactNode {
  const { edit } = useWorkspace();
  const path = `review.queries.${query.id}` as const;
  const isAnswered = isWritten(query.answer);
  const remove = (
    <button
      aria-label={`Remove ${queryName(query)}`}
      onClick={() => edit((plan) => withValueAt(plan, path, undefined))}
    >
      Remove
    </button>
  );
  return (
    <QueryCard query={query} action={!isAnswered && remove}>
      {isAnswered && (
        <>
          <Said by="Reviewer" text={query.text} />
          <Said by="Master" text={query.answer} />
        </>
      )}
      <Fields
        paths={[
          [`${path}.text`, !isAnswered],
          [`${path}.kind`, !isAnswered],
          [`${path}.raisedBy`, !isAnswered],
          `${path}.closed`,
        ]}
      />
    </QueryCard>
  );
}

function NewQuery(): ReactNode {
  const workspace = useWorkspace();
  const { checks, checksByTopic } = workspace.assessment;
  const [checkId, setCheckId] = useState('');
  const id = useId();
  return (
    <div className="new-query">
      <div className="field">
        <label htmlFor={id}>About</label>
        <select id={id} value={checkId} onChange={(event) => setCheckId(event.target.value)}>
          <option value="">{WHOLE_PLAN}</option>
          {(Object.entries(TOPICS) as [Topic, string][])
            .filter(([topic]) => checksByTopic[topic].length > 0)
            .map(([topic, title]) => (
              <optgroup key={topic} label={title}>
                {checksByTopic[topic].map((check) => (
                  <option key={check.id} value={check.id}>
                    {check.title} ({check.clause})
                  </option>
                ))}
              </optgroup>
            ))}
        </select>
      </div>
      <button
        className="primary"
        onClick={() =>
          raiseQuery(
            workspace,
            checks.find((check) => check.id === checkId),
          )
        }
      >
        Add a query
      </button>
    </div>
  );
}

export function QueriesPanel(): ReactNode {
  const { queries } = useWorkspace().plan.review;
  return (
    <>
      <Section title="Reviewer">
        <Fields paths={['review.reviewer', 'review.organisation']} />
      </Section>
      <Section title="Queries and recommendations" path="review.queries">
        <p className="note">
          Save the file and send it back. The master answers on the Checks tab, in the same file. Neither moves the
          verdict or the fingerprint.
        </p>
        {queries.map((query) => (
          <ReviewersCard key={query.id} query={query} />
        ))}
        <NewQuery />
      </Section>
      <Section title="Conclusion">
        <Fields paths={['review.remarks']} />
      </Section>
    </>
  );
}
