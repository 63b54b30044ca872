import type L from 'leaflet';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { Position } from '../../planning-core/route/geodesy.ts';
import { nearestOnLegNm } from '../../planning-core/route/port-stations.ts';
import { moveCursor } from '../state/route-cursor.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { keptLayers, type KeptLayers } from './kept-layers.ts';
import { placeLabels } from './labels.ts';
import { routeParts, type PlacedRoute } from './route-layer.ts';

interface Props {
  map: L.Map;
  placed: PlacedRoute;
  isEditable: boolean;
}

/** The legs, ports and waypoints. A drag moves only its mark and a preview: the plan changes when it is let go. */
export function RouteOnChart({ map, placed, isEditable }: Props): null {
  const { plan, assessment, editRoute, selectedWaypointId, selectWaypoint } = useWorkspace();
  const kept = useRef<Record<'legs' | 'ports' | 'waypoints', KeptLayers>>(undefined);
  useEffect(() => {
    const layers = { legs: keptLayers(map), ports: keptLayers(map), waypoints: keptLayers(map) };
    const placeNames = (): void => placeLabels(map);
    kept.current = layers;
    map.on('moveend', placeNames);
    return () => {
      map.off('moveend', placeNames);
      for (const { remove } of Object.values(layers)) remove();
    };
  }, [map]);

  const onPoint = useEffectEvent((legIndex: number, position: Position) => {
    const leg = assessment.passage.legs[legIndex];
    if (leg) moveCursor(leg.startNm + nearestOnLegNm(leg, position));
  });
  const draw = useEffectEvent(() => {
    const actions = isEditable ? { editRoute, onSelect: selectWaypoint } : undefined;
    const parts = routeParts(assessment, placed, selectedWaypointId, actions, (index, at) => onPoint(index, at));
    for (const kind of ['legs', 'ports', 'waypoints'] as const) kept.current?.[kind].show(parts[kind]);
    placeLabels(map);
  });
  const worldCopy = Math.round((placed.waypoints[0] ?? placed.ports[0])?.lon ?? 0);
  useEffect(() => {
    draw();
  }, [map, plan.route.waypoints, plan.route.ports, worldCopy, selectedWaypointId, isEditable]);
  return null;
}
