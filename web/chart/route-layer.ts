import L from 'leaflet';
import type { Assessment } from '../../planning-core/assessment/assess.ts';
import { PORT_ROLES, type Route } from '../../planning-core/plan/route-schema.ts';
import { legLine, longitudeNear, sampleLine, unwrapLine, type Position } from '../../planning-core/route/geodesy.ts';
import { waypointName, type Leg } from '../../planning-core/route/passage.ts';
import type { PortStation } from '../../planning-core/route/port-stations.ts';
import { deleteWaypoint, insertWaypoint, moveWaypoint } from '../../planning-core/route/route-edit.ts';
import { legCourse, legLandNote } from '../../planning-core/tables/route-tables.ts';
import { formatNumber } from '../../planning-core/text/format.ts';
import type { Part } from './kept-layers.ts';

/** The route and its ports with no jump at 180°, in the copy of the world that lies around `centreLon`. */
export interface PlacedRoute {
  waypoints: Position[];
  ports: Position[];
}

interface RouteActions {
  editRoute: (change: (route: Route) => Route) => void;
  onSelect: (id: string) => void;
}

/** Told where the pointer is over a leg. */
type OnPoint = (legIndex: number, position: Position) => void;

const PREVIEW_STEP_NM = 60;
const MOST_LANDINGS_MARKED = 8;
/** Beyond this many waypoints their numbers would hide the route. */
const MOST_NUMBERED = 60;

export const toLatLng = ({ lat, lon }: Position): L.LatLng => L.latLng(lat, lon);
export const toPosition = ({ lat, lng }: L.LatLng): Position => ({ lat, lon: lng });

/** Leaflet reads a string as HTML, and names come from files. */
export const asText = (text: string): HTMLElement =>
  Object.assign(document.createElement('span'), { textContent: text });

export function placeRoute({ plan, stations }: Assessment, centreLon: number): PlacedRoute {
  const unwrapped = unwrapLine(plan.route.waypoints);
  const lons = unwrapped.map(({ lon }) => lon);
  const middleLon = lons.length > 0 ? (Math.min(...lons) + Math.max(...lons)) / 2 : centreLon;
  const placedLon = longitudeNear(middleLon, centreLon);
  return {
    waypoints: unwrapped.map(({ lat, lon }) => ({ lat, lon: lon + placedLon - middleLon })),
    ports: stations.map(({ port }) => ({ lat: port.lat, lon: longitudeNear(port.lon, placedLon) })),
  };
}

const trackFrom = (start: Position, track: Position[]): L.LatLng[] =>
  unwrapLine([start, ...track])
    .slice(1)
    .map(toLatLng);

function legLayers(
  leg: Leg,
  index: number,
  start: Position,
  actions: RouteActions | undefined,
  onPoint: OnPoint,
): (L.Marker | L.Polyline)[] {
  const track = trackFrom(start, leg.track);
  const summary = [`${legCourse(leg)}, ${formatNumber(leg.line.distanceNm, 1)} NM`, legLandNote(leg)]
    .filter(Boolean)
    .join('. ');
  const grip = L.polyline(track, { className: 'leg-grip', weight: 16, opacity: 0, bubblingMouseEvents: false });
  grip.bindTooltip(asText(summary), { sticky: true });
  grip.on('click', ({ latlng }) => actions?.editRoute((route) => insertWaypoint(route, index + 1, toPosition(latlng))));
  grip.on('mousemove', ({ latlng }) => onPoint(index, toPosition(latlng)));
  const landings = leg.landStatus === 'over-land' ? leg.land.slice(0, MOST_LANDINGS_MARKED) : [];
  const marks = landings.map(({ fromNm, toNm }) => {
    const middleNm = (fromNm + toNm) / 2;
    const { lat, lon } = leg.line.positionAt(middleNm);
    const near = track[Math.round((middleNm / leg.line.distanceNm) * (track.length - 1))]?.lng ?? lon;
    const icon = L.divIcon({ className: 'landing', html: '✗', iconSize: [16, 16] });
    return L.marker([lat, longitudeNear(lon, near)], { icon, interactive: false, keyboard: false, zIndexOffset: 2000 });
  });
  return [L.polyline(track, { className: `leg ${leg.landStatus}`, interactive: false }), grip, ...marks];
}

