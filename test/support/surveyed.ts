import { withApproval } from '../../planning-core/certificate/approval.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { CERTIFICATE_KINDS } from '../../planning-core/plan/tug-service-schema.ts';
import { surveyLines } from '../../planning-core/survey/checklist.ts';
import { registerLines } from '../../planning-core/survey/documents.ts';
import { assessed, changed } from './plans.ts';

/** A white field of 8 × 6 pixels. */
export const JPEG =
  'data:image/jpeg;base64,/9j/4AAQSkZJRgABAQEASABIAAD/2wBDAFA3PEY8MlBGQUZaVVBfeMiCeG5uePWvuZHI////////////////////////////////////////////////////2wBDAVVaWnhpeOuCguv/////////////////////////////////////////////////////////////////////////wAARCAAGAAgDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAT/xAAUEAEAAAAAAAAAAAAAAAAAAAAA/8QAFAEBAAAAAAAAAAAAAAAAAAAAAP/EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAMAwEAAhEDEQA/ALQAf//Z';

/** The plan with every item satisfactory, every document entered, and a fictional issuer. */
export function surveyed(plan, changes = {}) {
  const entry = { number: 'N-1', issuer: 'Fictional Test House', neverExpires: true };
  const complete = changed(plan, {
    survey: {
      surveyor: 'Attending surveyor',
      place: 'Batam',
      date: '2027-01-04',
      answers: surveyLines(plan).map(({ id }) => ({ id, result: 'satisfactory' })),
      documents: registerLines(assessed(plan)).map(({ kind }, at, all) => ({
        id: all[at - 1]?.kind === kind ? `${kind}-${at}` : kind,
        kind,
        ...entry,
      })),
      tugPapers: CERTIFICATE_KINDS.map((kind) => ({
        id: `certificate-${kind.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
        number: entry.number,
        issuer: entry.issuer,
      })),
    },
    'tug.restriction': plan.tug.restriction ?? 'unrestricted',
    'tug.service.certificates': Object.fromEntries(CERTIFICATE_KINDS.map((kind) => [kind, { standing: 'permanent' }])),
    'certificate.organisation': 'Fictional Marine Surveys',
    'certificate.number': 'FMS-001',
  });
  return changed(complete, changes);
}

/** Through a file, as an approved plan travels. */
export const approved = (plan, version = '1.2.3') =>
  readPlan(writePlan(withApproval(assessed(plan), '2027-01-05T08:00:00Z', version)));
