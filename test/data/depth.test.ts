import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { expect, it } from 'vitest';
import { buildAtlas } from '../../data/build-atlas.ts';
import { loadAtlas } from '../../data/index.ts';
import { buildDepthGrid, DEEPEST_HELD_M } from '../../planning-core/route/depth-grid.ts';

const { coast, depth } = await loadAtlas();

// Broad ranges from general oceanography: they catch a grid that is flipped, shifted or in other units.
it.each([
  ['the Dogger Bank', 54.7, 2, 13, 36],
  ['the Grand Banks', 45, -50.5, 25, 100],
  ['the Java Sea', -5, 111, 30, 80],
  ['the Sea of Azov', 46.1, 36.7, 5, 14],
  ['the Great Bahama Bank', 24, -78.8, 1, 25],
  ['the English Channel, just west of Greenwich', 50.2, -0.02, 25, 70],
  ['the Gulf of Anadyr, on 180°', 63.5, 180, 20, 100],
  ['the Norwegian Trench', 58.2, 9, DEEPEST_HELD_M, DEEPEST_HELD_M],
  ['the Tongue of the Ocean', 24, -77.4, DEEPEST_HELD_M, DEEPEST_HELD_M],
  ['the North Pole', 90, 0, DEEPEST_HELD_M, DEEPEST_HELD_M],
  ['the South Pole', -90, 0, 0, 0],
  ['Borneo', 0, 114, 0, 0],
  ['the northern Caspian, which the source gives no depths for', 46, 51, 0, 0],
])('knows the depth of %s', (_, lat, lon, leastM, mostM) => {
  expect(depth.depthAtM({ lat, lon })).toBeGreaterThanOrEqual(leastM);
  expect(depth.depthAtM({ lat, lon })).toBeLessThanOrEqual(mostM);
});

it('fits the coastline better where it lies than one node away', () => {
  const shore = coast.rings.flatMap(({ coordinates }) =>
    Array.from({ length: coordinates.length / 2 }, (_, at) => [coordinates[2 * at], coordinates[2 * at + 1]]),
  );
  const points = shore
    .filter(([, lat], at) => at % 100 === 0 && Math.abs(lat) < 60)
    .map(([lon, lat], at) => ({ lat: lat + 0.15 * Math.sin(at), lon: lon + 0.15 * Math.cos(at) }))
    .map((point) => ({ ...point, isLand: coast.isLand(point) }));
  const agreement = (east, north) =>
    points.filter(
      ({ lat, lon, isLand }) => (depth.depthAtM({ lat: lat + north / 12, lon: lon + east / 12 }) === 0) === isLand,
    ).length / points.length;
  expect(agreement(0, 0)).toBeGreaterThan(0.8);
  expect(agreement(0, 0)).toBeGreaterThan(
    Math.max(agreement(1, 0), agreement(-1, 0), agreement(0, 1), agreement(0, -1)),
  );
});

it('takes the nearest node, across Greenwich and 180° and on any turn of the chart', () => {
  const depthsM = new Uint8Array(4320 * 2161).fill(200);
  const equator = 1080 * 4320;
  depthsM[equator] = 1;
  depthsM[equator + 4319] = 2;
  depthsM[equator + 2160] = 3;
  depthsM[equator + 4320] = 4;
  const { depthAtM } = buildDepthGrid(depthsM);
  const along = (lons) => lons.map((lon) => depthAtM({ lat: 0, lon }));
  expect(along([-0.04, 0, 0.04, 359.99, -720])).toEqual([1, 1, 1, 1, 1]);
  expect(along([-0.05, 0.05])).toEqual([2, 200]);
  expect(along([179.96, 180, -180, -179.96, 540, 179.95])).toEqual([3, 3, 3, 3, 3, 200]);
  expect([0.04, 0.05].map((lat) => depthAtM({ lat, lon: 0 }))).toEqual([1, 4]);
  expect([depthAtM({ lat: NaN, lon: 0 }), depthAtM({ lat: 10, lon: NaN })]).toEqual([0, 0]);
});

it('refuses a depth file that is cut short', async () => {
  const packedDepths = readFileSync('data/atlas/depth.bin').subarray(0, 300_000);
  const [packedCoast, packedWaves, packedWinds] = ['coast', 'waves', 'wind'].map((name) =>
    readFileSync(`data/atlas/${name}.bin`),
  );
  const unpack = async (packed) => new Uint8Array(await promisify(inflate)(packed));
  await expect(buildAtlas({ packedCoast, packedDepths, packedWaves, packedWinds }, unpack)).rejects.toThrow(
    /^depth\.bin: .* cut short/,
  );
  expect(() => buildDepthGrid(new Uint8Array(5))).toThrow('holds 5 depths');
});
