import L from 'leaflet';
import { oncePerObject } from '../../planning-core/remembered.ts';
import type { Coastline } from '../../planning-core/route/coastline.ts';
import type { Position } from '../../planning-core/route/geodesy.ts';
import type { ListedPort } from '../../planning-core/route/port-search.ts';
import { drawPorts, PORT_DOT_ZOOM, PORT_NAME_ZOOM, portMarks, type PortMark } from './listed-ports.ts';
import { onWorld, TILE, worldX, worldY, type TileView } from './mercator.ts';

const EDGE = 2;

/** In Mercator, where the world runs from 0 to 1 both ways. */
interface Shore {
  points: Float64Array;
  bounds: L.Bounds;
}

export const shoresOf = oncePerObject((coast: Coastline): Shore[] =>
  coast.rings.map(({ coordinates, west, east, south, north }) => {
    const points = new Float64Array(coordinates.length);
    for (let index = 0; index < points.length; index += 2) {
      points[index] = worldX(coordinates[index] ?? 0);
      points[index + 1] = worldY(coordinates[index + 1] ?? 0);
    }
    return { points, bounds: L.bounds(onWorld({ lat: north, lon: west }), onWorld({ lat: south, lon: east })) };
  }),
);

const sideOf = (x: number, y: number): number =>
  (x < -EDGE ? 1 : x > TILE + EDGE ? 2 : 0) | (y < -EDGE ? 4 : y > TILE + EDGE ? 8 : 0);

/** Leaves out points within a pixel of the last, and runs that stay on one side outside the tile. */
function traceShore(context: CanvasRenderingContext2D, points: Float64Array, { scale, left, top }: TileView): void {
  let [drawnX, drawnY, lastX, lastY, lastSide] = [NaN, NaN, NaN, NaN, -1];
  for (let index = 0; index < points.length; index += 2) {
    const x = (points[index] ?? 0) * scale - left;
    const y = (points[index + 1] ?? 0) * scale - top;
    const side = sideOf(x, y);
    if (side !== lastSide || (side === 0 && Math.abs(x - drawnX) + Math.abs(y - drawnY) >= 1)) {
      if (index === 0) context.moveTo(x, y);
      else if (side !== lastSide) context.lineTo(lastX, lastY);
      context.lineTo(x, y);
      drawnX = x;
      drawnY = y;
    }
    lastX = x;
    lastY = y;
    lastSide = side;
  }
  context.closePath();
}

function traceLand(context: CanvasRenderingContext2D, shores: Shore[], view: TileView): void {
  for (const turn of [-1, 0, 1]) {
    const left = view.left + turn * view.scale;
    const tile = L.bounds(
      [left / view.scale, view.top / view.scale],
      [(left + TILE) / view.scale, (view.top + TILE) / view.scale],
    );
    for (const { points, bounds } of shores)
      if (bounds.intersects(tile)) traceShore(context, points, { ...view, left });
  }
}

/** The built-in coast and the listed ports, painted in the page's current palette. It needs no network. */
export class CoastLayer extends L.GridLayer {
  private readonly shores: Shore[];
  private readonly ports: readonly ListedPort[];
  private planned: readonly Position[] = [];
  private marksByZoom: PortMark[][] = [];

  constructor(coast: Coastline, ports: readonly ListedPort[]) {
    super({ attribution: 'Natural Earth coast' });
    this.shores = shoresOf(coast);
    this.ports = ports;
  }

  /** The listed ports' names give way to those of the plan's own. */
  makeRoomFor(planned: readonly Position[], zoom: number): void {
    const isSame = (now: Position, index: number): boolean =>
      now.lat === this.planned[index]?.lat && now.lon === this.planned[index].lon;
    if (planned.length === this.planned.length && planned.every(isSame)) return;
    [this.planned, this.marksByZoom] = [planned, []];
    if (zoom >= PORT_NAME_ZOOM) this.redraw();
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const density = Math.min(2, Math.ceil(devicePixelRatio));
    const canvas = Object.assign(document.createElement('canvas'), { width: TILE * density, height: TILE * density });
    const context = canvas.getContext('2d');
    if (!context) return canvas;
    const palette = getComputedStyle(document.documentElement);
    const view = { scale: TILE * 2 ** z, left: x * TILE, top: y * TILE };
    context.scale(density, density);
    context.fillStyle = palette.getPropertyValue('--sea');
    context.fillRect(0, 0, TILE, TILE);
    traceLand(context, this.shores, view);
    context.fillStyle = palette.getPropertyValue('--land');
    context.strokeStyle = palette.getPropertyValue('--coast');
    context.lineWidth = 0.7;
    context.lineJoin = 'round';
    context.fill('evenodd');
    context.stroke();
    context.fillStyle = palette.getPropertyValue('--muted');
    if (z >= PORT_DOT_ZOOM) drawPorts(context, (this.marksByZoom[z] ??= portMarks(this.ports, this.planned, z)), view);
    return canvas;
  }
}
