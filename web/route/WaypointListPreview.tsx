import { useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { describeTrack, type RouteRead } from '../../planning-core/formats/routes/file-route.ts';
import { guessLayout } from '../../planning-core/formats/waypoint-lists/guess-layout.ts';
import {
  withAxesSwapped,
  type ListLayout,
  type ListSheet,
} from '../../planning-core/formats/waypoint-lists/list-layout.ts';
import { readListRoute } from '../../planning-core/formats/waypoint-lists/list-route.ts';
import { Alert } from '../widgets/Alert.tsx';
import { WaypointListTable } from './WaypointListTable.tsx';

interface Props {
  sheet: ListSheet;
  onImport: (read: RouteRead) => void;
  /** Buttons to stand beside Import. */
  children: ReactNode;
}

const HEADER_ROWS_OFFERED = 40;

/** A list as it will be read, with the means to correct that. */
export function WaypointListPreview({ sheet, onImport, children }: Props): ReactNode {
  const guess = useMemo(() => guessLayout(sheet), [sheet]);
  const [layout, setLayout] = useState(guess.layout);
  const { value: read, fault } = useMemo(() => attempt(() => readListRoute(sheet, layout)), [sheet, layout]);
  // The doubts are about the guess, and would be untrue of columns that the user has since chosen.
  const isGuess = layout.roles === guess.layout.roles && layout.legs === guess.layout.legs;
  const warnings = [...(isGuess ? guess.doubts : []), ...(read?.notices ?? [])];
  const headerRows = sheet.rows.filter(
    ({ number }, index) => index < HEADER_ROWS_OFFERED || number === layout.headerRow,
  );

  return (
    <>
      <div className="row settings">
        <label className="field">
          Column titles
          <select
            value={layout.headerRow}
            onChange={(event) => setLayout({ ...layout, headerRow: Number(event.target.value) })}
          >
            <option value={0}>None</option>
            {headerRows.map(({ number }) => (
              <option key={number} value={number}>
                In row {number}
              </option>
            ))}
          </select>
        </label>
        {layout.roles.some((role) => role === 'leg' || role === 'speed') && (
          <label className="field">
            A row’s leg type and speed are for
            <select
              value={layout.legs}
              onChange={(event) => setLayout({ ...layout, legs: event.target.value as ListLayout['legs'] })}
            >
              <option value="arriving">The leg that arrives at it</option>
              <option value="leaving">The leg that leaves it</option>
            </select>
          </label>
        )}
        <button disabled={!layout.roles.includes('lat')} onClick={() => setLayout(withAxesSwapped(layout))}>
          Swap latitude and longitude
        </button>
      </div>
      <WaypointListTable sheet={sheet} layout={layout} route={read?.route} onLayout={setLayout} />
      {fault && <Alert>Cannot be imported yet: {fault}.</Alert>}
      {warnings.length > 0 && (
        <div className="notice doubt" role="note">
          <strong>Check before importing</strong>
          <ul className="points">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </div>
      )}
      <div className="row actions">
        <strong role="status">{read && describeTrack(read.route)}</strong>
        {children}
        <button className="primary" disabled={!read} onClick={() => read && onImport(read)}>
          Import
        </button>
      </div>
    </>
  );
}
