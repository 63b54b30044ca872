import { GState } from 'jspdf';
import type { Assessment } from '../assessment/assess.ts';
import { VERDICT_LABELS } from '../assessment/verdict.ts';
import type { Atlas } from '../atlas.ts';
import { approvalWarnings } from '../certificate/approval-warning.ts';
import { voyageName } from '../tables/voyage-particulars.ts';
import { PAGE, TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS, VERDICT_INKS } from './pdf-palette.ts';
import { FONT_NAME } from './typeface.ts';

/** What a document says of its own making. The core has no clock, so the caller gives the time. */
export interface Imprint {
  nowMs: number;
  programVersion: string;
}

const HEAD = { sizePt: 7.5, colour: INKS.muted };
const FOOT = { sizePt: 7, colour: INKS.muted };

const dayOf = ({ nowMs }: Imprint): string => new Date(nowMs).toISOString().slice(0, 10);

function draftMark({ pdf }: PdfPages): void {
  pdf.saveGraphicsState();
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- jsPDF types the options as the class
  pdf.setGState(new GState({ opacity: 0.09 }));
  pdf.setFont(FONT_NAME, 'bold').setFontSize(130).setTextColor(INKS.bad);
  pdf.text('DRAFT', 52, 215, { angle: 45 });
  pdf.restoreGraphicsState();
}

/** Puts the title, verdict, fingerprint and page number on every page, so that a loose page cannot mislead. */
export function addPageFurniture(
  pages: PdfPages,
  title: string,
  isDraft: boolean,
  assessment: Assessment,
  imprint: Imprint & { atlas: Atlas },
): void {
  const { pdf, typeface } = pages;
  const { verdict, fingerprint } = assessment;
  const [left, right, footY] = [PAGE.side, PAGE.width - PAGE.side, PAGE.height - 14];
  const [runningTitle = ''] = typeface.wrapped(`${title} · ${voyageName(assessment)}`, HEAD, TEXT_WIDTH - 50);
  const warning = approvalWarnings(assessment, imprint.atlas)
    .map(({ headline }) => headline.toUpperCase())
    .join(' · ');
  const footLines = [
    `Plan SHA-256 ${fingerprint}`,
    ...(pages.certificateFingerprint ? [`Certificate SHA-256 ${pages.certificateFingerprint}`] : []),
    `Towplan ${imprint.programVersion} · ${dayOf(imprint)}`,
  ];
  const count = pdf.getNumberOfPages();
  for (let page = 1; page <= count; page++) {
    pdf.setPage(page);
    if (isDraft) draftMark(pages);
    pdf
      .setDrawColor(INKS.grid)
      .setLineWidth(0.2)
      .line(left, 16, right, 16)
      .line(left, footY - 3.5, right, footY - 3.5);
    const verdictText = `${isDraft ? 'DRAFT · ' : ''}Verdict: ${VERDICT_LABELS[verdict].toUpperCase()}`;
    typeface.draw(verdictText, right, 14, { ...HEAD, bold: true, colour: VERDICT_INKS[verdict].text }, 'right');
    typeface.draw(warning, right, 10.6, { ...HEAD, bold: true, colour: INKS.bad }, 'right');
    typeface.draw(runningTitle, left, 14, HEAD);
    for (const [index, line] of footLines.entries()) typeface.draw(line, left, footY + 3.4 * index, FOOT);
    typeface.draw(`Page ${page} of ${count}`, right, footY, FOOT, 'right');
  }
  pdf.setDocumentProperties({
    title: `${isDraft ? 'DRAFT ' : ''}${title}`,
    creator: `Towplan ${imprint.programVersion}`,
  });
  // Fixed, so that one plan gives the same bytes whenever it is printed that day.
  pdf.setCreationDate(`D:${dayOf(imprint).replaceAll('-', '')}000000+00'00'`).setFileId(fingerprint.slice(0, 32));
  pdf.setLanguage('en-GB');
}
