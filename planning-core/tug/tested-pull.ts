import { atLeast, awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missing, type Missing } from '../checks/missing.ts';
import { figure, given, type Assumption, type Figure } from '../checks/working.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { formatForceBoth, formatNumber } from '../text/format.ts';
import type { PullPeriod, Span } from './pull-record.ts';

/** What one publication makes of a log: a pull with its period, or why there is none, with the nearest miss. */
export type TestedPull =
  | { pull: Figure; period: PullPeriod; fault?: undefined }
  | { pull?: undefined; period: PullPeriod | undefined; fault: string; assumptions: Assumption[] };

export const CONTINUOUS_MIN = 10;

/** To 0.1 kN, as the log is kept, and never upwards. */
export const certifiable = (pullKN: number): number => Math.floor(pullKN * 10 + 1e-6) / 10;

export const spanText = ({ fromS, toS }: Span): string =>
  `${formatNumber(fromS / 60, 1)} to ${formatNumber(toS / 60, 1)} min`;

export function tooShort(spans: readonly Span[], minutes: number, longestStepS: number): string {
  const longestS = Math.max(0, ...spans.map(({ fromS, toS }) => toS - fromS));
  return `The run needs ${minutes} min with readings at most ${longestStepS} s apart. Its longest such stretch is ${formatNumber(Math.floor(longestS / 6) / 10, 1)} min.`;
}

/** Two figures that merely agree are no margin to watch, and must not govern the plan. */
export const withoutMargin = (finding: Finding): Finding =>
  finding.status === 'pass' ? { ...finding, utilisation: null } : finding;

/** The plan may claim no more than the test shows. */
export function claimFinding(id: string, clause: string, tug: Tug, tested: TestedPull | Missing): Finding {
  const subject: Subject = { id, title: 'Tested pull, against the certified pull', clause, field: 'tug.bollardPullKN' };
  if (isMissing(tested)) return awaiting(subject, tested);
  const { pull, fault } = tested;
  if (!pull) return condition({ ...subject, field: 'tug.pullTest.log' }, false, fault, tested.assumptions);
  const claimedKN = tug.bollardPullKN;
  const finding = atLeast({
    ...subject,
    unit: 'kN',
    required:
      claimedKN === undefined ? missing(subject.field) : figure(given('Certified bollard pull', 'BP', claimedKN, 'kN')),
    provided: pull,
    remedy: () => `The test shows only ${formatForceBoth(pull.value)}. Plan on that, or test again.`,
  });
  return withoutMargin(finding);
}
