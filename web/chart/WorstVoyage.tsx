import L from 'leaflet';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { WorstVoyage as Voyage } from '../../planning-core/plan/replay-schema.ts';
import { worstTrack, type WorstTrack } from '../../planning-core/replay/worst-track.ts';
import type { Position } from '../../planning-core/route/geodesy.ts';
import { formatDuration, formatNumber } from '../../planning-core/text/format.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { useChartedTactic } from '../weather/charted-voyage.ts';
import { placeLabels } from './labels.ts';
import { asText, toLatLng } from './route-layer.ts';

/** Above the route's line, and below its marks. */
const PANE = { name: 'worst-voyage', zIndex: '450' };

function voyageLayer({ onRoute, diversions, spot }: WorstTrack, { spot: met }: Voyage): L.LayerGroup {
  const path = (positions: Position[], className: string): L.Polyline =>
    L.polyline(positions.map(toLatLng), { pane: PANE.name, className, interactive: false });
  const mark = (at: Position, className: string, sizePx: number): L.Marker =>
    L.marker(toLatLng(at), { icon: L.divIcon({ className, iconSize: [sizePx, sizePx] }), keyboard: false });
  const refuges = new Map(diversions.map(({ refuge, at }) => [refuge, at]));
  const waitsAt = (name: string): string =>
    diversions.flatMap(({ refuge, waitHours }) => (refuge === name ? formatDuration(waitHours) : [])).join(', ');
  return L.layerGroup([
    ...onRoute.map((positions) => path(positions, 'worst-track')),
    ...diversions.flatMap(({ ways }) => ways.map((positions) => path(positions, 'worst-track diversion'))),
    ...[...refuges].map(([name, at]) =>
      mark(at, 'worst-refuge', 22).bindTooltip(asText(`Sheltered at ${name}: ${waitsAt(name)}`), { direction: 'top' }),
    ),
    mark(spot, 'worst-spot', 16).bindTooltip(
      asText(`Hs ${formatNumber(met.waveHeightM, 1)} m, ${formatUtc(Date.parse(met.timeUtc))}`),
      { permanent: true, direction: 'auto', offset: [10, 0], className: 'worst-label' },
    ),
  ]);
}

/** The replay's worst voyage, while the Weather tab asks for it. */
export function WorstVoyage({ map, startLon }: { map: L.Map; startLon: number }): ReactNode {
  const { plan, assessment, atlas } = useWorkspace();
  const tactic = useChartedTactic();
  const worst = tactic && plan.weather.replay?.[tactic].worst;
  const draw = useEffectEvent((voyage: Voyage) =>
    voyageLayer(worstTrack(voyage, assessment.passage, atlas.coast, startLon), voyage).addTo(map),
  );
  useEffect(() => {
    if (!worst) return;
    (map.getPane(PANE.name) ?? map.createPane(PANE.name)).style.zIndex = PANE.zIndex;
    const layer = draw(worst);
    placeLabels(map);
    return () => void layer.remove();
  }, [map, worst, startLon]);
  if (!worst) return null;
  return (
    <ul className="chart-key worst-key" aria-label="Key to the worst voyage">
      <li>
        <b>Worst voyage, {worst.readyUtc.slice(0, 10)}</b>
      </li>
      <li>
        <i className="worst-track" /> track
      </li>
      {worst.diversions.length > 0 && (
        <li>
          <i className="worst-track diversion" /> run for refuge
        </li>
      )}
      <li>
        <i className="worst-spot" /> highest sea
      </li>
    </ul>
  );
}
