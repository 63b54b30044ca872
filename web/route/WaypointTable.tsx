import { Fragment, memo, useCallback, useState, type ReactNode } from 'react';
import type { Waypoint } from '../../planning-core/plan/route-schema.ts';
import { waypointName, type Leg } from '../../planning-core/route/passage.ts';
import { deleteWaypoint, explainLand, splitLeg } from '../../planning-core/route/route-edit.ts';
import { legCourse, legCurrentNote, legLandNote, stayNote } from '../../planning-core/tables/route-tables.ts';
import { formatNumber, NO_VALUE, plural } from '../../planning-core/text/format.ts';
import { formatPosition } from '../../planning-core/text/position-text.ts';
import { formatTime } from '../../planning-core/text/time-text.ts';
import { STATUS_MARKS } from '../checks/marks.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold } from '../widgets/Sections.tsx';

function WaypointEditor({
  waypoint,
  index,
  leg,
}: {
  waypoint: Waypoint;
  index: number;
  leg: Leg | undefined;
}): ReactNode {
  const { assessment, editRoute, selectWaypoint, goTo } = useWorkspace();
  const reason = waypoint.legOverLandReason;
  const unexplained = assessment.passage.legs
    .filter(({ landStatus }) => landStatus === 'over-land')
    .map(({ to }) => to.id);
  const bringIntoView = useCallback((cell: HTMLElement | null) => {
    cell?.scrollIntoView({ block: 'nearest' });
  }, []);
  const path = `route.waypoints.${waypoint.id}` as const;
  const hasLeg = leg !== undefined;
  const isOnTheWay = hasLeg && index < assessment.passage.legs.length;
  const [hadDetail] = useState(
    (waypoint.legCurrentKnots ??
      waypoint.legChartedDepthM ??
      waypoint.legIsApproach ??
      waypoint.stayHours ??
      waypoint.refuels) !== undefined,
  );
  function remove(): void {
    editRoute((route) => deleteWaypoint(route, waypoint.id));
    selectWaypoint(undefined);
    goTo('route.waypoints');
  }
  return (
    <tr className="editor">
      <td colSpan={6} ref={bringIntoView} data-path={path}>
        <div className="thirds">
          <Fields
            paths={[
              `${path}.name`,
              `${path}.lat`,
              `${path}.lon`,
              [`${path}.legType`, hasLeg],
              [`${path}.legSpeedKnots`, hasLeg],
            ]}
          />
        </div>
        <div className="single">
          <Fields
            paths={[[`${path}.legOverLandReason`, leg?.landStatus === 'over-land' || leg?.landStatus === 'accepted']]}
          />
        </div>
        <Fold title="Current, depth, stay and fuel" startsOpen={hadDetail}>
          <div className="thirds">
            <Fields
              paths={[
                [`${path}.legCurrentKnots`, hasLeg],
                [`${path}.legCurrentSetDeg`, hasLeg],
                [`${path}.legChartedDepthM`, hasLeg],
                [`${path}.legIsApproach`, hasLeg],
                [`${path}.refuels`, isOnTheWay],
                [`${path}.stayHours`, isOnTheWay],
                [`${path}.fuelTakenT`, isOnTheWay && waypoint.refuels === true],
              ]}
            />
          </div>
          {!hasLeg && <p className="note">These are typed at the waypoint where a leg arrives.</p>}
        </Fold>
        <div className="row">
          {hasLeg && (
            <button onClick={() => editRoute((route) => splitLeg(route, index))}>Insert a waypoint before</button>
          )}
          <button onClick={remove}>Delete waypoint</button>
          {reason && unexplained.length > 0 && (
            <button onClick={() => editRoute((route) => explainLand(route, unexplained, reason))}>
              Give this reason to the {plural(unexplained.length, 'other leg')} over land
            </button>
          )}
        </div>
      </td>
    </tr>
  );
}

interface RowProps {
  id: string;
  index: number;
  name: string;
  lat: number;
  lon: number;
  notes: string;
  hasUnreadEntry: boolean;
  landNote: string | undefined;
  isOverLand: boolean;
  course: string | undefined;
  distanceNm: number | undefined;
  speed: number | string | undefined;
  timeMs: number | undefined;
  isSelected: boolean;
  onSelect: (id: string | undefined) => void;
}

/** It takes plain values, so that a keystroke renders only the rows that it changes. */
const WaypointRow = memo(function WaypointRow(row: RowProps): ReactNode {
  const { id, index, lat, lon, notes, landNote, isOverLand, distanceNm, timeMs, isSelected, onSelect } = row;
  return (
    <tr className={isSelected ? 'selected' : undefined} onClick={() => onSelect(isSelected ? undefined : id)}>
      <td className="right">{index + 1}</td>
      <td>
        <button className="plain" aria-expanded={isSelected}>
          {row.name}
        </button>
        <small>{formatPosition({ lat, lon })}</small>
        {notes && <small>{notes}</small>}
        {row.hasUnreadEntry && <small className="fail">{STATUS_MARKS.fail} An entry here cannot be read</small>}
        {landNote && (
          <small className={isOverLand ? 'fail' : 'missing'}>
            {isOverLand ? STATUS_MARKS.fail : '!'} {landNote}
          </small>
        )}
      </td>
      <td className="right">{row.course}</td>
      <td className="right">{distanceNm !== undefined && formatNumber(distanceNm, 1)}</td>
      <td className="right">{row.speed}</td>
      <td className="right">{timeMs === undefined ? NO_VALUE : formatTime(timeMs)}</td>
    </tr>
  );
});

export function WaypointTable(): ReactNode {
  const { plan, assessment, selectedWaypointId, selectWaypoint } = useWorkspace();
  const { legs, departureMs } = assessment.passage;
  if (plan.route.waypoints.length === 0) return null;
  const unread = Object.keys(plan.unreadEntries);
  return (
    <table className="waypoints" aria-label="Waypoints and the legs that arrive at them">
      <thead>
        <tr>
          {['No.', 'Waypoint', 'Course', 'NM', 'kn', 'ETA, UTC'].map((heading, index) => (
            <th key={heading} scope="col" className={index === 1 ? 'left' : 'right'}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {plan.route.waypoints.map((waypoint, index) => {
          const leg = legs[index - 1];
          const isSelected = waypoint.id === selectedWaypointId;
          return (
            <Fragment key={waypoint.id}>
              <WaypointRow
                id={waypoint.id}
                index={index}
                name={waypointName(waypoint, index)}
                lat={waypoint.lat}
                lon={waypoint.lon}
                notes={[leg && legCurrentNote(leg), stayNote(legs[index])].filter(Boolean).join('. ')}
                hasUnreadEntry={unread.some((path) => path.startsWith(`route.waypoints.${waypoint.id}.`))}
                landNote={leg && leg.landStatus !== 'clear' ? legLandNote(leg) : undefined}
                isOverLand={leg?.landStatus === 'over-land'}
                course={leg && legCourse(leg)}
                distanceNm={leg?.line.distanceNm}
                speed={leg && (leg.speedKnots ?? NO_VALUE)}
                timeMs={leg ? leg.arrivalMs : departureMs}
                isSelected={isSelected}
                onSelect={selectWaypoint}
              />
              {isSelected && <WaypointEditor waypoint={waypoint} index={index} leg={leg} />}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
