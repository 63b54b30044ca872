import L from 'leaflet';
import type { Exposure } from '../../planning-core/assessment/shelter.ts';
import { bandedStretches } from '../../planning-core/drawings/shelter-bands.ts';
import type { Span } from '../../planning-core/route/leg-survey.ts';
import { trackOver, type Passage } from '../../planning-core/route/passage.ts';
import { formatHours } from '../../planning-core/text/format.ts';
import { asText, toLatLng } from './route-layer.ts';

/** Below the route's own lines and marks. */
const PANE = { name: 'shelter', zIndex: '390' };

export const placeAlong = (passage: Passage, alongNm: number, startLon: number): L.LatLng | undefined =>
  trackOver(passage, { fromNm: alongNm, toNm: alongNm }, startLon).map(toLatLng)[0];

/** All that the layer shows of an exposure, to tell when it must be drawn again. */
export const shelterLooks = ({ runs, hops, longest, noReturns }: Exposure): string =>
  JSON.stringify([
    bandedStretches(runs),
    hops.length > 1 && [longest.fromNm, longest.toNm],
    noReturns.map(({ alongNm, behindName, shelterName, hours }) => [
      alongNm,
      behindName,
      shelterName,
      formatHours(hours),
    ]),
  ]);

/** Hours to shelter as a band under the route, with the longest exposed stretch and the points of no return. */
export function shelterLayer(map: L.Map, passage: Passage, exposure: Exposure, startLon: number): L.LayerGroup {
  (map.getPane(PANE.name) ?? map.createPane(PANE.name)).style.zIndex = PANE.zIndex;
  const along = (span: Span, className: string, weight: number): L.Polyline =>
    L.polyline(trackOver(passage, span, startLon).map(toLatLng), {
      pane: PANE.name,
      className,
      weight,
      lineCap: 'butt',
      interactive: false,
    });
  const marks = exposure.noReturns.flatMap(({ alongNm, behindName, shelterName = '', hours }) => {
    const at = placeAlong(passage, alongNm, startLon);
    const icon = L.divIcon({ className: 'no-return', iconSize: [11, 11] });
    const text = `Point of no return: ${behindName} behind, ${shelterName} ${formatHours(hours)} h ahead`;
    return at ? [L.marker(at, { icon, keyboard: false }).bindTooltip(asText(text), { direction: 'top' })] : [];
  });
  return L.layerGroup([
    ...bandedStretches(exposure.runs).map((stretch) =>
      along(stretch, `band ${stretch.band.ink}`, stretch.band.width + 2),
    ),
    ...(exposure.hops.length > 1 ? [along(exposure.longest, 'longest', 5.5)] : []),
    ...marks,
  ]);
}
