import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairsOf } from '../../planning-core/numeric.ts';
import { legLine, sampleLine, wrapLongitude } from '../../planning-core/route/geodesy.ts';
import { TRACK_STEP_NM } from '../../planning-core/route/leg-survey.ts';
import { buildCellTree } from '../../planning-core/routing/cell-tree.ts';
import { isLegClear, TOUCH_NM } from '../../planning-core/routing/clear-leg.ts';
import { buildEdgeTable } from '../../planning-core/routing/edge-table.ts';
import { runs } from './arbitraries.ts';
import { coast } from './support.ts';

const tree = buildCellTree(buildEdgeTable(coast, []));
const share = fc.noBias(fc.nat(1e6)).map((millionths) => millionths / 1e6);

/** A leg of up to about 600 NM whose straight line passes close to a vertex of the coast. */
const grazingLeg = fc.tuple(share, share, share, share, share).map(([ring, vertex, length, course, off]) => {
  const { coordinates } = coast.rings[Math.floor(ring * (coast.rings.length - 1))];
  const [lon, lat] = coordinates.subarray(2 * Math.floor(vertex * (coordinates.length / 2 - 1)));
  return [-5, 5].map((reachDeg) => ({
    lat: Math.max(-89, lat + (off - 0.5) / 5 + reachDeg * length ** 3 * Math.cos(7 * course)),
    lon: wrapLongitude(lon + reachDeg * length ** 3 * Math.sin(7 * course)),
  }));
});

it.each(['rhumb', 'great-circle'])('finds a %s leg clear just where no step of its track crosses the coast', (type) => {
  const answers = fc.sample(grazingLeg, runs(3000)).map(([from, to]) => {
    const steps = pairsOf(sampleLine(legLine(from, to, type), TRACK_STEP_NM));
    const isClear = steps.every(([start, end]) => coast.crossings(start, end).length === 0);
    expect(isLegClear(tree, from, to, type, TOUCH_NM), JSON.stringify([from, to])).toBe(isClear);
    return isClear;
  });
  for (const answer of [true, false]) expect(answers.filter((one) => one === answer).length).toBeGreaterThan(500);
});
