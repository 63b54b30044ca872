import type { ReactNode } from 'react';
import { resultDifferences } from '../../planning-core/certificate/approval.ts';
import { standingOf } from '../../planning-core/certificate/standing.ts';
import { plural } from '../../planning-core/text/format.ts';
import { useWorkspace, type WorkspaceControl } from '../state/workspace-context.ts';

const MOST_NAMED = 2;

function warningOf({ plan, assessment, atlas }: WorkspaceControl): [headline: string, detail: string] | undefined {
  const { approval } = plan.certificate;
  if (!approval) return undefined;
  const { changes, obstacles } = standingOf(assessment);
  const brief = (texts: string[]): string =>
    `${texts.slice(0, MOST_NAMED).join('; ')}${texts.length > MOST_NAMED ? `; and ${texts.length - MOST_NAMED} more` : ''}.`;
  if (changes.length > 0) return ['Re-approval needed.', `Changed: ${brief(changes.map(({ name }) => name))}`];
  const { length } = resultDifferences(approval, atlas);
  if (length > 0)
    return [
      `Approved with Towplan ${approval.programVersion}.`,
      `This version differs in ${plural(length, 'result')}.`,
    ];
  return obstacles.length > 0
    ? ['Matters have arisen since the approval.', brief(obstacles.map(({ text }) => text))]
    : undefined;
}

/** Tells whoever has the plan open that its approval no longer stands as it was. Otherwise it shows nothing. */
export function ApprovalNotice(): ReactNode {
  const workspace = useWorkspace();
  const warning = warningOf(workspace);
  return (
    warning && (
      <p className="notice problem" role="status" aria-label="Approval">
        <strong>{warning[0]}</strong> {warning[1]}{' '}
        <button className="link" onClick={() => workspace.goTo('certificate.approval')}>
          See the certificate
        </button>
      </p>
    )
  );
}
