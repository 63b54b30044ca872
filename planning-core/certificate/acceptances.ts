import type { Assessment } from '../assessment/assess.ts';
import { bindingChecks } from '../assessment/verdict.ts';
import type { Check } from '../checks/check.ts';
import type { Acceptance } from '../plan/certificate-schema.ts';
import { digestOf } from '../plan/fingerprint.ts';
import { nextId } from '../plan/paths.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { isRecordPath } from '../plan/records.ts';
import { isWritten } from '../survey/written.ts';
import { approvedInputs } from './approved-inputs.ts';

export interface Failure {
  check: Check;
  acceptance: Acceptance | undefined;
  /** `barred`: it cannot be accepted, since its inputs are missing or contradict each other, or since it rests on the log, which no fingerprint covers. */
  state: 'open' | 'barred' | 'reason-needed' | 'lapsed' | 'accepted';
}

/** Browsers differ in the last digits of a sine, and versions in where a solver stops. Working prints five digits. */
const ROUNDING = 1e-5;

export const exceeds = (a: number, b: number): boolean => a - b > ROUNDING * Math.abs(b);

const inputsDigestOf = (plan: Plan): string => digestOf(approvedInputs(plan));

function stillHolds(plan: Plan, { required, provided, unit, title }: Check, was: Acceptance): boolean {
  // A list's id can pass to a new item, whose name the title then shows.
  if (title !== was.title || unit !== was.unit) return false;
  // With no figures to show that it is no worse, it holds only for the inputs on which it was accepted.
  if (required === null || provided === null || was.required === null || was.provided === null)
    return was.inputsDigest === inputsDigestOf(plan);
  return !exceeds(required, was.required) && !exceeds(was.provided, provided);
}

/** Each binding check that fails, and how the surveyor stands to it. */
export function failuresOf({ plan, checks, checksByTopic }: Assessment): Failure[] {
  return bindingChecks(checks)
    .filter(({ status }) => status === 'fail')
    .map((check) => {
      const acceptance = plan.certificate.acceptances.find((one) => one.check === check.id);
      const failure = (state: Failure['state']): Failure => ({ check, acceptance, state });
      if (checksByTopic.inputs.includes(check) || check.missingInputs.length > 0 || isRecordPath(check.field))
        return failure('barred');
      if (!acceptance) return failure('open');
      if (!stillHolds(plan, check, acceptance)) return failure('lapsed');
      return failure(isWritten(acceptance.reason) ? 'accepted' : 'reason-needed');
    });
}

export const acceptanceId = ({ certificate: { acceptances } }: Plan, check: Check): string =>
  acceptances.find((one) => one.check === check.id)?.id ?? nextId('a', acceptances);

/** Accepts the check at its present figures. A reason already written is kept. */
export function withAcceptance(plan: Plan, check: Check): Plan {
  const { title, required, provided, unit } = check;
  const { acceptances } = plan.certificate;
  const id = acceptanceId(plan, check);
  const inputsDigest = required === null || provided === null ? inputsDigestOf(plan) : undefined;
  const reason = acceptances.find((one) => one.id === id)?.reason;
  const acceptance = { id, check: check.id, title, required, provided, unit, inputsDigest, reason };
  const others = acceptances.filter((one) => one.id !== id);
  return { ...plan, certificate: { ...plan.certificate, acceptances: [...others, acceptance] } };
}
