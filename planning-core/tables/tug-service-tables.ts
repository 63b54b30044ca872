import { NO_VALUE } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import type { TugServiceAssessment } from '../tug/service.ts';
import { words, type Table } from './table.ts';

const UNDATED = { dated: 'Not stated', permanent: 'Does not expire', 'not-prescribed': 'Not prescribed' };
const OUTCOMES = { pass: 'Pass', fail: 'Fail', missing: 'Missing', 'not-applicable': NO_VALUE };

export function certificatesTable({ certificates, hasVoyage, endMs }: TugServiceAssessment): Table {
  const ending = `With its contingency the voyage ends at ${formatUtc(endMs)}.`;
  return {
    title: 'Certificates',
    columns: [words('Certificate'), words('Expires'), ...(hasVoyage ? [words('Lasts the voyage')] : [])],
    rows: certificates.map(({ name, expiresOn, standing = 'dated', finding }) => [
      name,
      expiresOn ?? UNDATED[standing],
      ...(hasVoyage ? [OUTCOMES[finding.status]] : []),
    ]),
    note: hasVoyage ? (endMs === undefined ? undefined : ending) : 'The dates are checked once the tug is in a plan.',
  };
}

const inspected = (rows: [matter: string, clauses: string][]): Table => ({
  title: 'Left to survey',
  columns: [words('Not calculated'), words('Clause')],
  rows,
});

export const SERVICE_SURVEY = inspected([
  ['The certificates themselves, stability booklet and towing arrangement', 'ISC 4.1.2; BKI 3.E.1.4, 3.E.1.5'],
  ['Kinks, crushing and damaged ends of the towline; towing and engine logs', 'ISC 4.1.7 to 4.1.10'],
  ['Manning, stores, radio and navigation equipment', 'ISC 4.1.11, 4.2.1, 4.4.1, 4.4.2'],
  ['Launching and protection of the workboat; rescue nets', 'ISC 4.3.2, 4.3.3, 4.4.3'],
  ['A cutter for the towline, and means to keep it from leading abeam', 'ISC 4.4.4, 4.4.5'],
]);

export const EQUIPMENT_SURVEY = inspected([
  ['Approved drawings, materials and welding', 'BKI 2.A.2, 2.E, 2.F; LR Ch 2, 2.2.1, 2.2.2; BV proposal'],
  ['Fail-safe brakes, constant tension, spooling, relief valves and tension display', 'ISC 5.2.4 to 5.2.12; BKI 2.C.3'],
  ['Release stations, controls, alarms and a weak link on the drum', 'BKI 2.C.1, 2.G.3, 2.G.4.2; LR Ch 2, 2.2.14'],
  ['Lead of the line, fleet angle, chafe and bend radii', 'BKI 2.B.1.4; LR Ch 2, 2.2.5, 2.2.8, 2.2.17'],
  ['Stresses under BKI, whose limits are in another of its publications', 'BKI 2.B.2'],
  ['Fenders; in escort, the tension display and inclinometer', 'LR Ch 2, 2.3.7, 2.3.17, 2.4; BV proposal'],
]);
