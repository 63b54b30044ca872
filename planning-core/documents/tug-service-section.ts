import { particulars } from '../tables/particulars.ts';
import { certificatesTable } from '../tables/tug-service-tables.ts';
import { SERVICE_SURVEY } from '../tables/tug-survey-tables.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { INKS } from './pdf-palette.ts';
import { results } from './section-blocks.ts';
import type { TugSection } from './tug-blocks.ts';

export const tugServiceSection: TugSection = (pages, assessed) => {
  const { plan, tug } = assessed;
  const { service } = tug;
  if (service.findings.length === 0)
    pages.text('No notation, restriction or certificate is stated, so none is checked.', { colour: INKS.muted });
  pages.particulars([
    ...particulars(plan, 'tug').filter(([label]) => label === 'Notation' || label === 'Service restriction'),
    ...particulars(plan, 'tug.service', service.hasVoyage ? ['assessedOn'] : []),
    ...particulars(plan, 'tug.service.readiness'),
  ]);
  const dated = new Set(service.certificates.map(({ finding }) => finding.id));
  results(
    pages,
    'Checks',
    checksOf(assessed, service).filter(({ id }) => !dated.has(id)),
  );
  pages.table(certificatesTable(service));
  pages.table(SERVICE_SURVEY);
};
