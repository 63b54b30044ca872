import { useEffect, type ReactNode } from 'react';
import { recordName } from '../../planning-core/fleet/fleet-records.ts';
import type { History } from '../state/history.ts';
import type { SaveState } from '../state/use-autosave.ts';
import { ApprovalNotice } from '../survey/ApprovalNotice.tsx';
import { Alert } from '../widgets/Alert.tsx';
import { PaletteSwitch, UnitSwitch } from '../widgets/DisplaySwitches.tsx';
import { downloadPlan } from '../widgets/download.ts';
import { UpdateNotice } from '../widgets/UpdateNotice.tsx';
import { useWorkspace } from '../state/workspace-context.ts';

interface Props {
  history: History;
  onTravel: (kind: 'undo' | 'redo') => void;
  saving: SaveState;
  onClose: () => void;
  children: ReactNode;
}

function useUndoKeys(onTravel: Props['onTravel']): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      // A search box holds nothing of the plan, and keeps the browser's own undo.
      if (event.target instanceof HTMLInputElement && event.target.value && event.target.closest('[data-own-undo]'))
        return;
      event.preventDefault();
      onTravel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
    }
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [onTravel]);
}

export function TopBar({ history, onTravel, saving, onClose, children }: Props): ReactNode {
  const { plan, goTo } = useWorkspace();
  useUndoKeys(onTravel);
  return (
    <header>
      <div className="top-bar">
        <button className="brand" title="All plans" aria-label="Towplan: all plans" onClick={onClose}>
          ‹ Towplan
        </button>
        <div className="plan-name">
          <h1>
            <button
              className="plain"
              title="Rename the plan"
              onClick={() => goTo(plan.fleetRecord ? 'tug.name' : 'title')}
            >
              {plan.fleetRecord ? recordName(plan) : (plan.title ?? 'Untitled plan')}
            </button>
          </h1>
          <span className="save-state">
            {saving.error ? 'Not saved' : saving.isSaved ? 'Saved in this browser' : 'Saving…'}
          </span>
        </div>
        {children}
        <div className="top-tools">
          <span className="switch">
            <button disabled={history.past.length === 0} title="Ctrl+Z" onClick={() => onTravel('undo')}>
              Undo
            </button>
            <button disabled={history.future.length === 0} title="Ctrl+Shift+Z" onClick={() => onTravel('redo')}>
              Redo
            </button>
          </span>
          <UnitSwitch />
          <PaletteSwitch />
          <button onClick={() => downloadPlan(plan)}>Save file</button>
        </div>
      </div>
      {saving.error && (
        <Alert>The browser could not keep this plan: {saving.error} Use Save file so that nothing is lost.</Alert>
      )}
      <Alert>{history.refusal}</Alert>
      {saving.isCopy && (
        <p className="notice" role="alert">
          This plan was also changed in another tab. Both are kept: this tab now works on a copy.
        </p>
      )}
      <ApprovalNotice />
      <UpdateNotice />
    </header>
  );
}
