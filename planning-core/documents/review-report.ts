import type { DocumentWriter } from './document-writer.ts';

export const writeReview: DocumentWriter = () => ({ title: 'Review' });
