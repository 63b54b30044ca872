/** The ports of the built-in list or the World Port Index, as dots and names on the coast's tiles. */
import L from 'leaflet';
import type { Position } from '../../planning-core/route/geodesy.ts';
import type { ListedPort } from '../../planning-core/route/port-search.ts';
import { onWorld, TILE, type TileView } from './mercator.ts';

export const PORT_DOT_ZOOM = 5;
export const PORT_NAME_ZOOM = 7;
const PORT_NAME_REACH = 240;
const LETTER_WIDTH = 6.5;
/** Across and down from a port of the plan, where its own label may stand. */
const PLAN_LABEL_REACH = L.point(80, 30);

export interface PortMark {
  at: L.Point;
  /** Empty where the name would cover another. */
  name: string;
}

/** Settled for a whole zoom at once, since a name may run across two tiles. */
export function portMarks(ports: readonly ListedPort[], planned: readonly Position[], zoom: number): PortMark[] {
  const pixelOf = (position: Position): L.Point => onWorld(position).multiplyBy(TILE * 2 ** zoom);
  const named = planned.map(pixelOf).map((at) => L.bounds(at.subtract(PLAN_LABEL_REACH), at.add(PLAN_LABEL_REACH)));
  return ports.map((port) => {
    const at = pixelOf(port);
    const box = L.bounds(at.subtract([3, 7]), at.add([8 + LETTER_WIDTH * port.name.length, 7]));
    if (zoom < PORT_NAME_ZOOM || named.some((other) => other.overlaps(box))) return { at, name: '' };
    named.push(box);
    return { at, name: port.name };
  });
}

export function drawPorts(context: CanvasRenderingContext2D, marks: PortMark[], { left, top }: TileView): void {
  context.font = '11px system-ui, sans-serif';
  for (const { at, name } of marks) {
    const [x, y] = [at.x - left, at.y - top];
    if (x < -PORT_NAME_REACH || x > TILE + 4 || y < -12 || y > TILE + 12) continue;
    context.fillRect(x - 1.5, y - 1.5, 3, 3);
    context.fillText(name, x + 5, y + 4);
  }
}
