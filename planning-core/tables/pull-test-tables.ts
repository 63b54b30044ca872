import type { Check } from '../checks/check.ts';
import { known, type Missing } from '../checks/missing.ts';
import type { PullTest } from '../plan/tug-pull-test-schema.ts';
import { BKI_CONDUCT } from '../rules/bki/pull-test.ts';
import { ISC_CONDUCT } from '../rules/isc/pull-test.ts';
import { formatForce, formatNumber, formatQuantity, inForceUnit, NO_VALUE } from '../text/format.ts';
import { CLAIM_IDS, governingClaim, type PullRecord } from '../tug/pull-test.ts';
import { conductLabel, type Conduct } from '../tug/site-condition.ts';
import { spanText, type TestedPull } from '../tug/tested-pull.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';

export const CONDUCT_KEYS = Object.keys({ ...ISC_CONDUCT, ...BKI_CONDUCT }) as Conduct[];

export function testedPullTable(record: PullRecord, checks: readonly Check[], unit: ForceUnit): Table {
  const governing = governingClaim(checks)?.id;
  const row = (name: string, found: TestedPull | Missing | undefined, id?: string): string[][] => {
    const tested = known(found);
    if (!tested) return [];
    const role = checks.find((check) => check.id === id)?.role;
    return [
      [
        name,
        tested.pull ? spanText(tested.period) : NO_VALUE,
        tested.pull ? formatForce(tested.pull.value, unit) : 'None ✗',
        id === undefined ? 'For record' : id === governing ? 'Governs' : role === 'binding' ? 'Binds' : 'Comparison',
      ],
    ];
  };
  return {
    title: 'The pull that the test shows',
    columns: [words('Definition'), figures('Period'), figures('Pull'), words('Standing')],
    rows: [
      ...row('ISC: mean of ten level minutes', record.isc, CLAIM_IDS.ISC),
      ...row('BKI: held for ten minutes', record.bki, CLAIM_IDS.BKI),
      ...row('BKI: a minute at overload', record.overload),
    ],
  };
}

/** Each with whether the rule sets a least or a greatest value. */
const SITE_ROWS = [
  ['towline', 'Towline length', '≥'],
  ['depth', 'Water depth', '≥'],
  ['open-water', 'Open water on each side', '≥'],
  ['trim', 'Trim by the stern', '≤'],
  ['wind', 'Wind', '≤'],
  ['current', 'Current', '≤'],
  ['accuracy', 'Load cell error', '≤'],
] as const;

export const isSiteCheck = ({ id }: Check): boolean => SITE_ROWS.some(([name]) => id.endsWith(`.${name}`));

export function siteTable(checks: readonly Check[]): Table {
  const rows = SITE_ROWS.flatMap(([name, title, sense]) => {
    const pair = ['isc', 'bki'].map((set) => checks.find(({ id }) => id === `${set}.pull-test.${name}`));
    const [found, limit] = sense === '≥' ? (['provided', 'required'] as const) : (['required', 'provided'] as const);
    const first = pair.find(Boolean);
    if (!first) return [];
    const asked = pair.map((check) => {
      if (!check) return NO_VALUE;
      const mark = { pass: '✓', fail: '✗', missing: '?', 'not-applicable': '' }[check.status];
      return check[limit] === null ? mark : `${sense} ${formatQuantity(check[limit], check.unit, 'kN')} ${mark}`;
    });
    return [[title, formatQuantity(first[found], first.unit, 'kN'), ...asked]];
  });
  return {
    title: 'Site conditions, side by side',
    columns: [words('Condition'), figures('At the test'), figures('ISC App. 3'), figures('BKI 3.E.2')],
    rows,
    note: '✓ met, ✗ not met, ? waits for an input. BKI asks for its wind and current only where possible.',
  };
}

export function conductTable({ conduct }: PullTest): Table {
  return {
    title: 'Conduct of the test',
    columns: [words('Item'), words('ISC App. 3'), words('BKI 3.E'), words('Confirmed')],
    rows: CONDUCT_KEYS.map((key) => [
      conductLabel(key),
      ISC_CONDUCT[key] ?? NO_VALUE,
      BKI_CONDUCT[key] ?? NO_VALUE,
      { yes: 'Yes', no: 'No ✗', blank: '☐ Yes    ☐ No' }[conduct[key] ?? 'blank'],
    ]),
  };
}

/** The minutes behind the continuous pull, so that a reader can average them again. */
export function minutesTable({ isc, bki }: PullRecord, unit: ForceUnit): Table {
  const period = known(isc)?.period ?? known(bki)?.period;
  const minutesKN = period?.minutesKN ?? [];
  return {
    title: period ? `Mean of each minute, ${spanText(period)}` : '',
    columns: [words('Minute'), ...minutesKN.map((_, index) => figures(String(index + 1)))],
    rows: period ? [[unit, ...minutesKN.map((pullKN) => formatNumber(inForceUnit(pullKN, unit), 1))]] : [],
  };
}
