import { useCallback, useEffect, useState } from 'react';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { newPlanId, storedPlan, storedPlans } from './plan-store.ts';
import { messageOf } from './use-loaded.ts';

export interface OpenedPlan {
  id: string;
  plan: Plan;
  /** What the browser holds under that id, if anything. */
  storedText: string | undefined;
  /** Only queries and recommendations may be added. */
  isForReview: boolean;
}

interface OpenPlanControl {
  opened?: OpenedPlan;
  problem?: string;
  open: (plan: Plan, isForReview?: boolean) => void;
  openStored: (id: string) => void;
  close: () => void;
}

export const idInAddress = (): string | undefined => /^#(?:plan|review)=(\w+)$/.exec(location.hash)?.[1];
const isReviewInAddress = (): boolean => location.hash.startsWith('#review=');

/** The address names the open plan, so that a reload returns to it. */
export const showInAddress = (id: string | undefined, isForReview = isReviewInAddress()): void =>
  history.replaceState(null, '', id === undefined ? location.pathname : `#${isForReview ? 'review' : 'plan'}=${id}`);

export function useOpenPlan(): OpenPlanControl {
  const [state, setState] = useState<Pick<OpenPlanControl, 'opened' | 'problem'>>({});
  const show = useCallback((opened: OpenedPlan | undefined, problem?: string) => {
    showInAddress(opened?.id, opened?.isForReview);
    setState({ opened, problem });
  }, []);

  const openStored = useCallback(
    (id: string) => {
      storedPlan(id)
        .then((stored) => {
          if (!stored) throw new Error('it is not kept in this browser');
          show({ id, plan: readPlan(stored.text), storedText: stored.text, isForReview: isReviewInAddress() });
        })
        .catch((error: unknown) => show(undefined, `The plan cannot be opened: ${messageOf(error)}.`));
    },
    [show],
  );

  const open = useCallback(
    (plan: Plan, isForReview = false) => {
      const text = writePlan(plan);
      // Opening one example twice should not leave two copies. Blocked storage is reported by the first save.
      void storedPlans()
        .catch(() => [])
        .then((all) => all.find((stored) => stored.text === text))
        .then((same) => show({ id: same?.id ?? newPlanId(), plan, storedText: same?.text, isForReview }));
    },
    [show],
  );

  useEffect(() => {
    const id = idInAddress();
    if (id !== undefined) openStored(id);
  }, [openStored]);

  return { ...state, open, openStored, close: () => show(undefined) };
}
