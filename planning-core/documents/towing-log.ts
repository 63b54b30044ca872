import type { DocumentWriter } from './document-writer.ts';

export const writeTowingLog: DocumentWriter = () => ({ title: 'Towing Log' });
