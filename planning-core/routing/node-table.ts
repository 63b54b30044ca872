/**
 * The places where a search may turn: off the corners of the coast, and in the gates between cells.
 * An ocean passage looks at 150,000 of them, and as objects they would cost more to collect than to search.
 */
import type { Position } from '../route/geodesy.ts';
import { cosDeg, NM_PER_RADIAN, sinDeg } from '../units.ts';
import type { Cell } from './cell-tree.ts';
import { withRoom } from './with-room.ts';

/** A node is its place in the table. */
export type NodeId = number;

export interface NodeTable {
  count: number;
  /** Two to a node: longitude and latitude. */
  positions: Float64Array;
  /** Three to a node: its place on the unit sphere. */
  vectors: Float64Array;
  /** Four to a node: degrees east and north to the vertex before a corner, then to the one after it. Zero for a gate. */
  flanks: Float32Array;
  /** Two to a node: the cells on either side of a gate, or a corner's cell and undefined. */
  cells: (Cell | undefined)[];
}

/** Below this chord two terms of the arcsine's series are good to one part in 100,000. */
const SHORT_CHORD = 0.2;

export const emptyNodeTable = (): NodeTable => ({
  count: 0,
  positions: new Float64Array(),
  vectors: new Float64Array(),
  flanks: new Float32Array(),
  cells: [],
});

export const unitVector = ({ lat, lon }: Position): [number, number, number] => [
  cosDeg(lat) * cosDeg(lon),
  cosDeg(lat) * sinDeg(lon),
  sinDeg(lat),
];

export function addNode(nodes: NodeTable, position: Position, cell: Cell, otherCell?: Cell): NodeId {
  const id = nodes.count++;
  if (2 * id === nodes.positions.length) {
    nodes.positions = withRoom(nodes.positions, 2 * nodes.count);
    nodes.vectors = withRoom(nodes.vectors, 3 * nodes.count);
    nodes.flanks = withRoom(nodes.flanks, 4 * nodes.count);
  }
  nodes.positions[2 * id] = position.lon;
  nodes.positions[2 * id + 1] = position.lat;
  [nodes.vectors[3 * id], nodes.vectors[3 * id + 1], nodes.vectors[3 * id + 2]] = unitVector(position);
  nodes.cells.push(cell, otherCell);
  return id;
}

export const positionOf = ({ positions }: NodeTable, id: NodeId): Position => ({
  lat: positions[2 * id + 1] ?? NaN,
  lon: positions[2 * id] ?? NaN,
});

/** From a node to a place on the unit sphere. It serves to compare ways. */
export function arcNm({ vectors }: NodeTable, id: NodeId, x: number, y: number, z: number): number {
  const chord = Math.sqrt(
    ((vectors[3 * id] ?? NaN) - x) ** 2 +
      ((vectors[3 * id + 1] ?? NaN) - y) ** 2 +
      ((vectors[3 * id + 2] ?? NaN) - z) ** 2,
  );
  return (
    NM_PER_RADIAN * (chord < SHORT_CHORD ? chord + (chord * chord * chord) / 24 : 2 * Math.asin(Math.min(1, chord / 2)))
  );
}
