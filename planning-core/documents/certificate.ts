import type { Assessment } from '../assessment/assess.ts';
import { bindingChecks } from '../assessment/verdict.ts';
import type { Failure } from '../certificate/acceptances.ts';
import { resultDifferences } from '../certificate/approval.ts';
import { CERTIFICATE_STATES, standingOf, type CertificateState, type Standing } from '../certificate/standing.ts';
import {
  approvalText,
  certificateTitle,
  changesTable,
  differencesTable,
  spacedFingerprint,
  standingText,
  validityText,
} from '../certificate/wording.ts';
import { figuresText } from '../checks/upper-limits.ts';
import { ASSUMPTION_LABELS } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import { certificateFingerprint } from '../plan/fingerprint.ts';
import { isFormation } from '../plan/formation-members.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { RELIANCE_KINDS, reliedOn } from '../review/findings.ts';
import { surveyProgress } from '../survey/progress.ts';
import { surveyParticulars } from '../survey/survey-tables.ts';
import { isWritten } from '../survey/written.ts';
import type { Particular } from '../tables/particulars.ts';
import { words } from '../tables/table.ts';
import { NOT_STATED, pullParticulars, voyageParticulars } from '../tables/voyage-particulars.ts';
import { formatBrief, formatForceBoth, plural } from '../text/format.ts';
import type { DocumentWriter } from './document-writer.ts';
import { letterhead, metres, signatureBlock, vessels } from './issuer-blocks.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS, NAVY, VERDICT_INKS } from './pdf-palette.ts';
import { basisText, notAssessed, openFailures, verdictPanel } from './verdict-blocks.ts';

const STATE_INKS: Record<CertificateState, { text: string; ground: string }> = {
  'not-ready': VERDICT_INKS.incomplete,
  ready: VERDICT_INKS.fit,
  approved: VERDICT_INKS.fit,
  'reapproval-needed': VERDICT_INKS['not-fit'],
};

function arrangement(plan: Plan): Particular[] {
  const {
    gear: { mainTowline },
    cargo,
  } = plan;
  const massT = sumOf(cargo, (item) => item.massT ?? 0);
  return [
    [
      isFormation(plan) ? 'First main towline' : 'Main towline',
      mainTowline.mblKN === undefined
        ? NOT_STATED
        : `${formatForceBoth(mainTowline.mblKN)}, ${metres(mainTowline.lengthM)}`,
    ],
    [
      isFormation(plan) ? 'First tow’s deck cargo' : 'Deck cargo',
      cargo.length > 0 ? `${plural(cargo.length, 'item')}, ${formatBrief(massT)} t` : 'none',
    ],
  ];
}

function standingPanel(pages: PdfPages, standing: Standing, { certificate }: Plan): void {
  const { state, obstacles } = standing;
  const outstanding = obstacles.length > 0 ? ` Outstanding: ${obstacles.map(({ text }) => text).join('; ')}.` : '';
  pages.panel(
    CERTIFICATE_STATES[state].toUpperCase(),
    standingText(standing, certificate) + outstanding,
    STATE_INKS[state],
  );
}

function acceptedFailures(pages: PdfPages, accepted: Failure[]): void {
  if (accepted.length === 0) return;
  pages.heading('Failures accepted by the surveyor', 14);
  for (const { check, acceptance } of accepted) {
    pages.keep(14);
    const failure = figuresText(check, pages.forceUnit) || check.message;
    pages.text(`${check.title} (${check.clause}): ${failure}`, { bold: true, colour: INKS.bad, after: 0.6 });
    pages.text(`Reason: ${acceptance?.reason}`);
  }
}

