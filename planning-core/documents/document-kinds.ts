/** `name` is for buttons and messages, and `fileEnding` closes the name of a saved file. */
export const DOCUMENTS = {
  plan: { name: 'Towing plan', fileEnding: 'towing-plan' },
  certificate: { name: 'Draft certificate', fileEnding: 'draft-certificate' },
  survey: { name: 'Survey report', fileEnding: 'survey-report' },
  review: { name: 'Review', fileEnding: 'review' },
  log: { name: 'Towing log', fileEnding: 'towing-log' },
  tug: { name: 'Tug report', fileEnding: 'tug-report' },
  'pull-test': { name: 'Pull test protocol', fileEnding: 'pull-test' },
} as const;

export type DocumentKind = keyof typeof DOCUMENTS;

export const DOCUMENT_KINDS = Object.keys(DOCUMENTS) as DocumentKind[];
