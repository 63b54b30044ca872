import type { Assessment } from '../assessment/assess.ts';
import { certificateTitle } from '../certificate/wording.ts';
import { certificateFingerprint } from '../plan/fingerprint.ts';
import { ITEM_STATES, surveyParts, type SurveyLine, type SurveyPart } from '../survey/checklist.ts';
import { surveyProgress, type SurveyProgress } from '../survey/progress.ts';
import { labelled, recommendationsTable, registerTable, surveyParticulars } from '../survey/survey-tables.ts';
import { isWritten } from '../survey/written.ts';
import { words } from '../tables/table.ts';
import { formatUtc } from '../text/time-text.ts';
import type { DocumentWriter } from './document-writer.ts';
import { letterhead, signatureBlock, vessels } from './issuer-blocks.ts';
import type { PdfPages } from './pdf-pages.ts';
import { NAVY, VERDICT_INKS } from './pdf-palette.ts';
import { photographSheet } from './pdf-pictures.ts';
import { basisText } from './verdict-blocks.ts';

const TITLE = 'Survey Report';

function outcome(pages: PdfPages, { obstacles, asked }: SurveyProgress): void {
  const outstanding = `Outstanding: ${obstacles.map(({ text }) => text).join('; ')}.`;
  const complete = `All ${asked} items are settled, no deficiency is open, and the register is in order. The calculated checks are for the certificate.`;
  if (obstacles.length > 0) pages.panel('SURVEY NOT COMPLETE', outstanding, VERDICT_INKS.incomplete);
  else pages.panel('SURVEY COMPLETE', complete, VERDICT_INKS.fit);
}

function attendance(pages: PdfPages, assessment: Assessment): void {
  const { plan, ends, passage } = assessment;
  const { attending, remarks } = plan.survey;
  pages.heading('Vessels, voyage and attendance');
  vessels(pages, plan);
  pages.particulars([
    ['From', ends.from],
    ['To', ends.to],
    ['Departure', formatUtc(passage.departureMs)],
    ['Arrival', formatUtc(passage.arrivalMs)],
    ...surveyParticulars(assessment),
  ]);
  for (const line of labelled({ 'Also attending': attending, Remarks: remarks })) pages.text(line);
}

function checklist(pages: PdfPages, parts: SurveyPart[], { deficiencies }: SurveyProgress): void {
  const photographs = parts.flatMap(({ lines }) =>
    lines.flatMap((line) => line.photographs.map((one) => ({ ...one, line }))),
  );
  function notes({ id, answer, state }: SurveyLine): string[] {
    const recommendation = deficiencies.findIndex((line) => line.id === id);
    const shown = photographs.flatMap(({ item }, index) => (item === id ? [index + 1] : []));
    return labelled({
      Reason: state === 'not-applicable' ? answer?.reason : undefined,
      Remark: answer?.remark,
      Recommendation: recommendation < 0 ? undefined : `R${recommendation + 1}`,
      Photographs: shown.join(', '),
    });
  }
  pages.heading('Checklist');
  for (const { title, lines } of parts) {
    const rows = lines.map((line) => [[line.text, ...notes(line)].join('\n'), line.clauses, ITEM_STATES[line.state]]);
    pages.table({ title, columns: [words('Item'), words('Clauses'), words('Result')], rows }, [108, 42, 24]);
  }
  if (photographs.length === 0) return;
  pages.heading('Photographs', 85);
  photographSheet(
    pages,
    photographs.map(({ jpeg, caption, line }, index) => ({
      jpeg,
      caption: `${index + 1}. ${isWritten(caption) ? caption : `Of the item: ${line.text}`}`,
    })),
  );
}

export const writeSurveyReport: DocumentWriter = (pages, assessment) => {
  const { plan } = assessment;
  const { number } = plan.certificate;
  const progress = surveyProgress(assessment);
  pages.certificateFingerprint = certificateFingerprint(plan);
  letterhead(pages, plan);
  pages.text(TITLE, { sizePt: 21, bold: true, colour: NAVY, after: 1 });
  pages.note(
    `It goes with the ${certificateTitle(plan)}${isWritten(number) ? `, No. ${number}` : ''} (${plan.basis === 'ISC' ? 'ISC 1.1.6' : 'BKI 3.B.4.1'}). ${basisText(assessment)}`,
  );
  outcome(pages, progress);
  attendance(pages, assessment);
  pages.heading('Recommendations, to be closed before departure', 20);
  if (progress.deficiencies.length === 0) pages.text('No deficiency is recorded.');
  pages.table(recommendationsTable(progress.deficiencies), [10, 134, 30]);
  pages.heading('Register of documents');
  pages.table(registerTable(assessment), [82, 42, 20, 30]);
  checklist(pages, surveyParts(plan), progress);
  signatureBlock(pages, plan, 'Signature', 'Unsigned. It records what was seen at the place and date above.');
  return { title: TITLE, isDraft: progress.obstacles.length > 0 };
};
