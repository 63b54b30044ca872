import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import type { Atlas } from '../planning-core/atlas.ts';
import { buildAtlas, type Inflate } from './build-atlas.ts';
import { loadOnce } from './load-once.ts';
import { packageRoot } from './node-files.ts';

/** Room for the largest grid, so that it unpacks in one go. */
const CHUNK_BYTES = 10e6;

const inflateWhole: Inflate = async (packed) =>
  new Uint8Array(await promisify(inflate)(packed, { chunkSize: CHUNK_BYTES }));

/** The built-in coast, depths and wave statistics, for Node. They are read once, and every call gives the same atlas. */
export const loadAtlas: () => Promise<Atlas> = loadOnce(async () => {
  const [packedCoast, packedDepths, packedWaves, packedWinds, waveZonesCsv] = await Promise.all([
    readFile(join(packageRoot(), 'data/atlas/coast.bin')),
    readFile(join(packageRoot(), 'data/atlas/depth.bin')),
    readFile(join(packageRoot(), 'data/atlas/waves.bin')),
    readFile(join(packageRoot(), 'data/atlas/wind.bin')),
    readFile(join(packageRoot(), 'data/atlas/wave-zones.csv'), 'utf8'),
  ]);
  return buildAtlas({ packedCoast, packedDepths, packedWaves, packedWinds, waveZonesCsv }, inflateWhole);
});
