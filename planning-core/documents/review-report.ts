import type { Assessment } from '../assessment/assess.ts';
import { mattersNotAssessed } from '../assessment/scope.ts';
import { awaitedInputs } from '../assessment/verdict.ts';
import { approvalWarnings, warningText } from '../certificate/approval-warning.ts';
import { CERTIFICATE_STATES, standingOf } from '../certificate/standing.ts';
import { approvalText } from '../certificate/wording.ts';
import { fieldName } from '../plan/fields.ts';
import { vesselNames } from '../plan/vessel-names.ts';
import { exposureParticulars } from '../review/exposure.ts';
import { bindingWith, checkName, RELIANCE_KINDS, RELIANCE_TITLES, reliedOn, unmetAdvice } from '../review/findings.ts';
import { OWN_ENTRIES_TITLE, ownEntries, ownEntryText } from '../review/own-entries.ts';
import { historyText, QUERY_STATES, queryName, standingText, stateOf, WHOLE_PLAN } from '../review/queries.ts';
import { marginsTable, NO_DOCUMENT_MISSING, whatIfTable } from '../review/review-tables.ts';
import { AS_PLANNED, USUAL_CASES, whatIf, type WhatIf } from '../review/what-if.ts';
import { missingDocuments } from '../survey/documents.ts';
import { isWritten } from '../survey/written.ts';
import { failuresTable } from '../tables/check-tables.ts';
import { words } from '../tables/table.ts';
import { NOT_STATED } from '../tables/voyage-particulars.ts';
import { formatNumber, lowerFirst } from '../text/format.ts';
import { formatUtc } from '../text/time-text.ts';
import { fitted, type ClosePages } from './close-pages.ts';
import type { DocumentWriter } from './document-writer.ts';
import { NAVY } from './pdf-palette.ts';
import { basisText, verdictPanel } from './verdict-blocks.ts';

const PAGES_AIMED_AT = 2;

function opening(close: ClosePages, assessment: Assessment): void {
  const { plan, passage, ends } = assessment;
  const stated = (...texts: (string | undefined)[]): string => texts.filter(isWritten).join(', ') || NOT_STATED;
  const title = isWritten(plan.title) ? `Review: ${plan.title}` : 'Review of a towing plan';
  close.pages.text(title, { sizePt: 13, bold: true, colour: NAVY, after: 1 });
  close.particulars([
    [
      'Voyage',
      passage.legs.length > 0 ? `${ends.from} to ${ends.to}, ${formatNumber(passage.distanceNm, 0)} NM` : NOT_STATED,
    ],
    ['Tow', stated(vesselNames(plan, 'tow'))],
    ['Tug', stated(vesselNames(plan, 'tug'))],
    ['Departure', formatUtc(passage.departureMs)],
    ['Reference', stated(plan.reference)],
    ['Reviewer', stated(plan.review.reviewer, plan.review.organisation)],
  ]);
  verdictPanel(close.pages, assessment);
  close.pages.y -= 3;
}

function failures(close: ClosePages, { plan, checks }: Assessment): void {
  close.table(failuresTable('Failed checks', bindingWith(checks, 'fail'), close.pages.forceUnit));
  const unexplained = bindingWith(checks, 'missing').filter(({ missingInputs }) => missingInputs.length === 0);
  const needed = [
    ...awaitedInputs(checks).map((path) => fieldName(plan, path)),
    ...unexplained.map((check) => `${checkName(check)}: ${check.message}`),
  ];
  if (needed.length > 0) close.paragraph('Inputs still needed', needed.join(' · '));
}

/** Only once a surveyor has approved or accepted something. */
function certificate(close: ClosePages, assessment: Assessment, warnings: string[]): void {
  const { approval } = assessment.plan.certificate;
  const { state, failures: failed } = standingOf(assessment);
  const accepted = failed
    .filter((failure) => failure.state === 'accepted')
    .map(({ check, acceptance }) => `The surveyor accepts the failure of ${checkName(check)}: ${acceptance?.reason}`);
  const said = warnings.length > 0 ? warnings : [`${CERTIFICATE_STATES[state]}.`];
  if (approval || accepted.length > 0)
    close.list(
      'Certificate',
      [...said, ...(approval ? [`Approval ${approvalText(approval)}.`] : []), ...accepted],
      true,
    );
}

function queries(close: ClosePages, { plan: { review }, checks }: Assessment): void {
  const lines = (...texts: (string | undefined)[]): string => texts.filter(isWritten).join('\n');
  close.table(
    {
      title: 'Queries and recommendations',
      columns: [words('On'), words('Reviewer'), words('Master’s answer')],
      rows: review.queries.map((query) => [
        lines(
          `${queryName(query)}, ${QUERY_STATES[stateOf(query)].toLowerCase()}: ${query.check?.title ?? lowerFirst(WHOLE_PLAN)}`,
          standingText(query, checks),
        ),
        lines(query.text, historyText(query)),
        lines(query.answer) || 'None',
      ]),
    },
    true,
  );
  if (isWritten(review.remarks)) close.paragraph('Reviewer’s remarks', review.remarks);
}

function writeAll(close: ClosePages, assessment: Assessment, cases: WhatIf[], warnings: string[]): void {
  const { plan, checks } = assessment;
  opening(close, assessment);
  failures(close, assessment);
  certificate(close, assessment, warnings);
  close.table(marginsTable(checks, close.pages.forceUnit));
  close.heading('Exposure');
  close.particulars(exposureParticulars(assessment));
  close.table(whatIfTable(cases));
  const advice = unmetAdvice(checks).map(checkName);
  if (advice.length > 0) close.paragraph('Advice not met', `${advice.join(' · ')}.`);
  const documents = missingDocuments(assessment).map(({ name, state }) =>
    state === 'missing' ? name : `${name} (${state})`,
  );
  close.paragraph('Missing documents', documents.join(' · ') || NO_DOCUMENT_MISSING);
  queries(close, assessment);
  const entered = ownEntries(plan, close.pages.forceUnit).map(ownEntryText);
  if (entered.length > 0) close.paragraph(OWN_ENTRIES_TITLE, entered.join(' · '));
  for (const kind of RELIANCE_KINDS) {
    const texts = reliedOn(checks, kind).map(({ text }) => text);
    close.list(
      `Relied on: ${lowerFirst(RELIANCE_TITLES[kind])}`,
      texts.length > 0 ? texts : ['None.'],
      kind === 'override',
    );
  }
  const matters = mattersNotAssessed(plan).map(({ matter }) => matter);
  close.paragraph('Not covered by the verdict', `${matters.join(' · ')}.`);
  close.note(`${basisText(assessment)} This review is no approval and no certificate.`);
}

export const writeReview: DocumentWriter = (pages, assessment, { atlas }) => {
  const cases = [AS_PLANNED, ...USUAL_CASES].map((circumstances) => whatIf(assessment, atlas, circumstances));
  const warnings = approvalWarnings(assessment, atlas).map(warningText);
  fitted(pages, PAGES_AIMED_AT, (close) => writeAll(close, assessment, cases, warnings));
  return { title: 'Review' };
};
