import type { Assessment } from '../assessment/assess.ts';
import type { ConditionEdit } from '../plan/certificate-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { isWritten } from '../survey/written.ts';
import { draftedConditions } from './drafted-conditions.ts';

export interface Condition {
  id: string;
  /** Undefined where it is struck out, or not yet written. */
  text: string | undefined;
  /** As the assessment drafts it now. */
  draft: string | undefined;
  edit: ConditionEdit | undefined;
  /** The draft has changed since the surveyor reworded or struck it, so their wording may hold old figures. */
  isStale: boolean;
}

/** The drafted conditions as the surveyor has left them, and then the surveyor's own. */
export function conditionsOf(assessment: Assessment): Condition[] {
  const drafts = draftedConditions(assessment);
  const edits = new Map(assessment.plan.certificate.conditions.map((edit) => [edit.id, edit]));
  return [...new Set([...drafts.keys(), ...edits.keys()])].map((id) => {
    const [draft, edit] = [drafts.get(id), edits.get(id)];
    const text = edit?.struck ? undefined : isWritten(edit?.text) ? edit.text : draft;
    return { id, text, draft, edit, isStale: edit !== undefined && edit.drafted !== draft && text !== draft };
  });
}

/** Stores a change to a condition, as made against its present draft. */
export function withCondition(
  plan: Plan,
  { id, draft }: Pick<Condition, 'id' | 'draft'>,
  change: Pick<ConditionEdit, 'text' | 'struck'>,
): Plan {
  const { conditions } = plan.certificate;
  const held = conditions.some((edit) => edit.id === id) ? conditions : [...conditions, { id }];
  const changed = held.map((edit) => (edit.id === id ? { ...edit, ...change, drafted: draft } : edit));
  return { ...plan, certificate: { ...plan.certificate, conditions: changed } };
}
