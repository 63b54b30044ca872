import Papa from 'papaparse';
import type { Atlas } from '../planning-core/atlas.ts';
import { buildWaveGrid, buildWindGrid } from '../planning-core/climate/climate-grid.ts';
import { atPlace, InputError } from '../planning-core/input-error.ts';
import { coastlineOf, type Coastline } from '../planning-core/route/coastline.ts';
import { buildDepthGrid } from '../planning-core/route/depth-grid.ts';
import { parsePlainNumber } from '../planning-core/text/number-text.ts';
import type { WaveZone } from '../planning-core/weather/wave-zone.ts';
import { coastRingsIn } from './coast-file.ts';

/** The content of the atlas's files, however those were loaded. */
interface AtlasFiles {
  packedCoast: Uint8Array;
  packedDepths: Uint8Array;
  packedWaves: Uint8Array;
  packedWinds: Uint8Array;
  waveZonesCsv: string;
}

export const coastIn = (bytes: Uint8Array): Coastline => coastlineOf(coastRingsIn(bytes));

/** The platform's own, which is many times quicker than one in script. */
export type Inflate = (packed: Uint8Array) => Promise<Uint8Array>;

async function unpacked<Grid>(
  name: string,
  inflating: Promise<Uint8Array>,
  build: (bytes: Uint8Array) => Grid,
): Promise<Grid> {
  const bytes = await inflating.catch(() => undefined);
  return atPlace(name, () => {
    if (!bytes) throw new InputError('the file is damaged or cut short');
    return build(bytes);
  });
}

export function waveZonesOf(csv: string): WaveZone[] {
  const { data } = Papa.parse<Partial<Record<string, string>>>(csv, {
    header: true,
    delimiter: ',',
    comments: '#',
    skipEmptyLines: true,
  });
  return data.map((row, index) => {
    const cell = (column: string): number =>
      atPlace(`wave-zones.csv, entry ${index + 1}, ${column}`, () => parsePlainNumber(row[column] ?? ''));
    return {
      number: cell('zone'),
      west: cell('lon_min'),
      south: cell('lat_min'),
      east: cell('lon_max'),
      north: cell('lat_max'),
      parameters: {
        alpha: cell('alpha'),
        beta: cell('beta'),
        a1: cell('a1'),
        a2: cell('a2'),
        b1: cell('b1'),
        b2: cell('b2'),
      },
    };
  });
}

export async function buildAtlas(files: AtlasFiles, inflate: Inflate): Promise<Atlas> {
  const [coast, depth, waves, windSteps] = await Promise.all([
    unpacked('coast.bin', inflate(files.packedCoast), coastIn),
    unpacked('depth.bin', inflate(files.packedDepths), buildDepthGrid),
    unpacked('waves.bin', inflate(files.packedWaves), buildWaveGrid),
    unpacked('wind.bin', inflate(files.packedWinds), buildWindGrid),
  ]);
  return { coast, depth, waves, windSteps, waveZones: waveZonesOf(files.waveZonesCsv) };
}
