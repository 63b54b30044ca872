import type { ReactNode } from 'react';
import { idInAddress, showInAddress } from '../state/use-open-plan.ts';

export function ReviewOnlyNotice({ onAllowChanges }: { onAllowChanges: () => void }): ReactNode {
  function allow(): void {
    showInAddress(idInAddress(), false);
    onAllowChanges();
  }
  return (
    <aside className="notice" aria-label="Open for review">
      Open for review: you can add queries and recommendations, and nothing else can be changed.{' '}
      <button className="link" onClick={allow}>
        Allow changes
      </button>
    </aside>
  );
}
