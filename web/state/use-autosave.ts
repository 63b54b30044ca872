import { useEffect, useRef, useState } from 'react';
import { writePlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { storePlan } from './plan-store.ts';
import { isUnkept } from './unsaved.ts';
import { messageOf } from './use-loaded.ts';
import { showInAddress, type OpenedPlan } from './use-open-plan.ts';

export interface SaveState {
  isSaved: boolean;
  error: string | undefined;
  /** Another tab changed the plan too, so this tab now works on a copy. */
  isCopy: boolean;
}

/** Saves after every change, one write at a time. */
export function useAutosave(opened: OpenedPlan, plan: Plan): SaveState {
  const stored = useRef({ id: opened.id, text: opened.storedText, queue: Promise.resolve(), latest: plan });
  const [outcome, setOutcome] = useState<{ saved?: Plan; error?: string; isCopy?: boolean }>({});

  useEffect(() => {
    const record = stored.current;
    record.latest = plan;
    record.queue = record.queue
      .then(async () => {
        if (record.latest !== plan) return;
        const text = writePlan(plan);
        const id = text === record.text ? record.id : await storePlan(record.id, text, record.text);
        if (id !== record.id && location.hash.endsWith(record.id)) showInAddress(id);
        Object.assign(record, { id, text });
        setOutcome({ saved: plan, isCopy: id !== opened.id });
      })
      .catch((error: unknown) => setOutcome({ error: messageOf(error) || 'its storage is full or blocked' }));
  }, [plan, opened.id]);

  useEffect(() => {
    isUnkept.set(outcome.error !== undefined);
    return () => isUnkept.set(false);
  }, [outcome.error]);

  const isSaved = outcome.saved === plan;
  useEffect(() => {
    if (isSaved) return;
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isSaved]);

  return { isSaved, error: outcome.error, isCopy: outcome.isCopy ?? false };
}
