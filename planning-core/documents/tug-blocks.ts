import type { Particular } from '../tables/particulars.ts';
import type { AssessedTug } from '../tug/assessed-tug.ts';
import type { PdfPages } from './pdf-pages.ts';

export type TugSection = (pages: PdfPages, assessed: AssessedTug) => void;

/** Nothing is printed for a group that is blank. */
export function titledParticulars(pages: PdfPages, title: string, items: Particular[]): void {
  if (items.length === 0) return;
  pages.subheading(title, Math.min(40, 6 * Math.ceil(items.length / 2)));
  pages.particulars(items);
}
