import type { ReactNode } from 'react';
import { renewalsDue } from '../../planning-core/log/inspections.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** The verdict rests on the towline's certificate, so a line that the log condemns is named above it. */
export function RenewalNotice(): ReactNode {
  const due = renewalsDue(useWorkspace().plan);
  return (
    due.length > 0 && (
      <p className="notice problem" role="alert">
        {due.join(' ')} The verdict does not allow for this.
      </p>
    )
  );
}
