import type { Assessment } from '../assessment/assess.ts';
import { bindingChecks } from '../assessment/verdict.ts';
import { blankOrUnread, counted, surveyProgress, type Obstacle } from '../survey/progress.ts';
import type { ForceUnit } from '../units.ts';
import { failuresOf, type Failure } from './acceptances.ts';
import { changesSinceApproval } from './approval.ts';
import { conditionsOf, type Condition } from './conditions.ts';
import type { Change } from './findings.ts';

export const CERTIFICATE_STATES = {
  'not-ready': 'Not ready for signature',
  ready: 'Ready for signature',
  approved: 'Approval recorded',
  'reapproval-needed': 'Re-approval needed',
} as const;

export type CertificateState = keyof typeof CERTIFICATE_STATES;

/** Where the certificate stands. In every state it is a draft until it is signed on paper. */
export interface Standing {
  state: CertificateState;
  /** An approval can be recorded only when there is none. */
  obstacles: Obstacle[];
  changes: Change[];
  failures: Failure[];
  conditions: Condition[];
}

function checkObstacles({ checks }: Assessment, failures: Failure[]): Obstacle[] {
  const waiting = bindingChecks(checks).filter(({ status }) => status === 'missing');
  const failing = (state: Failure['state'], said: string): Obstacle[] =>
    counted(
      failures.filter((failure) => failure.state === state).length,
      'failed check',
      said,
      'certificate.acceptances',
    );
  return [
    ...counted(waiting.length, 'check', 'waiting for inputs', waiting[0]?.missingInputs[0] ?? waiting[0]?.field),
    ...failing('open', 'neither mended nor accepted'),
    ...failures
      .filter(({ state }) => state === 'barred')
      .map(({ check }) => ({ text: `“${check.title}” fails, and cannot be accepted`, path: check.field })),
    ...failing('lapsed', 'whose acceptance has lapsed'),
    ...failing('reason-needed', 'accepted with no reason'),
  ];
}

export function standingOf(assessment: Assessment, forceUnit: ForceUnit = 'kN'): Standing {
  const { organisation, number, approval } = assessment.plan.certificate;
  const failures = failuresOf(assessment);
  const conditions = conditionsOf(assessment);
  const stale = conditions.filter(({ isStale }) => isStale);
  const obstacles = [
    ...checkObstacles(assessment, failures),
    ...surveyProgress(assessment).obstacles,
    ...counted(
      stale.length,
      'edited condition',
      'whose draft has since changed',
      `certificate.conditions.${stale[0]?.id}`,
    ),
    ...blankOrUnread(assessment, 'certificate', { organisation, number }),
  ];
  const changes = changesSinceApproval(assessment.plan, forceUnit);
  const whenUnchanged = obstacles.length > 0 ? 'not-ready' : approval ? 'approved' : 'ready';
  return { state: changes.length > 0 ? 'reapproval-needed' : whenUnchanged, obstacles, changes, failures, conditions };
}
