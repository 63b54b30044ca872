import type { DocumentWriter } from './document-writer.ts';

export const writeSurveyReport: DocumentWriter = () => ({ title: 'Survey Report' });
