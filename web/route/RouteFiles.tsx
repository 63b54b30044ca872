import { useEffect, useRef, useState, type ReactNode } from 'react';
import { openRouteFile, type FileRoute } from '../../planning-core/formats/route-file.ts';
import {
  ROUTE_FORMATS,
  ROUTE_WRITERS,
  writeRoute,
  type RouteFormat,
} from '../../planning-core/formats/route-writers.ts';
import { describeRoute } from '../../planning-core/formats/routes/file-route.ts';
import { hasSchedule, withoutSchedule } from '../../planning-core/formats/routes/schedule.ts';
import type { ListSheet } from '../../planning-core/formats/waypoint-lists/list-layout.ts';
import { importRoute, routeOfPlan } from '../../planning-core/plan/plan-route.ts';
import { describeDoubt, swappedPositions } from '../../planning-core/rules/towplan/likely-slips.ts';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import '../styles/route-files.css';
import { Alert } from '../widgets/Alert.tsx';
import { download, fileStem } from '../widgets/download.ts';
import { FileButton } from '../widgets/FileButton.tsx';
import { WaypointListDialog } from './WaypointListDialog.tsx';

interface Outcome {
  problem?: string;
  headline?: string;
  notices?: string[];
  choices?: FileRoute[];
  /** The route that the notices speak of. They lapse when it is changed or undone. */
  track?: string;
}

interface OpenList {
  /** Both are absent for cells that are yet to be pasted. */
  fileName?: string;
  sheets?: ListSheet[];
}

const trackOf = (waypoints: readonly { lat: number; lon: number }[]): string =>
  waypoints.map(({ lat, lon }) => `${lat},${lon}`).join(' ');

export function RouteFiles(): ReactNode {
  const { plan, assessment, atlas, edit, selectWaypoint, showWholeRoute } = useWorkspace();
  const [outcome, setOutcome] = useState<Outcome>();
  const { problem, headline, notices = [], choices, track } = outcome ?? {};
  const section = useRef<HTMLDivElement>(null);
  const [list, setList] = useState<OpenList>();
  const [takesSchedule, setTakesSchedule] = useState(true);
  const planTrack = trackOf(plan.route.waypoints);
  const refuse = (message: string): void => setOutcome({ problem: `${message}. The route is unchanged.` });

  // A new route's failed checks appear further up, and would push its notices out of sight.
  useEffect(() => {
    if (outcome) section.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  function take(found: FileRoute, fileNotices: string[]): void {
    const route = takesSchedule ? found : withoutSchedule(found);
    edit((old) => importRoute(old, route).plan);
    selectWaypoint(undefined);
    showWholeRoute();
    const imported = importRoute(plan, route);
    const swapped = swappedPositions(imported.plan.route, atlas.coast).slice(0, 3);
    setOutcome({
      headline: `Imported ${describeRoute(route)}.`,
      notices: [
        ...(planTrack === '' ? [] : ['It replaced the earlier route, which Undo brings back.']),
        ...swapped.map((doubt) => describeDoubt(imported.plan, doubt)),
        ...imported.notices,
        ...(hasSchedule(found) && !takesSchedule ? ['The file’s departure, speeds and stays are left out.'] : []),
        ...fileNotices,
      ],
      track: trackOf(route.waypoints),
    });
  }

  async function read(content: Uint8Array, fileName: string): Promise<void> {
    try {
      const opened = await openRouteFile(content);
      if ('sheets' in opened) setList({ fileName, sheets: opened.sheets });
      else if (opened.routes.length === 1 && opened.routes[0]) take(opened.routes[0], opened.notices);
      else setOutcome({ choices: opened.routes, notices: opened.notices });
    } catch (error) {
      refuse(`${fileName}: ${messageOf(error)}`);
    }
  }

  function save(format: RouteFormat): void {
    const { extension, mediaType, keepsSchedule } = ROUTE_WRITERS[format];
    const { route, notices: scheduleNotices } = routeOfPlan(plan, assessment.passage);
    const written = writeRoute(route, format, fileStem(plan));
    const fileName = `${fileStem(plan)}.${extension}`;
    download(fileName, written.content, mediaType);
    setOutcome({
      headline: `Exported ${fileName}.`,
      notices: [...written.notices, ...(keepsSchedule ? scheduleNotices : [])],
      track: planTrack,
    });
  }

  const noticeList = notices.length > 0 && (
    <ul className="points">
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  );
  return (
    <div ref={section} className="route-files">
      <div className="row">
        <FileButton onFile={(content, fileName) => void read(content, fileName)} onProblem={refuse}>
          Import route…
        </FileButton>
        <button onClick={() => setList({})}>Paste waypoints…</button>
        <label className="tick" title="The file’s departure time, leg speeds and stays">
          <input type="checkbox" checked={takesSchedule} onChange={(event) => setTakesSchedule(event.target.checked)} />
          With schedule
        </label>
      </div>
      <div className="row">
        <span className="caption">Export as</span>
        <span className="formats">
          {ROUTE_FORMATS.map((format) => (
            <button
              key={format}
              aria-label={`Export ${ROUTE_WRITERS[format].label}`}
              disabled={plan.route.waypoints.length < 2}
              onClick={() => save(format)}
            >
              {ROUTE_WRITERS[format].label}
            </button>
          ))}
        </span>
      </div>
      <Alert>{problem}</Alert>
      {choices && (
        <div className="notice" role="group" aria-label="Routes in the file">
          <strong>The file holds several routes. Choose one:</strong>
          {choices.map((route, index) => (
            <button key={index} className="add" autoFocus={index === 0} onClick={() => take(route, notices)}>
              {describeRoute(route)}
            </button>
          ))}
          {noticeList}
        </div>
      )}
      {track === planTrack && (
        <div className="notice" role="status">
          <strong>{headline}</strong>
          {noticeList}
        </div>
      )}
      {list && <WaypointListDialog {...list} onImport={take} onClose={() => setList(undefined)} />}
    </div>
  );
}
