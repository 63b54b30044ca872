import L from 'leaflet';
import { useCallback, useEffect, useEffectEvent, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { wrapLongitude } from '../../planning-core/route/geodesy.ts';
import { deleteWaypoint } from '../../planning-core/route/route-edit.ts';
import { formatPosition } from '../../planning-core/text/position-text.ts';
import { usePortList } from '../state/port-index.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { areaLayer } from './area-layer.ts';
import { ChartLayers } from './ChartLayers.tsx';
import { ChartTools, type ClickTool } from './ChartTools.tsx';
import { CoastLayer } from './coast-layer.ts';
import { PassageOverlay } from './PassageOverlay.tsx';
import { ReportedTrack } from './ReportedTrack.tsx';
import { placeRoute, toLatLng } from './route-layer.ts';
import { RouteOnChart } from './RouteOnChart.tsx';
import { WorstVoyage } from './WorstVoyage.tsx';

interface Props {
  isEditable: boolean;
  /** Each rise brings the whole route into view. */
  framings: number;
}

function createMap(container: HTMLElement): L.Map {
  // A double click would add two waypoints.
  const map = L.map(container, {
    center: [15, 40],
    zoom: 3,
    minZoom: 2,
    maxZoom: 13,
    doubleClickZoom: false,
    fadeAnimation: false,
    zoomAnimation: false,
  });
  map.attributionControl.setPrefix(false);
  const readout = Object.assign(document.createElement('div'), { className: 'readout' });
  Object.assign(new L.Control({ position: 'bottomleft' }), { onAdd: () => readout }).addTo(map);
  map.on(
    'mousemove',
    ({ latlng }) => (readout.textContent = formatPosition({ lat: latlng.lat, lon: wrapLongitude(latlng.lng) })),
  );
  return map;
}

export function Chart({ isEditable, framings }: Props): ReactNode {
  const { plan, assessment, atlas, editRoute, selectedWaypointId, showWholeRoute } = useWorkspace();
  const { palette } = useSettings();
  const ports = usePortList();
  const [map, setMap] = useState<L.Map>();
  const [tool, setTool] = useState<ClickTool>('Waypoint');
  const [centreLon, setCentreLon] = useState(0);

  const attach = useCallback((container: HTMLDivElement) => {
    const created = createMap(container).on('moveend', () => setCentreLon(created.getCenter().lng));
    // The strip opens under the chart at the second waypoint, and the chart must not shift under the pointer.
    const resizes = new ResizeObserver(() => created.invalidateSize({ pan: false }));
    resizes.observe(container);
    setMap(created);
    return () => {
      resizes.disconnect();
      created.remove();
    };
  }, []);

  const frame = useEffectEvent((shown: L.Map) => {
    shown.invalidateSize({ pan: false });
    const placed = placeRoute(assessment, shown.getCenter().lng);
    const positions = [...placed.waypoints, ...placed.ports].map(toLatLng);
    if (positions.length > 0)
      shown.fitBounds(L.latLngBounds(positions), {
        padding: [50, 40],
        maxZoom: positions.length > 2 ? 10 : 6,
        animate: false,
      });
  });
  useEffect(() => {
    if (map) frame(map);
  }, [map, framings]);

  const coastLayer = useMemo(() => new CoastLayer(atlas.coast, ports ?? []), [atlas, ports]);
  useEffect(() => {
    if (map) coastLayer.makeRoomFor(plan.route.ports, map.getZoom());
  }, [map, coastLayer, plan.route.ports]);
  useEffect(() => {
    if (!map) return;
    coastLayer.addTo(map);
    return () => void coastLayer.remove();
  }, [map, coastLayer, palette]);

  const placed = placeRoute(assessment, centreLon);
  const showSelected = useEffectEvent((shown: L.Map) => {
    const selected = placed.waypoints[plan.route.waypoints.findIndex(({ id }) => id === selectedWaypointId)];
    if (selected) shown.panInside(toLatLng(selected), { padding: [40, 40], animate: false });
  });
  useEffect(() => {
    if (map) showSelected(map);
  }, [map, selectedWaypointId]);

  function deleteSelected({ key }: KeyboardEvent): void {
    if (key === 'Delete' && isEditable && selectedWaypointId)
      editRoute((route) => deleteWaypoint(route, selectedWaypointId));
  }

  const areaCopy = Math.round(centreLon / 30);
  const drawAreas = useEffectEvent((shown: L.Map) =>
    areaLayer(plan.route.avoidedAreas, centreLon, isEditable ? editRoute : undefined).addTo(shown),
  );
  useEffect(() => {
    if (!map) return;
    const layer = drawAreas(map);
    return () => void layer.remove();
  }, [map, plan.route.avoidedAreas, areaCopy, isEditable]);

  return (
    <div
      className={`chart${isEditable && tool ? ' editable' : ''}${isEditable && tool === 'Area' ? ' outlining' : ''}`}
    >
      <div ref={attach} role="application" aria-label="Chart" onKeyDown={deleteSelected} />
      {map && <ChartLayers map={map} />}
      {map && <RouteOnChart map={map} placed={placed} isEditable={isEditable} />}
      {map && <PassageOverlay map={map} startLon={placed.waypoints[0]?.lon ?? 0} />}
      {map && <WorstVoyage map={map} startLon={placed.waypoints[0]?.lon ?? 0} />}
      {map && <ReportedTrack map={map} startLon={placed.waypoints[0]?.lon ?? 0} />}
      <div className="chart-tools">
        {map && isEditable && <ChartTools map={map} tool={tool} onTool={setTool} />}
        <button onClick={showWholeRoute}>Whole route</button>
      </div>
    </div>
  );
}
