import { useState, type ReactNode } from 'react';
import { readPlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { plural } from '../../planning-core/text/format.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { deleteStoredPlan, storedPlans } from '../state/plan-store.ts';
import { messageOf, useLoaded } from '../state/use-loaded.ts';
import { download, fileStem } from '../widgets/download.ts';
import { RevisionList } from './RevisionList.tsx';

interface Props {
  onOpen: (plan: Plan) => void;
  onOpenStored: (id: string) => void;
}

/** A plan that cannot be read is still listed, and can still be saved as a file. */
function describe(text: string): { title: string; detail: string; stem: string; isOfFleet?: boolean } {
  try {
    const plan = readPlan(text);
    const detail = [plan.tow.name, plural(plan.route.waypoints.length, 'waypoint')].filter(Boolean).join(' · ');
    return {
      title: plan.title ?? 'Untitled plan',
      detail,
      stem: fileStem(plan),
      isOfFleet: plan.fleetRecord !== undefined,
    };
  } catch (error) {
    return { title: 'A plan that cannot be read', detail: messageOf(error), stem: 'plan' };
  }
}

export function StoredPlanList({ onOpen, onOpenStored }: Props): ReactNode {
  const [unfoldedId, unfold] = useState<string>();
  const { value: stored = [], error, retry: refresh } = useLoaded(storedPlans);
  const plans = stored.map((one) => ({ ...one, ...describe(one.text) })).filter(({ isOfFleet }) => !isOfFleet);
  if (error)
    return <p className="notice problem">This browser cannot keep plans ({error}). Save your work to a file.</p>;
  if (plans.length === 0) return null;
  return (
    <section>
      <h2>Kept in this browser</h2>
      <ul className="stored">
        {plans.map(({ id, text, savedAtMs, isCopy, title, detail, stem }) => {
          const remove = (): void => {
            if (confirm(`Delete “${title}” from this browser? This cannot be undone.`))
              void deleteStoredPlan(id).finally(refresh);
          };
          return (
            <li key={id}>
              <button className="plain" onClick={() => onOpenStored(id)}>
                <b>{title}</b>
                <small>
                  {detail} · saved {formatUtc(savedAtMs)}
                  {isCopy && ' · copy from a second tab'}
                </small>
              </button>
              <button
                aria-label={`Revisions of ${title}`}
                aria-expanded={id === unfoldedId}
                onClick={() => unfold(id === unfoldedId ? undefined : id)}
              >
                Revisions
              </button>
              <button
                aria-label={`Save ${title} as a file`}
                onClick={() => download(`${stem}.towplan.json`, text, 'application/json')}
              >
                Save file
              </button>
              <button aria-label={`Delete ${title}`} onClick={remove}>
                Delete
              </button>
              {id === unfoldedId && <RevisionList planId={id} onOpen={onOpen} />}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
