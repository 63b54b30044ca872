import { useState, type ReactNode } from 'react';
import { fieldName } from '../../planning-core/plan/fields.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** A new plan lacks a dozen inputs for most checks, and a link to each would bury the checks. */
const MOST_LINKS = 3;

export function InputLinks({ paths }: { paths: readonly string[] }): ReactNode {
  const { plan, goTo } = useWorkspace();
  const [showsAll, setShowsAll] = useState(false);
  const isLong = paths.length > MOST_LINKS;
  const shown = isLong && !showsAll ? paths.slice(0, MOST_LINKS - 1) : paths;
  return (
    <span className="input-links">
      {shown.map((path) => (
        <button key={path} className="link" onClick={() => goTo(path)}>
          {fieldName(plan, path)}
        </button>
      ))}
      {isLong && (
        <button className="link more" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'fewer' : `and ${paths.length - shown.length} more`}
        </button>
      )}
    </span>
  );
}
