import { pullLogPlot, pullPeriodPlot } from '../drawings/pull-test-plot.ts';
import { particulars, type Particular } from '../tables/particulars.ts';
import { conductTable, isSiteCheck, minutesTable, siteTable, testedPullTable } from '../tables/pull-test-tables.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { results } from './section-blocks.ts';
import type { TugSection } from './tug-blocks.ts';

export const tugPullTestSection: TugSection = (pages, assessed) => {
  const { plan, tug } = assessed;
  const checks = checksOf(assessed, tug.pullTest);
  if (checks.length === 0) {
    pages.text('No bollard pull test has been entered, and none is assessed.');
    return;
  }
  const { pullTest, bollardPullKN } = plan.tug;
  const source: Particular[] = pullTest.log?.source ? [['Source of the log', pullTest.log.source]] : [];
  pages.particulars([...particulars(plan, 'tug.pullTest', ['remarks']), ...source]);
  if (pullTest.remarks) pages.text(`Remarks: ${pullTest.remarks}`);
  const { record } = tug.pullTest;
  if (record) {
    pages.table(testedPullTable(record, checks, pages.forceUnit));
    pages.drawing(pullLogPlot(record, bollardPullKN, pages.forceUnit), 150);
    pages.drawing(pullPeriodPlot(record, bollardPullKN, pages.forceUnit), 150);
    pages.table(minutesTable(record, pages.forceUnit));
  }
  pages.table(siteTable(checks));
  pages.table(conductTable(pullTest));
  results(
    pages,
    'The other checks of the pull test',
    checks.filter((check) => !isSiteCheck(check)),
  );
};
