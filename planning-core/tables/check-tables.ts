import type { Check, CheckStatus } from '../checks/check.ts';
import { figureCells, isUpperLimit } from '../checks/upper-limits.ts';
import { RULE_SETS } from '../rules/rule-sets.ts';
import { formatNumber, formatQuantity, formatUtilisation, NO_VALUE } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';

const STATUS_LABELS: Record<CheckStatus, string> = {
  pass: 'Pass',
  fail: 'Fail',
  missing: 'Missing',
  'not-applicable': 'Not applicable',
};

/** Only a binding check is said to fail. */
export function statusText({ status, role }: Check): string {
  if (role === 'binding' || status === 'not-applicable') return STATUS_LABELS[status];
  return `${role === 'advice' ? 'Advice' : 'Comparison'}: ${{ pass: 'met', fail: 'not met', missing: 'open' }[status]}`;
}

export const restsOnEstimate = ({ assumptions }: Check): boolean => assumptions.some(({ kind }) => kind === 'estimate');

/** "12 % in hand", "8 % short" or "5 % over", rounded towards the worse. */
export function marginText({ id, utilisation, status }: Check): string {
  if (status === 'fail' && utilisation !== null && utilisation <= 1)
    return `equal, where ${isUpperLimit(id) ? 'less' : 'more'} is needed`;
  if (utilisation === null) return status === 'fail' ? 'fails' : '';
  if (status === 'fail' && isUpperLimit(id))
    return `${formatNumber(Math.max(1, Math.ceil((utilisation - 1) * 100 - 1e-9)), 0)} % over`;
  return status === 'fail'
    ? `${formatNumber(Math.max(1, Math.ceil((1 - 1 / utilisation) * 100)), 0)} % short`
    : `${formatNumber(Math.max(0, Math.floor((1 - utilisation) * 100 + 1e-9)), 0)} % in hand`;
}

export function checksTable(title: string, checks: readonly Check[], unit: ForceUnit): Table {
  return {
    title,
    columns: [
      words('Check'),
      words('Clause'),
      figures('Required'),
      figures('Provided'),
      figures('Used'),
      words('Result'),
    ],
    rows: checks.map((check) => [
      `${check.title}${restsOnEstimate(check) ? ' (on an estimate)' : ''}`,
      check.clause,
      ...figureCells(check, unit),
      formatUtilisation(check.utilisation),
      statusText(check),
    ]),
  };
}

/** One row for each item of gear, with what each rule set asks of it. They are never blended. */
export function gearComparisonTable(gearChecks: readonly Check[], unit: ForceUnit): Table {
  const measured = gearChecks.filter(
    (check) => check.unit !== '' && !check.id.startsWith('plan.') && check.status !== 'not-applicable',
  );
  const ruleSets = Object.keys(RULE_SETS).filter((name) =>
    measured.some(({ id }) => id.startsWith(name.toLowerCase())),
  );
  const topicOf = ({ id }: Check): string => id.slice(id.indexOf('.') + 1);
  const rows = [...new Set(measured.map(topicOf))].flatMap((topic) => {
    const alike = measured.filter((check) => topicOf(check) === topic);
    const [first] = alike;
    if (!first || (alike.length === 1 && first.id.startsWith('isc.'))) return [];
    const asked = ruleSets.map((name) => {
      const check = alike.find(({ id }) => id.startsWith(name.toLowerCase()));
      return check
        ? `${formatQuantity(check.required, check.unit, unit)}${check.status === 'fail' ? ' ✗' : ''}`
        : NO_VALUE;
    });
    return [[first.title, formatQuantity(first.provided, first.unit, unit), ...asked]];
  });
  return {
    title: 'The rule sets side by side',
    columns: [words('Item'), figures('Provided'), ...ruleSets.map(figures)],
    rows,
    note: '✗ marks a figure that the gear does not meet. IMO’s figures are second-hand and not verified.',
  };
}

export const failuresTable = (title: string, failed: readonly Check[], forceUnit: ForceUnit): Table => ({
  title,
  columns: [words('Failed check'), figures('Required'), figures('Provided'), words('What would mend it')],
  rows: failed.map((check) => [`${check.title} (${check.clause})`, ...figureCells(check, forceUnit), check.message]),
});
