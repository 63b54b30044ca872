import type { AssessedTug } from '../tug/assessed-tug.ts';
import type { PdfPages } from './pdf-pages.ts';

export type TugSection = (pages: PdfPages, assessed: AssessedTug) => void;
