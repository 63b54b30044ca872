// Writes data/atlas/coast.bin, which holds the published coast exactly and loads in a fraction of the time.
// data/coast-file.ts gives its layout.
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { LAND, landOutlines } from './natural-earth.js';

const { scale, translate } = LAND.transform;
const numbers = landOutlines().flatMap((ring) => {
  const points = ring.map((point) => point.map((deg, axis) => Math.round((deg - translate[axis]) / scale[axis])));
  return [
    points.length,
    ...points.flatMap((point, at) => point.map((steps, axis) => steps - (points[at - 1]?.[axis] ?? 0))),
  ];
});
const parts = [new Float64Array([...scale, ...translate]), new Int32Array(numbers)];
writeFileSync(
  'data/atlas/coast.bin',
  deflateSync(Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer))), { level: 9 }),
);
