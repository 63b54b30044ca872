import { useMemo, useState, type ReactNode } from 'react';
import { RECORD_EXTENSION, writeRecordFile } from '../../planning-core/formats/weather/record-file.ts';
import type { Statistics } from '../../planning-core/plan/statistics-schema.ts';
import { monthlyRecordTable } from '../../planning-core/tables/history-tables.ts';
import { formatPosition } from '../../planning-core/text/position-text.ts';
import { recordSpan } from '../../planning-core/weather/local-sea.ts';
import type { WeatherRecord } from '../../planning-core/weather/series.ts';
import { withoutHistory } from '../../planning-core/weather/statistics.ts';
import { useHistory } from '../state/weather-history.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { download, fileStem } from '../widgets/download.ts';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { HISTORY_USE, OutOfReach } from './HistoryUse.tsx';
import { Notes } from './ImportCard.tsx';

const placeName = ({ position }: Statistics['points'][number]): string =>
  position ? formatPosition(position) : 'the whole route';

function Months({ points }: Pick<Statistics, 'points'>): ReactNode {
  const [chosen, choose] = useState(-1);
  const point = points[chosen];
  const table = useMemo(() => monthlyRecordTable(point ? [point] : points), [point, points]);
  return (
    <>
      {points.length > 1 && (
        <label className="field">
          Figures for
          <select value={point ? chosen : -1} onChange={(event) => choose(Number(event.target.value))}>
            <option value={-1}>All {points.length} points</option>
            {points.map((each, index) => (
              <option key={index} value={index}>
                {index + 1}: {placeName(each)}
              </option>
            ))}
          </select>
        </label>
      )}
      <TableView table={table} />
    </>
  );
}

/** The statistics that the plan holds, whether imported or fetched. */
export function HeldStatistics({ onRemoved }: { onRemoved: () => void }): ReactNode {
  const { plan, edit } = useWorkspace();
  const { record, isLoading, refusal } = useHistory();
  const { statistics, ownScatter } = plan.weather;
  if (!statistics) return null;
  const { source, notes, points } = statistics;

  function save(history: WeatherRecord): void {
    const content = new Uint8Array(writeRecordFile({ ...history, source }));
    download(`${fileStem(plan)}${RECORD_EXTENSION}`, content, 'application/octet-stream');
  }

  function remove(): void {
    edit(withoutHistory);
    onRemoved();
  }

  return (
    <div className="card" role="group" aria-label="Statistics in this plan" data-path="weather.statistics">
      <div className="card-head">
        <h3>Statistics in this plan</h3>
        <button disabled={!record} onClick={() => record && save(record)}>
          Save history
        </button>
        <button onClick={remove}>Remove</button>
      </div>
      <p>
        {source}
        <small className="span">
          {recordSpan(statistics)}, for {points.length > 1 ? `${points.length} points` : points.map(placeName)}
        </small>
      </p>
      {ownScatter && <p className="notice doubt">Not in use: the plan’s own scatter diagram outranks them.</p>}
      <OutOfReach points={points} />
      {refusal !== undefined && (
        <Alert>
          The browser would not keep the history: {refusal}
          <small>It lasts until this tab closes. Save the history to keep it. The plan keeps the statistics.</small>
        </Alert>
      )}
      {!record && !isLoading && (
        <p className="notice">
          The history behind them is not in this browser. The assessment does not need it. To replay the voyage, choose
          its {RECORD_EXTENSION} file.
        </p>
      )}
      <Months points={points} />
      <Fold title="How they were counted, and where they apply">
        <Notes notes={[...notes, HISTORY_USE]} />
      </Fold>
    </div>
  );
}
