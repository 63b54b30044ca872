import type { FieldPath } from '../plan/plan-schema.ts';
import { formatAtLeast } from '../text/format.ts';
import type { Check } from './check.ts';
import { isMissing, known, missing, missingFrom, type Missing } from './missing.ts';
import { addNew, type Assumption, type Figure } from './working.ts';

export interface Subject {
  id: string;
  title: string;
  clause: string;
  field: FieldPath;
  /** By default a finding binds when its rule set does. */
  weight?: 'advice' | 'always-binding';
}

/** A check as a rule states it, before the plan's basis gives it a role. */
export type Finding = Omit<Check, 'role'> & Pick<Subject, 'weight'>;

/** Spelt out, since spreading one object into another was a tenth of an assessment's time. */
const finding = (
  { id, title, clause, field, weight }: Subject,
  outcome: Pick<Finding, 'status'> & Partial<Finding>,
): Finding => ({
  id,
  title,
  clause,
  field,
  weight,
  required: outcome.required ?? null,
  provided: outcome.provided ?? null,
  unit: outcome.unit ?? '',
  mustExceed: outcome.mustExceed ?? false,
  utilisation: outcome.utilisation ?? null,
  message: outcome.message ?? '',
  working: outcome.working ?? [],
  assumptions: outcome.assumptions ?? [],
  missingInputs: outcome.missingInputs ?? [],
  status: outcome.status,
});

export const notApplicable = (subject: Subject, why: string): Finding =>
  finding(subject, { status: 'not-applicable', message: why });

export const awaiting = (subject: Subject, inputs: Missing, message = ''): Finding =>
  finding(subject, { status: 'missing', missingInputs: inputs.missing, message });

/** A requirement with no figure: it holds or it does not. */
export function condition(subject: Subject, holds: boolean, message: string, assumptions: Assumption[] = []): Finding {
  return finding(subject, { status: holds ? 'pass' : 'fail', message, assumptions });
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
  /** Why no figure is provided here, if the requirement does not arise. */
  exemption?: string | false;
}

/** Absorbs binary rounding only: 1.3 × 900 must not exceed 1170. */
const ROUNDING = 1e-12;

/** Passes only when both figures are known and finite, and `provided` reaches `required`. */
export function atLeast(comparison: Comparison): Finding {
  if (comparison.exemption) return notApplicable(comparison, comparison.exemption);
  const { unit, strictly, pending } = comparison;
  const offered = comparison.provided ?? missing(comparison.field);
  const supply = typeof offered === 'number' ? { value: offered, working: [], assumptions: [] } : known(offered);
  const demand = known(comparison.required);
  const required = demand && Number.isFinite(demand.value) ? demand.value : null;
  const provided = supply && Number.isFinite(supply.value) ? supply.value : null;
  const shown = (status: Finding['status'], utilisation: number | null, message: string): Finding =>
    finding(comparison, {
      status,
      required,
      provided,
      unit,
      mustExceed: strictly,
      utilisation,
      message,
      working: addNew(addNew([], demand?.working ?? []), supply?.working ?? []),
      assumptions: addNew(addNew([], demand?.assumptions ?? []), supply?.assumptions ?? []),
      // A failure keeps them too: its figure may yet rise, so no surveyor may accept it as it stands.
      missingInputs: status === 'pass' ? [] : missingFrom(comparison.required, offered, pending).missing,
    });
  if (required === null || provided === null)
    return shown('missing', null, demand && supply ? 'The inputs give no finite result. Check them.' : '');
  const utilisation = provided > 0 ? required / provided : null;
  const slack = Math.abs(required) * ROUNDING;
  if (strictly ? provided <= required + slack : provided < required - slack) {
    const message =
      comparison.remedy?.(required) ??
      `Provide ${strictly ? 'more than' : 'at least'} ${formatAtLeast(required, unit)}.`;
    return shown('fail', utilisation, message);
  }
  return isMissing(pending) && pending.missing.length > 0 ? shown('missing', null, '') : shown('pass', utilisation, '');
}
