import type { ReactNode } from 'react';
import { DESK_NAMES, deskOf, firstTabAt, type TabName } from './tabs.ts';

export function DeskSwitch({ tab, onChoose }: { tab: TabName; onChoose: (tab: TabName) => void }): ReactNode {
  return (
    <span className="switch" role="group" aria-label="Kind of work">
      {DESK_NAMES.map((desk) => (
        <button key={desk} aria-pressed={desk === deskOf(tab)} onClick={() => onChoose(firstTabAt(desk))}>
          {desk}
        </button>
      ))}
    </span>
  );
}
