import { useCallback, useEffect, useRef, useState } from 'react';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { newPlanId, storedPlan, storedPlans } from './plan-store.ts';
import { mayLeavePlan } from './unsaved.ts';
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
  const shownRef = useRef<OpenedPlan>(undefined);
  const show = useCallback((opened: OpenedPlan | undefined, problem?: string) => {
    // A step of its own, so that Back leads to the start screen and not out of the app.
    if (opened && idInAddress() === undefined) history.pushState(null, '');
    showInAddress(opened?.id, opened?.isForReview);
    shownRef.current = opened;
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
    function follow(): void {
      const id = idInAddress();
      if (id !== undefined) openStored(id);
    }
    function onTravel(): void {
      if (idInAddress() !== undefined || !shownRef.current) follow();
      else show(mayLeavePlan() ? undefined : shownRef.current);
    }
    follow();
    window.addEventListener('popstate', onTravel);
    return () => window.removeEventListener('popstate', onTravel);
  }, [openStored, show]);

  function close(): void {
    if (mayLeavePlan()) show(undefined);
  }
  return { ...state, open, openStored, close };
}
