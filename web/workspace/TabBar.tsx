import type { KeyboardEvent, ReactNode } from 'react';
import { bindingChecks } from '../../planning-core/assessment/verdict.ts';
import { STATUS_MARKS } from '../checks/marks.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { deskOf, tabHolding, tabsAt, type TabName } from './tabs.ts';

export function TabBar({ tab, onChoose }: { tab: TabName; onChoose: (tab: TabName) => void }): ReactNode {
  const { assessment, awaited } = useWorkspace();
  const failing = bindingChecks(assessment.checks)
    .filter(({ status }) => status === 'fail')
    .map(({ field }) => tabHolding(field));
  const waiting = [...awaited].map(tabHolding);
  const names = tabsAt(deskOf(tab));

  function step({ key }: KeyboardEvent): void {
    const at = names.indexOf(tab);
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[key];
    const next = index === undefined ? undefined : names.at(index);
    if (!next) return;
    onChoose(next);
    document.getElementById(`tab-${next}`)?.focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label="Parts of the plan" onKeyDown={step}>
      {names.map((name) => {
        const status = failing.includes(name) ? 'fail' : waiting.includes(name) ? 'missing' : undefined;
        return (
          <button
            key={name}
            id={`tab-${name}`}
            role="tab"
            aria-selected={name === tab}
            tabIndex={name === tab ? 0 : -1}
            title={status && (status === 'fail' ? 'A check fails here' : 'Inputs are needed here')}
            onClick={() => onChoose(name)}
          >
            {name}
            {status && (
              <span className={`mark ${status}`} aria-hidden="true">
                {STATUS_MARKS[status]}
              </span>
            )}
          </button>
        );
      })}
    </div>
  );
}
