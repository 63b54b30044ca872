/** What lies near a position or a straight line. Straight means straight in longitude and latitude, as the coast is. */
import { wrapLongitude, type Position } from '../route/geodesy.ts';
import { NM_PER_DEGREE } from '../units.ts';
import { halvesOf, someTile, type Cell, type CellTree } from './cell-tree.ts';
import { eastScale, nearestShare, squaredGap } from './plane.ts';

export interface Nearest {
  distanceNm: number;
  /** Undefined where nothing lies within reach; the distance is then the reach. */
  position: Position | undefined;
}

export function nearestShore(tree: CellTree, { lat, lon }: Position, reachNm: number): Nearest {
  const { ends, firstFence } = tree.table;
  const scale = eastScale(lat);
  const reachDeg = reachNm / NM_PER_DEGREE;
  let least = reachDeg * reachDeg;
  let position: Position | undefined;

  const squaredGapTo = (cell: Cell, atLon: number): number =>
    (Math.max(0, cell.west - atLon, atLon - cell.east) * scale) ** 2 +
    Math.max(0, cell.south - lat, lat - cell.north) ** 2;

  function descend(cell: Cell, atLon: number): void {
    if (squaredGapTo(cell, atLon) >= least) return;
    const halves = halvesOf(tree, cell);
    if (halves) {
      const lowFirst = halves[0].east < cell.east ? atLon < halves[0].east : lat < halves[0].north;
      descend(halves[lowFirst ? 0 : 1], atLon);
      descend(halves[lowFirst ? 1 : 0], atLon);
      return;
    }
    for (const edge of cell.edges) {
      if (edge >= firstFence) return;
      const x = (atLon - (ends[4 * edge] ?? NaN)) * scale;
      const y = lat - (ends[4 * edge + 1] ?? NaN);
      const dx = x - (atLon - (ends[4 * edge + 2] ?? NaN)) * scale;
      const dy = y - (lat - (ends[4 * edge + 3] ?? NaN));
      const gap = squaredGap(x, y, dx, dy);
      if (gap >= least) continue;
      least = gap;
      const share = nearestShare(x, y, dx, dy);
      position = { lat: lat - y + share * dy, lon: lon + (share * dx - x) / scale };
    }
  }

  const wideDeg = Math.min(180, reachDeg / scale);
  const box = { west: lon - wideDeg, east: lon + wideDeg, south: lat - reachDeg, north: lat + reachDeg };
  someTile(tree, box, (tile, turnDeg) => {
    descend(tile, lon + turnDeg);
    return false;
  });
  return { distanceNm: position ? Math.sqrt(least) * NM_PER_DEGREE : reachNm, position };
}

/** `across`: one edge spans the whole margin on both sides, so that no way within it gets from end to end. */
export type Obstruction = 'none' | 'near' | 'across';

/** What shores and fences do within `marginNm` of the line. The search ends once it has found `enough`. */
export function obstructionOf(
  tree: CellTree,
  from: Position,
  to: Position,
  marginNm: number,
  enough: Exclude<Obstruction, 'none'>,
): Obstruction {
  let found: Obstruction = 'none';
  const { ends } = tree.table;
  const margin = marginNm / NM_PER_DEGREE;
  // The scale on the poleward side makes gaps look smallest.
  const scale = eastScale(Math.max(Math.abs(from.lat), Math.abs(to.lat)) + margin);
  const eastDeg = wrapLongitude(to.lon - from.lon);
  const dx = eastDeg * scale;
  const dy = to.lat - from.lat;
  const band = margin * Math.sqrt(dx * dx + dy * dy);
  const wideDeg = Math.min(180, margin / scale);
  const box = {
    west: from.lon + Math.min(0, eastDeg) - wideDeg,
    east: from.lon + Math.max(0, eastDeg) + wideDeg,
    south: Math.min(from.lat, to.lat) - margin,
    north: Math.max(from.lat, to.lat) + margin,
  };

  function isEnough(edge: number, fromLon: number): boolean {
    const x0 = ((ends[4 * edge] ?? NaN) - fromLon) * scale;
    const y0 = (ends[4 * edge + 1] ?? NaN) - from.lat;
    const x1 = ((ends[4 * edge + 2] ?? NaN) - fromLon) * scale;
    const y1 = (ends[4 * edge + 3] ?? NaN) - from.lat;
    const side0 = dx * y0 - dy * x0;
    const side1 = dx * y1 - dy * x1;
    if ((side0 > band && side1 > band) || (side0 < -band && side1 < -band)) return false;
    const ex = x1 - x0;
    const ey = y1 - y0;
    if (side0 * side1 < 0 && (ey * x0 - ex * y0) * (ex * (dy - y0) - ey * (dx - x0)) < 0) {
      found = Math.abs(side0) > band && Math.abs(side1) > band ? 'across' : 'near';
    } else if (found === 'none') {
      const ofEdgeEnds = Math.min(squaredGap(x0, y0, dx, dy), squaredGap(x1, y1, dx, dy));
      const ofLineEnds = Math.min(squaredGap(-x0, -y0, ex, ey), squaredGap(dx - x0, dy - y0, ex, ey));
      if (Math.min(ofEdgeEnds, ofLineEnds) <= margin * margin) found = 'near';
    }
    return found === 'across' || found === enough;
  }

  function descend(cell: Cell, turnDeg: number): boolean {
    if (cell.west > box.east + turnDeg || cell.east < box.west + turnDeg) return false;
    if (cell.south > box.north || cell.north < box.south) return false;
    const fromLon = from.lon + turnDeg;
    const side = dx * ((cell.south + cell.north) / 2 - from.lat) - dy * ((cell.west + cell.east) / 2 - fromLon) * scale;
    const spread = (Math.abs(dx) * (cell.north - cell.south) + Math.abs(dy) * (cell.east - cell.west) * scale) / 2;
    if (Math.abs(side) > spread + band) return false;
    const halves = halvesOf(tree, cell);
    if (halves) return descend(halves[0], turnDeg) || descend(halves[1], turnDeg);
    for (const edge of cell.edges) if (isEnough(edge, fromLon)) return true;
    return false;
  }

  someTile(tree, box, descend);
  return found;
}

/** Whether a shore or a fence comes within `marginNm` of the line. */
export const meetsEdge = (tree: CellTree, from: Position, to: Position, marginNm: number): boolean =>
  obstructionOf(tree, from, to, marginNm, 'near') !== 'none';
