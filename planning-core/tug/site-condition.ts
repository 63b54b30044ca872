import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import { figure, given, type Assumption, type Step } from '../checks/working.ts';
import { fieldAt } from '../plan/fields.ts';
import { tugPullTestSchema, type PullTest } from '../plan/tug-pull-test-schema.ts';
import { formatBrief, lowerFirst } from '../text/format.ts';
import { atMost } from './limits.ts';

export type Conduct = keyof PullTest['conduct'];

/** The items of a test's conduct that one publication asks for, each with its clause. */
export type ConductClauses = Partial<Record<Conduct, string>>;

export const conductLabel = (key: Conduct): string => fieldAt(tugPullTestSchema, `conduct.${key}`).label;

export const allowed = (limit: number, unit: string): Step => given('Allowed', 'xmax', limit, unit);

export const measuredAtMost = (subject: Subject, value: number | undefined, limit: Step): Finding =>
  atMost({
    ...subject,
    unit: limit.unit,
    value,
    limit: figure(limit),
    remedy: (over) =>
      `${formatBrief(over)} ${limit.unit} is over the limit of ${formatBrief(limit.result)} ${limit.unit}. Test again.`,
  });

export function conductFinding(
  named: Pick<Subject, 'id' | 'clause'>,
  clauses: ConductClauses,
  { conduct }: PullTest,
  assumptions: Assumption[] = [],
): Finding {
  const keys = Object.keys(clauses) as Conduct[];
  const unmet = keys.filter((key) => conduct[key] === 'no');
  const open = keys.filter((key) => conduct[key] === undefined);
  const first = unmet[0] ?? open[0];
  const subject: Subject = {
    ...named,
    title: 'Conduct of the pull test',
    field: first ? `tug.pullTest.conduct.${first}` : 'tug.pullTest.conduct',
  };
  if (unmet.length === 0 && open.length > 0) {
    return awaiting(subject, missing(...open.map((key) => `tug.pullTest.conduct.${key}` as const)));
  }
  const listed = (unmet.length > 0 ? unmet : keys).map((key) => `${lowerFirst(conductLabel(key))} (${clauses[key]})`);
  const message = `${unmet.length > 0 ? 'Not met' : 'Confirmed'}: ${listed.join('; ')}.`;
  return condition(subject, unmet.length === 0, message, assumptions);
}
