import type { Assessment } from '../assessment/assess.ts';
import type { Atlas } from '../atlas.ts';
import { InputError } from '../input-error.ts';
import type { ForceUnit } from '../units.ts';
import { writeCertificate } from './certificate.ts';
import type { DocumentKind } from './document-kinds.ts';
import type { Fonts } from './fonts.ts';
import { addPageFurniture, type Imprint } from './page-furniture.ts';
import { pdfBytes, type Deflate } from './pdf-bytes.ts';
import { PdfPages } from './pdf-pages.ts';
import type { DocumentWriter } from './document-writer.ts';
import { writePullTestProtocol } from './pull-test-protocol.ts';
import { writeReview } from './review-report.ts';
import { writeSurveyReport } from './survey-report.ts';
import { writeTowingLog } from './towing-log.ts';
import { writeTugReport } from './tug-report.ts';
import { writeTowingPlan } from './towing-plan.ts';
import { codeOf } from './typeface.ts';

export interface RenderedDocument {
  bytes: Uint8Array<ArrayBuffer>;
  notices: string[];
}

const WRITERS: Record<DocumentKind, DocumentWriter> = {
  plan: writeTowingPlan,
  certificate: writeCertificate,
  survey: writeSurveyReport,
  review: writeReview,
  log: writeTowingLog,
  tug: writeTugReport,
  'pull-test': writePullTestProtocol,
};

const MOST_CHARACTERS_NAMED = 12;

function lackingNotices(lacking: string[]): string[] {
  const named = lacking
    .slice(0, MOST_CHARACTERS_NAMED)
    .map((character) => (/\p{C}/u.test(character) ? codeOf(character) : `${character} as ${codeOf(character)}`));
  const more = lacking.length > named.length ? `, and ${lacking.length - named.length} more` : '';
  return named.length > 0
    ? [`The document’s fonts lack some characters, so it prints their codes: ${named.join(', ')}${more}.`]
    : [];
}

export function renderDocument(
  kind: DocumentKind,
  assessment: Assessment,
  atlas: Atlas,
  fonts: Fonts,
  { forceUnit, deflate, ...imprint }: Imprint & { forceUnit?: ForceUnit; deflate?: Deflate },
): RenderedDocument {
  if (assessment.plan.fleetRecord && kind !== 'tug' && kind !== 'pull-test')
    throw new InputError(`this is the record of a ${assessment.plan.fleetRecord}, and that document needs a plan`);
  const pages = new PdfPages(fonts, forceUnit);
  const { title, isDraft = false } = WRITERS[kind](pages, assessment, { ...imprint, atlas });
  addPageFurniture(pages, title, isDraft, assessment, { ...imprint, atlas });
  return {
    bytes: pdfBytes(pages.pdf, deflate),
    notices: lackingNotices([...pages.typeface.lacking]),
  };
}
