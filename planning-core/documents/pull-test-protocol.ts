import type { DocumentWriter } from './document-writer.ts';

export const writePullTestProtocol: DocumentWriter = () => ({ title: 'Bollard Pull Test' });
