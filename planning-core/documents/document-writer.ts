import type { Assessment } from '../assessment/assess.ts';
import type { Atlas } from '../atlas.ts';
import type { Imprint } from './page-furniture.ts';
import type { PdfPages } from './pdf-pages.ts';

/** Writes a document's pages, and says how they are to be headed. */
export type DocumentWriter = (
  pages: PdfPages,
  assessment: Assessment,
  printing: Imprint & { atlas: Atlas },
) => { title: string; isDraft?: boolean };
