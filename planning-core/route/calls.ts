import { flatMapped } from '../lists.ts';
import { maxBy } from '../numeric.ts';
import type { Port, Waypoint } from '../plan/route-schema.ts';
import { roughDistanceNm } from './geodesy.ts';
import type { Span } from './leg-survey.ts';
import { isCall, type Leg, type Passage } from './passage.ts';
import { isEnd, type PortStation } from './port-stations.ts';
import { PORT_REACH_NM } from './route-edit.ts';
import { mergedSpans } from './spans.ts';

/** A stop on the way, to stay or to refuel. */
export interface Call {
  waypoint: Waypoint;
  name: string;
  alongNm: number;
  /** The marked port that the stop serves, if one is near. */
  port: Port | undefined;
  arriving: Leg;
  leaving: Leg;
}

export function callsOf({ legs }: Passage, stations: readonly PortStation[]): Call[] {
  return flatMapped(legs, (arriving, index) => {
    const [waypoint, leaving] = [arriving.to, legs[index + 1]];
    if (!leaving || !isCall(waypoint)) return [];
    const near = stations.filter(({ port }) => roughDistanceNm(port, waypoint) <= PORT_REACH_NM);
    const served = maxBy(near, ({ port }) => -roughDistanceNm(port, waypoint));
    const name = waypoint.name?.trim() ? arriving.toName : (served?.name ?? arriving.toName);
    return [{ waypoint, name, alongNm: leaving.startNm, port: served?.port, arriving, leaving }];
  });
}

/** The legs marked as approaches, and the route within `approachNm` of each marked port that the tow calls at. */
export function portApproaches(passage: Passage, stations: PortStation[], calls: Call[], approachNm: number): Span[] {
  const visited = [
    ...stations.filter(({ port }) => isEnd(port)),
    ...calls.flatMap(({ alongNm, port, waypoint }) =>
      port ? [{ alongNm, offNm: roughDistanceNm(port, waypoint) }] : [],
    ),
  ];
  return mergedSpans([
    ...visited
      .filter(({ offNm }) => offNm < approachNm)
      .map(({ alongNm, offNm }) => ({
        fromNm: Math.max(0, alongNm - (approachNm - offNm)),
        toNm: Math.min(passage.distanceNm, alongNm + (approachNm - offNm)),
      })),
    ...passage.legs
      .filter(({ to }) => to.legIsApproach)
      .map(({ startNm, line }) => ({ fromNm: startNm, toNm: startNm + line.distanceNm })),
  ]);
}
