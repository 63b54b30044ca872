import { sharedState } from './shared-state.ts';

/** The browser has refused to keep the open plan. */
export const isUnkept = sharedState(false);

export const mayLeavePlan = (): boolean =>
  !isUnkept.get() || confirm('This plan is not kept in the browser. Leave it without saving a file?');
