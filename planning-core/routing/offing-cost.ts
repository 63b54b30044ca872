/** What the search pays for narrow water, so that it goes outside islands where that is not far out of the way. */
import { longitudeNear, wrapLongitude } from '../route/geodesy.ts';
import { NM_PER_DEGREE } from '../units.ts';
import { nearestShore } from './cell-queries.ts';
import type { Cell } from './cell-tree.ts';
import type { Surcharge } from './graph-search.ts';
import { positionOf, type NodeId } from './node-table.ts';
import { eastScale, squaredGap } from './plane.ts';
import type { SeaGraph } from './sea-graph.ts';
import { withRoom } from './with-room.ts';

/** The miles of detour that are worth taking to be spared one mile hard by the shore. */
const DETOUR_PER_MILE = 3;
/** With a wider offing than this the rate falls, or a tow would go round Sumatra to be spared the Malacca Strait. */
const FULL_RATE_OFFING_NM = 12;
/** Of the offing, for each link that shaves the shore however briefly: it keeps a way out of the gap behind an islet. */
const TOLL_SHARE = 1;

/** How near a link passes to the shore in its own cell. */
function leastGapNm({ tree, nodes }: SeaGraph, from: NodeId, to: NodeId, cell: Cell): number {
  const { ends, firstFence } = tree.table;
  const lon = longitudeNear(nodes.positions[2 * from] ?? NaN, cell.west);
  const lat = nodes.positions[2 * from + 1] ?? NaN;
  const scale = eastScale(lat);
  const dx = wrapLongitude((nodes.positions[2 * to] ?? NaN) - lon) * scale;
  const dy = (nodes.positions[2 * to + 1] ?? NaN) - lat;
  let least = Infinity;
  for (const edge of cell.edges) {
    if (edge >= firstFence) break;
    least = Math.min(
      least,
      squaredGap(((ends[4 * edge] ?? NaN) - lon) * scale, (ends[4 * edge + 1] ?? NaN) - lat, dx, dy),
    );
  }
  return Math.sqrt(least) * NM_PER_DEGREE;
}

export function offingSurcharge(graph: SeaGraph, offingNm: number, weight = 1): Surcharge | undefined {
  if (offingNm === 0) return undefined;
  const { tree, nodes } = graph;
  const rate = weight * DETOUR_PER_MILE * Math.min(1, FULL_RATE_OFFING_NM / offingNm);
  const tollNm = weight * TOLL_SHARE * Math.min(offingNm, 2 * FULL_RATE_OFFING_NM);
  const shortfall = (roomNm: number): number => Math.max(0, 1 - roomNm / offingNm);
  /** Zero until it is measured. */
  let roomsNm = new Float32Array();

  function shortfallAt(id: NodeId): number {
    const isCape = !nodes.cells[2 * id + 1] && (nodes.cells[2 * id]?.edges[0] ?? Infinity) < tree.table.firstFence;
    if (isCape) return 1;
    if (id >= roomsNm.length) roomsNm = withRoom(roomsNm, nodes.count);
    roomsNm[id] ||= nearestShore(tree, positionOf(nodes, id), offingNm).distanceNm;
    return shortfall(roomsNm[id]);
  }

  return (from, to, lengthNm, cell, mostNm) => {
    const start = shortfallAt(from);
    const end = shortfallAt(to);
    // A long link across an empty cell is soon away from the shore at its ends.
    const fullNm = rate * (cell.edges.length > 0 ? lengthNm : Math.min(lengthNm, 4 * offingNm));
    const priceNm = (worst: number): number => (fullNm * (start + end + 2 * worst)) / 4 + tollNm * (worst * worst) ** 2;
    const worst = Math.max(start, end);
    if (worst === 1 || cell.edges.length === 0 || priceNm(worst) >= mostNm) return priceNm(worst);
    return priceNm(Math.max(worst, shortfall(leastGapNm(graph, from, to, cell))));
  };
}
