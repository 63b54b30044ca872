import { useEffect, useRef, useState, type ReactNode } from 'react';
import { waypointName } from '../../planning-core/route/passage.ts';
import {
  declaringRivers,
  gapsBetween,
  gapsOverLand,
  requestFor,
  riverLegs,
  typedLegsLost,
  withProposal,
  type Gap,
} from '../../planning-core/route/proposal-edit.ts';
import type { SeaRoute } from '../../planning-core/routing/sea-route.ts';
import { sumOf } from '../../planning-core/numeric.ts';
import { formatNumber, plural } from '../../planning-core/text/format.ts';
import { Fields } from '../forms/Fields.tsx';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { Fold } from '../widgets/Sections.tsx';
import { AvoidedAreaList } from './AvoidedAreaList.tsx';
import { proposeRouteInWorker, warmUpRouter } from './router-client.ts';

interface Outcome {
  /** From 0 to 1, while the search runs. */
  share?: number;
  problem?: string;
  notices?: string[];
}

function useProposal(): Outcome & { propose: (gaps: Gap[]) => void; cancel: () => void } {
  const { plan, editRoute, selectWaypoint, showWholeRoute } = useWorkspace();
  const [outcome, setOutcome] = useState<Outcome>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function search(gaps: Gap[], signal: AbortSignal): Promise<void> {
    const found: [Gap, SeaRoute][] = [];
    for (const gap of gaps) {
      const report = (share: number): void => setOutcome({ share: (found.length + share) / gaps.length });
      found.push([gap, await proposeRouteInWorker(requestFor(plan.route, gap), report, signal)]);
    }
    editRoute((route) => found.reduce((edited, [gap, { waypoints }]) => withProposal(edited, gap, waypoints), route));
    selectWaypoint(undefined);
    showWholeRoute();
    const routes = found.map(([, route]) => route);
    const size = `${formatNumber(
      sumOf(routes, ({ distanceNm }) => distanceNm),
      1,
    )} NM in ${plural(
      sumOf(routes, ({ waypoints }) => waypoints.length - 1),
      'leg',
    )}`;
    const summary = `Proposed ${size}. It knows nothing of depths, reefs or traffic schemes: check it on official charts. Undo brings back the earlier legs.`;
    const lost = sumOf(found, ([gap, { waypoints }]) => typedLegsLost(plan.route, gap, waypoints));
    const problem =
      lost > 0
        ? `The speeds, currents or depths typed for ${plural(lost, 'replaced leg')} are gone, and the verdict no longer counts them. Type them again.`
        : undefined;
    setOutcome({ problem, notices: [summary, ...new Set(routes.flatMap(({ notices }) => notices))] });
  }

  function propose(gaps: Gap[]): void {
    const { signal } = (running.current = new AbortController());
    setOutcome({ share: 0 });
    search(gaps, signal).catch((error: unknown) =>
      setOutcome(signal.aborted ? {} : { problem: `${messageOf(error).replace(/\.$/, '')}. The route is unchanged.` }),
    );
  }

  return { ...outcome, propose, cancel: () => running.current?.abort() };
}

function EndChoice({
  label,
  index,
  onChoose,
}: {
  label: string;
  index: number;
  onChoose: (id: string) => void;
}): ReactNode {
  const { waypoints } = useWorkspace().plan.route;
  return (
    <label className="field">
      {label}
      <select value={waypoints[index]?.id} onChange={(event) => onChoose(event.target.value)}>
        {waypoints.map((waypoint, at) => (
          <option key={waypoint.id} value={waypoint.id}>
            {at + 1}. {waypointName(waypoint, at)}
          </option>
        ))}
      </select>
    </label>
  );
}

export function AutomaticRoute(): ReactNode {
  const { plan, assessment, editRoute } = useWorkspace();
  const { route } = plan;
  const { share, problem, notices, propose, cancel } = useProposal();
  const [chosen, choose] = useState<{ from?: string; to?: string }>({});
  const indexOf = (id: string | undefined, otherwise: number): number => {
    const index = route.waypoints.findIndex((waypoint) => waypoint.id === id);
    return index < 0 ? otherwise : index;
  };
  const [fromIndex, toIndex] = [indexOf(chosen.from, 0), indexOf(chosen.to, route.waypoints.length - 1)];
  const gaps = gapsBetween(route, Math.min(fromIndex, toIndex), Math.max(fromIndex, toIndex));
  const overLand = gapsOverLand(assessment.passage);
  const rivers = riverLegs(assessment.passage);
  const isBusy = share !== undefined;
  const isPart = Math.abs(toIndex - fromIndex) < route.waypoints.length - 1;
  return (
    <div onPointerEnter={warmUpRouter} onFocus={warmUpRouter}>
      <div className="row">
        <button className="primary" disabled={isBusy || gaps.length === 0} onClick={() => propose(gaps)}>
          Propose a route by sea{isPart && `, ${fromIndex + 1} to ${toIndex + 1}`}
        </button>
        {rivers.length > 0 && (
          <button onClick={() => editRoute((current) => declaringRivers(current, rivers))}>
            Declare {plural(rivers.length, 'river leg')} navigable
          </button>
        )}
        {overLand.length > rivers.length && route.waypoints.length > 2 && (
          <button disabled={isBusy} onClick={() => propose(overLand)}>
            Re-route the {plural(overLand.length, 'leg')} over land
          </button>
        )}
        {route.waypoints.length < 2 && <small>Mark two ports, or click two points on the chart.</small>}
        {isBusy && (
          <>
            <progress value={share} aria-label="Searching for a route" />
            <button onClick={cancel}>Cancel</button>
          </>
        )}
      </div>
      <Alert>{problem}</Alert>
      {notices && (
        <div className="notice" role="status">
          {notices.map((notice, index) => (index === 0 ? notice : <small key={notice}>{notice}</small>))}
        </div>
      )}
      <Fold title="Offing, canals and the part to route">
        <Fields paths={['route.routing.offingNm']} />
        <div className="ticks">
          <Fields paths={['route.routing.suez', 'route.routing.panama', 'route.routing.kiel']} />
        </div>
        {route.waypoints.length > 2 && (
          <>
            <div className="fields">
              <EndChoice label="From waypoint" index={fromIndex} onChoose={(from) => choose({ ...chosen, from })} />
              <EndChoice label="To waypoint" index={toIndex} onChoose={(to) => choose({ ...chosen, to })} />
            </div>
            <p className="note">The waypoints between these two are replaced, except where the tow stays or refuels.</p>
          </>
        )}
      </Fold>
      <AvoidedAreaList />
    </div>
  );
}
