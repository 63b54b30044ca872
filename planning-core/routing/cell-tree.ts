/** The world cut into cells that each hold a few edges. A cell is halved only when something first looks inside it. */
import { clamp } from '../numeric.ts';
import type { Box } from '../route/coastline.ts';
import type { Position } from '../route/geodesy.ts';
import { cosDeg, NM_PER_DEGREE } from '../units.ts';
import { FRAME_WEST_DEG, inFrame, type EdgeTable } from './edge-table.ts';

export interface Cell extends Box {
  /** Places in the edge table, in rising order. Emptied once the cell is halved. */
  edges: number[];
  /** Null for a leaf; undefined until that is known. */
  halves: [Cell, Cell] | null | undefined;
}

export interface CellTree {
  table: EdgeTable;
  tiles: Cell[];
}

const TILE_DEG = 8;
const COLUMNS = 360 / TILE_DEG;
/** The rows overhang the poles, which keeps round latitudes off the sides of cells. */
const FRAME_SOUTH_DEG = -92.00713;
const ROWS = 23;
const MOST_EDGES = 32;
/** The graph is only as fine as its cells, so those beside a shore are kept small. */
const WIDEST_SHORE_CELL_NM = 45;
const NARROWEST_CELL_NM = 0.5;

const columnOf = (lon: number): number => Math.floor((lon - FRAME_WEST_DEG) / TILE_DEG);
const rowOf = (lat: number): number => clamp(Math.floor((lat - FRAME_SOUTH_DEG) / TILE_DEG), 0, ROWS - 1);

export function buildCellTree(table: EdgeTable): CellTree {
  const tiles = Array.from({ length: ROWS * COLUMNS }, (_, index): Cell => {
    const column = index % COLUMNS;
    const row = Math.floor(index / COLUMNS);
    return {
      west: FRAME_WEST_DEG + column * TILE_DEG,
      south: Math.max(-90, FRAME_SOUTH_DEG + row * TILE_DEG),
      east: FRAME_WEST_DEG + (column + 1) * TILE_DEG,
      north: Math.min(90, FRAME_SOUTH_DEG + (row + 1) * TILE_DEG),
      edges: [],
      halves: undefined,
    };
  });
  const { ends, count } = table;
  for (let edge = 0; edge < count; edge++) {
    const column0 = columnOf(ends[4 * edge] ?? NaN);
    const column1 = columnOf(ends[4 * edge + 2] ?? NaN);
    const row0 = rowOf(ends[4 * edge + 1] ?? NaN);
    const row1 = rowOf(ends[4 * edge + 3] ?? NaN);
    const lastColumn = Math.min(COLUMNS - 1, Math.max(column0, column1));
    for (let row = Math.min(row0, row1); row <= Math.max(row0, row1); row++) {
      for (let column = Math.max(0, Math.min(column0, column1)); column <= lastColumn; column++)
        tiles[row * COLUMNS + column]?.edges.push(edge);
    }
  }
  return { table, tiles };
}

function halve({ ends, firstFence }: EdgeTable, cell: Cell): [Cell, Cell] | null {
  const { west, south, east, north, edges } = cell;
  const widthNm = (east - west) * NM_PER_DEGREE * cosDeg((south + north) / 2);
  const heightNm = (north - south) * NM_PER_DEGREE;
  const sizeNm = Math.max(widthNm, heightNm);
  const hasShore = (edges[0] ?? Infinity) < firstFence;
  const crowded = edges.length > MOST_EDGES && sizeNm > NARROWEST_CELL_NM;
  if (!crowded && !(hasShore && sizeNm > WIDEST_SHORE_CELL_NM)) return null;
  const axis = widthNm > heightNm ? 0 : 1;
  const middle = axis === 0 ? (west + east) / 2 : (south + north) / 2;
  const low: Cell = { west, south, east, north, edges: [], halves: undefined };
  const high: Cell = { west, south, east, north, edges: [], halves: undefined };
  if (axis === 0) low.east = high.west = middle;
  else low.north = high.south = middle;
  for (const edge of edges) {
    const start = ends[4 * edge + axis] ?? NaN;
    const end = ends[4 * edge + 2 + axis] ?? NaN;
    if (start <= middle || end <= middle) low.edges.push(edge);
    if (start >= middle || end >= middle) high.edges.push(edge);
  }
  cell.edges = [];
  return [low, high];
}

export function halvesOf({ table }: CellTree, cell: Cell): [Cell, Cell] | null {
  if (cell.halves === undefined) cell.halves = halve(table, cell);
  return cell.halves;
}

/** Visits the tiles under a box until `visit` returns true. `turnDeg` takes the box's longitudes to the tile's. */
export function someTile({ tiles }: CellTree, box: Box, visit: (tile: Cell, turnDeg: number) => boolean): boolean {
  for (let row = rowOf(box.south); row <= rowOf(box.north); row++) {
    for (let column = columnOf(box.west); column <= columnOf(box.east); column++) {
      const turns = Math.floor(column / COLUMNS);
      const tile = tiles[row * COLUMNS + column - turns * COLUMNS];
      if (tile && visit(tile, -360 * turns)) return true;
    }
  }
  return false;
}

/** The leaves that overlap a box, always in the same order. */
export function leavesIn(tree: CellTree, box: Box): Cell[] {
  const leaves: Cell[] = [];
  function descend(cell: Cell, turnDeg: number): boolean {
    if (cell.west > box.east + turnDeg || cell.east < box.west + turnDeg) return false;
    if (cell.south > box.north || cell.north < box.south) return false;
    const halves = halvesOf(tree, cell);
    if (halves) return descend(halves[0], turnDeg) || descend(halves[1], turnDeg);
    leaves.push(cell);
    return false;
  }
  someTile(tree, box, descend);
  return leaves;
}

export function leafAt(tree: CellTree, { lat, lon }: Position): Cell {
  const [leaf] = leavesIn(tree, { west: inFrame(lon), east: inFrame(lon), south: lat, north: lat });
  if (!leaf) throw new Error('The cells cover the world');
  return leaf;
}
