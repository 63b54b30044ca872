import { NO_VALUE } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import type { TugServiceAssessment } from '../tug/service.ts';
import { words, type Table } from './table.ts';

const UNDATED = { dated: 'Not stated', permanent: 'Does not expire', 'not-prescribed': 'Not prescribed' };
const OUTCOMES = { pass: 'Pass', fail: 'Fail ✗', missing: 'Missing', 'not-applicable': NO_VALUE };

export function certificatesTable({ certificates, hasVoyage, endMs, assessedOn }: TugServiceAssessment): Table {
  const ending = endMs === undefined ? undefined : `With its contingency the voyage ends at ${formatUtc(endMs)}.`;
  return {
    title: 'Certificates',
    columns: [words('Certificate'), words('Expires'), words(hasVoyage ? 'Lasts the voyage' : 'In date')],
    rows: certificates.map(({ name, expiresOn, standing = 'dated', finding }) => [
      name,
      expiresOn ?? UNDATED[standing],
      OUTCOMES[finding.status],
    ]),
    note: hasVoyage ? ending : assessedOn && `On ${assessedOn}. A plan checks them against its own voyage.`,
  };
}
