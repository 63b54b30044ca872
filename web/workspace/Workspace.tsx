import { useCallback, useEffect, useMemo, useReducer, useState, type ReactNode } from 'react';
import { assess } from '../../planning-core/assessment/assess.ts';
import { awaitedInputs } from '../../planning-core/assessment/verdict.ts';
import type { Atlas } from '../../planning-core/atlas.ts';
import { asReviewerMay } from '../../planning-core/plan/plan-edit.ts';
import { planSchema, type Plan } from '../../planning-core/plan/plan-schema.ts';
import { Chart } from '../chart/Chart.tsx';
import { PassageStrip } from '../passage/PassageStrip.tsx';
import { historyAfter } from '../state/history.ts';
import { useAutosave } from '../state/use-autosave.ts';
import type { OpenedPlan } from '../state/use-open-plan.ts';
import { WorkspaceContext, type WorkspaceControl } from '../state/workspace-context.ts';
import { TugAlonePanel } from '../tug/TugAlonePanel.tsx';
import { FaultBoundary } from '../widgets/FaultBoundary.tsx';
import { DeskSwitch } from './DeskSwitch.tsx';
import { revealField } from './reveal-field.ts';
import { ReviewOnlyNotice } from './ReviewOnlyNotice.tsx';
import { TabBar } from './TabBar.tsx';
import { firstTabAt, tabHolding, TABS, type TabName } from './tabs.ts';
import { TopBar } from './TopBar.tsx';
import { VerdictBar } from './VerdictBar.tsx';

export { warmUpSteps } from '../chart/warm-up.ts';

interface Props {
  opened: OpenedPlan;
  atlas: Atlas;
  onClose: () => void;
}

export function Workspace({ opened, atlas, onClose }: Props): ReactNode {
  const [history, dispatch] = useReducer(historyAfter, { past: [], plan: opened.plan, future: [] });
  const { plan } = history;
  const saving = useAutosave(opened, plan);
  const isTugAlone = plan.fleetRecord === 'tug';
  const [isForReview, setIsForReview] = useState(opened.isForReview);
  const [tab, setTab] = useState<TabName>(isForReview ? firstTabAt('Review') : 'Route');
  const [sought, setSought] = useState<{ path: string }>();
  const [selectedWaypointId, selectWaypoint] = useState<string>();
  const [framings, showWholeRoute] = useReducer((count: number) => count + 1, 0);
  const assessment = useMemo(() => assess(plan, atlas), [plan, atlas]);

  const edit = useCallback<WorkspaceControl['edit']>(
    (change, runKey) =>
      dispatch({ kind: 'edit', change: isForReview ? (old) => asReviewerMay(old, change(old)) : change, runKey }),
    [isForReview],
  );
  const editRoute = useCallback<WorkspaceControl['editRoute']>(
    (change) => edit((old) => ({ ...old, route: change(old.route) })),
    [edit],
  );
  const goTo = useCallback((path: string) => {
    setTab(tabHolding(path));
    if (path.startsWith('route.waypoints.')) selectWaypoint(path.split('.')[2]);
    setSought({ path });
  }, []);
  useEffect(() => {
    if (sought) revealField(sought.path);
  }, [sought]);

  /** An undo must not change a tab that is out of sight. */
  function travel(kind: 'undo' | 'redo'): void {
    const target = kind === 'undo' ? history.past.at(-1) : history.future[0];
    const changed = (Object.keys(planSchema.shape) as (keyof Plan)[])
      .filter((key) => target && key !== 'unreadEntries' && target[key] !== plan[key])
      .map(tabHolding);
    if (changed[0] && !changed.includes(tab)) setTab(changed[0]);
    dispatch({ kind });
  }

  const awaited = new Set(awaitedInputs(assessment.checks));
  const { Panel, isWide } = TABS[tab];
  return (
    <WorkspaceContext
      value={{
        plan,
        assessment,
        atlas,
        awaited,
        isForReview,
        edit,
        editRoute,
        goTo,
        selectedWaypointId,
        selectWaypoint,
        showWholeRoute,
      }}
    >
      <div className="workspace">
        <TopBar history={history} onTravel={travel} saving={saving} onClose={onClose}>
          {!isTugAlone && <DeskSwitch tab={tab} onChoose={setTab} />}
        </TopBar>
        {isForReview && <ReviewOnlyNotice onAllowChanges={() => setIsForReview(false)} />}
        <main className={isWide || isTugAlone ? 'chartless' : undefined}>
          {!isTugAlone && (
            <div className="sea-side">
              <FaultBoundary part="The chart" cause={plan}>
                <Chart isEditable={tab === 'Route' && !isForReview} framings={framings} />
              </FaultBoundary>
              <FaultBoundary part="The strip" cause={plan}>
                <PassageStrip />
              </FaultBoundary>
            </div>
          )}
          <div className="side">
            <VerdictBar />
            {isTugAlone ? (
              <div className="panel">
                <FaultBoundary part="This screen" cause={plan}>
                  <TugAlonePanel />
                </FaultBoundary>
              </div>
            ) : (
              <>
                <TabBar tab={tab} onChoose={setTab} />
                <div className="panel" key={tab} role="tabpanel" aria-labelledby={`tab-${tab}`}>
                  <FaultBoundary part="This tab" cause={plan}>
                    <Panel />
                  </FaultBoundary>
                </div>
              </>
            )}
          </div>
        </main>
      </div>
    </WorkspaceContext>
  );
}
