import { useState, type ReactNode } from 'react';
import { formatNumber, plural } from '../../planning-core/text/format.ts';
import { recordSpan } from '../../planning-core/weather/local-sea.ts';
import type { KeptHistory } from '../state/history-store.ts';
import { messageOf } from '../state/use-loaded.ts';
import { deleteHistory, useKeptHistories } from '../state/weather-history.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { Fold } from '../widgets/Sections.tsx';

export function KeptHistories(): ReactNode {
  const openId = useWorkspace().plan.weather.statistics?.recordId;
  const kept = useKeptHistories();
  const [problem, setProblem] = useState<string>();
  if (kept.length === 0) return null;

  function remove({ recordId, source }: KeptHistory): void {
    if (
      !confirm(`Delete “${source}” from this browser? Plans keep their statistics, but cannot be replayed without it.`)
    )
      return;
    deleteHistory(recordId).then(
      () => setProblem(undefined),
      (error: unknown) => setProblem(messageOf(error)),
    );
  }

  return (
    <Fold title={`Histories kept in this browser (${kept.length})`}>
      <ul>
        {kept.map((history) => (
          <li key={history.recordId} className="kept">
            <span>
              {history.source} {history.recordId === openId && <span className="tag">This plan</span>}
              <small className="span">
                {recordSpan(history)}, {plural(history.pointCount, 'point')},{' '}
                {formatNumber(Math.max(0.1, history.bytes / 1e6), 1)} MB
              </small>
            </span>
            <button aria-label={`Delete ${history.source}`} onClick={() => remove(history)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      {problem !== undefined && <Alert>Not deleted: {problem}</Alert>}
    </Fold>
  );
}
