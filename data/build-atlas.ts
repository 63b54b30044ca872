import Papa from 'papaparse';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Atlas } from '../planning-core/atlas.ts';
import { buildWaveGrid, buildWindGrid } from '../planning-core/climate/climate-grid.ts';
import { atPlace, InputError } from '../planning-core/input-error.ts';
import { buildCoastline, type Coastline } from '../planning-core/route/coastline.ts';
import { buildDepthGrid } from '../planning-core/route/depth-grid.ts';
import { parsePlainNumber } from '../planning-core/text/number-text.ts';
import type { WaveZone } from '../planning-core/weather/wave-zone.ts';

/** The content of world-atlas/land-10m.json. */
export type LandTopology = Topology<{ land: GeometryCollection }>;

/** The content of the atlas's files, however those were loaded. */
interface AtlasFiles {
  land: LandTopology;
  packedDepths: Uint8Array;
  packedWaves: Uint8Array;
  packedWinds: Uint8Array;
  waveZonesCsv: string;
}

export const outlinesOf = (topology: LandTopology): number[][][] =>
  feature(topology, topology.objects.land).features.flatMap(({ geometry }) => {
    if (geometry.type === 'MultiPolygon') return geometry.coordinates.flat();
    return geometry.type === 'Polygon' ? geometry.coordinates : [];
  });

export const coastOf = (topology: LandTopology): Coastline => buildCoastline(outlinesOf(topology));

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
  // The grids unpack on other threads while the coast is built.
  const [depth, waves, windSteps, coast] = await Promise.all([
    unpacked('depth.bin', inflate(files.packedDepths), buildDepthGrid),
    unpacked('waves.bin', inflate(files.packedWaves), buildWaveGrid),
    unpacked('wind.bin', inflate(files.packedWinds), buildWindGrid),
    Promise.resolve(files.land).then(coastOf),
  ]);
  return { coast, depth, waves, windSteps, waveZones: waveZonesOf(files.waveZonesCsv) };
}
