import type { ReactNode } from 'react';
import { mattersNotAssessed } from '../../planning-core/assessment/scope.ts';
import { useWorkspace } from '../state/workspace-context.ts';

export function OpenMatters(): ReactNode {
  return (
    <ul className="matters">
      {mattersNotAssessed(useWorkspace().plan).map(({ matter, clause }) => (
        <li key={matter}>
          {matter} <small>{clause}</small>
        </li>
      ))}
    </ul>
  );
}
