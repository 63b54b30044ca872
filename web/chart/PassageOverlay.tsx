import L from 'leaflet';
import { useDeferredValue, useEffect, useEffectEvent, type ReactNode } from 'react';
import { known } from '../../planning-core/checks/missing.ts';
import { useCursorNm } from '../state/route-cursor.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { placeAlong, shelterLayer, shelterLooks } from './shelter-layer.ts';

interface Props {
  map: L.Map;
  /** Of the first waypoint, in the copy of the world that is in view. */
  startLon: number;
}

function CursorMark({ map, startLon }: Props): null {
  const { passage } = useWorkspace().assessment;
  const alongNm = useCursorNm(passage.distanceNm);
  const { lat, lng } = placeAlong(passage, alongNm, startLon) ?? {};
  useEffect(() => {
    if (lat === undefined || lng === undefined) return;
    const icon = L.divIcon({ className: 'route-cursor', iconSize: [30, 30] });
    const mark = L.marker([lat, lng], { icon, interactive: false, keyboard: false }).addTo(map);
    return () => void mark.remove();
  }, [map, lat, lng]);
  return null;
}

/** What the passage plan adds to the chart: the hours to shelter, and the strip's cursor. */
export function PassageOverlay({ map, startLon }: Props): ReactNode {
  // Drawn after the field that is being typed in.
  const { passage, shelter } = useDeferredValue(useWorkspace().assessment);
  const exposure = known(shelter.exposure);
  const draw = useEffectEvent(() => exposure && shelterLayer(map, passage, exposure, startLon).addTo(map));
  const looks = exposure && shelterLooks(exposure);
  useEffect(() => {
    const layer = draw();
    return () => void layer?.remove();
  }, [map, passage.surveys, looks, startLon]);
  return passage.distanceNm > 0 && <CursorMark map={map} startLon={startLon} />;
}
