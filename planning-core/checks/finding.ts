import type { FieldPath } from '../plan/plan-schema.ts';
import { onDemand } from '../remembered.ts';
import { formatAtLeast } from '../text/format.ts';
import type { Outcome } from './check.ts';
import { isMissing, known, missing, missingFrom, type Missing } from './missing.ts';
import { joined, laterExplanation, type Assumption, type Explanation, type Figure } from './working.ts';

export interface Subject {
  id: string;
  title: string;
  clause: string;
  field: FieldPath;
  /** By default a finding binds when its rule set does. */
  weight?: 'advice' | 'always-binding';
}

/** A check as a rule states it, before the plan's basis gives it a role. */
export type Finding = Outcome & Pick<Subject, 'weight'>;

const UNEXPLAINED: Explanation = { working: [], assumptions: [] };

const BLANK: Finding = {
  id: '',
  title: '',
  clause: '',
  field: '',
  weight: undefined,
  required: null,
  provided: null,
  unit: '',
  mustExceed: false,
  utilisation: null,
  message: '',
  explanation: UNEXPLAINED,
  missingInputs: [],
  status: 'missing',
};

/** A copy, and no literal: V8 learns that findings last, and would keep alive all that a dropped explanation reaches. */
function finding({ id, title, clause, field, weight }: Subject, status: Finding['status'], message: string): Finding {
  return { ...BLANK, id, title, clause, field, weight, status, message };
}

export const notApplicable = (subject: Subject, why: string): Finding => finding(subject, 'not-applicable', why);

export function awaiting(subject: Subject, inputs: Missing, message = ''): Finding {
  const found = finding(subject, 'missing', message);
  found.missingInputs = inputs.missing;
  return found;
}

/** A requirement with no figure: it holds or it does not. */
export function condition(
  subject: Subject,
  holds: boolean,
  message: string,
  assumptions: readonly Assumption[] = [],
): Finding {
  const found = finding(subject, holds ? 'pass' : 'fail', message);
  if (assumptions.length > 0) found.explanation = { working: [], assumptions };
  return found;
}

export const explainedBy = (found: Finding, explanation: Explanation = UNEXPLAINED): Finding => ({
  ...found,
  explanation,
});

export const alsoAssuming = (found: Finding, ...more: Assumption[]): Finding =>
  explainedBy(
    found,
    laterExplanation(() => joined([found.explanation, ...more])),
  );

/**
 * The new findings that `work` makes, without the figures that it made on the way: it is run again if their working is read.
 * Keeping those figures for every cargo item costs the collector more than working them does.
 */
export function explainedAfresh(work: () => Finding[]): Finding[] {
  const again = onDemand(work);
  const findings = work();
  findings.forEach((found, index) => {
    if (found.explanation !== UNEXPLAINED)
      found.explanation = laterExplanation(() => again()[index]?.explanation ?? UNEXPLAINED);
  });
  return findings;
}

export interface Comparison extends Subject {
  unit: string;
  required: Figure | Missing;
  /** Undefined stands for the subject's own field being blank. */
  provided: Figure | number | Missing | undefined;
  /** Inputs that could only raise `required`. Without them the check can fail, but cannot pass. */
  pending?: Missing;
  /** The rule says "exceed", so an equal value fails. */
  strictly?: boolean;
  remedy?: (required: number) => string;
  /** Ends the message, whatever the outcome. */
  remark?: string;
  /** Why no figure is provided here, if the requirement does not arise. */
  exemption?: string | false;
}

/** Absorbs binary rounding only: 1.3 × 900 must not exceed 1170. */
const ROUNDING = 1e-12;

const finiteOrNull = (value: number | undefined): number | null =>
  value !== undefined && Number.isFinite(value) ? value : null;

function outcomeOf(
  comparison: Comparison,
  required: number | null,
  provided: number | null,
): Pick<Finding, 'status' | 'message'> {
  const { strictly, pending, unit } = comparison;
  if (required === null || provided === null) {
    const isGiven = !isMissing(comparison.required) && known(comparison.provided) !== undefined;
    return { status: 'missing', message: isGiven ? 'The inputs give no finite result. Check them.' : '' };
  }
  const slack = Math.abs(required) * ROUNDING;
  if (strictly ? provided <= required + slack : provided < required - slack) {
    const message =
      comparison.remedy?.(required) ??
      `Provide ${strictly ? 'more than' : 'at least'} ${formatAtLeast(required, unit)}.`;
    return { status: 'fail', message };
  }
  return { status: isMissing(pending) && pending.missing.length > 0 ? 'missing' : 'pass', message: '' };
}

/** Passes only when both figures are known and finite, and `provided` reaches `required`. */
export function atLeast(comparison: Comparison): Finding {
  if (comparison.exemption) return notApplicable(comparison, comparison.exemption);
  const { remark } = comparison;
  const offered = comparison.provided ?? missing(comparison.field);
  const demand = known(comparison.required);
  const supply = known(offered);
  const required = finiteOrNull(demand?.value);
  const provided = finiteOrNull(typeof supply === 'number' ? supply : supply?.value);
  const { status, message } = outcomeOf(comparison, required, provided);
  const found = finding(comparison, status, message && remark ? `${message} ${remark}` : (remark ?? message));
  found.required = required;
  found.provided = provided;
  found.unit = comparison.unit;
  found.mustExceed = comparison.strictly ?? false;
  if (status !== 'missing' && required !== null && provided !== null && provided > 0)
    found.utilisation = required / provided;
  found.explanation = laterExplanation(() => joined([demand, typeof supply === 'object' && supply]));
  // A failure keeps them too: its figure may yet rise, so no surveyor may accept it as it stands.
  if (status !== 'pass') found.missingInputs = missingFrom(comparison.required, offered, comparison.pending).missing;
  return found;
}
