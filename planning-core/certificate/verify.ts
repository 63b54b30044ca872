import { InputError } from '../input-error.ts';
import { renewalsDue } from '../log/inspections.ts';
import { certificateFingerprint, fingerprintOfCertified, planFingerprint, surveyDigest } from '../plan/fingerprint.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { quoted } from '../text/number-text.ts';
import { approvedPlan, changesSinceApproval } from './approval.ts';
import { approvalText } from './wording.ts';

export interface Verification {
  matched: 'plan' | 'certificate' | 'approved-plan' | 'approved-certificate' | 'earlier-approval' | 'none';
  /** What was printed still describes the file. */
  holds: boolean;
  message: string;
}

const DIGITS = 64;

/** As it is read from paper: in any case, with or without spaces. A part of one is refused, since it proves less. */
function readFingerprint(text: string): string {
  const digits = text.replace(/[\s:-]/g, '').toLowerCase();
  const stray = /[^\da-f]/u.exec(digits)?.[0];
  if (stray) throw new InputError(`a fingerprint holds only 0 to 9 and a to f, not ${quoted(stray)}`);
  if (digits.length !== DIGITS) throw new InputError(`a fingerprint has ${DIGITS} characters, not ${digits.length}`);
  return digits;
}

function matchOf(plan: Plan, printed: string): Verification {
  const { approval, earlierApprovals } = plan.certificate;
  const needsApproval = changesSinceApproval(plan).length > 0;
  const warning = needsApproval ? ' Re-approval is needed: the file has changed since it was approved.' : '';
  if (printed === planFingerprint(plan)) {
    const message = `Matches the plan fingerprint: the inputs are as printed. It does not cover the survey or the conditions.${warning}`;
    return { matched: 'plan', holds: true, message };
  }
  if (printed === certificateFingerprint(plan)) {
    const message = `Matches the certificate fingerprint: the inputs, survey, conditions and acceptances are as printed.${warning}`;
    return { matched: 'certificate', holds: true, message };
  }
  if (approval && approvedPlan(approval)) {
    const snapshot = (kind: string): string =>
      `Matches the ${kind} fingerprint of the approved snapshot (${approvalText(approval)}).`;
    const since = warning || ' Nothing that has changed since needs re-approval.';
    if (printed === approval.fingerprint)
      return { matched: 'approved-plan', holds: !needsApproval, message: `${snapshot('plan')}${since}` };
    if (printed === fingerprintOfCertified(approval)) {
      const isSameSurvey = approval.surveyDigest === surveyDigest(plan);
      const survey = ' The survey, the register or the issuer has changed since.';
      const message = `${snapshot('certificate')}${isSameSurvey ? since : survey + warning}`;
      return { matched: 'approved-certificate', holds: isSameSurvey && !needsApproval, message };
    }
  }
  const earlier = earlierApprovals.findLast(({ fingerprint }) => fingerprint === printed);
  if (earlier) {
    const message = `Matches only the plan fingerprint of an approval that has been replaced (${approvalText(earlier)}).`;
    return { matched: 'earlier-approval', holds: false, message };
  }
  const message = `No match. The file has changed since the print, it is another plan, or the fingerprint is mistyped.${warning}`;
  return { matched: 'none', holds: false, message };
}

/** No fingerprint covers the log, so a match says nothing of a towline that has since been condemned there. */
export function verifyFingerprint(plan: Plan, text: string): Verification {
  const { matched, holds, message } = matchOf(plan, readFingerprint(text));
  const due = renewalsDue(plan);
  if (due.length === 0) return { matched, holds, message };
  return { matched, holds: false, message: `${message} The log makes the plan not fit: ${due.join(' ')}` };
}
