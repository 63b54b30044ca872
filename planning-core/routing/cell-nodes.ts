/** Lays the nodes of a cell: one off each corner that juts into the water, and a few gates in each side. */
import { clamp } from '../numeric.ts';
import { NM_PER_DEGREE } from '../units.ts';
import { leavesIn, type Cell, type CellTree } from './cell-tree.ts';
import { addNode, type NodeId, type NodeTable } from './node-table.ts';
import { eastScale } from './plane.ts';

export interface NodeLayout {
  tree: CellTree;
  nodes: NodeTable;
  nodesByCell: Map<Cell, NodeId[]>;
}

const CORNER_BERTH_DEG = 0.02 / NM_PER_DEGREE;
/** Three keep a way through the gates within about 1.5 % of the straight line. */
const GATES_PER_SIDE = 3;
const HAIR_DEG = 1e-9;
/** Nine metres at the equator. Narrower water is a flaw in the coast, not a channel. */
const NARROWEST_GATE_DEG = 0.005 / NM_PER_DEGREE;

function addCorner({ tree, nodes }: NodeLayout, cell: Cell, edge: number, found: NodeId[]): void {
  const { ends, edgeBeforeCorner } = tree.table;
  const lon = ends[4 * edge] ?? NaN;
  const lat = ends[4 * edge + 1] ?? NaN;
  if (lon < cell.west || lon >= cell.east || lat < cell.south || lat >= cell.north) return;
  const before = edgeBeforeCorner(edge);
  if (before === undefined) return;
  const backEast = (ends[4 * before] ?? NaN) - (ends[4 * before + 2] ?? NaN);
  const backNorth = (ends[4 * before + 1] ?? NaN) - lat;
  const onEast = (ends[4 * edge + 2] ?? NaN) - lon;
  const onNorth = (ends[4 * edge + 3] ?? NaN) - lat;
  const scale = eastScale(lat);
  const back = Math.sqrt((backEast * scale) ** 2 + backNorth ** 2);
  const on = Math.sqrt((onEast * scale) ** 2 + onNorth ** 2);
  const inEast = backEast / back + onEast / on;
  const inNorth = backNorth / back + onNorth / on;
  const inward = Math.sqrt((inEast * scale) ** 2 + inNorth ** 2);
  if (inward < HAIR_DEG) return;
  const position = {
    lat: clamp(lat - (inNorth * CORNER_BERTH_DEG) / inward, cell.south, cell.north),
    lon: clamp(lon - (inEast * CORNER_BERTH_DEG) / inward, cell.west, cell.east),
  };
  const id = addNode(nodes, position, cell);
  nodes.flanks[4 * id] = lon + backEast - position.lon;
  nodes.flanks[4 * id + 1] = lat + backNorth - position.lat;
  nodes.flanks[4 * id + 2] = lon + onEast - position.lon;
  nodes.flanks[4 * id + 3] = lat + onNorth - position.lat;
  found.push(id);
}

/** In the side that `low` shares with `high`, which lies east of it (axis 0) or north of it (axis 1). */
function addGates({ tree, nodes }: NodeLayout, low: Cell, high: Cell, axis: 0 | 1, found: NodeId[]): void {
  const { ends } = tree.table;
  const side = axis === 0 ? low.east : low.north;
  const first = axis === 0 ? Math.max(low.south, high.south) : Math.max(low.west, high.west);
  const last = axis === 0 ? Math.min(low.north, high.north) : Math.min(low.east, high.east);
  const cuts = [last];
  for (const edge of low.edges) {
    const start = (ends[4 * edge + axis] ?? NaN) - side;
    const end = (ends[4 * edge + 2 + axis] ?? NaN) - side;
    if (start * end > 0) continue;
    const along = ends[4 * edge + 1 - axis] ?? NaN;
    const cut = along + (((ends[4 * edge + 3 - axis] ?? NaN) - along) * start) / (start - end);
    if (cut > first && cut < last) cuts.push(cut);
  }
  if (cuts.length > 1) cuts.sort((a, b) => a - b);
  let from = first;
  for (const to of cuts) {
    const count =
      to - from < NARROWEST_GATE_DEG ? 0 : Math.ceil((GATES_PER_SIDE * (to - from)) / (last - first) - HAIR_DEG);
    for (let index = 0; index < count; index++) {
      const along = from + ((to - from) * (index + 0.5)) / count;
      found.push(addNode(nodes, { lat: axis === 0 ? along : side, lon: axis === 0 ? side : along }, low, high));
    }
    from = to;
  }
}

function addSide(layout: NodeLayout, cell: Cell, axis: 0 | 1, isLow: boolean, found: NodeId[]): void {
  const beyond = {
    west: cell.west + HAIR_DEG,
    south: cell.south + HAIR_DEG,
    east: cell.east - HAIR_DEG,
    north: cell.north - HAIR_DEG,
  };
  if (axis === 0) beyond.west = beyond.east = isLow ? cell.east + HAIR_DEG : cell.west - HAIR_DEG;
  else beyond.south = beyond.north = isLow ? cell.north + HAIR_DEG : cell.south - HAIR_DEG;
  for (const other of leavesIn(layout.tree, beyond)) {
    const laid = layout.nodesByCell.get(other);
    if (!laid) addGates(layout, isLow ? cell : other, isLow ? other : cell, axis, found);
    else for (const id of laid) if (layout.nodes.cells[2 * id + (isLow ? 0 : 1)] === cell) found.push(id);
  }
}

/** Their order depends on the cell alone, not on what was searched before, so neither does any result. */
export function nodesIn(layout: NodeLayout, cell: Cell): NodeId[] {
  const kept = layout.nodesByCell.get(cell);
  if (kept) return kept;
  const found: NodeId[] = [];
  for (const edge of cell.edges) addCorner(layout, cell, edge, found);
  addSide(layout, cell, 0, true, found);
  addSide(layout, cell, 0, false, found);
  addSide(layout, cell, 1, true, found);
  addSide(layout, cell, 1, false, found);
  layout.nodesByCell.set(cell, found);
  return found;
}
