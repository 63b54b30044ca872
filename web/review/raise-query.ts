import type { Check } from '../../planning-core/checks/check.ts';
import { nextQueryId, withQuery } from '../../planning-core/review/queries.ts';
import { nowUtc } from '../state/clock.ts';
import type { WorkspaceControl } from '../state/workspace-context.ts';

/** Adds a blank query, and puts the cursor in it. */
export function raiseQuery({ plan, edit, goTo }: WorkspaceControl, check: Check | undefined): void {
  const raisedUtc = nowUtc();
  edit((current) => withQuery(current, check, raisedUtc));
  goTo(`review.queries.${nextQueryId(plan)}.text`);
}
