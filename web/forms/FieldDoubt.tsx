import type { ReactNode } from 'react';
import { doubtAt } from '../../planning-core/rules/towplan/likely-slips.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** Questions a value that disagrees with the others, beside the box where it is typed. */
export function FieldDoubt({ path }: { path: string }): ReactNode {
  const { plan, atlas } = useWorkspace();
  const fault = doubtAt(plan, atlas.coast, path);
  return (
    fault && (
      <small className="doubt">
        <span className="tag unverified">check</span> This {fault}
        {!fault.endsWith('?') && '.'}
      </small>
    )
  );
}
