// The coast as it is published, in the world-atlas package.
import { createRequire } from 'node:module';
import { feature } from 'topojson-client';

export const LAND = createRequire(import.meta.url)('world-atlas/land-10m.json');

/** Rings of [lon, lat]. */
export const landOutlines = () =>
  feature(LAND, LAND.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates,
  );
