import { designLoadsTable } from '../tables/tug-equipment-tables.ts';
import { certificatesTable } from '../tables/tug-service-tables.ts';
import { needsAttention, societySummaryTable, topicSummaryTable } from '../tables/tug-summary-tables.ts';
import { results, type Section } from './section-blocks.ts';

/** The towing plan's short account of the tug. The tug report gives the whole. */
export const tugFitnessSection: Section = (pages, assessment) => {
  const { tug, checksByTopic } = assessment;
  pages.text(
    'A topic is checked once the tug’s record says anything of it, and is otherwise left to survey. The tug report gives each in full.',
  );
  pages.table(topicSummaryTable(assessment));
  pages.table(societySummaryTable(assessment));
  pages.table(designLoadsTable(tug.equipment, pages.forceUnit));
  pages.table(certificatesTable(tug.service));
  results(pages, 'Not met, or binding and open', checksByTopic.tug.filter(needsAttention));
};
