import type { Assessment } from '../assessment/assess.ts';
import { figuresText } from '../checks/upper-limits.ts';
import type { Approval, Certificate, CheckResult } from '../plan/certificate-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { words, type Table } from '../tables/table.ts';
import { plural } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import type { ForceUnit } from '../units.ts';
import type { ResultDifference } from './approval.ts';
import type { Change } from './findings.ts';
import type { Standing } from './standing.ts';

/** What the screen and the documents both say of a certificate. */

export const certificateTitle = ({ basis }: Plan): string =>
  basis === 'ISC' ? 'Certificate of Fitness for Towage' : 'Certificate of Conveyance';

export const validityText = ({ passage, ends, plan }: Assessment): string =>
  `Once signed, it is valid for one voyage, ${passage.legs.length > 0 ? `from departure at ${ends.from} until arrival at ${ends.to}` : 'which is not yet drawn'} (${plan.basis === 'ISC' ? 'ISC 1.7.4' : 'BKI 3.B.4.1'}).`;

export const approvalText = ({
  number,
  surveyor,
  atUtc,
  programVersion,
}: Certificate['earlierApprovals'][number]): string =>
  `No. ${number}, recorded by ${surveyor} on ${formatUtc(Date.parse(atUtc))} with Towplan ${programVersion}`;

/** In groups of eight, to be read aloud or typed. */
export const spacedFingerprint = (fingerprint: string): string => fingerprint.replace(/.{8}(?!$)/g, '$& ');

export function standingText({ state, failures, changes }: Standing, { approval }: Certificate): string {
  const accepted =
    failures.length > 0 ? `, but for ${plural(failures.length, 'failure')} that the surveyor accepts` : '';
  const recorded = approval ? `the approval ${approvalText(approval)}` : '';
  return {
    'not-ready': approval
      ? `Matters have arisen since ${recorded}.`
      : 'Not to be signed until each matter listed is dealt with.',
    ready: `The survey is complete and the binding checks are passed${accepted}. It is a draft until signed on paper.`,
    approved: `Nothing that needs approval has changed since ${recorded}. The binding checks are passed${accepted}. Only the signed paper has force.`,
    'reapproval-needed': `The issuer is to approve ${plural(changes.length, 'change')} (ISC 1.7.5), made since ${recorded}.`,
  }[state];
}

export const changesTable = (changes: readonly Change[]): Table => ({
  title: 'Changed since the approval',
  columns: [words('What'), words('As approved'), words('Now')],
  rows: changes.map((change) => [change.name, change.old, change.new]),
});

export function differencesTable(
  differences: readonly ResultDifference[],
  approval: Approval,
  programVersion: string,
  forceUnit: ForceUnit,
): Table {
  const shown = (result: CheckResult | undefined): string =>
    result
      ? [result.status.replace('-', ' '), result.role !== 'binding' && 'not binding', figuresText(result, forceUnit)]
          .filter(Boolean)
          .join(', ')
      : 'not checked';
  return {
    title: 'Results that now differ, on the approved inputs',
    columns: [
      words('Check'),
      words(`As approved, Towplan ${approval.programVersion}`),
      words(`Now, Towplan ${programVersion}`),
    ],
    rows: differences.map(({ title, approved, now }) => [title, shown(approved), shown(now)]),
  };
}
