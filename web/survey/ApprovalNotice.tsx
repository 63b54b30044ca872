import { useMemo, type ReactNode } from 'react';
import { approvalWarnings } from '../../planning-core/certificate/approval-warning.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** Tells whoever has the plan open that its approval no longer stands as it was. Otherwise it shows nothing. */
export function ApprovalNotice(): ReactNode {
  const { assessment, atlas, goTo } = useWorkspace();
  const [warning] = useMemo(() => approvalWarnings(assessment, atlas), [assessment, atlas]);
  return (
    warning && (
      <p className="notice problem" role="status" aria-label="Approval">
        <strong>{warning.headline}.</strong> {warning.detail}{' '}
        <button className="link" onClick={() => goTo('certificate.approval')}>
          See the certificate
        </button>
      </p>
    )
  );
}
