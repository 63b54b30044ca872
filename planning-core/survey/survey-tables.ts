import type { Assessment } from '../assessment/assess.ts';
import type { Particular } from '../tables/particulars.ts';
import { words, type Table } from '../tables/table.ts';
import { NO_VALUE, plural } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import { surveyLines, type SurveyLine } from './checklist.ts';
import { isGap, registerLines, tugDocuments, voyageEndMs, type DocumentState } from './documents.ts';
import { surveyProgress } from './progress.ts';
import { isWritten } from './written.ts';

/** The labelled texts that are written, one to a line. */
export const labelled = (texts: Record<string, string | undefined>): string[] =>
  Object.entries(texts).flatMap(([label, text]) => (isWritten(text) ? [`${label}: ${text}`] : []));

export function surveyParticulars(assessment: Assessment): Particular[] {
  const { surveyor, place, date } = assessment.plan.survey;
  const { asked, settled, deficiencies } = surveyProgress(assessment);
  const open = deficiencies.filter(({ state }) => state === 'deficient').length;
  const inapplicable = surveyLines(assessment.plan).filter(
    ({ applies, state }) => applies && state === 'not-applicable',
  );
  const documents = [...registerLines(assessment), ...tugDocuments(assessment)];
  const held = (wanted: DocumentState): number => documents.filter(({ state }) => state === wanted).length;
  return [
    ['Surveyor', surveyor ?? 'not stated'],
    ['Place and date', [place, date].filter(isWritten).join(', ') || 'not stated'],
    ['Items settled', `${settled} of ${asked}`],
    ['Deficiencies', `${open} open, ${deficiencies.length - open} put right`],
    ['Marked not applicable', plural(inapplicable.length, 'item')],
    ['Documents', `${held('valid')} of ${documents.length} valid, ${held('not required')} not required`],
  ];
}

export const recommendationsTable = (deficiencies: readonly SurveyLine[]): Table => ({
  title: '',
  columns: [words('No.'), words('Deficiency and recommendation'), words('State')],
  rows: deficiencies.map(({ text, clauses, answer, state }, index) => [
    `R${index + 1}`,
    [
      `Item: ${text}${clauses && ` (${clauses})`}`,
      ...labelled({
        Found: answer?.deficiency,
        'Before departure': answer?.recommendation ?? 'put this right',
        Done: answer?.closure,
      }),
    ].join('\n'),
    state === 'deficient' ? 'Open ✗' : `Closed ${answer?.closedOn}`,
  ]),
});

export function validityNote(assessment: Assessment): string {
  const endMs = voyageEndMs(assessment);
  const hasContingency = assessment.plan.route.contingencyHours !== undefined;
  return endMs !== undefined && hasContingency && Number.isFinite(new Date(endMs).getTime())
    ? `Each has to be valid until ${formatUtc(endMs)}: the arrival, with its contingency.`
    : 'Expiry dates cannot be judged until the plan gives a departure time, a duration and a contingency time.';
}

const stateText = (state: DocumentState): string => (isGap(state) ? `${state} ✗` : state);

export const registerTable = (assessment: Assessment): Table => ({
  title: '',
  columns: [words('Document'), words('Number and issuer'), words('Expires'), words('State')],
  rows: [
    ...registerLines(assessment).map(({ name, clause, state, entry }) => [
      [clause ? `${name} (${clause})` : name, ...labelled({ 'Not required': entry?.waiver })].join('\n'),
      [entry?.number, entry?.issuer].filter(isWritten).join('\n') || NO_VALUE,
      entry?.expiresOn ?? (entry?.neverExpires ? 'never' : NO_VALUE),
      stateText(state),
    ]),
    ...tugDocuments(assessment).map(({ name, clause, state, term, paper }) => [
      `${name} (${clause})`,
      [paper?.number, paper?.issuer].filter(isWritten).join('\n') || NO_VALUE,
      term ?? NO_VALUE,
      stateText(state),
    ]),
  ],
  note: validityNote(assessment),
});
