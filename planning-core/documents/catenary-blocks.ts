import type { Assessment } from '../assessment/assess.ts';
import { isMissing } from '../checks/missing.ts';
import { lineProfile } from '../drawings/line-profile.ts';
import { sagPlot } from '../drawings/sag-plot.ts';
import { legLinesTable, linePartsTable } from '../tables/catenary-tables.ts';
import type { PdfPages } from './pdf-pages.ts';

/** Its checks print with the other gear checks, and name any input that it waits for. */
export function writeCatenary(pages: PdfPages, { catenary }: Assessment, drawingMm: number): void {
  if (isMissing(catenary.line)) return;
  pages.table({ ...linePartsTable(catenary, pages.forceUnit), title: 'Catenary: the line, from tug to tow' });
  pages.drawing(lineProfile(catenary, catenary.tightest, pages.forceUnit), drawingMm);
  pages.drawing(sagPlot(catenary, catenary.tightest, pages.forceUnit), drawingMm);
  pages.table(legLinesTable(catenary, pages.forceUnit));
}