function waypointMarker(
  route: Route,
  placed: Position[],
  index: number,
  isSelected: boolean,
  actions: RouteActions | undefined,
): (L.Marker | L.Polyline)[] {
  const [waypoint, at] = [route.waypoints[index], placed[index]];
  if (!waypoint || !at) return [];
  // Off the Route tab the waypoints give way to the hours to shelter.
  const isNumbered = actions !== undefined && (placed.length <= MOST_NUMBERED || isSelected);
  const size = isNumbered ? 22 : 10;
  const icon = L.divIcon({
    className: `waypoint${isSelected ? ' selected' : ''}`,
    html: isNumbered ? String(index + 1) : '',
    iconSize: [size, size],
  });
  // The panel's table is the way in by keyboard.
  const marker = L.marker(toLatLng(at), {
    icon,
    draggable: actions !== undefined,
    keyboard: false,
    zIndexOffset: isSelected ? 1500 : index === 0 || index === placed.length - 1 ? 1000 : 500,
  });
  marker.bindTooltip(asText(waypointName(waypoint, index)), { direction: 'top', offset: [0, -10] });
  if (!actions) return [marker];
  const preview = L.polyline([], { className: 'leg preview', interactive: false });
  const neighbours = [
    { position: placed[index - 1], type: waypoint.legType },
    { position: placed[index + 1], type: route.waypoints[index + 1]?.legType },
  ];
  marker.on('drag', () => {
    const held = toPosition(marker.getLatLng());
    preview.setLatLngs(
      neighbours.flatMap(({ position, type }) =>
        position ? [trackFrom(held, sampleLine(legLine(held, position, type), PREVIEW_STEP_NM))] : [],
      ),
    );
  });
  marker.on('dragend', () => {
    preview.setLatLngs([]);
    actions.editRoute((current) => moveWaypoint(current, waypoint.id, toPosition(marker.getLatLng())));
  });
  marker.on('click', () => actions.onSelect(waypoint.id));
  marker.on('contextmenu', () => actions.editRoute((current) => deleteWaypoint(current, waypoint.id)));
  return [preview, marker];
}

function portPart({ port, name }: PortStation, at: Position): Part {
  const roles = port.roles
    .filter((role) => role !== 'refuge')
    .map((role) => PORT_ROLES[role].toLowerCase())
    .join(', ');
  const label = roles ? `${name} (${roles})` : name;
  const icon = (): L.DivIcon => L.divIcon({ className: 'port', html: asText(label), iconSize: [12, 12] });
  return {
    looks: JSON.stringify([label, at]),
    layers: () => [L.marker(toLatLng(at), { icon: icon(), interactive: false, keyboard: false })],
  };
}

/** Without `actions` the route can be looked at but not changed. */
export function routeParts(
  { plan: { route }, passage, stations }: Assessment,
  placed: PlacedRoute,
  selectedId: string | undefined,
  actions: RouteActions | undefined,
  onPoint: OnPoint,
): Record<'legs' | 'ports' | 'waypoints', Part[]> {
  const isEditable = actions !== undefined;
  const places = placed.waypoints.map(({ lat, lon }, index) =>
    [lat, lon.toFixed(7), route.waypoints[index]?.legType].join(),
  );
  return {
    legs: passage.legs.map((leg, index) => ({
      looks: [places[index], places[index + 1], leg.landStatus, legLandNote(leg), isEditable].join(),
      layers: () => legLayers(leg, index, placed.waypoints[index] ?? leg.from, actions, onPoint),
    })),
    ports: stations.map((station, index) => portPart(station, placed.ports[index] ?? station.port)),
    waypoints: route.waypoints.map(({ id, name }, index) => ({
      looks: JSON.stringify([
        id,
        name,
        [-1, 0, 1].map((by) => places[index + by]),
        id === selectedId,
        places.length <= MOST_NUMBERED,
        isEditable,
      ]),
      layers: () => waypointMarker(route, placed.waypoints, index, id === selectedId, actions),
    })),
  };
}