function conditions(pages: PdfPages, standing: Standing): void {
  pages.heading('Conditions', 20);
  pages.numbered(
    standing.conditions.flatMap(({ text, isStale }) =>
      text === undefined ? [] : [isStale ? `${text} [Worded before the plan changed: to be confirmed.]` : text],
    ),
    8.5,
  );
  const altered = standing.conditions.filter(({ text, draft }) => draft !== undefined && text !== draft);
  const struck = altered.filter(({ text }) => text === undefined).length;
  if (altered.length > 0)
    pages.note(
      `Of the conditions drafted from the assessment, the surveyor reworded ${altered.length - struck} and struck out ${struck}.`,
    );
}

function groundsOf(pages: PdfPages, assessment: Assessment): void {
  pages.heading('Survey', 20);
  pages.particulars(surveyParticulars(assessment));
  if (surveyProgress(assessment).obstacles.length > 0) notAssessed(pages, assessment);
  else pages.text('The survey report goes with this certificate, and bears the same fingerprints.');
  const binding = bindingChecks(assessment.checks);
  pages.table({
    title: 'What the verdict rests on',
    columns: [words('Kind'), words('Figures that no rule or certificate gives')],
    rows: RELIANCE_KINDS.filter((kind) => kind !== 'interpretation').flatMap((kind) =>
      reliedOn(binding, kind).map(({ text }) => [ASSUMPTION_LABELS[kind], text]),
    ),
  });
}

function fingerprints(pages: PdfPages, { plan, fingerprint }: Assessment): void {
  const { approval, earlierApprovals } = plan.certificate;
  pages.table({
    title: 'Fingerprints, SHA-256',
    columns: [words('Of'), words('Fingerprint')],
    rows: [
      ['The plan’s inputs', spacedFingerprint(fingerprint)],
      ['The certificate', spacedFingerprint(certificateFingerprint(plan))],
      ...(approval && approval.fingerprint !== fingerprint
        ? [['The approved inputs', spacedFingerprint(approval.fingerprint)]]
        : []),
    ],
    note: 'The certificate’s also covers the survey, the conditions and the acceptances. Check either against the plan file in Towplan. A fingerprint shows a change; it is no signature.',
  });
  if (earlierApprovals.length > 0) pages.note(`Approvals replaced: ${earlierApprovals.map(approvalText).join('; ')}.`);
}

export const writeCertificate: DocumentWriter = (pages, assessment, { atlas, programVersion }) => {
  const { plan } = assessment;
  const { number, approval } = plan.certificate;
  const standing = standingOf(assessment);
  const accepted = standing.failures.filter(({ state }) => state === 'accepted');
  pages.certificateFingerprint = certificateFingerprint(plan);
  letterhead(pages, plan);
  pages.text(isWritten(number) ? `DRAFT · No. ${number}` : 'DRAFT', {
    sizePt: 11,
    bold: true,
    colour: INKS.bad,
    after: 0,
  });
  pages.text(certificateTitle(plan), { sizePt: 21, bold: true, colour: NAVY, after: 1 });
  pages.note(
    `${plan.reference ? `Reference ${plan.reference}. ` : ''}It is not the form of any classification society, and has force only from the issuer’s signature. ${basisText(assessment)}`,
  );
  standingPanel(pages, standing, plan);
  verdictPanel(pages, assessment);
  acceptedFailures(pages, accepted);
  pages.table(changesTable(standing.changes));
  if (approval)
    pages.table(differencesTable(resultDifferences(approval, atlas), approval, programVersion, pages.forceUnit));
  pages.heading('Vessels and voyage');
  pages.text(validityText(assessment), { bold: true });
  vessels(pages, plan);
  pages.particulars([...voyageParticulars(assessment), ...pullParticulars(assessment), ...arrangement(plan)]);
  pages.heading('Open failures', 12);
  openFailures(
    pages,
    assessment,
    accepted.map(({ check }) => check.id),
  );
  conditions(pages, standing);
  groundsOf(pages, assessment);
  fingerprints(pages, assessment);
  signatureBlock(pages, plan, 'Issue', 'Unsigned. This draft has no force until the surveyor signs it on paper.');
  return { title: certificateTitle(plan), isDraft: true };
};
