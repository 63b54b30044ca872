import { useState, type ReactNode } from 'react';
import { timeOf } from '../../planning-core/log/log-rows.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { useWorkspace } from '../state/workspace-context.ts';

interface Props {
  path: string;
  timeUtc: string | undefined;
  queries: string[];
  startsOpen: boolean;
  children: ReactNode;
}

/** One record of the log. Its fields are drawn only while it is open, since a long tow has hundreds of entries. */
export function RecordFold({ path, timeUtc, queries, startsOpen, children }: Props): ReactNode {
  const { plan, edit } = useWorkspace();
  const [isOpen, setIsOpen] = useState(startsOpen);
  const hasUnread = Object.keys(plan.unreadEntries).some((unread) => unread.startsWith(`${path}.`));
  const notes = [...(hasUnread ? ['Something typed here cannot be read.'] : []), ...queries];
  const name = timeUtc ? formatUtc(timeOf(timeUtc)) : 'No time given';
  return (
    <details className="fold" data-path={path} open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        {name} {notes.length > 0 && <span className="tag needed">to look at</span>}
      </summary>
      {isOpen && (
        <>
          {children}
          {notes.length > 0 && <p className="notice">{notes.join(' ')}</p>}
          <button
            aria-label={`Remove the record of ${name}`}
            onClick={() => edit((old) => withValueAt(old, path, undefined))}
          >
            Remove
          </button>
        </>
      )}
    </details>
  );
}
