import L from 'leaflet';
import { useEffect, type ReactNode } from 'react';
import { inTimeOrder, positionOf, timeOf } from '../../planning-core/log/log-rows.ts';
import { unwrapLine } from '../../planning-core/route/geodesy.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { placeLabels } from './labels.ts';
import { asText, toLatLng } from './route-layer.ts';

/** The log's positions, in the copy of the world where the route starts at `startLon`. */
export function ReportedTrack({ map, startLon }: { map: L.Map; startLon: number }): ReactNode {
  const { entries } = useWorkspace().plan.log;
  useEffect(() => {
    const reported = inTimeOrder(entries).flatMap((entry) => {
      const position = positionOf(entry);
      return position && entry.timeUtc ? [{ ...position, time: formatUtc(timeOf(entry.timeUtc)) }] : [];
    });
    const track = unwrapLine([{ lat: 0, lon: startLon }, ...reported])
      .slice(1)
      .map(toLatLng);
    const marks = track.map((at, index) => {
      const isLast = index === track.length - 1;
      const sizePx = isLast ? 20 : 13;
      const time = asText(reported[index]?.time ?? '');
      const icon = L.divIcon({ className: 'reported-fix', iconSize: [sizePx, sizePx], html: isLast && time });
      const mark = L.marker(at, { icon, keyboard: false, zIndexOffset: 500 });
      return isLast ? mark : mark.bindTooltip(time, { direction: 'bottom', offset: [0, 8] });
    });
    const line = L.polyline(track, { className: 'reported-track', interactive: false });
    const layer = L.layerGroup(track.length > 0 ? [line, ...marks] : []).addTo(map);
    placeLabels(map);
    return () => void layer.remove();
  }, [map, entries, startLon]);
  return null;
}
