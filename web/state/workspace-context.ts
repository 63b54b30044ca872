import { createContext, use } from 'react';
import type { Assessment } from '../../planning-core/assessment/assess.ts';
import type { Atlas } from '../../planning-core/atlas.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import type { Route } from '../../planning-core/plan/route-schema.ts';

export interface WorkspaceControl {
  plan: Plan;
  assessment: Assessment;
  atlas: Atlas;
  /** The paths of the inputs that a binding check waits for. */
  awaited: ReadonlySet<string>;
  /** Only the review's own entries can then be changed. */
  isForReview: boolean;
  edit: (change: (plan: Plan) => Plan, runKey?: string) => void;
  editRoute: (change: (route: Route) => Route) => void;
  /** Opens the tab that holds an input, and puts the cursor in it. */
  goTo: (path: string) => void;
  selectedWaypointId: string | undefined;
  selectWaypoint: (id: string | undefined) => void;
  showWholeRoute: () => void;
}

export const WorkspaceContext = createContext<WorkspaceControl | undefined>(undefined);

export function useWorkspace(): WorkspaceControl {
  const workspace = use(WorkspaceContext);
  if (!workspace) throw new Error('No plan is open');
  return workspace;
}
