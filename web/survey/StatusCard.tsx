import type { ReactNode } from 'react';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import type { Obstacle } from '../../planning-core/survey/progress.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Mark } from './Mark.tsx';

interface Props {
  label: string;
  status: CheckStatus;
  headline: string;
  obstacles?: readonly Obstacle[];
  children: ReactNode;
}

/** Where the work stands, with a way to each thing that is left. */
export function StatusCard({ label, status, headline, obstacles = [], children }: Props): ReactNode {
  const { goTo } = useWorkspace();
  return (
    <section className={`status-card is-${status}`} aria-label={label}>
      <strong className={status} aria-live="polite">
        <Mark status={status} /> {headline}
      </strong>
      {children}
      <ul>
        {obstacles.map(({ text, path }) => (
          <li key={text + path}>
            <button className="link" onClick={() => goTo(path)}>
              {text}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
