import { memory } from '../remembered.ts';
import type { Coastline } from '../route/coastline.ts';
import { BARRIERS } from './barriers.ts';
import { buildCellTree } from './cell-tree.ts';
import { buildEdgeTable, type Fence } from './edge-table.ts';
import { fenceOf, ICE_ZONES, type IceZone } from './ice.ts';
import { buildSeaGraph, type SeaGraph } from './sea-graph.ts';

const rememberedGraph = memory<SeaGraph>(3);

/** The graph of the water that the ice and the fences leave. It is kept, and grows with each search. */
export function graphOf(
  coast: Coastline,
  closedZones: readonly IceZone[] = ICE_ZONES,
  fences: readonly Fence[] = [],
): SeaGraph {
  const key = [...closedZones.map(({ name }) => name), ...fences.map((fence) => fence.join())].join(';');
  return rememberedGraph(coast, key, () =>
    buildSeaGraph(buildCellTree(buildEdgeTable(coast, [...BARRIERS, ...closedZones.map(fenceOf), ...fences]))),
  );
}
