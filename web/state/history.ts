import { editRefusal, settleEdit } from '../../planning-core/plan/plan-edit.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';

const MOST_UNDO_STEPS = 300;

export interface History {
  past: Plan[];
  plan: Plan;
  future: Plan[];
  /** Edits in a row that carry the same key are undone together, as the keystrokes in one field are. */
  runKey?: string | undefined;
  /** Why the last edit was not made. */
  refusal?: string;
}

export type HistoryAction =
  { kind: 'edit'; change: (plan: Plan) => Plan; runKey?: string | undefined } | { kind: 'undo' | 'redo' };

export function historyAfter(history: History, action: HistoryAction): History {
  const { past, plan, future } = history;
  if (action.kind === 'edit') {
    const changed = action.change(plan);
    if (changed === plan) return history;
    const refusal = editRefusal(plan, changed);
    if (refusal) return { ...history, refusal };
    const edited = settleEdit(plan, changed);
    const continuesRun = action.runKey !== undefined && action.runKey === history.runKey;
    return {
      past: continuesRun ? past : [...past, plan].slice(-MOST_UNDO_STEPS),
      plan: edited,
      future: [],
      runKey: action.runKey,
    };
  }
  if (action.kind === 'undo') {
    const earlier = past.at(-1);
    return earlier ? { past: past.slice(0, -1), plan: earlier, future: [plan, ...future] } : history;
  }
  const [later, ...rest] = future;
  return later ? { past: [...past, plan], plan: later, future: rest } : history;
}
