import { useCallback, type ReactNode } from 'react';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { readPlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { revisionsOf } from '../state/revision-store.ts';
import { useLoaded } from '../state/use-loaded.ts';

export function RevisionList({ planId, onOpen }: { planId: string; onOpen: (plan: Plan) => void }): ReactNode {
  const { value: revisions, error } = useLoaded(useCallback(() => revisionsOf(planId), [planId]));
  if (!revisions?.length) return <p className="note">{error ?? (revisions && 'No earlier revision is kept.')}</p>;
  return (
    <div className="revisions">
      <p className="note">A revision opens as a plan of its own. The latest one stays as it is.</p>
      {revisions.map(({ savedAtMs, text }) => {
        const { value: plan, fault } = attempt(() => readPlan(text));
        return (
          <button key={savedAtMs} disabled={!plan} title={fault} onClick={() => plan && onOpen(plan)}>
            Restore {formatUtc(savedAtMs)}
          </button>
        );
      })}
    </div>
  );
}
